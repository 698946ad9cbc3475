import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { diagramOf } from '../../experiments/sweep/diagram.ts';
import { notesOn } from '../../experiments/sweep/notes.ts';
import type { Result } from '../../experiments/sweep/result.ts';
import { type Sweep, checkSweep, sizeOf, stepsOfRun } from '../../experiments/sweep/sweep.ts';
import { cellsOf } from '../../experiments/sweep/table.ts';
import { parseVary } from '../../experiments/sweep/vary.ts';
import { InputError, quote } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { totalStock } from '../../scenario/scenario.ts';
import { EXIT } from '../exit.ts';
import { tableOf } from '../io/csv.ts';
import { type ScenarioOptions, loadUnchecked, withScenarioOptions } from '../io/load.ts';
import { modelDigests, withModelFile } from '../io/model-file.ts';
import { NAMES, SweepFolder } from '../io/sweep-folder.ts';
import { repeated, wholeNumber } from '../options.ts';
import { checkMemory, memoryFor, availableMemory } from '../workers/memory.ts';
import { checkSlurm, scriptOf, submit } from '../workers/slurm.ts';
import { runJobs } from '../workers/sweep-pool.ts';
import { isModelUnchanged } from '../workers/sweep-recheck.ts';

/** Slurm's usual limit on an array is 1,001. */
const SHARDS = { usual: 100, most: 100_000 };
/** What a worker's process takes before it has any fish. */
const WORKER_BYTES = 100e6;
const PASSED_ON = ['partition', 'time', 'account'] as const;

interface SweepOptions extends ScenarioOptions, Partial<Record<(typeof PASSED_ON)[number], string>> {
  readonly vary: readonly string[];
  readonly runs: number;
  readonly out: string;
  readonly modelFile?: string;
  readonly cores?: number;
  readonly shard?: readonly [index: number, count: number];
  readonly slurm?: boolean;
  readonly shards?: number;
  readonly sbatch?: readonly string[];
  readonly print?: boolean;
}

function parseShard(text: string): [number, number] {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (index < count) return [index, count];
  throw new InputError(`--shard takes I/N, with I from 0 to N − 1, as in 0/4. It has ${quote(text)}.`);
}

export function addSweep(program: Command): void {
  const command = withScenarioOptions(program.command('sweep'))
    .description('run every combination of some values, and draw a phase diagram')
    .argument('[more...]', 'more values to vary, as for --vary')
    .requiredOption('--vary <key.path=values>', 'a,b,c or from:to:n; may be repeated', repeated)
    .option('--runs <R>', 'how many seeds each combination gets', wholeNumber('--runs', [1, LIMITS.runs]), 1)
    .requiredOption('--out <DIR>', 'the sweep’s folder; the same command resumes in it')
    .option('--cores <N>', 'how many runs go at once (default: all cores)', wholeNumber('--cores', [1, 1024]))
    .option('--shard <I/N>', 'run only this part of N, counting from 0', parseShard)
    .addOption(new Option('--slurm', 'submit it to Slurm').conflicts(['shard', 'cores']))
    .option(
      '--shards <N>',
      `the size of Slurm’s job array (default: up to ${SHARDS.usual})`,
      wholeNumber('--shards', [1, SHARDS.most]),
    );
  for (const name of PASSED_ON) command.option(`--${name} <VALUE>`, 'passed on to sbatch');
  withModelFile(command)
    .option(
      '--sbatch <OPTION>',
      'any other option for it, as in --sbatch=--mem=2G; may be repeated',
      repeated,
    )
    .option('--print', 'print Slurm’s script, and submit nothing')
    .action((source: string, more: string[], options: SweepOptions) =>
      start(source, { ...options, vary: [...options.vary, ...more] }),
    );
}

async function start(source: string, options: SweepOptions): Promise<void> {
  const { runs, steps, seconds, modelFile, out, shard, slurm } = options;
  const stray = ([...PASSED_ON, 'shards', 'sbatch', 'print'] as const).find(
    (name) => options[name] !== undefined,
  );
  if (stray && !slurm) throw new InputError(`--${stray} is for Slurm. Add --slurm.`);
  const sweep = {
    scenario: loadUnchecked(source, options),
    vary: options.vary.map(parseVary),
    runs,
    steps,
    seconds,
    ...modelDigests(),
  };
  const costs: number[] = [];
  let mostMemory = 1;
  checkSweep(sweep, (scenario) => {
    // Slurm's nodes may have more memory than this machine.
    if (!slurm) checkMemory(scenario);
    mostMemory = Math.max(mostMemory, memoryFor(scenario));
    costs.push((1 + totalStock(scenario)) * (1 + stepsOfRun(sweep, scenario)));
  });
  const folder = new SweepFolder(out, sweep);
  if (slurm) return handToSlurm(source, options, sweep, folder);

  folder.open();
  const [index, every] = shard ?? [0, 1];
  const mine = Array.from({ length: sizeOf(sweep) }, (_, run) => run).filter((run) => run % every === index);
  const kept = mine.map((run) => folder.result(run));
  const jobs = mine.filter((_, n) => !kept[n]).map((run) => ({ run, cost: costs[Math.floor(run / runs)] }));
  const finished = kept.filter((result) => result !== undefined);
  if (modelFile && !(await isModelUnchanged(finished, { sweep, modelFile })))
    folder.refuse(
      'holds a different sweep: the --model-file no longer gives the numbers of its finished runs. Something that it reads has changed. Choose another folder',
    );
  if (jobs.length < mine.length)
    console.error(`Resuming: ${mine.length - jobs.length} of ${mine.length} runs are already done.`);
  const fit = Math.max(1, Math.floor(availableMemory() / (mostMemory + WORKER_BYTES)));
  const cores = options.cores ?? Math.min(availableParallelism(), fit);
  const fresh = await runJobs(jobs, { sweep, modelFile }, folder, cores);
  const results = [...finished, ...fresh].toSorted((a, b) => a.run - b.run);
  if (shard)
    console.error(`Shard ${index}/${every} is done. The same command without --shard gathers the shards.`);
  else gather(sweep, results, folder);

  const failed = results.filter(({ error }) => error !== undefined);
  if (failed.length === 0) return;
  console.error(`baitball: ${failed.length} of ${results.length} runs failed. The first: ${failed[0].error}`);
  process.exitCode = EXIT.failed;
}

function gather(sweep: Sweep, results: readonly Result[], folder: SweepFolder): void {
  folder.write(NAMES.table, tableOf(...cellsOf(sweep, results)));
  folder.write(NAMES.diagram, diagramOf(sweep, results));
  for (const note of notesOn(sweep, results)) console.error(note);
  for (const name of [NAMES.table, NAMES.diagram]) console.log(join(folder.path, name));
}

function handToSlurm(source: string, options: SweepOptions, sweep: Sweep, folder: SweepFolder): void {
  const { vary, set = [], seed, runs, steps, seconds, out, modelFile, sbatch = [] } = options;
  const odd = sbatch.find((option) => !option.startsWith('-'));
  if (odd !== undefined)
    throw new InputError(`--sbatch takes one whole option, as in --sbatch=--mem=2G, not ${quote(odd)}.`);
  const flags = (name: string, ...values: (string | number | undefined)[]): string[] =>
    values.filter((value) => value !== undefined).map((value) => `--${name}=${value}`);
  const script = scriptOf({
    command: [
      process.execPath,
      process.argv[1],
      'sweep',
      existsSync(source) && !existsSync(`${source}/`) ? resolve(source) : source,
      ...flags('vary', ...vary),
      ...flags('set', ...set),
      ...Object.entries({
        seed,
        runs,
        ...(seconds === undefined ? { steps } : { seconds }),
        out: resolve(out),
        'model-file': modelFile && resolve(modelFile),
      }).flatMap(([name, value]) => flags(name, value)),
    ],
    folder: resolve(out),
    shards: Math.min(options.shards ?? SHARDS.usual, sizeOf(sweep)),
    options: [...PASSED_ON.flatMap((name) => flags(name, options[name])), ...sbatch],
  });
  if (options.print) return void process.stdout.write(script);
  checkSlurm();
  folder.open();
  submit(script);
  console.error(
    `Submitted. The logs go in ${join(out, 'slurm')}, and the last job writes ${join(out, NAMES.table)}.`,
  );
}
