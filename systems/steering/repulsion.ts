import { operands, takeExp } from '../backends/wasm/functions.ts';
import type { System } from '../core/system.ts';

/** Steers away from the fish in the repulsion zone. */
export function zoneRepulsion(strength: number): System {
  return {
    run({ Attention: { repulsion }, Steering: { x, y, z } }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        x[i] -= strength * repulsion[4 * i];
        y[i] -= strength * repulsion[4 * i + 1];
        z[i] -= strength * repulsion[4 * i + 2];
      }
    },
  };
}

/** Relaxes the velocity toward `speed` away from each linked neighbour: the mean of g · (−speed · ρ̂ − v). */
export function linkRepulsion(bodyLength: number, speed: number): System {
  return {
    run({ Attention: { linkStart, linkCount, linkOffset }, Heading, Speed, Steering }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const count = linkCount[i];
        if (count === 0) continue;
        let x = 0;
        let y = 0;
        let z = 0;
        let weight = 0;
        for (let at = 4 * linkStart[i], end = at + 4 * count; at < end; at += 4) {
          const g = contactWeight(bodyLength, linkOffset[at + 3]);
          x += g * linkOffset[at];
          y += g * linkOffset[at + 1];
          z += g * linkOffset[at + 2];
          weight += g;
        }
        const share = 1 / count;
        const drag = weight * Speed.value[i];
        Steering.x[i] -= share * (speed * x + drag * Heading.x[i]);
        Steering.y[i] -= share * (speed * y + drag * Heading.y[i]);
        Steering.z[i] -= share * (speed * z + drag * Heading.z[i]);
      }
    },
  };
}

/** g = max(1, bodyLength / distance): neighbours that touch weigh more. It is branch-free, to avoid mispredictions. */
export function contactWeight(bodyLength: number, distance: number): number {
  const excess = bodyLength / distance - 1;
  return 1 + (excess + Math.abs(excess)) / 2;
}

/** From here on, 1 / (1 + exp x) is far too small to change a float32 heading. */
const NEGLIGIBLE = 25;

/** Pushes away from each linked neighbour, by strength / (1 + exp(d / range − 2)). */
export function fadingRepulsion(strength: number, range: number): System {
  return {
    run({ Attention: { linkStart, linkCount, linkOffset }, Steering: { x, y, z } }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        for (let at = 4 * linkStart[i], end = at + 4 * linkCount[i]; at < end; at += 4) {
          operands[0] = linkOffset[at + 3] / range - 2;
          if (operands[0] > NEGLIGIBLE) continue;
          takeExp();
          const push = strength / (1 + operands[0]);
          x[i] -= push * linkOffset[at];
          y[i] -= push * linkOffset[at + 1];
          z[i] -= push * linkOffset[at + 2];
        }
      }
    },
  };
}
