// What the command prints.
import { MODELS } from '../../../models/models.ts';
import type { Finding, Reproduction } from '../reproduction.ts';
import { saysNo, statementInWords } from '../verdict.ts';
import { controlAnswer } from './tally.ts';

export function asJson(reproductions: readonly Reproduction[]): string {
  const entries = reproductions.flatMap(({ paper: { model }, results, checks }) =>
    [...results, ...checks].map(({ claim, source, ours, control, verdict, reason }) => ({
      model,
      claim: claim.claim,
      paper: 'value' in claim.paper ? claim.paper.value : statementInWords(claim.paper),
      ours: ours.value,
      error: ours.error,
      verdict,
      runs: ours.runs,
      source: source ?? null,
      reason: reason ?? null,
      control: {
        setting: claim.control.setting,
        ours: control.value,
        error: control.error,
        runs: control.runs,
        saysNo: saysNo(claim.paper, control),
      },
    })),
  );
  return JSON.stringify(entries, undefined, 2);
}

function table(header: readonly string[], rows: readonly string[][]): string {
  const widths = header.map((name, n) => Math.max(name.length, ...rows.map((row) => row[n].length)));
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((cells) => `| ${cells.map((cell, n) => cell.padEnd(widths[n])).join(' | ')} |`)
    .join('\n');
}

/** A table, and the reasons that its verdicts refer to by number. */
function paragraphsOn(columns: readonly [string, string], findings: readonly Finding[]): string[] {
  if (findings.length === 0) return [];
  const reasons = [...new Set(findings.flatMap(({ reason }) => reason ?? []))];
  const rows = findings.map(({ claim, source, ours, control, verdict, reason }) => [
    claim.claim,
    statementInWords(claim.paper) + (source ? ` [${source}]` : ''),
    ours.words,
    String(ours.runs),
    reason ? `${verdict}, note ${1 + reasons.indexOf(reason)}` : verdict,
    `${controlAnswer(claim, control)}: ${control.words}, with ${claim.control.setting}`,
  ]);
  const notes = reasons.map((reason, n) => `${n + 1}. ${reason}`).join('\n');
  return [table([...columns, 'Ours', 'Runs', 'Verdict', 'Does the control pass?'], rows), notes].filter(
    Boolean,
  );
}

/** In Markdown, which reads well in a terminal and can be pasted into a page. */
export function asTables({ paper, results, checks }: Reproduction): string {
  return [
    `### ${paper.model} (${MODELS[paper.model].paper})`,
    ...paragraphsOn(['Result of the paper', 'Paper [where]'], results),
    ...paragraphsOn(['Our own check', 'We expect'], checks),
  ].join('\n\n');
}
