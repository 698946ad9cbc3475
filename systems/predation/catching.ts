import { Purpose, random } from '../core/random.ts';
import { removeFish } from '../core/spawn.ts';
import { Vector } from '../core/vector.ts';
import type { HuntWorld, PreySchool } from './components.ts';
import { enterPhase } from './hunt-cycle.ts';
import { BILL } from './injury.ts';
import { Phase } from './kinds.ts';
import { recover } from './player-control.ts';
import { isBird, isWhale, kindOf, scaleOf, schoolOf, tacticOf } from './prey.ts';
import { crowdCounter } from './school-estimate.ts';
import { isPlayed } from './spawn.ts';

/**
 * Fish within this share of the usual sight of the one that is bitten confuse the predator. It is chosen so that
 * a sailfish catches one time in four in the giant vortex, as real ones do among sardines.
 */
const CLOSE = 0.48;

/** A gannet that dives within so many seconds of another attack finds the school scattered, and has this chance. */
const SCATTERED = { seconds: 15, success: 0.4 };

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

/** Whether another hunter of the same school has lately struck at it. */
function followsAnother({ Predator, predators, clock, scale }: HuntWorld, predator: number): boolean {
  const since = Math.max(0, clock.time - SCATTERED.seconds * scale.timePerSecond);
  return predators().some(
    (other) =>
      other !== predator &&
      Predator.school[other] === Predator.school[predator] &&
      Predator.struckAt[other] > since,
  );
}

/** With n fish close together, a bite catches one time in n. A lifelike hunter does no worse than its kind does at sea. */
function bite(world: HuntWorld, predator: number, entity: number, fish: number): void {
  const school = world.School[entity];
  if (isPlayed(world, predator)) recover(world, predator);
  else enterPhase(world, predator, Phase.rest);
  const crowd = crowdCounter(school, CLOSE * school.scale.sight * school.scale.bodyLength)(fish);
  const { success = 0 } = kindOf(world, predator);
  const chance = isBird(world, predator) && followsAnother(world, predator) ? SCATTERED.success : success;
  const draw = random.open(world, Purpose.bite).about(world.Predator.id[predator]).uniform();
  if (draw * crowd < 1 || draw < chance) swallow(world, predator, entity, fish);
  else if (tacticOf(world, predator) === 'rear' && draw < BILL.injures) school.Injury.lag[fish] = BILL.lag;
}

function swallow(world: HuntWorld, predator: number, entity: number, fish: number): void {
  removeFish(world.School[entity], fish);
  world.Predator.catches[predator]++;
  world.Prey[entity].caught++;
}

/** A lunging whale takes every fish in its mouth, in order of their ids, until it has had its fill. */
function engulf(world: HuntWorld, predator: number, entity: number): void {
  const school = world.School[entity];
  const { kernels, FishList, Search, Position, placement } = school;
  const { gulp } = world.Predator;
  const reach = (kindOf(world, predator).reach * scaleOf(world, predator).bodyLength) / placement.length;
  back.load(world.Heading, predator);
  placement.toSchool(mouth.load(world.Position, predator)).addScaled(back, -reach).pack(Search.point, 0);
  const near = kernels.filterNear(FishList.fish.byteOffset, 0, school.count, reach);
  for (let n = 0; n < near && gulp[predator] > 0; n++) {
    const fish = Search.filtered[n];
    if (offset.load(Position, fish).addScaled(mouth, -1).wrap(world).length() > reach) continue;
    swallow(world, predator, entity, fish);
    gulp[predator]--;
  }
}

/** A strike ends in one bite, but for a whale's. A hunter bites only the fish of its own school, and a played predator any. */
export function catching(world: HuntWorld): void {
  for (const predator of world.predators()) {
    for (const entity of world.schools()) {
      if (world.Predator.phase[predator] !== Phase.strike) break;
      const school = world.School[entity];
      if (school !== schoolOf(world, predator) && !isPlayed(world, predator)) continue;
      if (isWhale(world, predator)) {
        engulf(world, predator, entity);
        continue;
      }
      const fish = withinReach(world, predator, school);
      if (fish > 0) bite(world, predator, entity, fish);
    }
  }
}
