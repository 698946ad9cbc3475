import { CounterRotationWatch, GroupWatch } from '../simulation/events.ts';
import type { Simulation } from '../simulation/simulation.ts';
import { tidyTime } from './csv.ts';

/** A mean of nothing is null. */
export type EventSummary = Readonly<Record<string, number | null>>;

const per = (total: number, count: number): number | null => (count > 0 ? total / count : null);

/** What `run --events` watches for. */
export class EventLog {
  private readonly counterRotations: CounterRotationWatch;
  private readonly groups: GroupWatch;

  constructor(simulation: Simulation) {
    this.counterRotations = new CounterRotationWatch(simulation);
    this.groups = new GroupWatch(simulation);
  }

  step(): void {
    this.counterRotations.step();
    this.groups.step();
  }

  finish(): { csv: string; summary: EventSummary } {
    const { events, totals } = this.counterRotations.finish();
    const rows = [...events, ...this.groups.events]
      .toSorted((a, b) => a.time - b.time)
      .map(
        ({ event, time, until, id }) =>
          `${tidyTime(time)},${event},${until === undefined ? '' : tidyTime(until)},${id ?? ''}\n`,
      );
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
    return { csv: `t,event,until,id\n${rows.join('')}`, summary };
  }
}
