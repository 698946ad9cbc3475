import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { QUALITIES } from '../../../src/content/display-options.ts';
import { AdaptiveQuality } from '../../../src/render/adaptive-quality.ts';

const RATES = [23.976, 24, 25, 30, 40, 48, 50, 60, 75, 120, 144];
const [LIGHT, HEAVY] = [
  { low: 2, medium: 3, high: 5 },
  { low: 8, medium: 14, high: 30 },
];

/**
 * The level of each frame on a screen that shows a frame at its first refresh after the work is done. `work` gives the
 * milliseconds for a level at a time in seconds, and `jitter` moves each reading of the clock.
 */
function watch(hertz, work, seconds, jitter = (_frame) => 0) {
  const adaptiveQuality = new AdaptiveQuality();
  const frames = [];
  for (let [at, level] = [0, 'medium']; at < seconds;) {
    const refresh = 1000 / (typeof hertz === 'number' ? hertz : hertz(at));
    const lasts = refresh * Math.ceil(work(level, at) / refresh);
    frames.push({ at, level, lasts });
    at += lasts / 1000;
    level = adaptiveQuality.observe(lasts + jitter(frames.length) - jitter(frames.length - 1));
  }
  /** The fraction of the time after `start` that is spent at a level. */
  return (level, start) => {
    const late = frames.filter(({ at }) => at >= start);
    return total(late.filter((frame) => frame.level === level)) / total(late);
  };
}

const total = (frames) => frames.reduce((sum, { lasts }) => sum + lasts, 0);

test.for(RATES)('a fast machine is at high within 15 s, and stays, at %s Hz', (hertz) => {
  expect(watch(hertz, (level) => LIGHT[level], 30)('high', 15)).toBe(1);
  expect(watch(hertz, (level) => LIGHT[level], 1800)('high', 15)).toBeGreaterThan(0.998);
});

test('any screen settles at the highest level that keeps up with it, or takes 26 ms at most', () => {
  const noise = fc.array(fc.double({ min: 0, max: 3, noNaN: true }), { minLength: 7, maxLength: 50 });
  const machine = fc.tuple(
    fc.constantFrom(...RATES),
    fc.nat(2),
    fc.double({ min: 1.05, max: 4, noNaN: true }),
  );
  fc.assert(
    fc.property(machine, noise, ([hertz, best, excess], late) => {
      const refresh = 1000 / hertz;
      const budget = refresh * Math.max(1, Math.floor(26 / refresh));
      const work = (level) =>
        QUALITIES.indexOf(level) <= best ? 0.95 * budget : excess * (budget + refresh);
      const share = watch(hertz, work, 300, (frame) => late[frame % late.length]);
      expect(share(QUALITIES[best], 30)).toBeGreaterThan(0.96);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test.for([
  ['medium', HEAVY],
  ['low', { low: 14, medium: 25, high: 45 }],
  ['low', { low: 25, medium: 45, high: 80 }],
  ['low', { low: 45, medium: 48, high: 49 }],
])('an overloaded machine at 60 Hz goes down to %s: %o', ([best, cost]) => {
  expect(watch(60, (level) => cost[level], 600)(best, 5)).toBeGreaterThan(0.98);
});

test('a machine that misses most frames at low, but not all, is not taken for a slow screen', () => {
  let frame = 0;
  expect(watch(60, (level) => (level === 'low' && frame++ % 5 < 2 ? 15 : 30), 300)('low', 5)).toBe(1);
});

test('a load that looked like a slow screen does not leave the machine at half its rate', () => {
  expect(watch(60, (level, at) => (at < 20 ? 30 : HEAVY[level]), 600)('medium', 45)).toBeGreaterThan(0.98);
});

test('it follows a screen whose rate changes', () => {
  const hertz = (at) => [60, 30, 24, 60][Math.floor(at / 100)];
  for (const end of [100, 200, 300, 399])
    expect(watch(hertz, (level) => LIGHT[level], end)('high', end - 75)).toBeGreaterThan(0.99);
});

test.for([30, 60])('however many stalls came before, high is back within 20 s of one, at %s Hz', (hertz) => {
  // Five seconds of slow frames, every five minutes.
  const work = (level, at) => LIGHT[level] + (at % 300 > 295 ? 200 : 0);
  for (const stalls of [1, 12])
    expect(watch(hertz, work, 300 * stalls + 60)('high', 300 * stalls + 20)).toBeGreaterThan(0.98);
});

test('after hours of a scene that is too heavy, high is back within a quarter of an hour', () => {
  const hours = 2.5 * 3600;
  const work = (level, at) => (at < hours ? HEAVY : LIGHT)[level];
  expect(watch(60, work, hours + 960)('high', hours + 900)).toBe(1);
});
