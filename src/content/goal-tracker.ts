// Decides whether a lesson's step is passed. Only the school's measures count, and not the controls' settings.
import type { Measures } from '../analysis/measures/measures.ts';

const MEASURES = [
  'polarization',
  'rotation',
  'radius',
  'aspect',
  'outerRadius',
  'innerRadius',
  'groups',
  'largestGroup',
] as const;
export const GAUGES = [
  ...MEASURES,
  'against',
  'startled',
  'mostStartled',
  'attacks',
  'success',
  'risk',
] as const;
export type Gauges = Record<(typeof GAUGES)[number], number>;

export interface Goal {
  readonly measure: keyof Gauges;
  readonly least?: number;
  readonly most?: number;
}

export interface Tally {
  /** How many fish the run began with. */
  readonly slots: number;
  readonly attacks: number;
  readonly caught: number;
  readonly against: number;
  readonly alarm: number;
}

/** A wave of alarm is over in a second, so its peak is carried on from the `earlier` gauges. */
export function gaugesOf(
  measures: Measures,
  { slots, attacks, caught, against, alarm }: Tally,
  earlier?: Gauges,
): Gauges {
  const [success, risk] = [attacks, slots].map((whole) => caught / Math.max(1, whole));
  const mostStartled = Math.max(alarm, earlier?.mostStartled ?? 0);
  return { ...measures, against, startled: alarm, mostStartled, attacks, success, risk };
}

export const isMet = ({ least = -Infinity, most = Infinity }: Goal, reading: number): boolean =>
  reading >= least && reading <= most;

export class GoalTracker {
  private readonly goals: readonly Goal[];
  private readonly hold: number;
  private since?: number;

  constructor({ goals, hold }: { readonly goals: readonly Goal[]; readonly hold: number }) {
    this.goals = goals;
    this.hold = hold;
  }

  /** Returns the fraction of `hold` for which the goals have been met without a break. At 1 the step is passed. */
  observe(gauges: Gauges, seconds: number): number {
    this.since = this.goals.every((goal) => isMet(goal, gauges[goal.measure]))
      ? (this.since ?? seconds)
      : undefined;
    if (this.since === undefined) return 0;
    return this.hold > 0 ? Math.min(1, (seconds - this.since) / this.hold) : 1;
  }
}
