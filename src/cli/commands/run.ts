import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Command } from 'commander';
import { checkScenario } from '../../scenario/check.ts';
import { InputError, quote } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { stepsForSeconds } from '../../scenario/units.ts';
import { threadsFor, singleThreadReason } from '../../simulation/worker-pool.ts';
import { endBy } from '../exit.ts';
import type { RunIdentity } from '../io/checkpoint.ts';
import { digestOf } from '../io/digest.ts';
import { type ScenarioOptions, loadUnchecked, withScenarioOptions } from '../io/load.ts';
import { modelDigests, withModelFile } from '../io/model-file.ts';
import { Outputs } from '../io/output-file.ts';
import { Progress } from '../io/progress.ts';
import { wholeNumber } from '../options.ts';
import { type CheckpointOptions, Checkpointer } from '../run/checkpointer.ts';
import { describeFigures } from '../run/event-log.ts';
import { describeHunt } from '../run/hunt-log.ts';
import { type OutputPaths, Recorder } from '../run/recorder.ts';
import { type RunSummary, type SchoolSummary, WatchedRun } from '../run/watched-run.ts';
import { loadSolidsFor } from '../solids.ts';
import { mostThreads } from '../workers/address-space.ts';
import { checkMemory } from '../workers/memory.ts';
import { nodeThreads } from '../workers/threads.ts';

/** A run that has blown up stays so, which is why it is enough to check this often. */
const STEPS_PER_CHECK = 50;
/** How often the loop yields, to write out the rows so far and to handle signals. */
const PAUSE_MILLISECONDS = 100;

interface RunOptions extends OutputPaths, ScenarioOptions, CheckpointOptions {
  readonly every: number;
  readonly threads?: number;
  readonly json?: boolean;
}

export function addRun(program: Command): void {
  withModelFile(withScenarioOptions(program.command('run')))
    .description('run a scenario and measure it')
    .option(
      '--threads <T>',
      'how many threads share each step (default: those that pay)',
      wholeNumber('--threads', [1, LIMITS.threads]),
    )
    .option(
      '--tracks <FILE>',
      'write every fish’s position and velocity: CSV, or extended XYZ if it ends in .xyz',
    )
    .option('--predator-tracks <FILE>', 'write the predators’ in the same form')
    .option('--metrics <FILE>', 'write the measures as CSV')
    .option(
      '--every <K>',
      'write every K-th step, with the first and the last',
      wholeNumber('--every', [1, LIMITS.steps]),
      1,
    )
    .option(
      '--events <FILE>',
      'watch for counter-rotations, merges, splits and switches, and write them as CSV',
    )
    .option('--save <FILE>', 'write the end state, from which a run can go on')
    .option('--checkpoint <FILE>', 'save the run here as it goes; the same command goes on from it')
    .option(
      '--checkpoint-every <N>',
      'save it every N steps (default: about once a minute)',
      wholeNumber('--checkpoint-every', [1, LIMITS.steps]),
    )
    .option('--json', 'print the result as one JSON object')
    .addHelpText('after', '\nGive - as an output for standard output.')
    .action(start);
}

async function start(source: string, given: RunOptions): Promise<void> {
  if (given.checkpointEvery !== undefined && given.checkpoint === undefined)
    throw new InputError('--checkpoint-every needs --checkpoint, with a file to save the run in.');
  const file = loadUnchecked(source, given);
  const scenario = checkScenario(file);
  const options =
    given.seconds === undefined ? given : { ...given, steps: stepsForSeconds(scenario, given.seconds) };
  checkMemory(scenario);
  const outputs = new Outputs();
  const recorder = new Recorder(outputs, options, scenario);
  const checkpointer =
    options.checkpoint === undefined
      ? undefined
      : new Checkpointer(options, identityOf(file, options), outputs, recorder);
  const saved = checkpointer?.resume();
  checkpointer?.listen();
  if (saved)
    console.error(`Resuming at step ${saved.steps} of ${options.steps}, from ${options.checkpoint}.`);
  await loadSolidsFor(scenario);
  const threading = nodeThreads(chooseThreads(scenario, options));
  const run = saved
    ? WatchedRun.resume(saved, threading)
    : new WatchedRun(scenario, threading, options.events !== undefined);
  if (!saved) recorder.record(run.simulation);

  try {
    await advance(run, { outputs, recorder, checkpointer }, options);
    if (checkpointer?.signal && run.steps < options.steps) {
      checkpointer.save(run);
      console.error(`Stopped at step ${run.steps} of ${options.steps}. The same command goes on from there.`);
      return endBy(checkpointer.signal);
    }
    const { summary, eventTable } = run.finish();
    recorder.finish(run.simulation, eventTable);
    checkpointer?.remove();
    outputs.print(options.json ? JSON.stringify(summary) : describe(summary));
  } catch (error) {
    throw outputs.abandon(error);
  }
}

function identityOf(file: unknown, options: RunOptions): RunIdentity {
  const { steps, every, tracks, predatorTracks, metrics, events } = options;
  const formats = [tracks, predatorTracks].map((path) => path && `a table${extname(path).toLowerCase()}`);
  return {
    'another scenario or seed': digestOf(JSON.stringify(file)),
    'another --model-file, or another version of it': JSON.stringify(modelDigests()),
    'another --steps': steps,
    'another --every': every,
    'other outputs': JSON.stringify([...formats, metrics !== undefined, events !== undefined]),
  };
}

function chooseThreads(scenario: Scenario, { threads }: RunOptions): number {
  const most = mostThreads();
  if (threads === undefined) return threadsFor(scenario, Math.min(availableParallelism(), most));
  const reason = singleThreadReason(scenario);
  if (reason && threads > 1) console.error(`baitball: ${reason}, so it stays on one thread.`);
  else if (threads > most)
    console.error(`baitball: ulimit -v has no room for ${threads} threads, so it takes ${most}.`);
  return reason ? 1 : Math.min(threads, most);
}

interface Writers {
  readonly outputs: Outputs;
  readonly recorder: Recorder;
  readonly checkpointer?: Checkpointer;
}

/** Steps to the end, or until a signal asks for a stop. */
async function advance(
  run: WatchedRun,
  { outputs, recorder, checkpointer }: Writers,
  { steps, every }: RunOptions,
): Promise<void> {
  const { simulation, steps: first } = run;
  const progress = new Progress(steps, 'steps', first);
  let pauseAt = 0;
  try {
    while (run.steps < steps) {
      if (checkpointer?.signal) return;
      run.step();
      const isLast = run.steps === steps;
      if (isLast || run.steps % STEPS_PER_CHECK === 0) simulation.checkFinite();
      if (isLast || simulation.world.clock.step % every === 0) recorder.record(simulation);
      progress.update(run.steps);
      if (performance.now() >= pauseAt) {
        outputs.flush();
        await setImmediate();
        pauseAt = performance.now() + PAUSE_MILLISECONDS;
      }
      if (!isLast && checkpointer?.isDue(run)) checkpointer.save(run);
    }
  } finally {
    progress.clear();
  }
}

const describeSchool = (summary: SchoolSummary): string[] => [
  ...describeFigures({ ...summary.metrics, ...summary.events }),
  ...describeHunt(summary),
];

function describe(summary: RunSummary): string {
  const { steps, time, count, schools, stepSeconds } = summary;
  const heading = `${count} fish at time ${time}, after ${steps} steps in ${stepSeconds.toFixed(2)} s`;
  if (!schools) return [`${summary.pattern}: ${heading}`, ...describeSchool(summary)].join('\n');
  const each = schools.flatMap((school) => [
    `\n${quote(school.name)} (${school.model}), ${school.pattern}: ${school.count} fish`,
    ...describeSchool(school),
  ]);
  return [heading, ...each].join('\n');
}
