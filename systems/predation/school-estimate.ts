// A predator's estimate of where the school is, and its choice of a target.
import { upTo } from '../backends/wasm/kernels.ts';
import { Vector } from '../core/vector.ts';
import type { World } from '../core/world.ts';
import type { Tactic } from './kinds.ts';

/**
 * A school's radius is about this many times the mean distance of its fish from the centre. Strays hardly affect that
 * mean.
 */
const EDGE = 1.45;

const offset = new Vector();

/** An offset along one axis, by the shortest way round a periodic box. */
const shortest = (way: number, period: number): number =>
  period === 0 ? way : way - period * Math.round(way / period);

const offsetTo = (world: World, point: Vector, fish: number): Vector =>
  offset.load(world.Position, fish).addScaled(point, -1).wrap(world);

/** Moves a point to the school's centre: in a periodic box, to the centre as it is seen from that point. */
export function moveToCentre(
  { Position: { x, y, z }, FishList: { fish }, count, period }: World,
  point: Vector,
): Vector {
  if (count === 0) return point.set(0, 0, 0);
  const { x: fromX, y: fromY, z: fromZ } = point;
  let sumX = 0;
  let sumY = 0;
  let sumZ = 0;
  for (let n = 0; n < count; n++) {
    const i = fish[n];
    sumX += shortest(x[i] - fromX, period);
    sumY += shortest(y[i] - fromY, period);
    sumZ += shortest(z[i] - fromZ, period);
  }
  return point.addScaled(offset.set(sumX, sumY, sumZ), 1 / count);
}

/** How far the school reaches from its centre. */
export function edgeOf(
  { Position: { x, y, z }, FishList: { fish }, count, period }: World,
  centre: Vector,
): number {
  let distances = 0;
  for (let n = 0; n < count; n++) {
    const dx = shortest(x[fish[n]] - centre.x, period);
    const dy = shortest(y[fish[n]] - centre.y, period);
    const dz = shortest(z[fish[n]] - centre.z, period);
    distances += Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
  return (EDGE * distances) / Math.max(1, count);
}

/** The fish nearest to a point, or 0 if there are none. */
export function nearestFish(world: World, point: Vector): number {
  let nearest = 0;
  let least = Infinity;
  for (let n = 0; n < world.count; n++) {
    const squared = offsetTo(world, point, world.FishList.fish[n]).dot(offset);
    if (squared >= least) continue;
    least = squared;
    nearest = world.FishList.fish[n];
  }
  return nearest;
}

/** Makes a function that counts the fish within a radius of a given fish, itself included, at their present positions. */
export function crowdCounter(
  { kernels, FishList, Grid, count }: World,
  radius: number,
): (fish: number) => number {
  const limit = upTo(radius);
  kernels.buildGrid(FishList.byRow.byteOffset, count, radius);
  return (fish) => kernels.gather(Grid.slot[fish], limit);
}

/** The fish with the fewest others within `radius` and, of several such, the nearest to a point. */
function mostIsolatedFish(world: World, point: Vector, radius: number): number {
  const crowdOf = crowdCounter(world, radius);
  let best = { fish: 0, crowd: Infinity, squared: Infinity };
  for (let n = 0; n < world.count; n++) {
    const fish = world.FishList.fish[n];
    // A new fish that is still on its way to the school would lead the hunt out of sight.
    const crowd = world.Newcomer.goal[fish] > 0 ? world.count + 1 : crowdOf(fish);
    const squared = offsetTo(world, point, fish).dot(offset);
    if (crowd < best.crowd || (crowd === best.crowd && squared < best.squared))
      best = { fish, crowd, squared };
  }
  return best.fish;
}

const point = new Vector();

/** The fish that a tactic picks, or 0. A fish is isolated if few others are within `sight` of it. */
export function pickFish(world: World, predator: number, tactic: Tactic, sight: number): number {
  if (tactic === 'centre') return nearestFish(world, point.load(world.SchoolEstimate, predator));
  point.load(world.Position, predator);
  return tactic === 'isolated' ? mostIsolatedFish(world, point, sight) : nearestFish(world, point);
}

/**
 * Stores the school's centre and radius. Outside a periodic box they are the same for every predator, so they are
 * copied from `copyFrom`, if given: a predator whose estimate is already up to date.
 */
export function estimateSchool(world: World, predator: number, copyFrom = 0): void {
  const { SchoolEstimate } = world;
  if (copyFrom > 0 && world.period === 0) {
    point.load(SchoolEstimate, copyFrom).store(SchoolEstimate, predator);
    SchoolEstimate.edge[predator] = SchoolEstimate.edge[copyFrom];
    return;
  }
  moveToCentre(world, point.load(world.Position, predator)).store(SchoolEstimate, predator);
  SchoolEstimate.edge[predator] = edgeOf(world, point);
}

/** Sets `out` to a predator's offset from its last estimate of the school's centre. */
export const fromSchool = (out: Vector, world: World, predator: number): Vector =>
  out.load(world.Position, predator).addScaled(point.load(world.SchoolEstimate, predator), -1).wrap(world);
