import { join } from 'node:path';
import type { Command } from 'commander';
import { MODELS } from '../models/models.ts';
import { PAPERS } from '../reproduce/papers/papers.ts';
import { SHORT_FORM, reportOf, tallyOf } from '../reproduce/report/report.ts';
import { type Reproduction, plansFor, reproduce } from '../reproduce/reproduction.ts';
import { VERDICTS } from '../reproduce/verdict.ts';
import { read } from '../scenario/fields.ts';
import { modelName } from '../scenario/schema.ts';
import { EXIT } from './exit.ts';
import { OutputFile, commit } from './output-file.ts';
import { runPlans } from './run-plans.ts';
import { TraceStore } from './trace-store.ts';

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
  const report = new OutputFile('--out', path);
  if (quick) console.error(SHORT_FORM);

  await runPlans(plansFor(papers, form), store);
  const reproductions = papers.map((paper) => reproduce(paper, form, (plan) => store.get(plan)));
  report.write(reportOf(reproductions, form));
  commit([report]);

  const ending = `${tallyOf(reproductions)}${quick ? ' (Short form.)' : ''}`;
  console.log(json ? asJson(reproductions) : [...reproductions.map(asTable), ending].join('\n\n'));
  console.error(`The report is in ${path}`);
  const isMissed = reproductions.some(({ findings }) =>
    findings.some(({ verdict }) => verdict === VERDICTS.newMiss),
  );
  if (isMissed) process.exitCode = EXIT.failed;
}

function asJson(reproductions: readonly Reproduction[]): string {
  const entries = reproductions.flatMap(({ paper: { model }, findings }) =>
    findings.map(({ claim, ours, words, runs, verdict }) => ({
      model,
      claim: claim.claim,
      paper: 'value' in claim.paper ? claim.paper.value : words.paper,
      ours: ours.value,
      error: ours.error,
      verdict,
      runs,
    })),
  );
  return JSON.stringify(entries, undefined, 2);
}

/** In Markdown, which reads well in a terminal and can be pasted into a page. */
function asTable({ paper, findings }: Reproduction): string {
  const header = ['Claim', 'Paper', 'Ours', 'Runs', 'Verdict'];
  const rows = findings.map(({ claim, words, runs, verdict }) => [
    claim.claim,
    words.paper,
    words.ours,
    String(runs),
    verdict,
  ]);
  const widths = header.map((name, n) => Math.max(name.length, ...rows.map((row) => row[n].length)));
  const lines = [header, widths.map((width) => '-'.repeat(width)), ...rows].map(
    (cells) => `| ${cells.map((cell, n) => cell.padEnd(widths[n])).join(' | ')} |`,
  );
  return [`### ${paper.model} (${MODELS[paper.model].paper})`, '', ...lines].join('\n');
}
