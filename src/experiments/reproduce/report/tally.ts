// The counts and phrases that the report and the command's output share.
import type { Claim } from '../paper.ts';
import type { Finding, Reproduction } from '../reproduction.ts';
import type { Estimate } from '../statistics.ts';
import { VERDICTS, type Verdict, agrees, saysNo } from '../verdict.ts';

const countWith = (findings: readonly Finding[], ...verdicts: Verdict[]): number =>
  findings.filter(({ verdict }) => verdicts.includes(verdict)).length;

export const countOf = (findings: readonly Finding[]): Record<'agreeing' | 'missed' | 'neither', number> => ({
  agreeing: countWith(findings, VERDICTS.agrees),
  missed: countWith(findings, VERDICTS.knownMiss, VERDICTS.newMiss),
  neither: countWith(findings, VERDICTS.incomparable, VERDICTS.inconclusive),
});

/** Three lines: the papers' results, our own checks, and what fails the command. */
export function tallyOf(reproductions: readonly Reproduction[]): string[] {
  const results = reproductions.flatMap((reproduction) => reproduction.results);
  const checks = reproductions.flatMap((reproduction) => reproduction.checks);
  const { agreeing, missed, neither } = countOf(results);
  const among = (verdict: Verdict): number => countWith([...results, ...checks], verdict);
  return [
    `${agreeing} of ${results.length} results of the papers agree. Not reproduced: ${missed}. Cannot be compared: ${neither}.`,
    `${countOf(checks).agreeing} of ${checks.length} checks of our own hold.`,
    `New misses: ${among(VERDICTS.newMiss)}. Inconclusive: ${among(VERDICTS.inconclusive)}.`,
  ];
}

/** Whether the control passes the claim's test. */
export function controlAnswer({ paper }: Claim, control: Estimate): string {
  if (saysNo(paper, control)) return 'no';
  return agrees(paper, control) ? 'yes' : 'untested';
}
