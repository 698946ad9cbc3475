// The fish round a predator, in its frame of reference. Lengths are in sight distances, and velocities in cruise
// speeds.
import { Vector } from '../../../systems/core/vector.ts';
import type { FishArrays } from '../measures/fish-arrays.ts';

export interface Units {
  /** The distance at which fish see a predator. */
  readonly sight: number;
  readonly cruiseSpeed: number;
  /** The fraction by which a calm fish's speed can exceed the cruise speed. */
  readonly spread: number;
  /** The side of the periodic box, or 0. */
  readonly period: number;
}

/** In both vectors, x is ahead of the predator, y to its left and z above it. */
export interface Prey {
  readonly position: Vector;
  readonly velocity: Vector;
  readonly distance: number;
}

export interface Encounter {
  /** The fish within four sight distances. */
  readonly near: readonly Prey[];
  /** Whether those close by swim much faster than the rest of the school. No pattern is named without that. */
  readonly isFlight: boolean;
  /** How many fish of the whole school are in the predator's lane, and in the lanes to its left and right. */
  readonly lanes: readonly [left: number, own: number, right: number];
}

const NEAR = 4;
const LANE = 2;
/** A fish bursts at this many times its cruise speed. */
const BURST = 1.5;
/**
 * A flight needs at least `fish` bursting fish within `range`, and their share of the fish there must exceed the
 * share in the rest of the school by `share`.
 */
const FLIGHT = { range: 1.2, fish: 3, share: 0.3 };

export function encounterOf(
  school: FishArrays,
  predators: FishArrays,
  predator: number,
  units: Units,
): Encounter {
  const { sight, cruiseSpeed, spread } = units;
  const origin = new Vector().unpack(predators.position, predator);
  const ahead = new Vector().unpack(predators.heading, predator);
  const left = new Vector().set(-ahead.y, ahead.x, 0).makeAcross(ahead);
  const up = new Vector().copy(ahead).cross(left);
  const inFrame = (vector: Vector): Vector =>
    new Vector().set(vector.dot(ahead), vector.dot(left), vector.dot(up));

  const near: Prey[] = [];
  const lanes: [number, number, number] = [0, 0, 0];
  const counts = { bursting: 0, close: 0, closeBursting: 0 };
  const offset = new Vector();
  for (let fish = 0; fish < school.count; fish++) {
    offset
      .unpack(school.position, fish)
      .addScaled(origin, -1)
      .wrap(units)
      .scale(1 / sight);
    const lane = 1 - Math.round(offset.dot(left) / LANE);
    if (lane >= 0 && lane <= 2) lanes[lane]++;
    const bursts = Number(school.speed[fish] > BURST * (1 + spread) * cruiseSpeed);
    counts.bursting += bursts;
    const distance = offset.length();
    if (!(distance <= NEAR)) continue;
    const position = inFrame(offset);
    const velocity = inFrame(offset.unpack(school.heading, fish)).scale(school.speed[fish] / cruiseSpeed);
    near.push({ position, velocity, distance });
    if (distance > FLIGHT.range) continue;
    counts.close++;
    counts.closeBursting += bursts;
  }
  const { bursting, close, closeBursting } = counts;
  const elsewhere = (bursting - closeBursting) / Math.max(1, school.count - close);
  return {
    near,
    lanes,
    isFlight: closeBursting >= FLIGHT.fish && closeBursting / close >= elsewhere + FLIGHT.share,
  };
}
