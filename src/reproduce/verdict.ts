import type { Claim, Statement } from './paper.ts';
import type { Estimate } from './statistics.ts';

export const VERDICTS = {
  agrees: 'agrees',
  knownMiss: 'not reproduced (known miss)',
  newMiss: 'not reproduced (new miss)',
} as const;

export type Verdict = (typeof VERDICTS)[keyof typeof VERDICTS];

/**
 * A figure agrees within 10% of the paper's or three combined standard errors, whichever is wider. A bound gets no
 * such slack. A figure that could not be taken, and is NaN, agrees with nothing.
 */
export function agrees(paper: Statement, { value, error }: Estimate): boolean {
  if ('shows' in paper) return paper.inQuarter ? value >= 25 : value > 50;
  if (!('value' in paper)) return value >= (paper.from ?? -Infinity) && value <= (paper.to ?? Infinity);
  const combined = Math.hypot(error || 0, paper.error ?? 0);
  return Math.abs(value - paper.value) <= Math.max(0.1 * Math.abs(paper.value), 3 * combined);
}

export function verdictOn({ paper, knownMiss }: Claim, ours: Estimate): Verdict {
  if (agrees(paper, ours)) return VERDICTS.agrees;
  return knownMiss ? VERDICTS.knownMiss : VERDICTS.newMiss;
}

export function statementInWords(paper: Statement): string {
  if ('shows' in paper) return paper.inQuarter ? `${paper.shows} (in a quarter of the seeds)` : paper.shows;
  if ('value' in paper) return paper.error ? `${paper.value} ± ${paper.error}` : String(paper.value);
  const { from, to, words } = paper;
  const bound = from === undefined ? `≤ ${to}` : to === undefined ? `≥ ${from}` : `${from} to ${to}`;
  return words ? `${words} (${bound})` : bound;
}

export function estimateInWords(paper: Statement, { value, error }: Estimate, runs: number): string {
  if ('shows' in paper)
    return `${Math.round((value * runs) / 100)} of ${runs} seeds${error > 0 ? ` (± ${error.toFixed(0)}%)` : ''}`;
  if (Number.isNaN(value)) return 'nothing to measure';
  if (Number.isNaN(error)) return `${Number(value.toPrecision(3))} (one seed)`;
  // As many decimals as show one or two digits of the error.
  const decimals = error > 0 ? Math.min(4, Math.max(0, Math.ceil(-Math.log10(error / 2)))) : 2;
  return `${value.toFixed(decimals)} ± ${error.toFixed(decimals)}`;
}
