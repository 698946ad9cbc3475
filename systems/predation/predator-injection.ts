import { cos, sin } from '../backends/wasm/functions.ts';
import { Purpose, random } from '../core/random.ts';
import { removePredator, spawnPredator } from '../core/spawn.ts';
import type { Scale, System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { Arrival, World } from '../core/world.ts';
import { pushOut } from '../solids/contact.ts';
import { flatten } from '../space/plane.ts';
import { LEAVING, beginHunt, setOrbitDirection } from './hunt-cycle.ts';
import { BODY_RADIUS, KINDS, KIND_NAMES, Phase, TACTICS, speedUnit } from './kinds.ts';
import { edgeOf, moveToCentre, estimateSchool } from './school-estimate.ts';

/** In body lengths: how far outside the school it comes from, and how far apart a pack's members start. */
const APPROACH = 12;
const ABREAST = 3;
/** A hunter stays for a minute. One that holds its course stays to cross the school and get clear, within bounds. */
const STAY_SECONDS = { hunter: 60, least: 20, most: 120 };

/** Adds the predators whose arrival time has come, and removes those whose time is up. */
export function predatorInjection(scale: Scale): System {
  return { when: 'first', before: (world) => injectPredators(world, scale) };
}

/** A second call at the same model time changes nothing, so it may also be called between steps, for observers to see. */
export function injectPredators(world: World, scale: Scale): void {
  const { arrivals, predators, Predator } = world;
  // A time that is a whole number of steps must not be missed for its rounding.
  const now = world.clock.time + scale.dt / 1000;
  for (let p = predators.length - 1; p >= 0; p--) {
    if (Predator.until[predators[p]] <= now) removePredator(world, predators[p]);
  }
  while (arrivals.length > 0 && arrivals[0].at <= now) {
    const [arrival] = arrivals.splice(0, 1);
    if (arrival.until === undefined || arrival.until > now) release(world, arrival, scale);
  }
}

/** Puts a predator in the queue, behind those that come no later. */
export function queuePredator({ arrivals }: World, arrival: Arrival): void {
  arrivals.splice(arrivals.findLastIndex(({ at }) => at <= arrival.at) + 1, 0, arrival);
}

/** Makes a predator turn from the school, and be gone a few seconds later. */
export function dismiss(world: World, predator: number, { timePerSecond }: Scale): void {
  const { Predator, PlayerControl, clock } = world;
  PlayerControl.isPlayed[predator] = 0;
  Predator.phase[predator] = Phase.rest;
  Predator.leaves[predator] = clock.time;
  Predator.until[predator] = Math.min(Predator.until[predator], clock.time + LEAVING.seconds * timePerSecond);
}

const UP = new Vector().set(0, 0, 1);

/** Where an arrival starts and heads, and how far it has to swim to be clear of the school's far side. */
function courseOf(
  world: World,
  arrival: Arrival,
  scale: Scale,
): { start: Vector; heading: Vector; pathLength: number } {
  const centre = moveToCentre(world, new Vector().set(0, 0, 0));
  const clearance = edgeOf(world, centre) + APPROACH * scale.bodyLength;
  const heading = random.open(world, Purpose.predator).about(world.nextId.predator).direction(new Vector());
  heading.makeAcross(UP);
  if (arrival.heading) heading.set(...arrival.heading).normalise();
  const start = new Vector().copy(centre).addScaled(heading, -clearance);
  if (arrival.position) start.set(...arrival.position);
  if (scale.isPlanar) start.z = 0;
  const aim = moveToCentre(world, new Vector().copy(start)).addScaled(start, -1);
  const pathLength = aim.length() + clearance;
  if (arrival.position && !arrival.heading && aim.normalise()) heading.copy(aim);
  return { start, heading, pathLength };
}

export function release(world: World, arrival: Arrival, scale: Scale): void {
  const { Position, Heading, Speed, Predator, clock, reef } = world;
  const { bodyLength, timePerSecond, isPlanar } = scale;
  const kind = KIND_NAMES.indexOf(arrival.kind);
  const { members, cruise, tactic: usualTactic } = KINDS[kind];
  const { tactic = usualTactic, speed = cruise * speedUnit(scale) } = arrival;
  const { start, heading, pathLength } = courseOf(world, arrival, scale);
  const crossing = Math.min(
    Math.max(pathLength / speed / timePerSecond, STAY_SECONDS.least),
    STAY_SECONDS.most,
  );
  const stay = tactic === 'straight' ? crossing : STAY_SECONDS.hunter;
  const until = arrival.until ?? clock.time + stay * timePerSecond;
  const left = new Vector().set(-heading.y, heading.x, 0).makeAcross(heading);
  const pack = world.nextId.predator;

  for (let rank = 0; rank < members; rank++) {
    const predator = spawnPredator(world);
    // The first is in the middle, and the others on either side of it by turns.
    const abreast = Math.ceil(rank / 2) * (rank % 2 === 1 ? -1 : 1);
    const position = new Vector()
      .copy(start)
      .addScaled(left, abreast * ABREAST * bodyLength)
      .wrap(world);
    if (reef) pushOut(reef.solids, position, { radius: BODY_RADIUS * bodyLength, isPlanar });
    position.store(Position, predator);
    heading.store(Heading, predator);
    if (isPlanar) flatten(world, predator);
    Speed.value[predator] = Speed.cruise[predator] = speed;
    Predator.kind[predator] = kind;
    Predator.tactic[predator] = TACTICS.indexOf(tactic);
    Predator.pack[predator] = pack;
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
    beginHunt(world, predator, scale);
  }
}
