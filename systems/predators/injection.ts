import { flatten } from '../boundary/plane.ts';
import type { Scale, System } from '../system.ts';
import { Purpose, random } from '../world/random.ts';
import { removePredator, spawnPredator } from '../world/spawn.ts';
import { Vector } from '../world/vector.ts';
import type { Arrival, World } from '../world/world.ts';
import { offsetToSchool } from './hunt.ts';

/** In cruise speeds. */
const SPEED = 3;
/** It comes from this many body lengths outside the school. */
const APPROACH = 12;
/** It stays for as long as it takes to cross the school and get clear, within these bounds. */
const STAY_SECONDS = { least: 20, most: 120 };

/** Lets in the predators whose time has come, and takes out those whose time is up. */
export function predatorInjection(scale: Scale): System {
  return { when: 'first', before: (world) => injectPredators(world, scale) };
}

/** Doing it twice at one time changes nothing, so it may also be done between steps, for those who watch. */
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

function release(world: World, arrival: Arrival, scale: Scale): void {
  const { Position, Heading, Speed, Predator, clock } = world;
  const predator = spawnPredator(world);
  const heading = new Vector();
  // A new entity is at the origin, so this offset is the centre itself.
  const centre = offsetToSchool(new Vector(), world, predator);
  const clearance = schoolRadius(world, centre) + APPROACH * scale.bodyLength;

  random.open(world, Purpose.predator).about(Predator.id[predator]).direction(heading);
  heading.makeAcross(new Vector().set(0, 0, 1));
  if (arrival.heading) heading.set(...arrival.heading).normalise();
  const position = new Vector().copy(centre).addScaled(heading, -clearance);
  if (arrival.position) position.set(...arrival.position);
  if (scale.isPlanar) position.z = 0;
  position.wrap(world).store(Position, predator);

  const aim = offsetToSchool(new Vector(), world, predator);
  const distance = aim.length();
  if (arrival.position && !arrival.heading && aim.normalise()) heading.copy(aim);
  heading.store(Heading, predator);
  if (scale.isPlanar) flatten(world, predator);

  const speed = arrival.speed ?? SPEED * scale.cruiseSpeed;
  const crossing = (distance + clearance) / speed / scale.timePerSecond;
  const stay = Math.min(Math.max(crossing, STAY_SECONDS.least), STAY_SECONDS.most);
  Speed.value[predator] = speed;
  Predator.closing[predator] = arrival.tactic === 'centre' ? 1 : 0;
  Predator.since[predator] = clock.time;
  Predator.until[predator] = arrival.until ?? clock.time + stay * scale.timePerSecond;
}

/** About where the school ends: half as far again as the mean fish, which strays hardly move. */
function schoolRadius(world: World, centre: Vector): number {
  const offset = new Vector();
  let sum = 0;
  for (let n = 0; n < world.count; n++) {
    sum += offset.load(world.Position, world.Roster.fish[n]).addScaled(centre, -1).wrap(world).length();
  }
  return (1.5 * sum) / Math.max(1, world.count);
}
