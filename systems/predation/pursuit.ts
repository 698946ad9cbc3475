// Computes a hunting predator's desired velocity, and stores it in its `Steering`.
import { findFish } from '../core/spawn.ts';
import type { Scale, System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import type { World } from '../core/world.ts';
import { isHunting, isLeaving, setOrbitDirection } from './hunt-cycle.ts';
import { KINDS, Phase } from './kinds.ts';
import { fromSchool } from './school-estimate.ts';

/** In body lengths: how far outside the school it rests, the smallest ring it swims, and where stalking begins. */
const RESTING_GAP = 12;
const SMALLEST_RING = 6;
const STALKING_GAP = 6;
/** It aims where its target will be, but no more than this many seconds ahead. */
const LONGEST_LEAD = 0.5;
/** Its orbit point moves round the school at this fraction of its speed, so that it can catch up. */
const ORBIT_PACE = 0.6;

/** Predators give way to each other within this many body lengths. */
const SEPARATION = 6;

const desired = new Vector();
const side = new Vector();
const other = new Vector();

export function pursuit(scale: Scale, sight: number): System {
  const { bodyLength, dt, timePerSecond } = scale;

  /**
   * Follows its orbit point round the school: at the edge of the fish's sight to herd them, and well beyond it to
   * rest.
   */
  function circle(world: World, predator: number): void {
    const { Predator, SchoolEstimate, OrbitDirection, Speed } = world;
    const isResting = Predator.phase[predator] === Phase.rest;
    const speed = Speed.cruise[predator] * (isResting ? KINDS[Predator.kind[predator]].idle : 1);
    const gap = isResting ? sight + RESTING_GAP * bodyLength : sight;
    const radius = Math.max(SchoolEstimate.edge[predator] + gap, SMALLEST_RING * bodyLength);
    const turn = (ORBIT_PACE * speed * dt) / radius;
    const x = OrbitDirection.x[predator];
    const y = OrbitDirection.y[predator];
    setOrbitDirection(world, predator, side.set(x - turn * y, y + turn * x, 0));
    fromSchool(desired, world, predator);
    const isInside = desired.length() < SchoolEstimate.edge[predator];
    // From the middle it makes straight for its orbit point. Further out it goes round the school, and not through it.
    if (
      other.set(desired.x, desired.y, 0).length() <= SchoolEstimate.edge[predator] / 2 ||
      !other.normalise()
    )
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

  function chase(world: World, predator: number): void {
    const { Predator, Heading, Speed } = world;
    const { dash, stalk, range } = KINDS[Predator.kind[predator]];
    const target = findFish(world, Predator.target[predator]);
    if (target === 0) desired.load(Heading, predator);
    else desired.between(world, predator, target);
    const distance = desired.length();
    const isNear = distance < sight + (range + STALKING_GAP) * bodyLength;
    const effort = Predator.phase[predator] === Phase.strike ? dash : isNear ? stalk : 1;
    const speed = effort * Speed.cruise[predator];
    const lead = Math.min(distance / speed || 0, LONGEST_LEAD * timePerSecond);
    if (target > 0) desired.addScaled(other.load(Heading, target), Speed.value[target] * lead);
    desired.normalise();
    desired.scale(speed);
  }

  /** Of two predators that are too close, the newer dives under the older. In the plane they part sideways. */
  function giveWay(world: World, predator: number): void {
    const { predators, Speed } = world;
    const separation = SEPARATION * bodyLength;
    for (let p = 0; p < predators.length; p++) {
      const distance = other.between(world, predators[p], predator).length();
      if (predators[p] === predator || distance >= separation) continue;
      if (!scale.isPlanar) other.z += predators.indexOf(predator) > p ? -bodyLength : bodyLength;
      if (other.normalise())
        desired.addScaled(other, 1.5 * Speed.cruise[predator] * (1 - distance / separation));
    }
  }

  function leave(world: World, predator: number): void {
    fromSchool(desired, world, predator).normalise();
    desired.scale(1.5 * world.Speed.cruise[predator]);
  }

  return {
    when: 'last',
    after(world) {
      const { predators, Predator, Steering } = world;
      for (let p = 0; p < predators.length; p++) {
        const predator = predators[p];
        if (!isHunting(world, predator)) continue;
        const phase = Predator.phase[predator];
        if (phase !== Phase.strike && isLeaving(world, predator)) leave(world, predator);
        else if (phase === Phase.rest || phase === Phase.herd) circle(world, predator);
        else chase(world, predator);
        if (phase !== Phase.strike) giveWay(world, predator);
        desired.store(Steering, predator);
      }
    },
  };
}
