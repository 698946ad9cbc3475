import { cos, sin } from '../backends/wasm/functions.ts';
import { Vector } from '../core/vector.ts';
import { schoolAt } from '../core/world.ts';
import { pushOut } from '../solids/contact.ts';
import { flatten } from '../space/plane.ts';
import type { Arrival, HuntWorld } from './components.ts';
import { courseOf } from './entry.ts';
import { LEAVING, beginHunt, setOrbitDirection } from './hunt-cycle.ts';
import { FISH_SIZED_KINDS, KIND_NAMES, LIFELIKE_KINDS, Phase, TACTICS } from './kinds.ts';
import { canFly, chooseSchool, isLifelikeKind, paceOf } from './prey.ts';
import { estimateSchool } from './school-estimate.ts';
import { removePlayer, removePredator, spawnPredator } from './spawn.ts';

/** In body lengths: how far apart a pack's members start, besides their girth if they are lifelike. */
const ABREAST = 3;
/** A hunter stays for a minute. One that holds its course stays to cross the school and get clear, within bounds. */
const STAY_SECONDS = { hunter: 60, least: 20, most: 120 };

/**
 * Adds the predators whose arrival time has come, and removes those whose time is up. A second call at the same time
 * changes nothing, so it may also be called between steps, for observers to see.
 */
export function predatorInjection(world: HuntWorld): void {
  const { arrivals, Predator, scale } = world;
  // A time that is a whole number of steps must not be missed for its rounding.
  const now = world.clock.time + scale.dt / 1000;
  for (const predator of world.predators())
    if (Predator.until[predator] <= now) removePredator(world, predator);
  while (arrivals.length > 0 && arrivals[0].at <= now) {
    const [arrival] = arrivals.splice(0, 1);
    if (arrival.until === undefined || arrival.until > now) release(world, arrival);
    if (arrival.every) queuePredator(world, nextVisit(arrival, arrival.every, now));
  }
}

/** The first of a repeating arrival's visits that is after `now`. */
function nextVisit(arrival: Arrival, every: number, now: number): Arrival {
  const { at, until } = arrival;
  const later = every * (1 + Math.floor((now - at) / every));
  return { ...arrival, at: at + later, ...(until !== undefined && { until: until + later }) };
}

/** Puts a predator in the queue, behind those that come no later. */
export function queuePredator({ arrivals }: HuntWorld, arrival: Arrival): void {
  arrivals.splice(arrivals.findLastIndex(({ at }) => at <= arrival.at) + 1, 0, arrival);
}

/** Makes a predator turn from the school, and be gone a few seconds later. */
export function dismiss(world: HuntWorld, predator: number): void {
  const { Predator, clock, scale } = world;
  removePlayer(world, predator);
  Predator.phase[predator] = Phase.rest;
  Predator.leaves[predator] = clock.time;
  Predator.until[predator] = Math.min(
    Predator.until[predator],
    clock.time + LEAVING.seconds * scale.timePerSecond,
  );
}

/** `owner` is the player who releases it. */
export function release(world: HuntWorld, arrival: Arrival, owner = 0): void {
  const { Position, Heading, Speed, Predator, clock, reef } = world;
  const place =
    arrival.school ?? chooseSchool(world, arrival.position && new Vector().set(...arrival.position)) ?? 0;
  const kind = KIND_NAMES.indexOf(arrival.kind);
  const isLifelike = isLifelikeKind(world, kind);
  const prey = world.Prey[world.schools()[place]];
  const scale = isLifelike ? prey.trueScale : prey.scale;
  const { bodyLength, timePerSecond, isPlanar } = scale;
  const figures = (isLifelike ? LIFELIKE_KINDS : FISH_SIZED_KINDS)[kind];
  const { members, cruise, girth, tactic: usualTactic } = figures;
  const { tactic = usualTactic, speed = cruise * paceOf(world, kind, place) } = arrival;
  const { start, heading, pathLength } = courseOf(
    world,
    arrival,
    schoolAt(world, place),
    isLifelike ? figures : undefined,
  );
  const crossing = Math.min(
    Math.max(pathLength / speed / timePerSecond, STAY_SECONDS.least),
    STAY_SECONDS.most,
  );
  const stay = tactic === 'straight' ? crossing : STAY_SECONDS.hunter;
  const until = arrival.until ?? clock.time + stay * timePerSecond;
  const left = new Vector().set(-heading.y, heading.x, 0).makeAcross(heading);
  const pack = world.nextPredatorId;

  for (let rank = 0; rank < members; rank++) {
    const predator = spawnPredator(world);
    if (predator === 0) return;
    // The first is in the middle, and the others on either side of it by turns.
    const abreast = Math.ceil(rank / 2) * (rank % 2 === 1 ? -1 : 1);
    const position = new Vector()
      .copy(start)
      .addScaled(left, abreast * (isLifelike ? ABREAST + 3 * girth : ABREAST) * bodyLength)
      .wrap(world);
    if (reef && position.z <= world.surface)
      pushOut(reef.solids, position, { radius: girth * bodyLength, isPlanar });
    position.store(Position, predator);
    heading.store(Heading, predator);
    Speed.value[predator] = Speed.cruise[predator] = speed;
    Predator.kind[predator] = kind;
    if (isPlanar && !canFly(world, predator)) flatten(world, predator);
    Predator.tactic[predator] = TACTICS.indexOf(tactic);
    Predator.pack[predator] = pack;
    Predator.school[predator] = place;
    Predator.isSent[predator] = Number(arrival.school !== undefined);
    Predator.owner[predator] = owner;
    Predator.since[predator] = clock.time;
    Predator.until[predator] = until;
    Predator.leaves[predator] =
      until - Math.min(LEAVING.seconds * timePerSecond, LEAVING.share * (until - clock.time));
    // The members' orbit directions are spaced evenly round the school, starting from the side that they arrive on.
    const angle = Math.PI - (2 * Math.PI * abreast) / members;
    setOrbitDirection(
      world,
      predator,
      new Vector().copy(heading).turn(left, { cos: cos(angle), sin: sin(angle) }),
    );
    estimateSchool(world, predator);
    beginHunt(world, predator);
  }
}
