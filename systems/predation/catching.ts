import { Purpose, random } from '../core/random.ts';
import { removeFish } from '../core/spawn.ts';
import type { Scale, System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { World } from '../core/world.ts';
import { enterPhase } from './hunt-cycle.ts';
import { KINDS, Phase } from './kinds.ts';
import { recover } from './player-control.ts';
import { crowdCounter } from './school-estimate.ts';

/**
 * Fish within this share of the usual sight of the one that is bitten confuse the predator. It is chosen so that
 * a sailfish catches one time in four in the giant vortex, as real ones do among sardines.
 */
const CLOSE = 0.48;

const back = new Vector();
const offset = new Vector();

/** The fish nearest to the predator's path in this step, if it is within reach. Otherwise 0. */
function withinReach(world: World, predator: number, bodyLength: number): number {
  const reach = KINDS[world.Predator.kind[predator]].reach * bodyLength;
  back
    .load(world.PreviousPosition, predator)
    .addScaled(offset.load(world.Position, predator), -1)
    .wrap(world);
  const pathLength = back.length();
  back.normalise();
  let nearest = 0;
  let least = reach * reach;
  const { kernels, FishList, Search, count } = world;
  const near = kernels.filterNear(FishList.fish.byteOffset, 0, count, predator, pathLength + reach);
  for (let n = 0; n < near; n++) {
    const fish = Search.filtered[n];
    const along = offset.between(world, predator, fish).dot(back);
    const kept = Math.max(0, Math.min(pathLength, along));
    const squared = offset.dot(offset) - kept * (2 * along - kept);
    if (squared > least) continue;
    least = squared;
    nearest = fish;
  }
  return nearest;
}

/** A strike ends in one bite. With n fish close together, the bite catches one time in n. */
export function catching(scale: Scale): System {
  return {
    when: 'last',
    after(world) {
      const { predators, Predator, PlayerControl } = world;
      for (let p = 0; p < predators.length; p++) {
        const predator = predators[p];
        if (Predator.phase[predator] !== Phase.strike) continue;
        const fish = withinReach(world, predator, scale.bodyLength);
        if (fish === 0) continue;
        if (PlayerControl.isPlayed[predator]) recover(world, predator, scale);
        else enterPhase(world, predator, Phase.rest, scale);
        const crowd = crowdCounter(world, CLOSE * scale.sight * scale.bodyLength)(fish);
        if (random.open(world, Purpose.bite).about(Predator.id[predator]).uniform() * crowd >= 1) continue;
        removeFish(world, fish);
        Predator.catches[predator]++;
        world.tally.caught++;
      }
    },
  };
}
