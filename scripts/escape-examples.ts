import type { EscapePattern } from '../src/analysis/escapes/escapes.ts';
import type { Triple } from '../systems/core/vector.ts';

export interface EscapeExample {
  readonly preset: string;
  readonly changes: object;
  readonly steps: number;
}

const crossing = (at: number, position: Triple, speed: number, heading: Triple = [1, 0, 0]): object => ({
  predators: [{ at, position, heading, speed, tactic: 'straight' }],
});

/**
 * For each escape, a seeded run in which it emerges and a step at which it is under way. The tests and the pictures
 * use these.
 */
export const ESCAPES: Readonly<Record<EscapePattern, EscapeExample>> = {
  vacuole: { preset: 'sailfish-hunt', changes: { count: 1500, ...crossing(5, [-12, 0, 0], 3) }, steps: 470 },
  fountain: {
    preset: 'vortex-school',
    changes: { seed: 3, count: 800, predators: [{ at: 20 }] },
    steps: 1246,
  },
  'flash-expansion': {
    preset: 'vortex-school',
    changes: {
      seed: 3,
      count: 500,
      startle: { angle: 20, sight: 4 },
      predators: [{ at: 20, kind: 'sailfish', tactic: 'centre' }],
    },
    steps: 1228,
  },
  split: {
    preset: 'sailfish-hunt',
    changes: { seed: 3, count: 800, startle: { angle: 30, sight: 5 }, ...crossing(5, [-10, 0, 0], 3) },
    steps: 710,
  },
  herd: {
    preset: 'vortex-school',
    changes: { seed: 3, count: 800, startle: { angle: 10 }, ...crossing(20, [-1, -2, 0], 2, [0.1, 0.6, 0]) },
    steps: 1090,
  },
  hourglass: {
    preset: 'sailfish-hunt',
    changes: { count: 1500, ...crossing(5, [-12, 0, 0], 2) },
    steps: 690,
  },
};
