import { join } from 'node:path';
import type { Command } from 'commander';
import { PAPERS } from '../../experiments/reproduce/papers/papers.ts';
import { SHORT_FORM, reportOf } from '../../experiments/reproduce/report/report.ts';
import { tallyOf } from '../../experiments/reproduce/report/tally.ts';
import { asJson, asTables } from '../../experiments/reproduce/report/text.ts';
import { plansFor, reproduce } from '../../experiments/reproduce/reproduction.ts';
import { FAILING } from '../../experiments/reproduce/verdict.ts';
import { read } from '../../scenario/fields.ts';
import { modelName } from '../../scenario/schema.ts';
import { EXIT } from '../exit.ts';
import { Outputs } from '../io/output-file.ts';
import { TraceStore } from '../io/trace-store.ts';
import { runPlans } from '../workers/run-plans.ts';

interface ReproduceOptions {
  readonly quick?: boolean;
  readonly out: string;
  readonly json?: boolean;
}

export function addReproduce(program: Command): void {
  program
    .command('reproduce')
    .description('check the models against the claims of their papers')
    .argument('[model]', 'one model, in place of all five')
    .option('--quick', 'the short form, which takes minutes and not an hour or two')
    .option('--out <DIR>', 'where the report and the finished runs go', 'reproduction')
    .option('--json', 'print the claims as a JSON list')
    .action(run);
}

async function run(chosen: string | undefined, { quick, out, json }: ReproduceOptions): Promise<void> {
  const model = chosen === undefined ? undefined : read(modelName, chosen, 'model');
  const papers = PAPERS.filter((paper) => !model || paper.model === model);
  const form = quick ? 'quick' : 'full';
  const store = new TraceStore(out);
  // Each choice has a report of its own, so that a short or a partial run never replaces a full one.
  const path = join(out, `${['report', model, quick && 'quick'].filter(Boolean).join('-')}.html`);
  const plans = plansFor(papers, form);
  const outputs = new Outputs();
  for (const plan of plans) outputs.protect(store.pathOf(plan), 'a kept run');
  const report = outputs.open('--out', path)!;
  if (quick) console.error(SHORT_FORM);

  await runPlans(plans, store);
  const reproductions = papers.map((paper) => reproduce(paper, form, (plan) => store.get(plan)));
  report.write(reportOf(reproductions, form));
  outputs.commit();

  const ending = `${tallyOf(reproductions).join('\n')}${quick ? ' (Short form.)' : ''}`;
  console.log(json ? asJson(reproductions) : [...reproductions.map(asTables), ending].join('\n\n'));
  console.error(`The report is in ${path}`);
  const findings = reproductions.flatMap(({ results, checks }) => [...results, ...checks]);
  if (findings.some(({ verdict }) => FAILING.includes(verdict))) process.exitCode = EXIT.failed;
}
