import { operands, takeCosSin } from '../backends/wasm/functions.ts';
import { Vector } from '../core/vector.ts';
import { turnToward } from '../movement/turning.ts';
import { steerAlong } from '../solids/avoidance.ts';
import { slide } from '../solids/contact.ts';
import { Gap } from '../solids/solids.ts';
import type { HuntWorld } from './components.ts';
import { isHunting } from './hunt-cycle.ts';
import { Phase } from './kinds.ts';
import { canFly, isLifelike, kindOf, scaleOf } from './prey.ts';
import { isPlayed } from './spawn.ts';

/** The turn rate, in radians a second, that a predator has however slowly it swims. */
const LEAST_TURN = 0.8;
/** In body lengths: the gap that it keeps from solids, and the one at which it begins to turn from them. */
const CLEARANCE = { near: 2, far: 8 };
/** A lifelike hunter's least turn rate is this over its length, and the steepest slope that it swims at is this. */
const LIFELIKE = { agility: 12, slope: 0.7 };

const SIN_60 = Math.sqrt(3) / 2;

const ahead = new Vector();
const heading = new Vector();
const desired = new Vector();
const position = new Vector();
const gap = new Gap();
const limit = { cos: NaN, sin: NaN };
const bodyShape = { radius: NaN, isPlanar: false };
const margins = { near: NaN, far: NaN };

/** Keeps the way that a lifelike hunter wants to go from being too steep, or from leading out of the water. */
function keepToWater({ surface }: HuntWorld): void {
  const steepest = LIFELIKE.slope * Math.sqrt(desired.x * desired.x + desired.y * desired.y);
  if (steepest > 0) desired.z = Math.max(-steepest, Math.min(steepest, desired.z));
  gap.distance = surface - position.z;
  gap.normal.set(0, 0, -1);
  if (desired.normalise()) steerAlong(desired, gap, margins);
}

/** Turns the wanted way to at most 60° from the heading on the level, so that it turns round sideways and never loops. */
function turnOnTheLevel(): void {
  const level = Math.sqrt(desired.x * desired.x + desired.y * desired.y);
  if (!ahead.set(heading.x, heading.y, 0).normalise() || ahead.dot(desired) >= level / 2) return;
  const side = (ahead.x * desired.y >= ahead.y * desired.x ? level : -level) * SIN_60;
  desired.set((level * ahead.x) / 2 - side * ahead.y, (level * ahead.y) / 2 + side * ahead.x, desired.z);
}

function steer(world: HuntWorld, predator: number): void {
  const { Speed, reef } = world;
  const { bodyLength, dt, timePerSecond } = scaleOf(world, predator);
  const { acceleration, turn, girth, length } = kindOf(world, predator);
  const hasTrueSize = isLifelike(world, predator);
  const seconds = dt / timePerSecond;
  margins.near = (hasTrueSize ? girth + 1 : CLEARANCE.near) * bodyLength;
  margins.far = (hasTrueSize ? girth + 1 + length / 2 : CLEARANCE.far) * bodyLength;
  const gain = acceleration * Speed.cruise[predator] * seconds;
  const shortfall = desired.load(world.Steering, predator).length() - Speed.value[predator];
  Speed.value[predator] += Math.max(-gain / 2, Math.min(gain, shortfall));
  const isPlunging = canFly(world, predator) && world.Predator.phase[predator] === Phase.strike;
  if (hasTrueSize && !isPlunging) turnOnTheLevel();
  if (hasTrueSize && !canFly(world, predator)) keepToWater(world);
  if (reef && isHunting(world, predator) && desired.normalise())
    steerAlong(desired, reef.solids.measure(position, margins.far, gap), margins);
  if (bodyShape.isPlanar) desired.z = 0;
  const leastTurn = hasTrueSize ? LIFELIKE.agility / length : LEAST_TURN;
  operands[0] = Math.min(
    Math.PI,
    Math.max((Speed.value[predator] * dt) / (turn * bodyLength), leastTurn * seconds),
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
    bodyShape.isPlanar = !!scale.isPlanar && !canFly(world, predator);
    if (isPlayed(world, predator) || isHunting(world, predator)) steer(world, predator);
    heading.scale(Speed.value[predator] * scale.dt);
    bodyShape.radius = kindOf(world, predator).girth * scaleOf(world, predator).bodyLength;
    if (reef) slide(reef.solids, position, heading, bodyShape);
    else position.addScaled(heading, 1);
    if (!canFly(world, predator)) position.z = Math.min(position.z, world.surface - bodyShape.radius / 2);
    position.wrap(world).store(Position, predator);
  }
}
