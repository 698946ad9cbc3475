// Fish steer round solids and the diver. One that meets a solid all the same is pushed out.
import { type Scale, type System, rateOf } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { World } from '../core/world.ts';
import { pushOut } from './contact.ts';
import { NOTICED_AT } from './reef.ts';
import { Gap, narrowTo } from './solids.ts';

/** In body lengths: the gap at which a fish swims along a surface, and the radius that its body keeps clear. */
const KEPT_GAP = 1.25;
const BODY_RADIUS = 0.25;
/** Per second. */
const RATE = 20;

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
const gap = new Gap();

/** Sets `gap` for a fish, by the field and the dropped rocks. */
function measureGap({ reef, Position, OpenWater }: World, fish: number): void {
  point.load(Position, fish);
  gap.distance = Infinity;
  if (!reef) return;
  const { field } = reef;
  if (field) {
    field.sample(point, gap);
    point.store(OpenWater, fish);
    OpenWater.clearance[fish] = field.clearance;
  }
  const { balls } = reef.solids;
  for (let n = 0; n < balls.length; n++) narrowTo(balls[n], point, gap);
}

/** Relaxes a fish's velocity toward the nearest heading that clears what is ahead. */
export function avoidSolids(scale: Scale): System {
  const margins = { near: KEPT_GAP * scale.bodyLength, far: NOTICED_AT * scale.bodyLength };
  const rate = rateOf(RATE, scale);
  const desired = new Vector();
  return {
    when: 'first',
    leadThreadOnly: true,
    run(world, { list, from, to }) {
      const { reef, diver, Heading, Speed, ExternalAcceleration, Search, kernels } = world;
      if (!reef && !diver) return;
      // The cached clearance ignores rocks and the diver, which move. So with those, every fish is tested.
      const hasBalls = diver !== undefined || reef!.solids.balls.length > 0;
      const count = kernels.filterNearSolids(
        list,
        from,
        to,
        hasBalls ? Infinity : margins.far + (reef?.field?.error ?? 0),
      );
      for (let n = 0; n < count; n++) {
        const i = Search.filtered[n];
        measureGap(world, i);
        if (diver) narrowTo(diver, point, gap);
        if (gap.distance >= margins.far) continue;
        if (scale.isPlanar && !gap.normal.set(gap.normal.x, gap.normal.y, 0).normalise()) continue;
        if (!steerAlong(desired.load(Heading, i), gap, margins)) continue;
        const pull = rate * Speed.value[i];
        ExternalAcceleration.x[i] += pull * (desired.x - Heading.x[i]);
        ExternalAcceleration.y[i] += pull * (desired.y - Heading.y[i]);
        ExternalAcceleration.z[i] += pull * (desired.z - Heading.z[i]);
      }
    },
  };
}

/** The distance field finds the fish that may be touching a solid, and the exact colliders decide. */
export function keepOutOfSolids(scale: Scale): System {
  const bodyShape = { radius: BODY_RADIUS * scale.bodyLength, isPlanar: scale.isPlanar };
  // A little more than the distance that `pushOut` counts as touching.
  const touching = 0.55 * bodyShape.radius;
  return {
    when: 'last',
    leadThreadOnly: true,
    run(world, { list, from, to }) {
      const { reef, Position, Search, kernels } = world;
      if (!reef) return;
      const hasBalls = reef.solids.balls.length > 0;
      const count = kernels.filterNearSolids(list, from, to, hasBalls ? Infinity : touching);
      for (let n = 0; n < count; n++) {
        measureGap(world, Search.filtered[n]);
        const least = Math.min(gap.distance, reef.field?.clearance ?? Infinity);
        if (least > touching || !pushOut(reef.solids, point, bodyShape)) continue;
        point.store(Position, Search.filtered[n]);
        reef.pushes++;
      }
    },
  };
}

/** Moves out the fish that start inside a solid, or that a rock is dropped on. */
export function clearSolids({ reef, count, FishList, Position }: World, scale: Scale): void {
  if (!reef) return;
  const bodyShape = { radius: BODY_RADIUS * scale.bodyLength, isPlanar: scale.isPlanar };
  for (const fish of FishList.fish.subarray(0, count)) {
    if (pushOut(reef.solids, point.load(Position, fish), bodyShape)) point.store(Position, fish);
  }
}

/** Rocks fall before the fish sense, so that the fish end the step clear of the rocks' new positions. */
export function sinkRocks({ dt, timePerSecond }: Scale): System {
  return {
    when: 'first',
    before({ reef, clock }) {
      // The time at the step's end, as the clock will count it.
      if (reef)
        reef.rockfall.advance((clock.epochTime + (clock.step + 1 - clock.epochStep) * dt) / timePerSecond);
    },
  };
}
