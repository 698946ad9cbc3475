// Fish that swim against a mill for a while: Trucco 2023, sections 2.3 and 2.4, and appendix A. Times are in steps.
import { Vector } from '../../../systems/core/vector.ts';
import type { FishArrays } from '../measures/fish-arrays.ts';
import { isMilling, offsetOf, shapeOf } from '../measures/shape.ts';

export const AGAINST = -0.3;
const SHORTEST = 30;
/** Two spells of counter-rotation with no more steps than this between them count as one. */
const LONGEST_GAP = 10;
/** A pass near the centre is looked for this long before and after, within this share of the radius. */
const PASS = { steps: 50, share: 0.5 };
/** Repulsions are summed for this long after the second pass. */
const RECOVERY = 20;
const PERIOD_STEPS = 20;
const HISTORY = PASS.steps + RECOVERY + 1;

export interface CounterRotation {
  /** The fish's stable slot, which is also its index in the school until a fish is caught. */
  readonly fish: number;
  readonly id: number;
  readonly first: number;
  last: number;
  /** The school's means meanwhile. */
  polarization: number;
  rotation: number;
  /** Whether the fish passed near the centre just before, and just after. */
  readonly startsAtCentre: boolean;
  endsAtCentre: boolean;
  /** Whether repulsions pushed it into the counter-rotation, or out of it. */
  isPushed: boolean;
}

/** Sums over the milling steps. */
export interface Milling {
  steps: number;
  radius: number;
  /** The sum of the mill's period, in steps, and the number of steps in that sum. */
  period: number;
  periodSteps: number;
}

interface StepRecord {
  isMilling: boolean;
  /** For each fish: its direction from the centroid, its distance in mean radii, and eq. 2.14's p. */
  readonly direction: Float32Array;
  readonly distance: Float32Array;
  readonly push: Float32Array;
}

type Sums = Record<'polarization' | 'rotation', number>;
type OpenSpell = Sums & { spell: CounterRotation };

export interface CounterRotationsState {
  readonly milling: Milling;
  readonly history: StepRecord[];
  readonly open: Map<number, OpenSpell>;
  readonly sums: Sums;
  readonly found: CounterRotation[];
  readonly awaitingEnd: CounterRotation[];
  readonly step: number;
}

/** Watches a school step by step, in memory that does not grow with the run. */
export class CounterRotations {
  readonly milling: Milling = { steps: 0, radius: 0, period: 0, periodSteps: 0 };
  /** Eq. 2.13 at the last step: near 1 for a fish that goes with the mill, and near −1 against it. */
  readonly coefficient: Float32Array;
  private readonly period: number;
  private members: Int32Array;
  private readonly history: StepRecord[];
  /** Each open spell, with the running sums as they stood before its first step. */
  private readonly open = new Map<number, OpenSpell>();
  private readonly sums = { polarization: 0, rotation: 0 };
  private readonly found: CounterRotation[] = [];
  private awaitingEnd: CounterRotation[] = [];
  private step = -1;

  constructor(count: number, period: number) {
    this.period = period;
    this.members = Int32Array.from({ length: count }, (_, n) => n);
    this.coefficient = new Float32Array(count);
    this.history = Array.from({ length: HISTORY }, () => ({
      isMilling: false,
      direction: new Float32Array(3 * count),
      distance: new Float32Array(count),
      push: new Float32Array(count),
    }));
  }

  /** A fish's distance from the centroid at the last step, in mean radii. */
  distanceOf(fish: number): number {
    return this.at(this.step).distance[fish];
  }

  /** `repulsions` holds the direction in which each fish was last pushed, or zero. `members` are the occupied slots. */
  observe(school: FishArrays, repulsions: Float32Array, members = this.members): void {
    this.members = members;
    const group = { school, members: this.members, period: this.period };
    const shape = shapeOf(group);
    const now = this.at(++this.step);
    now.isMilling = isMilling(shape);
    // Records are reused, so an empty slot must not keep the values of an earlier step.
    now.direction.fill(0);
    now.distance.fill(Infinity);
    now.push.fill(0);
    const [way, lever, other] = [new Vector(), new Vector(), new Vector()];
    for (const fish of this.members) {
      now.distance[fish] = offsetOf(way, group, fish, shape.centroid).length() / shape.radius;
      way.normalise();
      way.pack(now.direction, fish);
      // m · (ĉ × e) is e · (m × ĉ).
      lever.copy(shape.spin).cross(way);
      this.coefficient[fish] = lever.dot(other.unpack(school.heading, fish));
      now.push[fish] = lever.dot(other.unpack(repulsions, fish));
      if (now.isMilling && this.coefficient[fish] < AGAINST) this.extend(fish, school.id[fish], shape);
    }
    this.sums.polarization += shape.polarization;
    this.sums.rotation += shape.rotation;
    if (now.isMilling) {
      this.milling.steps++;
      this.milling.radius += shape.radius;
    }
    this.measurePeriod();
    this.closeSpells(false);
  }

  /**
   * Ends the observation. A fish that went against the mill for most of the milling time is left out: that is a
   * lasting state, not a counter-rotation.
   */
  finish(): CounterRotation[] {
    this.closeSpells(true);
    const isTemporary = ({ first, last }: CounterRotation): boolean =>
      last - first + 1 < 0.8 * this.milling.steps;
    return this.found.filter(isTemporary).toSorted((a, b) => a.first - b.first);
  }

  save(): CounterRotationsState {
    const { milling, history, open, sums, found, awaitingEnd, step } = this;
    return { milling, history, open, sums, found, awaitingEnd, step };
  }

  restore(state: CounterRotationsState): void {
    Object.assign(this, state);
  }

  private at(step: number): StepRecord {
    return this.history[step % HISTORY];
  }

  private extend(fish: number, id: number, now: Sums): void {
    const { step, sums } = this;
    if (!this.open.has(fish)) {
      const pass = this.nearestPass(fish, step - PASS.steps, step);
      const isPushed = this.pushes(fish, pass.step, step) < -1;
      const spell = {
        fish,
        id,
        first: step,
        last: step,
        ...sums,
        startsAtCentre: pass.isNear,
        endsAtCentre: false,
        isPushed,
      };
      this.open.set(fish, { spell, ...sums });
    }
    const { spell, ...before } = this.open.get(fish)!;
    spell.last = step;
    for (const measure of ['polarization', 'rotation'] as const) {
      spell[measure] = (sums[measure] + now[measure] - before[measure]) / (step - spell.first + 1);
    }
  }

  /** Closes the spells that can no longer go on, and classifies the end of each once enough steps have followed it. */
  private closeSpells(isOver: boolean): void {
    for (const [fish, { spell }] of this.open) {
      if (!isOver && this.step - spell.last <= LONGEST_GAP) continue;
      this.open.delete(fish);
      if (spell.last - spell.first + 1 >= SHORTEST) this.awaitingEnd.push(spell);
    }
    const isDue = ({ last }: CounterRotation): boolean => isOver || this.step - last >= HISTORY - 1;
    for (const spell of this.awaitingEnd.filter(isDue)) {
      const pass = this.nearestPass(spell.fish, spell.last, spell.last + PASS.steps);
      spell.endsAtCentre = pass.isNear;
      spell.isPushed ||= this.pushes(spell.fish, pass.step, pass.step + RECOVERY) > 1;
      this.found.push(spell);
    }
    this.awaitingEnd = this.awaitingEnd.filter((spell) => !isDue(spell));
  }

  private nearestPass(fish: number, from: number, to: number): { step: number; isNear: boolean } {
    let nearest = Math.max(0, from);
    for (let step = nearest; step <= Math.min(to, this.step); step++) {
      if (this.at(step).distance[fish] < this.at(nearest).distance[fish]) nearest = step;
    }
    return { step: nearest, isNear: this.at(nearest).distance[fish] <= PASS.share };
  }

  private pushes(fish: number, from: number, to: number): number {
    let sum = 0;
    for (let step = from; step <= Math.min(to, this.step); step++) sum += this.at(step).push[fish];
    return sum;
  }

  /** Eq. 2.11, for the step in the middle of the last twenty. */
  private measurePeriod(): void {
    const { step, members } = this;
    if (step < PERIOD_STEPS || !this.at(step - PERIOD_STEPS / 2).isMilling) return;
    const [then, now] = [new Vector(), new Vector()];
    let sum = 0;
    for (const fish of members) {
      then.unpack(this.at(step - PERIOD_STEPS).direction, fish);
      const cosine = then.dot(now.unpack(this.at(step).direction, fish));
      sum += (2 * Math.PI * PERIOD_STEPS) / Math.atan2(then.cross(now).length(), cosine);
    }
    // A fish that has not moved round at all, or was absent at the earlier step, has no period.
    if (!Number.isFinite(sum)) return;
    this.milling.period += sum / members.length;
    this.milling.periodSteps++;
  }
}
