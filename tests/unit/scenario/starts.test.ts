import { expect, test } from 'vitest';
import { fishAt, mean, norm, positionsOf, simulate, worst } from '../../support/simulate.ts';

const extents = (simulation) =>
  [0, 1, 2].map((k) => Math.max(...positionsOf(simulation.fish()).map((at) => Math.abs(at[k]))));

test.for([
  [{ kind: 'sphere' }, [10, 10, 10]],
  [{ kind: 'sphere', radius: 4 }, [4, 4, 4]],
  [{ kind: 'cube' }, [8.06, 8.06, 8.06]],
  [{ kind: 'cube', size: 6 }, [3, 3, 3]],
  [{ kind: 'mill' }, [12.6, 12.6, 6.3]],
  [{ kind: 'cylinder', radius: 7, height: 4 }, [7, 7, 2]],
] as const)('%o at density 2 reaches to %o', ([start, reach]) => {
  const found = extents(simulate({ model: 'vortex', count: 8378, start }));
  found.forEach((extent, k) => expect(extent / reach[k]).toBeCloseTo(0.98, 1.3));
});

test('a sphere is filled evenly', () => {
  const school = simulate({ model: 'three-zone', count: 5000, start: { radius: 10 } }).fish();
  expect(mean(positionsOf(school).map(norm))).toBeCloseTo(7.5, 0.8);
});

test.for([
  [{ kind: 'sphere' }, 1, 0],
  [{ kind: 'sphere', headings: 'random' }, 0, 0],
  [{ kind: 'cylinder' }, 0, 1],
  [{ kind: 'mill' }, 0, 0.9],
  [{ kind: 'mill', headings: 'aligned' }, 1, 0],
] as const)('vortex from %o has polarization %d and rotation %d', ([start, polarization, rotation]) => {
  const { measures } = simulate({ model: 'vortex', start }).measure();
  expect(worst([measures.polarization, measures.rotation], [polarization, rotation])).toBeLessThan(0.05);
});

test('speeds follow the model: spread in vicsek, common in three-zone, and halved in a vortex mill', () => {
  const speeds = (file) => simulate(file).fish().speed;
  const spread = speeds({ model: 'vicsek', count: 2000 });
  expect(worst([Math.min(...spread), Math.max(...spread)], [0.0255, 0.0345])).toBeLessThan(5e-5);
  const start = fishAt([0, 0, 0, 0, 0.5, 0]);
  expect([speeds({ model: 'vicsek', start })[0], speeds({ model: 'three-zone', start })[0]]).toEqual([
    0.5, 3,
  ]);
  expect(new Set(speeds({ model: 'vortex', start: { kind: 'mill' } }))).toEqual(new Set([0.5]));
});
