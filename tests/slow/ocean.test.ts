// Short forms of the experiments that `npm run hunts` runs on pelagic and the ocean.
import { beforeAll, expect, test } from 'vitest';
import { begin, preset } from '../../scripts/hunt-trials.ts';
import { calmAndHunted, survey } from '../../scripts/ocean-trials.ts';
import { withValues } from '../../src/scenario/override.ts';
import { mean, withRapier } from '../support/simulate.ts';

beforeAll(withRapier);

function expectWithin(looks, bounds) {
  for (const [name, [least, most]] of Object.entries<number[]>(bounds)) {
    const values = looks.map((look) => look[name]);
    expect(Math.min(...values), name).toBeGreaterThanOrEqual(least);
    expect(Math.max(...values), name).toBeLessThanOrEqual(most);
  }
}

const CALM = {
  neighbourAngle: [2, 8],
  steep: [0, 0.03],
  neighbourDistance: [0.7, 1.5],
  unevenness: [1.5, Infinity],
  speed: [1, 2.5],
  polarization: [0.7, 1],
  largestGroup: [0.9, 1],
};

test.for([1, 2, 3, 4, 5])('pelagic measures as a real school does, calm and hunted, in seed %i', (seed) => {
  const { calm, hunted, after } = calmAndHunted(seed);
  const closest = Math.min(...calm.map((look) => look.neighbourDistance));
  expectWithin([...calm, ...after], CALM);
  expect(hunted.length).toBeGreaterThan(10);
  expectWithin(hunted, { neighbourAngle: [0, 12], steep: [0, 0.1], neighbourDistance: [0, closest] });
  expect(Math.max(...hunted.map((look) => look.fastest))).toBeGreaterThan(
    3 * mean(calm.map((look) => look.speed)),
  );
});

test('through its first hunt, each school of a thinner ocean keeps its pattern, its place and clear of the ground', () => {
  const ocean = preset('ocean');
  const thinner = { ...ocean, schools: ocean.schools.with(0, withValues(ocean.schools[0], { count: 8000 })) };
  const { schools, inSolids, catches, secondsAsBall } = survey(begin(thinner), 180);
  const reaches = [35, 12, 16, 15, 8, 6];
  schools.forEach(({ name, withPattern, farthest }, place) => {
    expect(withPattern, name).toBeGreaterThan(0.8);
    expect(farthest, name).toBeLessThan(reaches[place]);
  });
  expect([inSolids, catches.gannet > 0]).toEqual([0, true]);
  expect(secondsAsBall[0]).toBeGreaterThanOrEqual(20);
}, 900_000);
