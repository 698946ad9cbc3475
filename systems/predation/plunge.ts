// A gannet's flight, its plunge and its way back to the air. It has the last word on the bird's `Steering`.
import { findFish } from '../core/spawn.ts';
import { Vector } from '../core/vector.ts';
import type { HuntWorld } from './components.ts';
import { Phase } from './kinds.ts';
import { canFly, isAirborne, isBird, kindOf, schoolOf, surfaceOver, toFish } from './prey.ts';

/** In metres: how high it flies, and how far it goes in water before that has taken most of its speed. */
export const FLYING_HEIGHT = 8;
const BRAKING_DISTANCE = 5;
/** In metres a second: it rows with its wings under water. */
const ROWING_SPEED = 2.2;
/** The slopes of a plunge with no target, and of the way up. */
const SLOPE = { plunge: -3, rise: 1.6, climb: 0.5 };
/** It tips over this many metres short of its target, and further by this share of its height above it. */
const TIPPING = { metres: 4, share: 0.2 };

const desired = new Vector();
const offset = new Vector();

/** Whether a bird is high enough, and has a fish ahead and nearly beneath it. `toTarget` is the offset to that fish. */
export function isPoisedToPlunge(world: HuntWorld, predator: number, toTarget: Vector): boolean {
  const { Position, Heading, metre } = world;
  const height = Position.z[predator] - surfaceOver(world, predator);
  const reach = TIPPING.metres * metre - TIPPING.share * toTarget.z;
  const ahead = toTarget.x * Heading.x[predator] + toTarget.y * Heading.y[predator];
  const across = toTarget.x * toTarget.x + toTarget.y * toTarget.y;
  return height > 0.7 * FLYING_HEIGHT * metre && ahead >= 0 && across <= reach * reach;
}

/** The slope at which a bird wants to go, or NaN while it dives at a fish. */
function slopeOf(world: HuntWorld, predator: number): number {
  const { Predator, Position, metre } = world;
  if (Predator.phase[predator] === Phase.strike) {
    const target = findFish(schoolOf(world, predator), Predator.target[predator]);
    return target > 0 && toFish(offset, world, predator, target).z < 0 ? NaN : SLOPE.plunge;
  }
  if (!isAirborne(world, predator)) return SLOPE.rise;
  const shortfall = FLYING_HEIGHT - (Position.z[predator] - surfaceOver(world, predator)) / metre;
  return Math.max(-SLOPE.climb, Math.min(SLOPE.climb, shortfall / 4));
}

export function plungeDiving(world: HuntWorld): void {
  const { Steering, Heading, Speed, metre, scale } = world;
  const rowing = (ROWING_SPEED * metre) / scale.timePerSecond;
  for (const predator of world.predators()) {
    if (!isBird(world, predator)) continue;
    let speed = desired.load(Steering, predator).length();
    // It neither flies nor dives while it holds its course.
    if (speed === 0) continue;
    const slope = canFly(world, predator) ? slopeOf(world, predator) : NaN;
    if (!Number.isNaN(slope)) {
      if (!desired.set(desired.x, desired.y, 0).normalise()) desired.load(Heading, predator);
      desired.z = slope;
    }
    if (isAirborne(world, predator)) {
      const { dash } = kindOf(world, predator);
      speed = Speed.cruise[predator] * (world.Predator.phase[predator] === Phase.strike ? dash : 1);
    } else {
      const kept = Math.max(0, 1 - (Speed.value[predator] * scale.dt) / (BRAKING_DISTANCE * metre));
      Speed.value[predator] = Math.max(rowing, kept * Speed.value[predator]);
      speed = rowing;
    }
    desired.normalise();
    desired.scale(speed).store(Steering, predator);
  }
}
