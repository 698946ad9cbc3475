// New fish for those that were caught. They swim in from out of sight.
import { isAnyPositive } from '../core/memory.ts';
import { Purpose, random } from '../core/random.ts';
import { drawSpeed, spawnFish } from '../core/spawn.ts';
import { type Scale, type System, rateOf, stepsOf } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { World } from '../core/world.ts';
import { edgeOf, moveToCentre } from './school-estimate.ts';

const SECONDS_APART = 1;
/** In body lengths: how far outside the school a new fish starts, and how near its centre it need come at most. */
const OUT_OF_SIGHT = 45;
const NEAREST_GOAL = 3;
/** In cruise speeds, so that it can catch up with a school on the move. */
const HURRY = 2;
/** Per second. */
const RATE = 10;

/** While the school has fewer fish than its `stock`, adds one every second. */
export function restock(scale: Scale): System {
  const interval = stepsOf(SECONDS_APART, scale);
  return {
    when: 'first',
    before(world) {
      if (world.count < world.stock && world.clock.step % interval === 0) addNewcomer(world, scale);
    },
  };
}

function addNewcomer(world: World, scale: Scale): void {
  const centre = moveToCentre(world, new Vector().set(0, 0, 0));
  const edge = edgeOf(world, centre);
  spawnFish(world, 1);
  const fish = world.FishList.fish[world.count - 1];
  const heading = random
    .open(world, Purpose.restock)
    .direction(new Vector())
    .makeAcross(new Vector().set(0, 0, 1));
  heading.store(world.Heading, fish);
  centre.addScaled(heading, -edge - OUT_OF_SIGHT * scale.bodyLength).wrap(world);
  centre.store(world.Position, fish);
  centre.store(world.TriangulatedPosition, fish);
  drawSpeed(world, fish, scale);
  world.Newcomer.goal[fish] = Math.max(edge, NEAREST_GOAL * scale.bodyLength);
  world.hasNewcomers = true;
  world.isTriangulated = false;
}

/** A new fish hurries toward the school until it is at its edge. From there on, only the model's rules move it. */
export function joinSchool(scale: Scale): System {
  const rate = rateOf(RATE, scale);
  const centre = new Vector();
  const way = new Vector();
  return {
    when: 'first',
    leadThreadOnly: true,
    before(world) {
      world.hasNewcomers &&= isAnyPositive(world.Newcomer.goal);
      if (world.hasNewcomers) moveToCentre(world, centre.set(0, 0, 0));
    },
    run(world, { fish, from, to }) {
      const { Newcomer, Startle, Position, Heading, Speed, ExternalAcceleration } = world;
      if (!world.hasNewcomers) return;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (Newcomer.goal[i] === 0 || Startle.strength[i] > 0) continue;
        const isThere =
          way.load(Position, i).scale(-1).addScaled(centre, 1).wrap(world).length() <= Newcomer.goal[i];
        Speed.value[i] = (isThere ? 1 : HURRY) * Speed.cruise[i];
        if (isThere) Newcomer.goal[i] = 0;
        if (isThere || !way.normalise()) continue;
        const pull = rate * Speed.value[i];
        ExternalAcceleration.x[i] += pull * (way.x - Heading.x[i]);
        ExternalAcceleration.y[i] += pull * (way.y - Heading.y[i]);
        ExternalAcceleration.z[i] += pull * (way.z - Heading.z[i]);
      }
    },
  };
}
