import { expect, test } from 'vitest';
import { Purpose, random } from '../../../systems/core/random.ts';
import { Vector } from '../../../systems/core/vector.ts';
import { dot, fishAt, headingsOf, mean, range, simulate } from '../../support/simulate.ts';

const open = (seed, step) => random.open({ seed, clock: { step } }, Purpose.noise);

test('draws are uncorrelated between neighbouring seeds, steps and fish', () => {
  const series = [(n) => open(n, 0), (n) => open(1, n), (n) => open(1, 0).about(n)].map((at) =>
    range(20_000).map((n) => at(n).signed()),
  );
  for (const draws of series) {
    expect(Math.abs(mean(draws))).toBeLessThan(0.015);
    expect(mean(draws.map((draw) => draw * draw))).toBeCloseTo(1 / 3, 1.8);
    expect(Math.abs(mean(draws.slice(1).map((draw, n) => draw * draws[n])))).toBeLessThan(0.01);
  }
});

test('three normals are standard and independent', () => {
  const draws = range(40_000).map((n) => open(1, 0).about(n).normals(new Vector()));
  for (const [a, b] of ['xy', 'yz', 'zx']) {
    expect(mean(draws.map((draw) => draw[a] ** 2))).toBeCloseTo(1, 1.3);
    expect(mean(draws.map((draw) => draw[a] ** 4))).toBeCloseTo(3, 0.5);
    expect(mean(draws.map((draw) => draw[a] * draw[b]))).toBeCloseTo(0, 1.3);
  }
});

const loners = fishAt(...range(4000).map((n) => [100 * n, 0, 0, 1, 0, 0]));

test('the three-zone error has the standard deviation that was asked for', () => {
  const school = simulate(
    { model: 'three-zone', params: { noise: 10, maxTurnRate: 1800 }, start: loners },
    1,
  ).fish();
  const angles = headingsOf(school).map((heading) => (Math.acos(Math.min(1, heading[0])) * 180) / Math.PI);
  expect(Math.sqrt(mean(angles.map((angle) => angle * angle)))).toBeCloseTo(10, 0);
});

test('a Vicsek kick comes once in noiseInterval ticks', () => {
  const school = simulate(
    { model: 'vicsek', params: { noise: 1, noiseInterval: 5 }, boundary: { kind: 'open' }, start: loners },
    1,
  ).fish();
  expect(mean(headingsOf(school).map((heading) => Number(dot(heading, [1, 0, 0]) < 1)))).toBeCloseTo(
    0.2,
    1.4,
  );
});
