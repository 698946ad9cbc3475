import { expect, test } from 'vitest';
import giantVortex from '../../../assets/presets/giant-vortex.json';
import { MODEL_NAMES } from '../../../src/models/models.ts';
import {
  advance,
  dot,
  fishAt,
  hashOf,
  headingsOf,
  mean,
  minus,
  norm,
  positionsOf,
  range,
  simulate,
  unit,
  worst,
} from '../../support/simulate.ts';

const live = { integrator: 'heun', dt: 0.02 };
const RELEASE = { kind: 'release', predator: { kind: 'shark' } } as const;
const still = { position: [0, 0, 0], heading: [1, 0, 0], speed: 0, tactic: 'straight' };

test('a shark is there from `at` until `until`, and a straight one holds its course', () => {
  const shark = {
    at: 0.3,
    until: 0.7,
    position: [-22, 5, 0],
    heading: [2, 0, 0],
    speed: 3,
    tactic: 'straight',
  };
  const simulation = simulate({ model: 'three-zone', predators: [shark] });
  const track = range(8).map(() => positionsOf(advance(simulation, 1).predators()));
  expect(track.map(({ length }) => length)).toEqual([0, 0, 1, 1, 1, 1, 0, 0]);
  expect(worst(track[5], [[-21.1, 5, 0]])).toBeLessThan(1e-5);
});

test.for(MODEL_NAMES)('a shark that is released in %s finds the fish, startles them and leaves', (model) => {
  const simulation = simulate({ model, count: 100, params: model === 'vortex' ? live : {} }, 100);
  simulation.send(RELEASE);
  let wasStartled = false;
  for (let steps = 0; simulation.world.predators().length > 0 && steps < 8000; steps++) {
    advance(simulation, 1);
    wasStartled ||= simulation.schools[0].state.Startle.strength.includes(1);
  }
  expect({ wasStartled, left: simulation.world.predators().length }).toEqual({ wasStartled: true, left: 0 });
  expect(advance(simulation, 200).schools[0].state.Fear.isCalm[0]).toBe(1);
});

test('a fish in sight flees at 60° from straight away, toward the tail, and one beyond it does not', () => {
  const start = fishAt([0, 1.9, 0, 0, 0, 1], [0, -2.1, 0, 0, 0, 1]);
  const { Startle } = simulate({ model: 'vortex', params: live, start, predators: [still] }, 1).schools[0]
    .state;
  expect(Array.from(Startle.strength.subarray(1, 3))).toEqual([1, 0]);
  expect(worst([Startle.x[1], Startle.y[1], Startle.z[1]], [-Math.sqrt(3) / 2, 0.5, 0])).toBeLessThan(1e-6);
});

test('a startle passes down a chain of fish at three quarters, and dies under 0.15', () => {
  const start = fishAt(...range(12).map((n) => [0, 1.9 + 0.6 * n, 0, 0, 0, 0]));
  // With no speed to flee or push at, the chain stays in place.
  const params = { ...live, speed: 0, repulsionSpeed: 0, attraction: 0 };
  const simulation = simulate({ model: 'vortex', params, start, predators: [still] });
  const peaks = range(12).map(() => 0);
  for (let n = 0; n < 40; n++) {
    const { strength } = advance(simulation, 1).schools[0].state.Startle;
    peaks.forEach((peak, k) => (peaks[k] = Math.max(peak, strength[k + 1])));
  }
  expect(
    worst(
      peaks,
      range(12).map((k) => (k < 7 ? 0.75 ** k : 0)),
    ),
  ).toBeLessThan(1e-6);
});

test('a fish without inertia speeds up for its burst, and comes back to its own speed', () => {
  const simulation = simulate(
    { model: 'vicsek', start: fishAt([0, 1, 0, 0.02, 0, 0]), predators: [{ ...still, until: 10 }] },
    15,
  );
  expect(simulation.fish().speed[0]).toBeGreaterThan(0.07);
  expect(dot(headingsOf(simulation.fish())[0], unit([-1, 1, 0]))).toBeGreaterThan(0.8);
  expect(advance(simulation, 100).fish().speed[0]).toBeCloseTo(0.02, 7);
});

test('fish leave clear water round a shark, and do not with escape off', () => {
  const shark = { position: [-12, 3, 0], heading: [1, 0, 0], speed: 3, tactic: 'straight' };
  const clearWater = (escape) => {
    const simulation = simulate({ ...giantVortex, count: 3000, escape, predators: [shark] }, 100);
    const gaps = range(40).map(() => {
      const [at] = positionsOf(advance(simulation, 5).predators());
      return Math.min(...positionsOf(simulation.fish()).map((position) => norm(minus(position, at))));
    });
    return mean(gaps) / simulation.scale.bodyLength;
  };
  expect(clearWater(true)).toBeGreaterThan(1.5);
  expect(clearWater(false)).toBeLessThan(1);
});

test.for(MODEL_NAMES)('in %s, escape and a shark that has yet to come change no bit', (model) => {
  const [bare, ready] = [{ escape: false }, { predators: [{ at: 1e6 }] }].map((more) =>
    simulate({ model, count: 60, ...more }, 30),
  );
  expect(hashOf(ready)).toBe(hashOf(bare));
});

test('the ninth shark replaces the first, and nothing of it carries over to its row', () => {
  const simulation = simulate(
    { model: 'vortex', count: 20, predators: range(8).map((n) => ({ position: [90 + n, 0, 0] })) },
    3,
  );
  const fresh = simulate(
    { model: 'vortex', count: 20, predators: range(8).map(() => ({ position: [0, 70, 0] })) },
    3,
  );
  for (const world of [simulation, fresh]) world.send(RELEASE);
  expect([...simulation.predators().id]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(positionsOf(simulation.predators()).at(-1)).toEqual(positionsOf(fresh.predators()).at(-1));
});
