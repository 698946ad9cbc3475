import { type CounterRotationWatch, GroupWatch } from '../../simulation/events.ts';
import type { FishSource } from '../../simulation/simulation.ts';
import { tableOf, tidyTime } from '../io/csv.ts';

type Watch = Pick<CounterRotationWatch, 'step' | 'finish'>;

/** A mean of nothing is null. */
export type EventSummary = Readonly<Record<string, number | null>>;

const per = (total: number, count: number): number | null => (count > 0 ? total / count : null);

export const describeFigures = (figures: EventSummary): string[] =>
  Object.entries(figures).map(
    ([name, value]) => `  ${name.padEnd(20)}${value === null ? '–' : Number(value.toFixed(4))}`,
  );

/** What `--events` watches for. */
export class EventLog {
  readonly groups: GroupWatch;
  private readonly counterRotations: Watch;

  constructor(source: FishSource, counterRotations: Watch) {
    this.counterRotations = counterRotations;
    this.groups = new GroupWatch(source);
  }

  step(): void {
    this.counterRotations.step();
    this.groups.step();
  }

  finish(nameOf: (id: number) => string = String): { csv: string; summary: EventSummary } {
    const { events, totals } = this.counterRotations.finish();
    const rows = [...events, ...this.groups.events]
      .toSorted((a, b) => a.time - b.time)
      .map(({ event, time, until, id }) => [
        tidyTime(time),
        event,
        until && tidyTime(until),
        id === undefined ? id : nameOf(id),
      ]);
    const count = totals.counterRotations;
    const summary = {
      ...this.groups.counts(),
      millingSteps: totals.millingSteps,
      millRadius: per(totals.radius, totals.millingSteps),
      millPeriod: per(totals.period, totals.periodSteps),
      counterRotations: count,
      perMinute: per(count, totals.millingMinutes),
      turns: per(totals.turns, count),
      polarizationDuring: per(totals.polarization, count),
      rotationDuring: per(totals.rotation, count),
      startAtCentre: per(totals.startsAtCentre, count),
      endAtCentre: per(totals.endsAtCentre, count),
      pushed: per(totals.pushed, count),
    };
    return { csv: tableOf(['t', 'event', 'until', 'id'], rows), summary };
  }
}
