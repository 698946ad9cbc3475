import type { System } from './system.ts';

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

export interface Contact {
  /** How many links a fish can have. */
  readonly capacity: number;
  /** Neighbours nearer than this touch, and weigh more: g = max(1, bodyLength / d). */
  readonly bodyLength: number;
}

/** Relaxes the velocity toward `speed` away from each linked neighbour: the mean of g · (−speed · ρ̂ − v). */
export function linkRepulsion({ capacity, bodyLength }: Contact, speed: number): System {
  return {
    run({ Attention: { linkCount, linkOffset }, Heading, Speed, Steering }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        const count = linkCount[i];
        if (count === 0) continue;
        let x = 0;
        let y = 0;
        let z = 0;
        let weight = 0;
        for (let at = 4 * capacity * i, end = at + 4 * count; at < end; at += 4) {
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

/** max(1, bodyLength / distance), written without a branch that the processor would guess wrong. */
export function contactWeight(bodyLength: number, distance: number): number {
  const excess = bodyLength / distance - 1;
  return 1 + (excess + Math.abs(excess)) / 2;
}
