// Fish steer round solids and the diver, and stay under the surface. One that meets a solid all the same is pushed out. Gaps are in the world's
// units, and only the cached open water is in the school's.
import { nextTime } from '../core/clock.ts';
import { type Scale, rateOf } from '../core/scale.ts';
import type { School } from '../core/school.ts';
import { livingFish } from '../core/spawn.ts';
import type { Batch, System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { SolidsWorld } from './components.ts';
import { type BodyShape, pushOut } from './contact.ts';
import type { DistanceField } from './field.ts';
import { NOTICED_AT } from './reef.ts';
import { Gap, narrowTo, narrowToSurface } from './solids.ts';

/** In body lengths: the gap at which a fish swims along a surface, and the radius that its body keeps clear. */
const KEPT_GAP = 1.25;
const BODY_RADIUS = 0.25;
/** Per second. */
const RATE = 20;
/** In a batch of fewer fish, it is quicker to test each against the rocks and the diver. */
const WORTH_FILTERING = 64;

const across = new Vector();

/**
 * Turns a heading that makes for a surface too steeply. The steepest that is allowed falls from head-on at the gap
 * `far` to along the surface at `near`, and leads away from it within that. Returns whether it had to turn.
 */
export function steerAlong(heading: Vector, { distance, normal }: Gap, { near, far }: Clearance): boolean {
  const steepest = Math.max(-0.7, (distance - near) / (far - near));
  if (steepest >= 1 || -heading.dot(normal) <= steepest) return false;
  across.copy(heading).makeAcross(normal);
  const along = Math.sqrt(1 - steepest * steepest);
  heading.x = along * across.x - steepest * normal.x;
  heading.y = along * across.y - steepest * normal.y;
  heading.z = along * across.z - steepest * normal.z;
  return true;
}

export interface Clearance {
  readonly near: number;
  readonly far: number;
}

const point = new Vector();
const desired = new Vector();
const gap = new Gap();

/** Relaxes a fish's velocity toward the nearest heading that clears a gap, at `rate`. It may overwrite the gap's normal. */
export function veer(school: School, fish: number, ahead: Gap, margins: Clearance, rate: number): void {
  const { Heading, Speed, ExternalAcceleration } = school;
  const { normal } = ahead;
  if (school.scale.isPlanar && !normal.set(normal.x, normal.y, 0).normalise()) return;
  if (!steerAlong(desired.load(Heading, fish), ahead, margins)) return;
  const pull = rate * Speed.value[fish];
  ExternalAcceleration.x[fish] += pull * (desired.x - Heading.x[fish]);
  ExternalAcceleration.y[fish] += pull * (desired.y - Heading.y[fish]);
  ExternalAcceleration.z[fish] += pull * (desired.z - Heading.z[fish]);
}

/** Sets `point` and `gap` for a fish, by the field, the surface and the dropped rocks. */
function measureGap(
  school: School,
  fish: number,
  { reef, surface }: SolidsWorld,
  field?: DistanceField,
): void {
  const { Position, OpenWater, placement } = school;
  point.load(Position, fish).store(OpenWater, fish);
  placement.toWorld(point);
  gap.distance = Infinity;
  field?.sample(point, gap);
  narrowToSurface(surface, point, gap);
  OpenWater.clearance[fish] = Math.min(field?.clearance ?? Infinity, surface - point.z) / placement.length;
  if (!reef) return;
  const { balls } = reef.solids;
  for (let n = 0; n < balls.length; n++) narrowTo(balls[n], point, gap);
}

/**
 * Puts the fish that may be within `reach` of something solid in `Search.filtered`, and returns how many there are. The
 * cached open water ignores rocks and the diver, which move. So it is first forgotten for the fish near those.
 */
function filterNear(school: School, { list, from, to }: Batch, world: SolidsWorld, reach: number): number {
  const { kernels, placement, OpenWater, Search } = school;
  const rocks = world.rocks();
  const divers = world.divers();
  const balls = rocks.length + divers.length;
  if (balls > 0 && to - from < WORTH_FILTERING) return kernels.filterNearSolids(list, from, to, Infinity);
  for (let ball = 0; ball < balls; ball++) {
    const { position, radius } =
      ball < rocks.length ? world.Rock[rocks[ball]] : world.Diver[divers[ball - rocks.length]];
    placement.toSchool(point.copy(position)).pack(Search.point, 0);
    // The margin covers the kernel's float32.
    const count = kernels.filterNear(
      list,
      from,
      to,
      (1.01 * (radius + reach)) / placement.length + 1e-6 * point.length(),
    );
    for (let n = 0; n < count; n++) OpenWater.clearance[Search.filtered[n]] = 0;
  }
  return kernels.filterNearSolids(list, from, to, reach / placement.length);
}

export function avoidSolids(scale: Scale): System<unknown, SolidsWorld> {
  const rate = rateOf(RATE, scale);
  const margins = { near: NaN, far: NaN };
  return {
    when: 'first',
    runOnLead(school, batch, world) {
      const { reef, Diver } = world;
      const divers = world.divers();
      if (!reef && divers.length === 0 && world.surface === Infinity) return;
      const { bodyLength } = school.worldScale;
      const field = reef?.fields.get(bodyLength);
      margins.near = KEPT_GAP * bodyLength;
      margins.far = NOTICED_AT * bodyLength;
      const count = filterNear(school, batch, world, margins.far + (field?.error ?? 0));
      for (let n = 0; n < count; n++) {
        const fish = school.Search.filtered[n];
        measureGap(school, fish, world, field);
        for (let d = 0; d < divers.length; d++) narrowTo(Diver[divers[d]], point, gap);
        if (gap.distance < margins.far) veer(school, fish, gap, margins, rate);
      }
    },
  };
}

const bodyShape: { -readonly [Key in keyof BodyShape]: BodyShape[Key] } = {
  radius: NaN,
  isPlanar: false,
  surface: NaN,
};

function shapeOf({ worldScale: { bodyLength, isPlanar } }: School, { surface }: SolidsWorld): BodyShape {
  bodyShape.radius = BODY_RADIUS * bodyLength;
  bodyShape.isPlanar = isPlanar;
  bodyShape.surface = surface;
  return bodyShape;
}

/** Moves `point` out of the solids and under the surface. Returns false if it was there already. */
function freePoint({ reef, surface }: SolidsWorld): boolean {
  if (reef) return pushOut(reef.solids, point, bodyShape);
  if (bodyShape.isPlanar || !(surface - point.z <= bodyShape.radius / 2)) return false;
  point.z = surface - bodyShape.radius;
  return true;
}

/** The distance field finds the fish that may be touching a solid, and the exact colliders decide. */
export const keepOutOfSolids: System<unknown, SolidsWorld> = {
  when: 'last',
  runOnLead(school, batch, world) {
    const { reef } = world;
    if (!reef && world.surface === Infinity) return;
    const { Position, Search, placement } = school;
    const field = reef?.fields.get(school.worldScale.bodyLength);
    // A little more than the distance that `pushOut` counts as touching.
    const touching = 0.55 * shapeOf(school, world).radius;
    const count = filterNear(school, batch, world, touching);
    for (let n = 0; n < count; n++) {
      measureGap(school, Search.filtered[n], world, field);
      const least = Math.min(gap.distance, field?.clearance ?? Infinity);
      if (least > touching || !freePoint(world)) continue;
      placement.toSchool(point).store(Position, Search.filtered[n]);
      if (reef) reef.pushes++;
    }
  },
};

/** Moves out the fish that start inside a solid or above the surface, or that a rock is dropped on. */
export function clearSolids(school: School, world: SolidsWorld): void {
  if (!world.reef && world.surface === Infinity) return;
  const { Position, OpenWater, placement } = school;
  shapeOf(school, world);
  OpenWater.clearance.fill(0);
  for (const fish of livingFish(school)) {
    placement.toWorld(point.load(Position, fish));
    if (freePoint(world)) placement.toSchool(point).store(Position, fish);
  }
}

/** Rocks fall before the fish sense, so that the fish end the step clear of the rocks' new positions. */
export function sinkRocks({ reef, clock, scale }: SolidsWorld): void {
  reef?.rockfall.advance(nextTime(clock, scale.dt) / scale.timePerSecond);
}
