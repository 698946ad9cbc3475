// The measures of how a school looks: how fast, how dense, how aligned and how level.
import quickselect from 'quickselect';
import { Vector } from '../../../systems/core/vector.ts';
import type { FishArrays } from './fish-arrays.ts';

export const APPEARANCE = ['speed', 'neighbourDistance', 'neighbourAngle', 'steep'] as const;
export type Appearance = Readonly<Record<(typeof APPEARANCE)[number], number>>;

/** The sine of 30°. */
const STEEP = 0.5;

/** The median of `convert` over the values. `convert` must be increasing. It reorders `values`. */
function medianOf(values: Float64Array, convert: (value: number) => number): number {
  if (values.length === 0) return 0;
  const middle = values.length >> 1;
  quickselect(values as unknown as number[], middle);
  let lower = values[values.length % 2 === 1 ? middle : 0];
  for (let n = 0; n < middle; n++) if (values[n] > lower) lower = values[n];
  return (convert(lower) + convert(values[middle])) / 2;
}

/** From the squared distance between two unit vectors, which is exact for small angles where a cosine is not. */
const degreesOf = (squaredChord: number): number =>
  (360 / Math.PI) * Math.asin(Math.min(1, Math.sqrt(squaredChord) / 2));

const [own, other] = [new Vector(), new Vector()];

/** `nearest` has each fish's nearest neighbour. `scratch` must hold one number for each fish. */
export function appearanceOf(
  { count, position, heading, speed }: FishArrays,
  period: number,
  nearest: Int32Array,
  scratch: Float64Array,
): Appearance {
  const squaredGaps = (vectors: Float32Array, space: { period: number }): Float64Array => {
    for (let n = 0; n < count; n++) {
      other.unpack(vectors, nearest[n]).addScaled(own.unpack(vectors, n), -1).wrap(space);
      scratch[n] = other.dot(other);
    }
    return scratch.subarray(0, count);
  };
  let speeds = 0;
  let steep = 0;
  for (let n = 0; n < count; n++) {
    speeds += speed[n];
    if (Math.abs(heading[3 * n + 2]) > STEEP) steep++;
  }
  return {
    speed: speeds / Math.max(1, count),
    neighbourDistance: medianOf(squaredGaps(position, { period }), Math.sqrt),
    neighbourAngle: medianOf(squaredGaps(heading, { period: 0 }), degreesOf),
    steep: steep / Math.max(1, count),
  };
}
