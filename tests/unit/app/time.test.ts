import { expect, test } from 'vitest';
import { Playback } from '../../../src/app/playback.ts';
import { Pacer } from '../../../src/app/worker/pacer.ts';
import type { Frame } from '../../../src/render/frame.ts';
import { range } from '../../support/simulate.ts';

function stepsAt(pacer: Pacer, now: number) {
  let steps = 0;
  while (pacer.take(now)) steps++;
  return steps;
}

test.for([30, 60, 144])('ten seconds hold the same steps when woken at %d Hz', (hertz) => {
  const pacer = Object.assign(new Pacer(), { stepLength: 20 });
  const steps = range(10 * hertz).map((n) => stepsAt(pacer, (1000 * (n + 1)) / hertz));
  expect(steps.reduce((sum, count) => sum + count)).toBe(500);
});

test('a minute without a timer is not caught up in a burst', () => {
  expect(stepsAt(Object.assign(new Pacer(), { stepLength: 20 }), 60_000)).toBeLessThanOrEqual(6);
});

test.for([30, 60, 144])('ten frames a second play smoothly at %d Hz, and each is recycled', (hertz) => {
  const returned: number[] = [];
  const playback = new Playback(({ step }) => returned.push(step));
  let step = 0;
  const times = range(10 * hertz).map((n) => {
    const now = (1000 * n) / hertz;
    // Each frame comes up to 8 ms late.
    for (; 100 * step + ((7 * step) % 9) <= now; step++) {
      playback.add({ step, stamp: 100 * step } as Frame, 100 * step + ((7 * step) % 9));
    }
    const { before, after, blend } = playback.at(now)!;
    return before.stamp + blend * (after.stamp - before.stamp);
  });
  const strides = times.slice(5 * hertz).map((time, n) => ((time - times[5 * hertz + n - 1]) * hertz) / 1000);
  expect(Math.min(...strides)).toBeGreaterThan(0.9);
  expect(Math.max(...strides)).toBeLessThan(1.1);
  playback.clear();
  expect(returned).toEqual(range(step));
});
