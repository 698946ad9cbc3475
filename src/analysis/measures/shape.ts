// The shape and motion of some of a school's fish, its `members`, about their own centroid.
import { Vector } from '../../../systems/core/vector.ts';
import { eigenvalues } from './eigenvalues.ts';
import type { FishArrays } from './fish-arrays.ts';

export interface FishGroup {
  readonly school: FishArrays;
  readonly members: Int32Array;
  /** The side of the periodic box, or 0. */
  readonly period: number;
}

export interface Shape {
  readonly centroid: Vector;
  readonly polarization: number;
  readonly rotation: number;
  /** The mean of ĉ × e, whose length is the rotation. */
  readonly spin: Vector;
  readonly radius: number;
  /** The variances of position along the three principal axes, smallest first. */
  readonly variances: readonly [number, number, number];
  /** The direction of the angular momentum, Σ c × v. Vertical where there is none. */
  readonly axis: Vector;
}

/** In a periodic box it is the circular mean on each axis. */
function centroidOf({ school: { position }, members, period }: FishGroup): Vector {
  const mean = (axis: number): number => {
    let sum = 0;
    for (let m = 0; m < members.length; m++) sum += position[3 * members[m] + axis];
    return sum / Math.max(1, members.length);
  };
  const circularMean = (axis: number): number => {
    const perUnit = (2 * Math.PI) / period;
    let sine = 0;
    let cosine = 0;
    for (let m = 0; m < members.length; m++) {
      const angle = perUnit * position[3 * members[m] + axis];
      sine += Math.sin(angle);
      cosine += Math.cos(angle);
    }
    return Math.atan2(sine, cosine) / perUnit;
  };
  const along = period > 0 ? circularMean : mean;
  return new Vector().set(along(0), along(1), along(2));
}

export function offsetOf(out: Vector, group: FishGroup, fish: number, centroid: Vector): Vector {
  return out.unpack(group.school.position, fish).addScaled(centroid, -1).wrap(group);
}

export function shapeOf(group: FishGroup): Shape {
  const { school, members } = group;
  const centroid = centroidOf(group);
  const [headings, spin, axis, offsets, offset, heading] = Array.from({ length: 6 }, () =>
    new Vector().set(0, 0, 0),
  );
  const moments = { xx: 0, yy: 0, zz: 0, xy: 0, xz: 0, yz: 0 };
  let distances = 0;
  for (let m = 0; m < members.length; m++) {
    const fish = members[m];
    const { x, y, z } = offsetOf(offset, group, fish, centroid);
    const distance = offset.length();
    distances += distance;
    offsets.addScaled(offset, 1);
    moments.xx += x * x;
    moments.yy += y * y;
    moments.zz += z * z;
    moments.xy += x * y;
    moments.xz += x * z;
    moments.yz += y * z;
    headings.addScaled(heading.unpack(school.heading, fish), 1);
    axis.addScaled(offset.cross(heading), school.speed[fish]);
    if (distance > 0) spin.addScaled(offset, 1 / distance);
  }
  const share = 1 / Math.max(1, members.length);
  // Offsets from a circular mean need not average to zero.
  const { x, y, z } = offsets.scale(share);
  const variances = eigenvalues({
    xx: share * moments.xx - x * x,
    yy: share * moments.yy - y * y,
    zz: share * moments.zz - z * z,
    xy: share * moments.xy - x * y,
    xz: share * moments.xz - x * z,
    yz: share * moments.yz - y * z,
  });
  if (!axis.normalise()) axis.set(0, 0, 1);
  return {
    centroid,
    // Headings are float32, so their lengths can pass 1 by a rounding.
    polarization: Math.min(1, share * headings.length()),
    rotation: Math.min(1, share * spin.length()),
    spin: spin.scale(share),
    radius: share * distances,
    variances,
    axis,
  };
}

/** The least and the greatest distance of a member from the axis. */
export function radiiOf(group: FishGroup, { centroid, axis }: Shape): { inner: number; outer: number } {
  const offset = new Vector();
  let inner = Infinity;
  let outer = 0;
  for (let m = 0; m < group.members.length; m++) {
    const distance = offsetOf(offset, group, group.members[m], centroid).cross(axis).length();
    inner = Math.min(inner, distance);
    outer = Math.max(outer, distance);
  }
  return { inner: Math.min(inner, outer), outer };
}

/** The members' mean speed round the axis. */
export function tangentialSpeed(group: FishGroup): number {
  const { school, members } = group;
  const { centroid, axis } = shapeOf(group);
  const [backward, heading] = [new Vector(), new Vector()];
  let sum = 0;
  for (const fish of members) {
    if (!offsetOf(backward, group, fish, centroid).cross(axis).normalise()) continue;
    sum -= school.speed[fish] * backward.dot(heading.unpack(school.heading, fish));
  }
  return sum / Math.max(1, members.length);
}

/** A mill, by the thresholds of Trucco (2023). They need no length scale. */
export const isMilling = ({ polarization, rotation }: Pick<Shape, 'polarization' | 'rotation'>): boolean =>
  polarization < 0.35 && rotation > 0.65;
