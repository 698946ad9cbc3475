// Where a predator comes into the water, and which way it heads.
import { Purpose, random } from '../core/random.ts';
import { UP, Vector } from '../core/vector.ts';
import { edgeOf, moveToCentre } from '../space/extent.ts';
import type { Arrival, HuntWorld, PreySchool } from './components.ts';
import { type Kind, SARDINE_LENGTH } from './kinds.ts';
import { FLYING_HEIGHT } from './plunge.ts';
import { COVER, moveToSchool } from './prey.ts';

/** In the fish's body lengths: how far outside the school it comes from. */
const APPROACH = 12;
/** In metres: a lifelike hunter that is given no position comes from this far outside, or from twice its own length. */
const LIFELIKE_APPROACH = 8;

export interface Course {
  readonly start: Vector;
  readonly heading: Vector;
  /** How far it has to swim to be clear of the school's far side. */
  readonly pathLength: number;
}

/** `lifelike` is the predator's kind, if it is lifelike. */
export function courseOf(world: HuntWorld, arrival: Arrival, school: PreySchool, lifelike?: Kind): Course {
  const { placement, worldScale } = school;
  const { metre, surface } = world;
  const centre = moveToCentre(school, new Vector().set(0, 0, 0), world.period);
  const edge = edgeOf(school, centre, world.period) * placement.length;
  const length = (lifelike?.length ?? 0) * SARDINE_LENGTH * metre;
  const clearance =
    edge + (lifelike ? Math.max(LIFELIKE_APPROACH * metre, 2 * length) : APPROACH * worldScale.bodyLength);
  placement.toWorld(centre);
  const heading = random.open(world, Purpose.predator).about(world.nextPredatorId).direction(new Vector());
  heading.makeAcross(UP);
  if (arrival.heading) heading.set(...arrival.heading).normalise();
  const start = new Vector().copy(centre).addScaled(heading, -clearance);
  if (arrival.position) start.set(...arrival.position);
  if (world.scale.isPlanar) start.z = 0;
  const aim = moveToSchool(world, school, new Vector().copy(start)).addScaled(start, -1);
  const distance = aim.length();
  if (arrival.position && !arrival.heading && aim.normalise()) heading.copy(aim);

  if (arrival.kind === 'whale' && distance < edge + length)
    start.addScaled(heading, distance - edge - length);
  if (arrival.kind === 'gannet' && world.period === 0) {
    const water = surface < Infinity ? surface : centre.z + edge + COVER * metre;
    start.z = Math.max(start.z, water + FLYING_HEIGHT * metre);
    heading.makeAcross(UP);
  } else if (lifelike) start.z = Math.min(start.z, surface - lifelike.girth * SARDINE_LENGTH * metre);
  return { start, heading, pathLength: distance + clearance };
}
