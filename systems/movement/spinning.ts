// For fish without inertia whose rules give a rate of turn, and not a direction.
import { operands, takeCosSin } from '../backends/wasm/functions.ts';
import type { System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';
import { swim, commitHeading } from './turning.ts';

const heading = new Vector();
const turned = new Vector();

/**
 * Rotates `heading` about z by the angle in the first operand, then cycles its axes so that the next call rotates
 * about y.
 */
function rotateAndCycle(): void {
  takeCosSin();
  const { x, y, z } = heading;
  heading.x = z;
  heading.y = x * operands[0] - y * operands[1];
  heading.z = x * operands[1] + y * operands[0];
}

/** Swims along the old heading, then spins: e' = unit(Rx Ry Rz e + steering), by spin · dt about each axis. */
export function swimAndSpin(dt: number): System {
  return {
    run(school, { fish, from, to }) {
      const { Heading, Spin, Steering } = school;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        swim(school, i, heading.load(Heading, i), dt);
        operands[0] = Spin.z[i] * dt;
        rotateAndCycle();
        operands[0] = Spin.y[i] * dt;
        rotateAndCycle();
        operands[0] = Spin.x[i] * dt;
        rotateAndCycle();
        Spin.x[i] = Spin.y[i] = Spin.z[i] = 0;
        if (turned.load(Steering, i).addScaled(heading, 1).normalise()) commitHeading(school, i, turned, dt);
      }
    },
  };
}

/** In the plane: turns through an angle of dt times the steering to the fish's left, then swims. */
export function yawAndSwim(dt: number): System {
  return {
    run(school, { fish, from, to }) {
      const { Heading, Steering } = school;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const x = Heading.x[i];
        const y = Heading.y[i];
        operands[0] = dt * (x * Steering.y[i] - y * Steering.x[i]);
        takeCosSin();
        heading.x = x * operands[0] - y * operands[1];
        heading.y = x * operands[1] + y * operands[0];
        heading.z = 0;
        heading.normalise();
        commitHeading(school, i, heading, dt);
        swim(school, i, heading, dt);
      }
    },
  };
}

/** In space: adds dt times the steering across the heading to it, then swims. */
export function veerAndSwim(dt: number): System {
  return {
    run(school, { fish, from, to }) {
      const { Heading, Steering } = school;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const { x, y, z } = heading.load(Heading, i);
        const kept = 1 - dt * (x * Steering.x[i] + y * Steering.y[i] + z * Steering.z[i]);
        heading.x = kept * x + dt * Steering.x[i];
        heading.y = kept * y + dt * Steering.y[i];
        heading.z = kept * z + dt * Steering.z[i];
        heading.normalise();
        commitHeading(school, i, heading, dt);
        swim(school, i, heading, dt);
      }
    },
  };
}
