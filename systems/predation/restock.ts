// New fish for those that were caught. They swim in from out of sight.
import { isAnyPositive } from '../core/memory.ts';
import { Purpose, random } from '../core/random.ts';
import { type Scale, rateOf, stepsOf } from '../core/scale.ts';
import { drawSpeed, spawnFish } from '../core/spawn.ts';
import type { System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import { edgeOf, moveToCentre } from '../space/extent.ts';
import type { CanBePrey, PreySchool } from './components.ts';

const SECONDS_APART = 1;
/** In body lengths: how far outside the school a new fish starts, and how near its centre it need come at most. */
const OUT_OF_SIGHT = 45;
const NEAREST_GOAL = 3;
/** In cruise speeds, so that it can catch up with a school on the move. */
const HURRY = 2;
/** Per second. */
const RATE = 10;

/** While the school has fewer fish than its `stock`, adds one every second. */
export function restock(scale: Scale): System<CanBePrey> {
  const interval = stepsOf(SECONDS_APART, scale);
  return {
    when: 'first',
    before(school) {
      if (school.count < school.stock && school.clock.step % interval === 0) addNewcomer(school, scale);
    },
  };
}

function addNewcomer(school: PreySchool, scale: Scale): void {
  const centre = moveToCentre(school, new Vector().set(0, 0, 0), school.period);
  const edge = edgeOf(school, centre, school.period);
  spawnFish(school, 1);
  const fish = school.FishList.fish[school.count - 1];
  const heading = random
    .open(school, Purpose.restock)
    .direction(new Vector())
    .makeAcross(new Vector().set(0, 0, 1));
  heading.store(school.Heading, fish);
  centre.addScaled(heading, -edge - OUT_OF_SIGHT * scale.bodyLength).wrap(school);
  centre.store(school.Position, fish);
  centre.store(school.TriangulatedPosition, fish);
  drawSpeed(school, fish);
  school.Newcomer.goal[fish] = Math.max(edge, NEAREST_GOAL * scale.bodyLength);
  school.Restock.haveAllJoined[0] = 0;
  school.isTriangulated = false;
}

/** A new fish hurries toward the school until it is at its edge. From there on, only the model's rules move it. */
export function joinSchool(scale: Scale): System<CanBePrey> {
  const rate = rateOf(RATE, scale);
  const centre = new Vector();
  const way = new Vector();
  return {
    when: 'first',
    before(school) {
      const { haveAllJoined } = school.Restock;
      haveAllJoined[0] ||= Number(!isAnyPositive(school.Newcomer.goal));
      if (!haveAllJoined[0]) moveToCentre(school, centre.set(0, 0, 0), school.period);
    },
    runOnLead(school, { fish, from, to }) {
      if (school.Restock.haveAllJoined[0]) return;
      const { Newcomer, Startle, Position, Heading, Speed, ExternalAcceleration } = school;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (Newcomer.goal[i] === 0 || Startle.strength[i] > 0) continue;
        const isThere =
          way.load(Position, i).scale(-1).addScaled(centre, 1).wrap(school).length() <= Newcomer.goal[i];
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
