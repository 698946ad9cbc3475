import type { Claim, Figure, Statement } from './paper.ts';
import type { Estimate } from './statistics.ts';

export const VERDICTS = {
  agrees: 'agrees',
  knownMiss: 'not reproduced (known miss)',
  newMiss: 'not reproduced (new miss)',
  incomparable: 'cannot be compared',
  inconclusive: 'inconclusive (its control did not say no)',
} as const;

export type Verdict = (typeof VERDICTS)[keyof typeof VERDICTS];

/** These verdicts are news, and fail the command. */
export const FAILING: readonly Verdict[] = [VERDICTS.newMiss, VERDICTS.inconclusive];

/** A test that allows more than this share of the paper's figure is too wide to show agreement. */
const WIDEST = 0.3;

const toleranceOf = (paper: { value: number; error?: number }, { error }: Estimate): number =>
  Math.max(0.1 * Math.abs(paper.value), 3 * Math.hypot(error || 0, paper.error ?? 0));

/**
 * A figure agrees within 10% of the paper's or three combined standard errors, whichever is wider. A bound gets no
 * such slack. A figure that could not be taken, and is NaN, agrees with nothing.
 */
export function agrees(paper: Statement, ours: Estimate): boolean {
  const { value } = ours;
  if ('shows' in paper) return paper.inQuarter ? value >= 25 : value > 50;
  if (!('value' in paper)) return value >= (paper.from ?? -Infinity) && value <= (paper.to ?? Infinity);
  return Math.abs(value - paper.value) <= toleranceOf(paper, ours);
}

/** A control with nothing to measure has not been put to the test. */
export const saysNo = (paper: Statement, control: Estimate): boolean =>
  !Number.isNaN(control.value) && !agrees(paper, control);

export interface Judgement {
  readonly verdict: Verdict;
  /** Why it is a known miss, or cannot be compared. */
  readonly reason?: string;
}

export function judge(
  { paper, knownMiss, incomparable }: Pick<Claim, 'paper' | 'knownMiss' | 'incomparable'>,
  ours: Estimate,
  control: Estimate,
): Judgement {
  if (incomparable) return { verdict: VERDICTS.incomparable, reason: incomparable };
  if (!agrees(paper, ours))
    return knownMiss ? { verdict: VERDICTS.knownMiss, reason: knownMiss } : { verdict: VERDICTS.newMiss };
  if ('value' in paper && toleranceOf(paper, ours) > WIDEST * Math.abs(paper.value)) {
    const [from, to] = [-1, 1].map((side) =>
      Number((paper.value + side * toleranceOf(paper, ours)).toPrecision(3)),
    );
    return {
      verdict: VERDICTS.incomparable,
      reason: `Three combined standard errors are over ${100 * WIDEST}% of the paper’s figure: anything from ${from} to ${to} would pass.`,
    };
  }
  return { verdict: saysNo(paper, control) ? VERDICTS.agrees : VERDICTS.inconclusive };
}

export function statementInWords(paper: Statement): string {
  if ('shows' in paper) return paper.inQuarter ? `${paper.shows} (in a quarter of the seeds)` : paper.shows;
  if ('value' in paper) return paper.error ? `${paper.value} ± ${paper.error}` : String(paper.value);
  const { from, to, words } = paper;
  const bound = from === undefined ? `≤ ${to}` : to === undefined ? `≥ ${from}` : `${from} to ${to}`;
  return words ? `${words} (${bound})` : bound;
}

export function estimateInWords(figure: Figure, { value, error }: Estimate, runs: number): string {
  if (Number.isNaN(value)) return 'nothing to measure';
  if ('seedsIn' in figure || 'seedsWith' in figure)
    return `${Math.round((value * runs) / 100)} of ${runs} seeds${error > 0 ? ` (± ${error.toFixed(0)}%)` : ''}`;
  if ('commonest' in figure) return `${value - 0.5} and ${value + 0.5}`;
  if ('extreme' in figure) return value.toFixed(3);
  if (Number.isNaN(error)) return `${Number(value.toPrecision(3))} (one seed)`;
  // As many decimals as show one or two digits of the error.
  const decimals = error > 0 ? Math.min(4, Math.max(0, Math.ceil(-Math.log10(error / 2)))) : 2;
  return `${value.toFixed(decimals)} ± ${error.toFixed(decimals)}`;
}
