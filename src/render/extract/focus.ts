import { type Triple, Vector } from '../../../systems/core/vector.ts';
import type { FishArrays } from '../../analysis/measures/fish-arrays.ts';
import type { Focus } from '../frame.ts';

/** About this many fish, evenly picked, are sampled to locate the school. */
const SAMPLE = 1000;

/** A school ends this many mean radii from its centre. */
export const EDGE = 1.5;
/** Two schools are near each other within this many times the sum of their radii, each of at least so many body lengths. */
const NEAR = { radii: 8, bodyLengths: 4 };

/**
 * The core is found with Gaussian weights: about the last core, with a deviation in body lengths, and about the school's
 * centre, with one in mean radii. The first exceeds the hole of a mill, and the second keeps the core from a stream's ends.
 */
const CORE = { bodyLengths: 15, radii: 1.2, rounds: 3 };

/** The part of a school that a camera should look at. Of a compact school it is the whole, and of a long one a dense stretch. */
export interface Core {
  readonly centre: Triple;
  readonly radius: number;
  /** The mean of its fish's headings, whose length is their polarization. */
  readonly heading: Triple;
}

interface Sized {
  readonly focus: Focus;
  readonly bodyLength: number;
}

const offset = new Vector();

/**
 * The centre and mean radius of the fish within `reach` of the last focus. When a school splits for good this stays
 * with one part, since the centroid of all the fish would be in empty water. Given `bodyLength`, it finds the core too.
 */
export function refocus(school: FishArrays, last: Focus, reach: number, bodyLength?: number): Focus {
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
  const whole: Focus = { centre: [centre.x, centre.y, centre.z], radius };
  return bodyLength ? { ...whole, core: findCore(school, members, whole, bodyLength, last.core) } : whole;
}

/** The centroid of a long, bent school may be in empty water. So this climbs the density of its fish, by mean shift. */
function findCore(
  { position, heading }: FishArrays,
  members: readonly number[],
  whole: Focus,
  bodyLength: number,
  last?: Core,
): Core {
  const [core, sum, mean] = [new Vector().set(...(last?.centre ?? whole.centre)), new Vector(), new Vector()];
  const middle = new Vector().set(...whole.centre);
  const deviation = CORE.bodyLengths * bodyLength;
  const spread = Math.max(deviation, CORE.radii * whole.radius);
  const distanceOf = (fish: number, point: Vector): number =>
    offset.unpack(position, fish).addScaled(point, -1).length();
  const outlying = members.map((fish) => (distanceOf(fish, middle) / spread) ** 2);
  let radius = 0;
  for (let round = 0; round < CORE.rounds; round++) {
    let total = (radius = 0);
    sum.set(0, 0, 0);
    mean.set(0, 0, 0);
    members.forEach((fish, n) => {
      const distance = distanceOf(fish, core);
      // The least weight leads a core that has lost all its fish back to the centroid.
      const weight = Math.exp(-((distance / deviation) ** 2 + outlying[n]) / 2) + 1e-100;
      sum.addScaled(offset.unpack(position, fish), weight);
      mean.addScaled(offset.unpack(heading, fish), weight);
      radius += weight * distance;
      total += weight;
    });
    core.copy(sum.scale(1 / total));
    mean.scale(1 / total);
    radius /= total;
  }
  return { centre: [core.x, core.y, core.z], radius, heading: [mean.x, mean.y, mean.z] };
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
