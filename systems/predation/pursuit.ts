// Computes a hunting predator's desired velocity, and stores it in its `Steering`.
import { findFish } from '../core/spawn.ts';
import { Vector } from '../core/vector.ts';
import type { HuntWorld } from './components.ts';
import { isHunting, isLeaving, setOrbitDirection } from './hunt-cycle.ts';
import { Phase } from './kinds.ts';
import { canFly, isLifelike, kindOf, scaleOf, schoolOf, toFish } from './prey.ts';
import { fromSchool } from './school-estimate.ts';
import { passesUnder } from './tactics.ts';

/** In body lengths: how far outside the school it rests, the smallest ring it swims, and where stalking begins. */
const RESTING_GAP = 12;
const SMALLEST_RING = 6;
const STALKING_GAP = 6;
/** A lifelike hunter herds from this far beyond the fish's sight, so that it seldom startles them. */
const HERDING_GAP = 3;
/** It aims where its target will be, but no more than this many seconds ahead. */
const LONGEST_LEAD = 0.5;
/** Its orbit point moves round the school at this fraction of its speed, so that it can catch up. */
const ORBIT_PACE = 0.6;

/** A school is flatter than it is wide: its underside is this share of its radius below its centre. */
const UNDERSIDE = 0.7;

/** Predators steer apart within this many body lengths. */
const SEPARATION = 6;

const desired = new Vector();
const side = new Vector();
const other = new Vector();

/** The water that a lifelike hunter leaves for its own body: a little while it herds, and enough to turn in while it rests. */
function roomFor(world: HuntWorld, predator: number): number {
  if (!isLifelike(world, predator)) return 0;
  const { girth, turn } = kindOf(world, predator);
  const isHerding = world.Predator.phase[predator] === Phase.herd && !canFly(world, predator);
  return (isHerding ? girth + HERDING_GAP : turn) * scaleOf(world, predator).bodyLength;
}

/** Bends a herding dolphin's way down round the school's side, across beneath it, and out on the far side, if there is room. */
function passUnder(world: HuntWorld, predator: number): void {
  const { SchoolEstimate, Heading, Speed } = world;
  const clearance = scaleOf(world, predator).seenAt + roomFor(world, predator);
  const radius = SchoolEstimate.edge[predator] + clearance;
  const depth = UNDERSIDE * SchoolEstimate.edge[predator] + clearance;
  const floor =
    world.reef?.ground?.heightAt(SchoolEstimate.x[predator], SchoolEstimate.y[predator]) ?? -Infinity;
  if (SchoolEstimate.z[predator] - depth < floor) return;
  const { x, y, z } = fromSchool(other, world, predator);
  const isPast = x * Heading.x[predator] + y * Heading.y[predator] > 0 && other.length() < radius;
  // It turns in only as fast as it gets deep enough to pass.
  const inward = isPast ? 0 : Math.max(0, Math.min(1, (-2 * z) / depth - 1));
  desired.set(desired.x, desired.y, 0).normalise();
  if (isPast && z < -depth / 2) desired.set(Heading.x[predator], Heading.y[predator], 0);
  if (side.set(-x, -y, 0).normalise()) desired.scale(1 - inward).addScaled(side, inward);
  desired.z = (-2 * (depth + z)) / depth;
  desired.normalise();
  desired.scale(Speed.cruise[predator]);
}

/**
 * Follows its orbit point round the school: at the edge of the fish's sight to herd them, and well beyond it to
 * rest.
 */
function circle(world: HuntWorld, predator: number): void {
  const { Predator, SchoolEstimate, OrbitDirection, Speed } = world;
  const { bodyLength, dt, timePerSecond, seenAt } = scaleOf(world, predator);
  const isResting = Predator.phase[predator] === Phase.rest;
  const speed = Speed.cruise[predator] * (isResting ? kindOf(world, predator).idle : 1);
  const gap = (isResting ? seenAt + RESTING_GAP * bodyLength : seenAt) + roomFor(world, predator);
  const radius = Math.max(SchoolEstimate.edge[predator] + gap, SMALLEST_RING * bodyLength);
  const turn = (ORBIT_PACE * speed * dt) / radius;
  const x = OrbitDirection.x[predator];
  const y = OrbitDirection.y[predator];
  setOrbitDirection(world, predator, side.set(x - turn * y, y + turn * x, 0));
  fromSchool(desired, world, predator);
  const isInside = desired.length() < SchoolEstimate.edge[predator];
  // From the middle it makes straight for its orbit point. Further out it goes round the school, and not through it.
  if (other.set(desired.x, desired.y, 0).length() <= SchoolEstimate.edge[predator] / 2 || !other.normalise())
    other.copy(side);
  const sine = other.x * side.y - other.y * side.x;
  const lag = other.dot(side) > 0 ? sine : Math.sign(sine);
  // It comes onto the ring in about a second, and swims along it faster or slower to meet its orbit point.
  desired
    .scale(-1)
    .addScaled(other, radius)
    .scale(1 / timePerSecond);
  desired.addScaled(side.set(-other.y, other.x, 0), speed * Math.min(1, ORBIT_PACE + 1.5 * lag));
  // It hurries out of the school before it slows down.
  const most = isInside ? Speed.cruise[predator] : speed;
  if (desired.length() > most) desired.scale(most / desired.length());
}

function chase(world: HuntWorld, predator: number): void {
  const { Predator, Heading, Speed } = world;
  const { dash, stalk, range } = kindOf(world, predator);
  const { bodyLength, timePerSecond, seenAt } = scaleOf(world, predator);
  const school = schoolOf(world, predator);
  const target = findFish(school, Predator.target[predator]);
  if (target === 0) desired.load(Heading, predator);
  else toFish(desired, world, predator, target);
  const distance = desired.length();
  const isNear = distance < seenAt + (range + STALKING_GAP) * bodyLength;
  const effort = Predator.phase[predator] === Phase.strike ? dash : isNear ? stalk : 1;
  const speed = effort * Speed.cruise[predator];
  const lead = Math.min(distance / speed || 0, LONGEST_LEAD * timePerSecond);
  if (target > 0)
    desired.addScaled(
      other.load(school.Heading, target),
      school.Speed.value[target] * school.placement.speed * lead,
    );
  desired.normalise();
  desired.scale(speed);
}

/** Of two predators that are too close, the newer dives under the older. In the plane they part sideways. */
function keepApart(world: HuntWorld, predator: number): void {
  const { Speed } = world;
  const predators = world.predators();
  const { bodyLength, isPlanar } = scaleOf(world, predator);
  const separation = SEPARATION * bodyLength;
  for (let p = 0; p < predators.length; p++) {
    const distance = other.between(world, predators[p], predator).length();
    if (predators[p] === predator || distance >= separation) continue;
    if (!isPlanar) other.z += predators.indexOf(predator) > p ? -bodyLength : bodyLength;
    if (other.normalise())
      desired.addScaled(other, 1.5 * Speed.cruise[predator] * (1 - distance / separation));
  }
}

function leave(world: HuntWorld, predator: number): void {
  fromSchool(desired, world, predator).normalise();
  desired.scale(1.5 * world.Speed.cruise[predator]);
}

export function pursuit(world: HuntWorld): void {
  const { Predator, Steering } = world;
  for (const predator of world.predators()) {
    if (!isHunting(world, predator)) continue;
    const phase = Predator.phase[predator];
    if (phase !== Phase.strike && isLeaving(world, predator)) leave(world, predator);
    else if (phase === Phase.rest || phase === Phase.herd) circle(world, predator);
    else chase(world, predator);
    if (phase === Phase.herd && passesUnder(world, predator)) passUnder(world, predator);
    if (phase !== Phase.strike) keepApart(world, predator);
    desired.store(Steering, predator);
  }
}
