// A predator's estimate of where its school is, and its choice of a target.
import { upTo } from '../backends/wasm/kernels.ts';
import type { School } from '../core/school.ts';
import { Vector } from '../core/vector.ts';
import { edgeOf, moveToCentre } from '../space/extent.ts';
import type { HuntWorld, PreySchool } from './components.ts';
import { preyOf, schoolOf } from './prey.ts';

const point = new Vector();
const offset = new Vector();

/** From `point`, which is in the school's units. */
const squaredDistance = (world: HuntWorld, { Position }: School, fish: number): number =>
  offset.load(Position, fish).addScaled(point, -1).wrap(world).dot(offset);

/** The fish nearest to `point`, or 0 if there are none. */
function nearestFish(world: HuntWorld, school: School): number {
  let nearest = 0;
  let least = Infinity;
  for (let n = 0; n < school.count; n++) {
    const squared = squaredDistance(world, school, school.FishList.fish[n]);
    if (squared >= least) continue;
    least = squared;
    nearest = school.FishList.fish[n];
  }
  return nearest;
}

/** Makes a function that counts the fish within a radius of a given fish, itself included, at their present positions. */
export function crowdCounter(
  { kernels, FishList, Grid, count }: School,
  radius: number,
): (fish: number) => number {
  const limit = upTo(radius);
  kernels.buildGrid(FishList.byRow.byteOffset, count, radius);
  return (fish) => kernels.gather(Grid.slot[fish], limit);
}

/** The fish with the fewest others within `radius` and, of several such, the nearest to `point`. */
function mostIsolatedFish(world: HuntWorld, school: PreySchool, radius: number): number {
  const crowdOf = crowdCounter(school, radius);
  let best = { fish: 0, crowd: Infinity, squared: Infinity };
  for (let n = 0; n < school.count; n++) {
    const fish = school.FishList.fish[n];
    // A new fish that is still on its way to the school would lead the hunt out of sight.
    const crowd = school.Newcomer.goal[fish] > 0 ? school.count + 1 : crowdOf(fish);
    const squared = squaredDistance(world, school, fish);
    if (crowd < best.crowd || (crowd === best.crowd && squared < best.squared))
      best = { fish, crowd, squared };
  }
  return best.fish;
}

/** The fish nearest to a point of the world or else the most isolated, which has the fewest within its sight. 0 if there is none. */
export function pickFish(world: HuntWorld, predator: number, aim: Vector, isolated: boolean): number {
  const school = schoolOf(world, predator);
  const { placement } = school;
  placement.toSchool(point.copy(aim));
  if (!isolated) return nearestFish(world, school);
  return mostIsolatedFish(world, school, preyOf(world, predator).scale.seenAt / placement.length);
}

/**
 * Stores the centre and radius of a predator's school. Outside a periodic box they are the same for all who hunt it, so
 * they may be copied from `copyFrom`: a predator whose estimate is already up to date.
 */
export function estimateSchool(world: HuntWorld, predator: number, copyFrom = 0): void {
  const { SchoolEstimate, period } = world;
  const school = schoolOf(world, predator);
  if (copyFrom > 0 && period === 0 && schoolOf(world, copyFrom) === school) {
    point.load(SchoolEstimate, copyFrom).store(SchoolEstimate, predator);
    SchoolEstimate.edge[predator] = SchoolEstimate.edge[copyFrom];
    return;
  }
  const { placement } = school;
  moveToCentre(school, placement.toSchool(point.load(world.Position, predator)), period);
  SchoolEstimate.edge[predator] = edgeOf(school, point, period) * placement.length;
  placement.toWorld(point).store(SchoolEstimate, predator);
}

/** Sets `out` to a predator's offset from its last estimate of the school's centre. */
export const fromSchool = (out: Vector, world: HuntWorld, predator: number): Vector =>
  out.load(world.Position, predator).addScaled(point.load(world.SchoolEstimate, predator), -1).wrap(world);
