// Which school a predator hunts, and that school's fish as the predator meets them: in the world's units.
import { addComponent } from 'bitecs';
import { Purpose, random } from '../core/random.ts';
import { Vector } from '../core/vector.ts';
import { entityOf, schoolAt } from '../core/world.ts';
import { moveToCentre } from '../space/extent.ts';
import type { HuntScale, HuntWorld, Prey, PreySchool } from './components.ts';
import {
  FISH_SIZED_KINDS,
  KIND_NAMES,
  type Kind,
  LIFELIKE_KINDS,
  SARDINE_LENGTH,
  TACTICS,
  type Tactic,
  speedUnit,
} from './kinds.ts';

export const schoolOf = (world: HuntWorld, predator: number): PreySchool =>
  schoolAt(world, world.Predator.school[predator]);

export const preyOf = (world: HuntWorld, predator: number): Prey =>
  world.Prey[world.schools()[world.Predator.school[predator]]];

/** Whether a kind has its true size and its own tactic, in place of a size that suits its prey. */
export const isLifelikeKind = ({ hasLifelikeHunters }: HuntWorld, kind: number): boolean =>
  hasLifelikeHunters || kind >= FISH_SIZED_KINDS.length;

export const isLifelike = (world: HuntWorld, predator: number): boolean =>
  isLifelikeKind(world, world.Predator.kind[predator]);

/** A lifelike kind that runs its prey down has a unit of speed of at least this share of theirs, so it can catch fast fish. */
const CHASER_PACE = 0.5;

/** The unit of a kind's speeds, while it hunts the school at a place. */
export function paceOf(world: HuntWorld, kind: number, place: number): number {
  const { scale, trueScale } = world.Prey[world.schools()[place]];
  if (!isLifelikeKind(world, kind)) return speedUnit(scale);
  return Math.max(speedUnit(trueScale), kind < FISH_SIZED_KINDS.length ? CHASER_PACE * speedUnit(scale) : 0);
}

export const kindOf = (world: HuntWorld, predator: number): Kind =>
  (isLifelike(world, predator) ? LIFELIKE_KINDS : FISH_SIZED_KINDS)[world.Predator.kind[predator]];

export const tacticOf = ({ Predator }: HuntWorld, predator: number): Tactic =>
  TACTICS[Predator.tactic[predator]];

/** The scale by which the figures of its kind are in the world's units. */
export const scaleOf = (world: HuntWorld, predator: number): HuntScale =>
  preyOf(world, predator)[isLifelike(world, predator) ? 'trueScale' : 'scale'];

/** In the world's units. A lifelike hunter's position is its mouth, and this much trails behind it. */
export const lengthOf = (world: HuntWorld, predator: number): number =>
  kindOf(world, predator).length * scaleOf(world, predator).bodyLength;

export const isBird = ({ Predator }: HuntWorld, predator: number): boolean =>
  KIND_NAMES[Predator.kind[predator]] === 'gannet';

export const isWhale = ({ Predator }: HuntWorld, predator: number): boolean =>
  KIND_NAMES[Predator.kind[predator]] === 'whale';

/** A periodic box has no air above it. */
export const canFly = (world: HuntWorld, predator: number): boolean =>
  isBird(world, predator) && world.period === 0;

/** In metres: a world with no surface is taken to have one this far above the school that a bird hunts. */
export const COVER = 2;

export const surfaceOver = ({ surface, metre, SchoolEstimate }: HuntWorld, predator: number): number =>
  surface < Infinity ? surface : SchoolEstimate.z[predator] + SchoolEstimate.edge[predator] + COVER * metre;

export const isAirborne = (world: HuntWorld, predator: number): boolean =>
  canFly(world, predator) && world.Position.z[predator] > surfaceOver(world, predator);

/** Makes a school prey, or updates that after a change of scale. Its fish see a predator from `sight` body lengths. */
export function fitPrey(world: HuntWorld, school: PreySchool, sight: number): void {
  const entity = entityOf(world, school);
  const { dt, isPlanar } = world.scale;
  const scale = { ...school.worldScale, dt, isPlanar, seenAt: sight * school.worldScale.bodyLength };
  const bodyLength = SARDINE_LENGTH * world.metre;
  const scales = { scale, trueScale: { ...scale, bodyLength, cruiseSpeed: 0 } };
  if (addComponent(world, entity, world.Prey)) world.Prey[entity] = { ...scales, attacks: 0, caught: 0 };
  else Object.assign(world.Prey[entity], scales);
}

const from = new Vector();

/** Sets `out` to the offset from a predator to a fish of its school. */
export function toFish(out: Vector, world: HuntWorld, predator: number, fish: number): Vector {
  const { Position, placement } = schoolOf(world, predator);
  return placement
    .toWorld(out.load(Position, fish))
    .addScaled(from.load(world.Position, predator), -1)
    .wrap(world);
}

/** Moves a point of the world to a school's centre. */
export const moveToSchool = ({ period }: HuntWorld, school: PreySchool, point: Vector): Vector =>
  school.placement.toWorld(moveToCentre(school, school.placement.toSchool(point), period));

/** The place of a school that has fish: the nearest to a point or, with no point, one drawn for the next predator. */
export function chooseSchool(world: HuntWorld, near?: Vector): number | undefined {
  const schools = world
    .schools()
    .map((entity) => world.School[entity])
    .filter(({ count }) => count > 0);
  if (schools.length < 2) return schools.at(0)?.place;
  const drawn = random.open(world, Purpose.prey).about(world.nextPredatorId).uniform();
  if (!near) return schools[Math.floor(drawn * schools.length)].place;
  const distances = schools.map((school) =>
    moveToSchool(world, school, from.copy(near)).addScaled(near, -1).length(),
  );
  return schools[distances.indexOf(Math.min(...distances))]?.place;
}
