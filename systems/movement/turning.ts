import { cos, sin } from '../backends/wasm/functions.ts';
import { RADIANS_PER_DEGREE, type System } from '../core/system.ts';
import { type Angle, Vector } from '../core/vector.ts';
import type { World } from '../core/world.ts';

/** The most that a heading may turn in one step. From 180° on there is no limit. */
export function turnLimit(degrees: number): Angle {
  if (degrees >= 180) return { cos: -Infinity, sin: 0 };
  return { cos: cos(degrees * RADIANS_PER_DEGREE), sin: sin(degrees * RADIANS_PER_DEGREE) };
}

/** Turns a heading toward a wish, which it uses up, by no more than the limit. No wish keeps the heading. */
export function turnToward(heading: Vector, wish: Vector, limit: Angle): void {
  if (!wish.normalise()) return;
  if (heading.dot(wish) >= limit.cos) heading.copy(wish);
  else heading.turn(wish.makeAcross(heading), limit).normalise();
}

const pull = new Vector();

/** Bends a fish's new heading to the pull, and keeps it. */
export function takeHeading(
  { Heading, Speed, ExternalAcceleration }: World,
  fish: number,
  heading: Vector,
  dt: number,
): void {
  if (pull.load(ExternalAcceleration, fish).dot(pull) > 0) bend(heading, Speed.value, fish, dt);
  heading.store(Heading, fish);
}

function bend(heading: Vector, speeds: Float32Array, fish: number, dt: number): void {
  pull.x = pull.x * dt + heading.x * speeds[fish];
  pull.y = pull.y * dt + heading.y * speeds[fish];
  pull.z = pull.z * dt + heading.z * speeds[fish];
  if (pull.normalise()) heading.copy(pull);
}

export function swim({ Position, Speed }: World, fish: number, heading: Vector, dt: number): void {
  const way = Speed.value[fish] * dt;
  Position.x[fish] += way * heading.x;
  Position.y[fish] += way * heading.y;
  Position.z[fish] += way * heading.z;
}

/** For fish without inertia: turn toward the steering, and swim on at the same speed. */
export function turnAndSwim(dt: number, maxDegreesPerStep = 180): System {
  const limit = turnLimit(maxDegreesPerStep);
  const heading = new Vector();
  const wish = new Vector();
  return {
    run(world, { fish, from, to }) {
      const { x, y, z } = world.Position;
      const { x: headingX, y: headingY, z: headingZ } = world.Heading;
      const { x: wishX, y: wishY, z: wishZ } = world.Steering;
      const { x: pullX, y: pullY, z: pullZ } = world.ExternalAcceleration;
      const speed = world.Speed.value;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        heading.set(headingX[i], headingY[i], headingZ[i]);
        turnToward(heading, wish.set(wishX[i], wishY[i], wishZ[i]), limit);
        if (pullX[i] !== 0 || pullY[i] !== 0 || pullZ[i] !== 0) takeHeading(world, i, heading, dt);
        const { x: ex, y: ey, z: ez } = heading;
        const way = speed[i] * dt;
        headingX[i] = ex;
        headingY[i] = ey;
        headingZ[i] = ez;
        x[i] += way * ex;
        y[i] += way * ey;
        z[i] += way * ez;
      }
    },
  };
}
