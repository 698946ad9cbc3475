// A lesson's goals and readings in words and figures.
import { type Goal, isMet } from '../content/goal-tracker.ts';
import { currentLocale, t } from '../i18n/i18n.ts';

const SHARES: readonly Goal['measure'][] = ['largestGroup', 'startled', 'mostStartled', 'risk'];
const COUNTS: readonly Goal['measure'][] = ['groups', 'against', 'attacks'];
const MOST_DECIMALS = 12;

/** A share is written as a percentage. `decimals` is the least that the value has, before it is made one. */
function written({ measure }: Goal, value: number, decimals = 0): string {
  const isShare = SHARES.includes(measure);
  return value.toLocaleString(currentLocale(), {
    style: isShare ? 'percent' : 'decimal',
    minimumFractionDigits: isShare ? 0 : decimals,
    maximumFractionDigits: MOST_DECIMALS,
  });
}

export function goalText(goal: Goal): string {
  const [least, most] = [goal.least, goal.most].map((end) => (end === undefined ? '' : written(goal, end)));
  return t(least && most ? 'lesson.between' : least ? 'lesson.above' : 'lesson.below', { least, most });
}

/** A reading to two decimals, or to as many as it takes for the rounded one to be on the same side of its goal. */
export function readingText(goal: Goal, reading: number): string {
  if (!Number.isFinite(reading)) return '–';
  let decimals = COUNTS.includes(goal.measure) ? 0 : 2;
  const rounded = (): number => Number(reading.toFixed(decimals));
  while (decimals < MOST_DECIMALS && isMet(goal, rounded()) !== isMet(goal, reading)) decimals++;
  return written(goal, rounded(), decimals);
}
