// Runs the event detectors on a school. docs/reference/measures.md defines each event.
import { stepsIn } from '../../systems/core/scale.ts';
import { Vector } from '../../systems/core/vector.ts';
import {
  type CounterRotation,
  CounterRotations,
  type CounterRotationsState,
} from '../analysis/events/counter-rotations.ts';
import { countMerges } from '../analysis/events/flocks.ts';
import { Switches } from '../analysis/events/switches.ts';
import { type FishArrays, emptyFishArrays } from '../analysis/measures/fish-arrays.ts';
import { StableSlots } from '../analysis/measures/stable-slots.ts';
import type { FishSource } from './fish-source.ts';
import type { SchoolRun } from './school-run.ts';

export interface RunEvent {
  readonly event: 'counter-rotation' | 'merge' | 'split' | 'to-mill' | 'to-school';
  readonly time: number;
  /** A counter-rotation's end, and its fish. */
  readonly until?: number;
  readonly id?: number;
}

/** Totals, which can be added over runs. Those of the mill are over its steps, and the rest over counter-rotations. */
export type CounterRotationTotals = Record<
  | 'millingSteps'
  | 'millingMinutes'
  | 'radius'
  | 'periodSteps'
  | 'period'
  | 'counterRotations'
  | 'turns'
  | 'polarization'
  | 'rotation'
  | 'startsAtCentre'
  | 'endsAtCentre'
  | 'pushed',
  number
>;

export interface CounterRotationReport {
  readonly events: RunEvent[];
  readonly totals: CounterRotationTotals;
}

export class CounterRotationWatch {
  readonly detector: CounterRotations;
  private readonly source: SchoolRun;
  private readonly repulsions: Float32Array;
  private firstTime: number;
  private readonly stableSlots: StableSlots;
  private readonly bySlot: FishArrays;

  constructor(source: SchoolRun) {
    const { stock, period, clock } = source;
    this.source = source;
    this.detector = new CounterRotations(stock, period);
    this.repulsions = new Float32Array(3 * stock);
    this.stableSlots = new StableSlots(stock);
    this.bySlot = emptyFishArrays(stock);
    this.firstTime = clock.time + source.scale.dt;
  }

  /** To be called after each of the school's steps. */
  step(): void {
    const { count, FishList, Attention } = this.source.state;
    const { bySlot } = this;
    const school = this.source.fish();
    const slots = this.stableSlots.assign(school);
    const push = new Vector();
    for (let n = 0; n < count; n++) {
      const at = 4 * FishList.fish[n];
      push
        .set(-Attention.repulsion[at], -Attention.repulsion[at + 1], -Attention.repulsion[at + 2])
        .normalise();
      push.pack(this.repulsions, slots[n]);
      push.unpack(school.position, n).pack(bySlot.position, slots[n]);
      push.unpack(school.heading, n).pack(bySlot.heading, slots[n]);
      bySlot.speed[slots[n]] = school.speed[n];
      bySlot.id[slots[n]] = school.id[n];
    }
    this.detector.observe(bySlot, this.repulsions, slots);
  }

  finish(): CounterRotationReport {
    const { scale } = this.source;
    return reportOf(this.detector, scale, (step) => this.firstTime + step * scale.dt);
  }

  save(): { firstTime: number; detector: CounterRotationsState; seating: ReturnType<StableSlots['save']> } {
    return { firstTime: this.firstTime, detector: this.detector.save(), seating: this.stableSlots.save() };
  }

  restore({ firstTime, detector, seating }: ReturnType<CounterRotationWatch['save']>): void {
    this.firstTime = firstTime;
    this.detector.restore(detector);
    this.stableSlots.restore(seating);
  }
}

/** Finishes a detector, and reports what it found. `timeOf` is given the index of an observation, counting from 0. */
export function reportOf(
  detector: CounterRotations,
  { dt, timePerSecond }: FishSource['scale'],
  timeOf: (step: number) => number,
): CounterRotationReport {
  const { steps, radius, period, periodSteps } = detector.milling;
  const found = detector.finish();
  const total = (of: (spell: CounterRotation) => number | boolean): number =>
    found.reduce((sum, spell) => sum + Number(of(spell)), 0);
  return {
    events: found.map(({ id, first, last }) => ({
      event: 'counter-rotation',
      time: timeOf(first),
      until: timeOf(last),
      id,
    })),
    totals: {
      millingSteps: steps,
      millingMinutes: (steps * dt) / timePerSecond / 60,
      radius,
      periodSteps,
      period: period * dt,
      counterRotations: found.length,
      turns: total(({ first, last }) => ((last - first + 1) * periodSteps) / period || 0),
      polarization: total((spell) => spell.polarization),
      rotation: total((spell) => spell.rotation),
      startsAtCentre: total((spell) => spell.startsAtCentre),
      endsAtCentre: total((spell) => spell.endsAtCentre),
      pushed: total((spell) => spell.isPushed),
    },
  };
}

/** Merges, splits and switches. It samples once a second, so that flocks that brush past do not count many times. */
export class GroupWatch {
  readonly events: RunEvent[] = [];
  private readonly source: FishSource;
  private readonly switches = new Switches();
  /** Each fish's group at the last sample, by id. */
  private groups = new Map<number, number>();

  constructor(source: FishSource) {
    this.source = source;
  }

  /** To be called after each of the school's steps. */
  step(): void {
    const { source, events } = this;
    const { timePerSecond, dt, linkDistance } = source.scale;
    const { step, time } = source.clock;
    if (step % stepsIn(timePerSecond, dt) !== 0) return;
    const { pattern, measures } = source.measure();
    const state = this.switches.observe(pattern);
    if (state) events.push({ event: `to-${state}`, time });
    const school = source.fish();
    const { labels } = source.spatialMetrics.groups(school, linkDistance, measures.radius);
    const groups = new Map(Array.from(labels, (label, n) => [school.id[n], label]));
    // Only the fish that are in both samples are compared.
    const ids = [...groups.keys()].filter((id) => this.groups.has(id));
    const [before, after] = [this.groups, groups].map((labelOf) =>
      Int32Array.from(ids, (id) => labelOf.get(id)!),
    );
    for (let n = countMerges(before, after); n > 0; n--) events.push({ event: 'merge', time });
    for (let n = countMerges(after, before); n > 0; n--) events.push({ event: 'split', time });
    this.groups = groups;
  }

  /** How many of each there have been after a time. */
  counts(since = -Infinity): Record<'merges' | 'splits' | 'switches', number> {
    const count = (start: string): number =>
      this.events.filter(({ event, time }) => time > since && event.startsWith(start)).length;
    return { merges: count('merge'), splits: count('split'), switches: count('to-') };
  }

  save(): { events: RunEvent[]; groups: Map<number, number>; switches: ReturnType<Switches['save']> } {
    return { events: this.events, groups: this.groups, switches: this.switches.save() };
  }

  restore({ switches, ...own }: ReturnType<GroupWatch['save']>): void {
    Object.assign(this, own);
    this.switches.restore(switches);
  }
}
