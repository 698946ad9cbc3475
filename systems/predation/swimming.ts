import { operands, takeCosSin } from '../backends/wasm/functions.ts';
import { Vector } from '../core/vector.ts';
import { turnToward } from '../movement/turning.ts';
import { steerAlong } from '../solids/avoidance.ts';
import { slide } from '../solids/contact.ts';
import { Gap } from '../solids/solids.ts';
import type { HuntWorld } from './components.ts';
import { isHunting } from './hunt-cycle.ts';
import { kindOf, scaleOf } from './prey.ts';
import { isPlayed } from './spawn.ts';

/** The turn rate, in radians a second, that a predator has however slowly it swims. */
const LEAST_TURN = 0.8;
/** In body lengths: the gap that it keeps from solids, and the one at which it begins to turn from them. */
const CLEARANCE = { near: 2, far: 8 };

const heading = new Vector();
const desired = new Vector();
const position = new Vector();
const gap = new Gap();
const limit = { cos: NaN, sin: NaN };
const bodyShape = { radius: NaN, isPlanar: false };
const margins = { near: NaN, far: NaN };

function steer(world: HuntWorld, predator: number): void {
  const { Speed, reef } = world;
  const { bodyLength, dt, timePerSecond, isPlanar } = scaleOf(world, predator);
  const seconds = dt / timePerSecond;
  margins.near = CLEARANCE.near * bodyLength;
  margins.far = CLEARANCE.far * bodyLength;
  const { acceleration, turn } = kindOf(world, predator);
  const gain = acceleration * Speed.cruise[predator] * seconds;
  const shortfall = desired.load(world.Steering, predator).length() - Speed.value[predator];
  Speed.value[predator] += Math.max(-gain / 2, Math.min(gain, shortfall));
  if (reef && isHunting(world, predator) && desired.normalise())
    steerAlong(desired, reef.solids.measure(position, margins.far, gap), margins);
  if (isPlanar) desired.z = 0;
  operands[0] = Math.min(
    Math.PI,
    Math.max((Speed.value[predator] * dt) / (turn * bodyLength), LEAST_TURN * seconds),
  );
  takeCosSin();
  limit.cos = operands[0];
  limit.sin = operands[1];
  turnToward(heading, desired, limit);
  heading.store(world.Heading, predator);
}

/** Moves the predators: toward the velocity in their `Steering`, as far as their bodies allow, and along solids. */
export function predatorSwimming(world: HuntWorld): void {
  const { Position, Heading, Speed, PreviousPosition, reef, scale } = world;
  for (const predator of world.predators()) {
    heading.load(Heading, predator);
    position.load(Position, predator).store(PreviousPosition, predator);
    if (isPlayed(world, predator) || isHunting(world, predator)) steer(world, predator);
    heading.scale(Speed.value[predator] * scale.dt);
    bodyShape.radius = kindOf(world, predator).girth * scaleOf(world, predator).bodyLength;
    bodyShape.isPlanar = scale.isPlanar ?? false;
    if (reef) slide(reef.solids, position, heading, bodyShape);
    else position.addScaled(heading, 1);
    position.wrap(world).store(Position, predator);
  }
}
