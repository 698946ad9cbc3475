import { type Zones, zoneSummer } from './neighbourhood/zones.ts';
import type { System } from './system.ts';

/**
 * A fish that sees fewer than `capacity` neighbours starts a timer of `steps` steps (Ito and Uchida 2022).
 * A timer that is running is not restarted.
 */
export function fastStartTimer(capacity: number, steps: number): System {
  return {
    when: 'first',
    run({ Attention: { seenCount }, FastStart: { stepsLeft } }, { fish, from, to }) {
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (stepsLeft[i] > 1) stepsLeft[i]--;
        else stepsLeft[i] = seenCount[i] < capacity ? steps : 0;
      }
    },
  };
}

/** Sums wide zones for the fish whose timer runs, which are about one in a hundred. */
export function lookAround(zones: Zones, body: number, when?: System['when']): System {
  const sum = zoneSummer(zones, body);
  return {
    when,
    run(world, { fish, list, from, to }) {
      const { stepsLeft } = world.FastStart;
      for (let n = from; n < to; n++) if (stepsLeft[fish[n]] > 0) sum(world, list, n, n + 1);
    },
  };
}
