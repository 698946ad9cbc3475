import { Purpose, random } from '../core/random.ts';
import { removeFish } from '../core/spawn.ts';
import { Vector } from '../core/vector.ts';
import type { HuntWorld, PreySchool } from './components.ts';
import { enterPhase } from './hunt-cycle.ts';
import { Phase } from './kinds.ts';
import { recover } from './player-control.ts';
import { kindOf, scaleOf, schoolOf } from './prey.ts';
import { crowdCounter } from './school-estimate.ts';
import { isPlayed } from './spawn.ts';

/**
 * Fish within this share of the usual sight of the one that is bitten confuse the predator. It is chosen so that
 * a sailfish catches one time in four in the giant vortex, as real ones do among sardines.
 */
const CLOSE = 0.48;

const mouth = new Vector();
const back = new Vector();
const offset = new Vector();

/** The school's fish that is nearest to the predator's path in this step, if it is within reach. Otherwise 0. */
function withinReach(world: HuntWorld, predator: number, school: PreySchool): number {
  const { kernels, FishList, Search, Position, count, placement } = school;
  const { bodyLength } = scaleOf(world, predator);
  const reach = (kindOf(world, predator).reach * bodyLength) / placement.length;
  placement.toSchool(mouth.load(world.Position, predator)).pack(Search.point, 0);
  placement.toSchool(back.load(world.PreviousPosition, predator)).addScaled(mouth, -1).wrap(world);
  const pathLength = back.length();
  back.normalise();
  let nearest = 0;
  let least = reach * reach;
  const near = kernels.filterNear(FishList.fish.byteOffset, 0, count, pathLength + reach);
  for (let n = 0; n < near; n++) {
    const fish = Search.filtered[n];
    const along = offset.load(Position, fish).addScaled(mouth, -1).wrap(world).dot(back);
    const kept = Math.max(0, Math.min(pathLength, along));
    const squared = offset.dot(offset) - kept * (2 * along - kept);
    if (squared > least) continue;
    least = squared;
    nearest = fish;
  }
  return nearest;
}

/** With n fish close together, a bite catches one time in n. */
function bite(world: HuntWorld, predator: number, entity: number, fish: number): void {
  const school = world.School[entity];
  if (isPlayed(world, predator)) recover(world, predator);
  else enterPhase(world, predator, Phase.rest);
  const crowd = crowdCounter(school, CLOSE * school.scale.sight * school.scale.bodyLength)(fish);
  if (random.open(world, Purpose.bite).about(world.Predator.id[predator]).uniform() * crowd >= 1) return;
  removeFish(school, fish);
  world.Predator.catches[predator]++;
  world.Prey[entity].caught++;
}

/** A strike ends in one bite. A hunter bites only the fish of its own school, and a played predator any. */
export function catching(world: HuntWorld): void {
  for (const predator of world.predators()) {
    for (const entity of world.schools()) {
      if (world.Predator.phase[predator] !== Phase.strike) break;
      const school = world.School[entity];
      if (school !== schoolOf(world, predator) && !isPlayed(world, predator)) continue;
      const fish = withinReach(world, predator, school);
      if (fish > 0) bite(world, predator, entity, fish);
    }
  }
}
