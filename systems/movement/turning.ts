import { cos, sin } from '../backends/wasm/functions.ts';
import { RADIANS_PER_DEGREE } from '../core/scale.ts';
import type { System } from '../core/system.ts';
import { type Angle, Vector } from '../core/vector.ts';
import type { SharedSchool } from '../core/school.ts';

/** The most that a heading may turn in one step. From 180° on there is no limit. */
export function turnLimit(degrees: number): Angle {
  if (degrees >= 180) return { cos: -Infinity, sin: 0 };
  return { cos: cos(degrees * RADIANS_PER_DEGREE), sin: sin(degrees * RADIANS_PER_DEGREE) };
}

/**
 * Turns a heading toward `desired`, by no more than the limit. It overwrites `desired`. A zero vector keeps the
 * heading.
 */
export function turnToward(heading: Vector, desired: Vector, limit: Angle): void {
  if (!desired.normalise()) return;
  if (heading.dot(desired) >= limit.cos) heading.copy(desired);
  else heading.turn(desired.makeAcross(heading), limit).normalise();
}

const acceleration = new Vector();

/** Applies the external acceleration to a fish's new heading, and stores the result. */
export function commitHeading(
  { Heading, Speed, ExternalAcceleration }: SharedSchool,
  fish: number,
  heading: Vector,
  dt: number,
): void {
  if (acceleration.load(ExternalAcceleration, fish).dot(acceleration) > 0)
    bend(heading, Speed.value, fish, dt);
  heading.store(Heading, fish);
}

function bend(heading: Vector, speeds: Float32Array, fish: number, dt: number): void {
  acceleration.x = acceleration.x * dt + heading.x * speeds[fish];
  acceleration.y = acceleration.y * dt + heading.y * speeds[fish];
  acceleration.z = acceleration.z * dt + heading.z * speeds[fish];
  if (acceleration.normalise()) heading.copy(acceleration);
}

export function swim({ Position, Speed }: SharedSchool, fish: number, heading: Vector, dt: number): void {
  const distance = Speed.value[fish] * dt;
  Position.x[fish] += distance * heading.x;
  Position.y[fish] += distance * heading.y;
  Position.z[fish] += distance * heading.z;
}

/** For fish without inertia: turn toward the steering, and swim on at the same speed. */
export function turnAndSwim(dt: number, maxDegreesPerStep = 180): System {
  const limit = turnLimit(maxDegreesPerStep);
  const heading = new Vector();
  const desired = new Vector();
  return {
    run(school, { fish, from, to }) {
      const { x, y, z } = school.Position;
      const { x: headingX, y: headingY, z: headingZ } = school.Heading;
      const { x: desiredX, y: desiredY, z: desiredZ } = school.Steering;
      const { x: accelerationX, y: accelerationY, z: accelerationZ } = school.ExternalAcceleration;
      const speed = school.Speed.value;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        heading.set(headingX[i], headingY[i], headingZ[i]);
        turnToward(heading, desired.set(desiredX[i], desiredY[i], desiredZ[i]), limit);
        if (accelerationX[i] !== 0 || accelerationY[i] !== 0 || accelerationZ[i] !== 0)
          commitHeading(school, i, heading, dt);
        const { x: ex, y: ey, z: ez } = heading;
        const distance = speed[i] * dt;
        headingX[i] = ex;
        headingY[i] = ey;
        headingZ[i] = ez;
        x[i] += distance * ex;
        y[i] += distance * ey;
        z[i] += distance * ez;
      }
    },
  };
}
