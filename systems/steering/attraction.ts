// In every form, a startled fish drops its attraction.
import type { System } from '../core/system.ts';
import type { HasFastStart } from '../sensing/fast-start-timer.ts';
import { spinToward } from '../sensing/neighbourhood/links.ts';

/** What attraction needs to know of ../predation. */
export interface CanFlee {
  readonly Startle: { readonly strength: Float32Array };
}

/** Steers by the mean of the attraction zone's sum: toward the centre of the fish in it. */
export function meanAttraction(strength: number): System<CanFlee> {
  return {
    run({ Attention: { attraction }, Startle, Steering: { x, y, z } }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const count = attraction[4 * i + 3];
        if (count === 0 || Startle.strength[i] > 0) continue;
        const weight = strength / count;
        x[i] += weight * attraction[4 * i];
        y[i] += weight * attraction[4 * i + 1];
        z[i] += weight * attraction[4 * i + 2];
      }
    },
  };
}

/** Adds the attraction zone's sum as it is, unless someone is in the repulsion zone. */
export function summedAttraction(): System<CanFlee> {
  return {
    run({ Attention: { repulsion, attraction }, Startle, Steering: { x, y, z } }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (repulsion[4 * i + 3] > 0 || Startle.strength[i] > 0) continue;
        x[i] += attraction[4 * i];
        y[i] += attraction[4 * i + 1];
        z[i] += attraction[4 * i + 2];
      }
    },
  };
}

/** While the fast-start timer runs, dashes for the attraction zone: strength · the mean of (speed · ρ̂ − v). */
export function fastStartAttraction(strength: number, speed: number): System<CanFlee & HasFastStart> {
  return {
    run(
      { Attention: { attraction }, FastStart: { stepsLeft }, Startle, Heading, Speed, Steering },
      { fish, from, to },
    ) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (stepsLeft[i] === 0) continue;
        const count = attraction[4 * i + 3];
        if (count === 0 || Startle.strength[i] > 0) continue;
        const weight = speed / count;
        Steering.x[i] += strength * (weight * attraction[4 * i] - Speed.value[i] * Heading.x[i]);
        Steering.y[i] += strength * (weight * attraction[4 * i + 1] - Speed.value[i] * Heading.y[i]);
        Steering.z[i] += strength * (weight * attraction[4 * i + 2] - Speed.value[i] * Heading.z[i]);
      }
    },
  };
}

/** Spins toward the neighbours in sight, those ahead weighing most: the mean of e × ρ. */
export function spinAttraction(): System<CanFlee> {
  const spin = spinToward('offsets', 1);
  return {
    run(school, { fish, from, to }) {
      for (let n = from; n < to; n++) if (school.Startle.strength[fish[n]] === 0) spin(school, fish[n]);
    },
  };
}
