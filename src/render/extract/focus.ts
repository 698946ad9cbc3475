import { type Triple, Vector } from '../../../systems/core/vector.ts';
import type { FishArrays } from '../../analysis/measures/fish-arrays.ts';
import type { Focus } from '../frame.ts';

/** About this many fish, evenly picked, are sampled to locate the school. */
const SAMPLE = 1000;

/** A school ends this many mean radii from its centre. */
export const EDGE = 1.5;
/** Two schools are near each other within this many times the sum of their radii, each of at least so many body lengths. */
const NEAR = { radii: 8, bodyLengths: 4 };

interface Sized {
  readonly focus: Focus;
  readonly bodyLength: number;
}

const offset = new Vector();

/**
 * The centre and mean radius of the fish within `reach` of the last focus. When a school splits for good this stays
 * with one part, since the centroid of all the fish would be in empty water.
 */
export function refocus(school: FishArrays, last: Focus, reach: number): Focus {
  const stride = Math.ceil(school.count / SAMPLE);
  const from = new Vector().set(...last.centre);
  const distanceOf = (fish: number, point: Vector): number =>
    offset.unpack(school.position, fish).addScaled(point, -1).length();

  const members: number[] = [];
  let nearest = 0;
  for (let fish = 0; fish < school.count; fish += stride) {
    const distance = distanceOf(fish, from);
    if (distance <= reach) members.push(fish);
    else if (distance < distanceOf(nearest, from)) nearest = fish;
  }
  if (school.count === 0) return last;
  if (members.length === 0) members.push(nearest);

  const centre = new Vector().set(0, 0, 0);
  for (const fish of members) centre.addScaled(offset.unpack(school.position, fish), 1 / members.length);
  const radius = members.reduce((sum, fish) => sum + distanceOf(fish, centre), 0) / members.length;
  return { centre: [centre.x, centre.y, centre.z], radius };
}

export const distanceBetween = (a: Triple, b: Triple): number =>
  Math.hypot(...a.map((part, k) => part - b[k]));

export function areNear(...pair: [Sized, Sized]): boolean {
  const [a, b] = pair.map(({ focus, bodyLength }) => Math.max(focus.radius, NEAR.bodyLengths * bodyLength));
  return distanceBetween(pair[0].focus.centre, pair[1].focus.centre) < NEAR.radii * (a + b);
}

/** A focus whose edge takes in those of all these. */
export function enclosing(all: readonly Focus[]): Focus {
  if (all.length === 1) return all[0];
  const [x, y, z] = [0, 1, 2].map((k) => {
    const ends = all.flatMap(({ centre, radius }) => [centre[k] - EDGE * radius, centre[k] + EDGE * radius]);
    return (Math.min(...ends) + Math.max(...ends)) / 2;
  });
  const reaches = all.map(({ centre, radius }) => distanceBetween(centre, [x, y, z]) / EDGE + radius);
  return { centre: [x, y, z], radius: Math.max(...reaches) };
}
