import { Vector } from '../../../systems/core/vector.ts';
import type { FishArrays } from './fish-arrays.ts';

const COUNT = 400;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A Fibonacci sphere, in even steps of height from the top down. */
const DIRECTIONS = Array.from({ length: COUNT }, (_, n) => {
  const z = 1 - (2 * n + 1) / COUNT;
  const across = Math.sqrt(1 - z * z);
  return new Vector().set(across * Math.cos(n * GOLDEN_ANGLE), across * Math.sin(n * GOLDEN_ANGLE), z);
});
/**
 * How many directions to search on each side of a height. No point of the sphere is further than 0.14 from a
 * direction, and this many steps of height span more than that.
 */
const REACH = 32;

/**
 * The share of `DIRECTIONS` that are the nearest one to some fish, as seen from the centroid. It is Liu's D1, by a
 * method of our own.
 */
export function coverageOf({ count, position }: FishArrays, centroid: Vector): number {
  const covered = new Set<number>();
  const way = new Vector();
  for (let fish = 0; fish < count; fish++) {
    if (!way.unpack(position, fish).addScaled(centroid, -1).normalise()) continue;
    const level = Math.floor(((1 - way.z) * COUNT) / 2);
    let nearest = Math.max(0, level - REACH);
    for (let n = nearest + 1; n < Math.min(COUNT, level + REACH); n++) {
      if (way.dot(DIRECTIONS[n]) > way.dot(DIRECTIONS[nearest])) nearest = n;
    }
    covered.add(nearest);
  }
  return covered.size / COUNT;
}
