// What a fish does about its nearest neighbours. Each rule adds an acceleration to its `Steering`.
import type { System } from '../core/system.ts';
import type { IsPelagic } from './components.ts';

/** A fully alarmed fish likes less room by this share. */
const TIGHTENING = 0.25;

/** Pushes away from each neighbour that is nearer than the fish likes, by strength · (spacing − d)². */
export function keepSpacing(strength: number, spacing: number): System<IsPelagic> {
  return {
    run(
      { Attention: { linkStart, linkCount, linkOffset }, Individual, Alarm, Steering },
      { fish, from, to },
    ) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const liked = spacing * Individual.spacing[i] * (1 - TIGHTENING * Alarm.level[i]);
        let x = 0;
        let y = 0;
        let z = 0;
        for (let at = 4 * linkStart[i], end = at + 4 * linkCount[i]; at < end; at += 4) {
          const shortfall = liked - linkOffset[at + 3];
          // The links are in order of distance.
          if (shortfall <= 0) break;
          const push = shortfall * shortfall;
          x += push * linkOffset[at];
          y += push * linkOffset[at + 1];
          z += push * linkOffset[at + 2];
        }
        Steering.x[i] -= strength * x;
        Steering.y[i] -= strength * y;
        Steering.z[i] -= strength * z;
      }
    },
  };
}

/** Relaxes the velocity toward the mean of those in sight, at `rate` per second. */
export function matchVelocity(rate: number): System {
  return {
    run({ Attention: { seenStart, seenCount, link }, Heading, Speed, Steering }, { fish, from, to }) {
      const { x: headingX, y: headingY, z: headingZ } = Heading;
      const speed = Speed.value;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const count = seenCount[i];
        if (count === 0) continue;
        let x = 0;
        let y = 0;
        let z = 0;
        for (let at = seenStart[i], end = at + count; at < end; at++) {
          const j = link[at];
          x += speed[j] * headingX[j];
          y += speed[j] * headingY[j];
          z += speed[j] * headingZ[j];
        }
        const share = 1 / count;
        Steering.x[i] += rate * (share * x - speed[i] * headingX[i]);
        Steering.y[i] += rate * (share * y - speed[i] * headingY[i]);
        Steering.z[i] += rate * (share * z - speed[i] * headingZ[i]);
      }
    },
  };
}
