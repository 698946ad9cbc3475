import type { System } from '../core/system.ts';
import { NO_DIRECTION } from '../core/vector.ts';
import { spinToward } from '../sensing/neighbourhood/links.ts';
import { contactWeight } from './repulsion.ts';

/** Steers along the mean heading in the alignment zone, the fish's own included, as a unit vector. */
export function meanAlignment(strength = 1): System {
  return {
    run({ Attention: { alignment }, Heading, Steering }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const x = Heading.x[i] + alignment[4 * i];
        const y = Heading.y[i] + alignment[4 * i + 1];
        const z = Heading.z[i] + alignment[4 * i + 2];
        const squared = x * x + y * y + z * z;
        const cancels = squared <= NO_DIRECTION;
        const inverse = 1 / Math.sqrt(squared);
        Steering.x[i] += strength * (cancels ? Heading.x[i] : x * inverse);
        Steering.y[i] += strength * (cancels ? Heading.y[i] : y * inverse);
        Steering.z[i] += strength * (cancels ? Heading.z[i] : z * inverse);
      }
    },
  };
}

/**
 * Adds the headings in the alignment zone, unless someone is in the repulsion zone. The sum is not
 * normalised: its weight against attraction must follow the number of fish, or the school rarely mills.
 */
export function summedAlignment(): System {
  return {
    run({ Attention: { repulsion, alignment }, Steering: { x, y, z } }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (repulsion[4 * i + 3] > 0) continue;
        x[i] += alignment[4 * i];
        y[i] += alignment[4 * i + 1];
        z[i] += alignment[4 * i + 2];
      }
    },
  };
}

/** Relaxes the velocity toward those of the neighbours in sight: the mean of g · (v_j − v). */
export function linkAlignment(bodyLength: number): System {
  return {
    run(
      { Attention: { seenStart, seenCount, link, linkOffset }, Heading, Speed, Steering },
      { fish, from, to },
    ) {
      const { x: headingX, y: headingY, z: headingZ } = Heading;
      const speed = Speed.value;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const count = seenCount[i];
        if (count === 0) continue;
        let x = 0;
        let y = 0;
        let z = 0;
        let weight = 0;
        for (let at = seenStart[i], end = at + count; at < end; at++) {
          const j = link[at];
          const g = contactWeight(bodyLength, linkOffset[4 * at + 3]);
          const weighted = g * speed[j];
          x += weighted * headingX[j];
          y += weighted * headingY[j];
          z += weighted * headingZ[j];
          weight += g;
        }
        const share = 1 / count;
        const drag = weight * speed[i];
        Steering.x[i] += share * (x - drag * headingX[i]);
        Steering.y[i] += share * (y - drag * headingY[i]);
        Steering.z[i] += share * (z - drag * headingZ[i]);
      }
    },
  };
}

/** Adds the weighted mean heading that the neighbourhood has already computed. */
export function weightedAlignment(strength: number): System {
  return {
    run({ Attention: { alignment }, Steering: { x, y, z } }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        x[i] += strength * alignment[4 * i];
        y[i] += strength * alignment[4 * i + 1];
        z[i] += strength * alignment[4 * i + 2];
      }
    },
  };
}

/** Spins toward the headings of the neighbours in sight, those ahead weighing most: the mean of e × e_j. */
export function spinAlignment(strength: number): System {
  const spin = spinToward('headings', strength);
  return {
    run(school, { fish, from, to }) {
      for (let n = from; n < to; n++) spin(school, fish[n]);
    },
  };
}
