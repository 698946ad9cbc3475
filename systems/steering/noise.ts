import { operands, takeCosSin } from '../backends/wasm/functions.ts';
import { Purpose, random } from '../core/random.ts';
import { RADIANS_PER_DEGREE } from '../core/scale.ts';
import type { System } from '../core/system.ts';
import { Vector } from '../core/vector.ts';

/** Adds a random direction of this strength to the steering, on average once in `interval` steps. */
export function randomKicks(strength: number, interval: number): System {
  const kick = new Vector();
  return {
    run(school, { fish, from, to }) {
      if (strength === 0) return;
      const { Fish, Steering } = school;
      random.open(school, Purpose.noise);
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (random.about(Fish.id[i]).uniform() * interval >= 1) continue;
        random.direction(kick);
        Steering.x[i] += strength * kick.x;
        Steering.y[i] += strength * kick.y;
        Steering.z[i] += strength * kick.z;
      }
    },
  };
}

/** Turns the desired direction to a random side, by a normal angle with this standard deviation in degrees. */
export function angularError(deviation: number): System {
  const desired = new Vector();
  const side = new Vector();
  const error = { cos: NaN, sin: NaN };
  return {
    normalises: deviation > 0,
    run(school, { fish, from, to }) {
      if (deviation === 0) return;
      const { Fish, Heading, Steering } = school;
      random.open(school, Purpose.noise);
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (!desired.load(Steering, i).normalise()) desired.load(Heading, i);
        operands[0] = random.about(Fish.id[i]).normals(side).x * deviation * RADIANS_PER_DEGREE;
        takeCosSin();
        error.cos = operands[0];
        error.sin = operands[1];
        desired.turn(random.direction(side).makeAcross(desired), error).store(Steering, i);
      }
    },
  };
}

/** Adds white noise to a rate: three normals of this strength, over √dt so that the step's length does not matter. */
export function whiteNoise(rate: 'Steering' | 'Spin', strength: number, dt: number): System {
  const scale = strength / Math.sqrt(dt);
  const draw = new Vector();
  return {
    run(school, { fish, from, to }) {
      if (strength === 0) return;
      const { x, y, z } = school[rate];
      random.open(school, Purpose.noise);
      for (let n = from; n < to; n++) {
        const i = fish[n];
        random.about(school.Fish.id[i]).normals(draw);
        x[i] += scale * draw.x;
        y[i] += scale * draw.y;
        z[i] += scale * draw.z;
      }
    },
  };
}
