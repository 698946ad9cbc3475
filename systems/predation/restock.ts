// New fish for those that were caught. They swim in from out of sight, or appear where the crowd hides them.
import { cbrt } from '../backends/wasm/functions.ts';
import { isAnyPositive } from '../core/memory.ts';
import { Purpose, random } from '../core/random.ts';
import { type Scale, rateOf, stepsOf } from '../core/scale.ts';
import { drawSpeed, spawnFish } from '../core/spawn.ts';
import type { System } from '../core/system.ts';
import { UP, Vector } from '../core/vector.ts';
import { edgeOf, moveToCentre } from '../space/extent.ts';
import type { CanBePrey, HuntWorld, PreySchool } from './components.ts';
import { crowdCounter } from './school-estimate.ts';

const SECONDS_APART = 1;
/** In body lengths: how far outside the school a new fish starts, and how near its centre it need come at most. */
const OUT_OF_SIGHT = 45;
const NEAREST_GOAL = 3;
/** In cruise speeds, so that it can catch up with a school on the move. */
const HURRY = 2;
/** Per second. */
const RATE = 10;

/** Lifelike hunters can take thousands of fish. Each second then brings back this share of those that are missing. */
const SHARE_A_SECOND = 1 / 20;
/** Their schools are seen from further off. In metres. */
const BEYOND_THE_HAZE = 30;
/** In a school of this many, a new fish appears beside the most crowded of a few, counting within so many body lengths. */
const CROWD = { fewest: 250, tries: 4, radius: 3 };

/** While the school has fewer fish than its `stock`, adds some every second: one, unless its hunters are lifelike. */
export function restock(scale: Scale): System<CanBePrey, HuntWorld> {
  const interval = stepsOf(SECONDS_APART, scale);
  return {
    when: 'first',
    before(school, { hasLifelikeHunters, metre }) {
      const { count, stock, clock, placement } = school;
      if (count >= stock || clock.step % interval !== 0) return;
      const distance = OUT_OF_SIGHT * scale.bodyLength;
      const many = Math.ceil(SHARE_A_SECOND * (stock - count));
      if (!hasLifelikeHunters) addNewcomers(school, 1, distance);
      else if (count >= CROWD.fewest) addInCrowd(school, many);
      else addNewcomers(school, many, Math.max(distance, (BEYOND_THE_HAZE * metre) / placement.length));
    },
  };
}

/** Adds a fish at a point, and returns its entity. */
function addFish(school: PreySchool, point: Vector, heading: Vector): number {
  spawnFish(school, 1);
  const fish = school.FishList.fish[school.count - 1];
  point.wrap(school).store(school.Position, fish);
  point.store(school.TriangulatedPosition, fish);
  heading.store(school.Heading, fish);
  drawSpeed(school, fish);
  school.isTriangulated = false;
  return fish;
}

/** A random offset of this length, which keeps a planar school in its plane. */
function scatter({ scale }: PreySchool, out: Vector, length: number): Vector {
  random.direction(out).scale(length);
  return scale.isPlanar ? out.set(out.x, out.y, 0) : out;
}

function addInCrowd(school: PreySchool, many: number): void {
  const { FishList, Position, Heading, Speed, count, scale } = school;
  const crowdOf = crowdCounter(school, CROWD.radius * scale.bodyLength);
  const [point, other] = [new Vector(), new Vector()];
  for (let n = 0; n < many; n++) {
    random.open(school, Purpose.restock).about(n);
    const [host] = Array.from(
      { length: CROWD.tries },
      () => FishList.fish[Math.floor(random.uniform() * count)],
    )
      .map((fish) => [fish, crowdOf(fish)])
      .reduce((best, next) => (next[1] > best[1] ? next : best));
    point.load(Position, host).addScaled(scatter(school, other, scale.bodyLength / 2), 1);
    const fish = addFish(school, point, other.load(Heading, host));
    if (Speed.value[host] < Speed.value[fish]) Speed.value[fish] = Speed.value[host];
  }
}

/** They come as one group, from `distance` beyond the school's edge. */
function addNewcomers(school: PreySchool, many: number, distance: number): void {
  const { bodyLength } = school.scale;
  const centre = moveToCentre(school, new Vector().set(0, 0, 0), school.period);
  const edge = edgeOf(school, centre, school.period);
  const heading = random.open(school, Purpose.restock).direction(new Vector()).makeAcross(UP);
  centre.addScaled(heading, -edge - distance);
  const [point, offset] = [new Vector(), new Vector()];
  for (let n = 0; n < many; n++) {
    random.open(school, Purpose.restock).about(1 + n);
    point.copy(centre);
    if (n > 0) point.addScaled(scatter(school, offset, cbrt(n) * bodyLength), 1);
    school.Newcomer.goal[addFish(school, point, heading)] = Math.max(edge, NEAREST_GOAL * bodyLength);
  }
  school.Restock.haveAllJoined[0] = 0;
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
