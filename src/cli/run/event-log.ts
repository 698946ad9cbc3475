import { type CounterRotationWatch, GroupWatch } from '../../simulation/events.ts';
import type { FishSource } from '../../simulation/fish-source.ts';
import { tableOf, tidyTime } from '../io/csv.ts';

type Watch = Pick<CounterRotationWatch, 'step' | 'finish'>;

/** A mean of nothing is null. */
export type EventSummary = Readonly<Record<string, number | null>>;

type EventRow = [time: number, ...rest: (string | number | undefined)[]];

/** The events of each school as one table. With `hasSchools`, its last column says whose each is. */
export function eventTable(bySchool: readonly (readonly EventRow[])[], hasSchools = false): string {
  const rows = bySchool.flatMap((own, place) =>
    own.map((row): EventRow => (hasSchools ? [...row, place] : row)),
  );
  return tableOf(
    ['t', 'event', 'until', 'id', ...(hasSchools ? ['school'] : [])],
    rows.toSorted((a, b) => a[0] - b[0]),
  );
}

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

  finish(nameOf: (id: number) => string = String): { rows: EventRow[]; summary: EventSummary } {
    const { events, totals } = this.counterRotations.finish();
    const rows = [...events, ...this.groups.events]
      .toSorted((a, b) => a.time - b.time)
      .map(({ event, time, until, id }): EventRow => [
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
    return { rows, summary };
  }
}
