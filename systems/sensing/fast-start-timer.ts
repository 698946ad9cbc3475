import { type Columns, ints, lasting } from '../core/memory.ts';
import type { System } from '../core/system.ts';
import { type Zones, zoneSummer } from './neighbourhood/zones.ts';

// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
export const fastStartLayout = (rows: number) => ({ FastStart: lasting({ stepsLeft: ints(rows) }) });
export type HasFastStart = Columns<ReturnType<typeof fastStartLayout>>;

/**
 * A fish that sees fewer than `capacity` neighbours starts a timer of `steps` steps (Ito and Uchida 2022).
 * A timer that is running is not restarted.
 */
export function fastStartTimer(capacity: number, steps: number): System<HasFastStart> {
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

/**
 * Sums a wide zone for the fish whose timer runs, which are about one in a hundred. Fish at one point do not sense
 * each other, so all their timers run. They have the same sum, which is computed once and copied.
 */
export function fastStartSearch(
  zones: Pick<Zones, 'attraction' | 'inclusive'>,
  bodyRadius: number,
  when?: System['when'],
): System<HasFastStart> {
  const sum = zoneSummer(zones, bodyRadius);
  return {
    when,
    run(school, { fish, list, from, to }) {
      const { FastStart, Attention, Watch } = school;
      const { x, y, z } = school.Position;
      let last = -1;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (FastStart.stepsLeft[i] <= 0) continue;
        const isAtLast = last >= 0 && x[i] === x[last] && y[i] === y[last] && z[i] === z[last];
        if (isAtLast && bodyRadius === 0 && i !== Watch.fish[0])
          Attention.attraction.copyWithin(4 * i, 4 * last, 4 * last + 4);
        else sum(school, list, n, n + 1);
        last = i;
      }
    },
  };
}
