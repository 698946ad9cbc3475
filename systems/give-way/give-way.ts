// Schools keep clear of each other. No paper has this: see docs/reference/schools.md.
import { addComponent } from 'bitecs';
import { type Columns, doubles } from '../core/memory.ts';
import { type Scale, rateOf } from '../core/scale.ts';
import type { School } from '../core/school.ts';
import type { System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import { isDue } from '../core/world-schedule.ts';
import { type World, entityOf } from '../core/world.ts';
import { Outline } from './outline.ts';
import { veer } from '../solids/avoidance.ts';
import { Gap } from '../solids/solids.ts';

/** The water that two schools leave between them, in the mean of their body lengths. */
const GAP = 4;
/** A school heeds another from this many times the distance at which their outlines are a gap apart. */
const HEEDED_AT = 3;
/** Per second: the rates at which a school changes its course, and at which a fish turns round a smaller school. */
const RATE = { sidestep: 2, parting: 10 };
/** Schools that meet head-on pass on the right, as if they were off course by this angle in radians. */
const KEEP_RIGHT = 0.1;
/** The sine of the widest angle at which a school passes another. */
const WIDEST = 0.9;
/** Schools that overlap move apart at up to this many cruise speeds. */
const PARTING_SPEED = 0.7;

/** The acceleration of all a school's fish, which the lead thread computes for every thread to read. */
export const GIVE_WAY_LAYOUT = { Sidestep: { acceleration: doubles(3) } };

export interface HasOutlines {
  /** By each school's entity, as of the start of the world's step. */
  readonly Outline: Outline[];
}

type OutlinedWorld = World & HasOutlines;

export const withOutlines = <W extends World>(world: W): W & HasOutlines =>
  Object.assign(world, { Outline: [] });

export function outlineSchools(world: OutlinedWorld): void {
  const schools = world.schools();
  if (!schools.some((entity) => isDue(world.School[entity], world))) return;
  for (const entity of schools) {
    if (addComponent(world, entity, world.Outline)) world.Outline[entity] = new Outline();
    world.Outline[entity].fit(world.School[entity]);
  }
}

/** How much of the giving way falls to a school as a whole: all of it, unless the other school is the smaller. */
const shareOf = (own: Outline, other: Outline): number =>
  Math.min(1, (2 * other.bulk) / (own.bulk + other.bulk));

const toward = new Vector();
const closing = new Vector();
const side = new Vector();
const right = new Vector();

/**
 * Adds to `change` the least change of velocity that takes one school past another with a gap to spare: the way out of
 * their velocity obstacle (Fiorini and Shiller 1998). Each finds the opposite of the other's, so they agree on the side.
 */
function addSidestep(change: Vector, own: Outline, other: Outline): void {
  const distance = toward.copy(other.centre).addScaled(own.centre, -1).length();
  if (!toward.normalise()) toward.set(Math.sign(other.place - own.place), 0, 0);
  const gap = (GAP * (own.bodyLength + other.bodyLength)) / 2;
  const depth = own.reach(toward) + other.reach(toward) + gap;
  if (distance > HEEDED_AT * depth) return;
  const share = shareOf(own, other);
  const along = closing.copy(own.velocity).addScaled(other.velocity, -1).dot(toward);
  if (distance < depth)
    change.addScaled(toward, -share * PARTING_SPEED * own.cruiseSpeed * (1 - distance / depth));
  if (along <= 0) return;
  right.set(toward.y, -toward.x, 0).makeAcross(toward);
  side
    .copy(closing)
    .addScaled(right, KEEP_RIGHT * along)
    .makeAcross(toward);
  const width = own.reach(side) + other.reach(side) + gap;
  // The tangent of the angle at which an ellipse of this depth and width is seen.
  const tangent = width / Math.sqrt(Math.max(0, distance * distance - depth * depth));
  const sine = Math.min(WIDEST, 1 / Math.sqrt(1 + 1 / (tangent * tangent)));
  const cosine = Math.sqrt(1 - sine * sine);
  const shortfall = share * Math.max(0, along * sine - closing.dot(side) * cosine);
  change.addScaled(side, shortfall * cosine).addScaled(toward, -shortfall * sine);
}

/** Every fish of a school gets the same acceleration, which turns the school without tearing it. */
export function sidestep(scale: Scale): System<Columns<typeof GIVE_WAY_LAYOUT>, OutlinedWorld> {
  const rate = rateOf(RATE.sidestep, scale);
  const change = new Vector();
  return {
    when: 'first',
    before(school, world) {
      const own = world.Outline[entityOf(world, school)];
      change.set(0, 0, 0);
      for (const entity of world.schools()) {
        const other = world.Outline[entity];
        if (other !== own && own.bulk * other.bulk > 0) addSidestep(change, own, other);
      }
      const { acceleration } = school.Sidestep;
      change.scale(rate / school.placement.speed);
      acceleration[0] = change.x;
      acceleration[1] = change.y;
      acceleration[2] = scale.isPlanar ? 0 : change.z;
    },
    run({ ExternalAcceleration: { x, y, z }, Sidestep: { acceleration } }, { fish, from, to }) {
      if (acceleration[0] === 0 && acceleration[1] === 0 && acceleration[2] === 0) return;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        x[i] += acceleration[0];
        y[i] += acceleration[1];
        z[i] += acceleration[2];
      }
    },
  };
}

const gap = new Gap();

function partRound(school: School, near: number, other: Outline, rate: number): void {
  const margins = {
    near: (GAP / 2) * other.bodyLength,
    far: GAP * (other.bodyLength + school.worldScale.bodyLength),
  };
  for (let n = 0; n < near; n++) {
    const fish = school.Search.filtered[n];
    const offset = school.placement
      .toWorld(gap.normal.load(school.Position, fish))
      .addScaled(other.centre, -1);
    gap.distance = offset.length();
    if (!offset.normalise()) continue;
    gap.distance -= other.reach(offset);
    veer(school, fish, gap, margins, rate);
  }
}

/** A large school hardly turns for a small one. Its fish part round that one's outline instead, as round a rock. */
export function partRoundSmaller(scale: Scale): System<unknown, OutlinedWorld> {
  const rate = rateOf(RATE.parting, scale);
  const smaller: Outline[] = [];
  return {
    when: 'first',
    before(school, world) {
      const own = world.Outline[entityOf(world, school)];
      smaller.length = 0;
      for (const entity of world.schools()) {
        const other = world.Outline[entity];
        const distance = toward.copy(other.centre).addScaled(own.centre, -1).length();
        const isNear = distance < 2 * own.radius + other.radius + GAP * (own.bodyLength + other.bodyLength);
        if (isNear && other.bulk > 0 && shareOf(own, other) < 0.5) smaller.push(other);
      }
    },
    runOnLead(school, batch) {
      for (let n = 0; n < smaller.length; n++) {
        const other = smaller[n];
        const reach = other.radius + GAP * (other.bodyLength + school.worldScale.bodyLength);
        school.placement.toSchool(toward.copy(other.centre)).pack(school.Search.point, 0);
        const near = school.kernels.filterNear(
          batch.list,
          batch.from,
          batch.to,
          reach / school.placement.length,
        );
        partRound(school, near, other, rate);
      }
    },
  };
}
