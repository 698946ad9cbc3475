import { cos, sin } from '../kernels/functions.ts';
import { RADIANS_PER_DEGREE, type System } from '../system.ts';
import { type Angle, Vector } from '../world/vector.ts';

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

/** For fish without inertia: turn toward the steering, bend to the pull, and swim on at the same speed. */
export function turnAndSwim(dt: number, maxDegreesPerStep = 180): System {
  const limit = turnLimit(maxDegreesPerStep);
  const heading = new Vector();
  const wish = new Vector();
  const pull = new Vector();
  return {
    run({ Position, Heading, Speed, Steering, Pull }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const speed = Speed.value[i];
        turnToward(heading.load(Heading, i), wish.load(Steering, i), limit);
        if (pull.load(Pull, i).dot(pull) > 0 && pull.scale(dt).addScaled(heading, speed).normalise()) {
          heading.copy(pull);
        }
        heading.store(Heading, i);
        Position.x[i] += speed * dt * heading.x;
        Position.y[i] += speed * dt * heading.y;
        Position.z[i] += speed * dt * heading.z;
      }
    },
  };
}
