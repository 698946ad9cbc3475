import { expect, test } from 'vitest';
import type { Quality } from '../../../src/content/display-options.ts';
import { AdaptiveQuality } from '../../../src/render/adaptive-quality.ts';

/** The level at each frame of some minutes, on a machine whose frames take so many milliseconds at each level. */
function levels(cost: Record<Quality, number>, minutes: number, stall = (_frame: number) => 0) {
  const adaptiveQuality = new AdaptiveQuality();
  const chosen: Quality[] = ['medium'];
  for (let spent = 0; spent < 60_000 * minutes;) {
    const milliseconds = cost[chosen.at(-1)] + stall(chosen.length);
    spent += milliseconds;
    chosen.push(adaptiveQuality.observe(milliseconds));
  }
  return chosen;
}

const changes = (chosen: Quality[]) => chosen.filter((level, n) => n > 0 && level !== chosen[n - 1]);

test('a fast machine goes to high and a slow one to low, and they stay', () => {
  expect(changes(levels({ low: 16.7, medium: 16.7, high: 16.7 }, 2))).toEqual(['high']);
  expect(changes(levels({ low: 400, medium: 900, high: 2000 }, 2))).toEqual(['low']);
});

test('a machine that cannot keep high tries it ever more rarely', () => {
  const chosen = levels({ low: 16.7, medium: 16.7, high: 33.3 }, 60);
  expect(changes(chosen).filter((level) => level === 'high').length).toBeLessThanOrEqual(8);
  expect(chosen).not.toContain('low');
});

test('a stall now and then lowers nothing', () => {
  const stall = (frame) => (frame % 500 === 0 ? 60_000 : 0);
  expect(changes(levels({ low: 8, medium: 8, high: 8 }, 10, stall))).toEqual(['high']);
});
