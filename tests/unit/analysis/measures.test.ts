import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { eigenvalues } from '../../../src/analysis/measures/eigenvalues.ts';
import {
  dot,
  fishAt,
  minus,
  positionsOf,
  range,
  simulate,
  times,
  total,
  worst,
} from '../../support/simulate.ts';

const measure = (rows, more = {}) => simulate({ model: 'vortex', start: fishAt(...rows), ...more }).measure();

/** Forty fish on a circle of radius 4 about (x, 0, 0), tilted about the x axis. */
function ring(degrees, x = 0) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return range(40).map((n) => {
    const [c, s] = [Math.cos((n * Math.PI) / 20), Math.sin((n * Math.PI) / 20)];
    return [x + 4 * c, 4 * s * cos, 4 * s * sin, -s, c * cos, c * sin];
  });
}

const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expect.closeTo(Number(value), 3)]));
const RING = {
  polarization: 0,
  rotation: 1,
  radius: 4,
  aspect: 0,
  outerRadius: 4,
  innerRadius: 4,
  groups: 1,
  largestGroup: 1,
  tilt: 30,
  inertiaRatio: 0.5,
  speed: 1,
  neighbourDistance: 8 * Math.sin(Math.PI / 40),
  neighbourAngle: 9,
};

test('a ring has its known measures, whichever way it turns', () => {
  expect(measure(ring(30))).toMatchObject({ pattern: 'ring', measures: near(RING) });
  expect(measure(ring(150)).measures).toMatchObject(near(RING));
});

test('a ring across a periodic face is the same ring', () => {
  expect(measure(ring(30, 15), { boundary: { kind: 'periodic', size: 30 } }).measures).toMatchObject(
    near(RING),
  );
});

test('radii and tilt are those of the largest group', () => {
  const { measures } = measure([...ring(30), [500, 0, 0, 0, 1, 0]]);
  expect(measures).toMatchObject(
    near({ outerRadius: 4, innerRadius: 4, tilt: 30, groups: 2, largestGroup: 40 / 41 }),
  );
});

test('the corners of a brick give its aspect', () => {
  const { measures } = measure(range(8).map((n) => [n & 1, 2 * ((n >> 1) & 1), 4 * (n >> 2), 0, 3, 0]));
  expect(measures).toMatchObject(near({ polarization: 1, rotation: 0, aspect: 1 / 4, groups: 2 }));
});

test('with no fish, every measure is 0', () => {
  const { measures } = measure([]);
  expect(measures).toEqual(Object.fromEntries([...Object.keys(RING), 'steep'].map((name) => [name, 0])));
});

test('a fish is steep when it is pitched more than 30°, up or down', () => {
  const pitched = (degrees, n) => [n, 0, 0, 1, 0, Math.tan((degrees * Math.PI) / 180)];
  expect(measure([0, 29, -29, 31, -80].map(pitched)).measures.steep).toBe(2 / 5);
});

test.for([
  ['vicsek', { cohesionRange: 0 }],
  ['three-zone', { repulsionRadius: 0.1, orientationRadius: 1, attractionRadius: 0.1 }],
] as const)('in %s, fish that align with each other are one group', ([model, params]) => {
  const { pattern, measures } = measure(
    range(10).map((n) => [0.7 * n, 0, 0, 0, 1, 0]),
    { model, params },
  );
  expect([pattern, measures.groups]).toEqual(['school', 1]);
});

test('eigenvalues are found whatever the axes', () => {
  const value = fc.integer({ min: 0, max: 20 });
  const part = fc.integer({ min: -9, max: 9 });
  const property = fc.property(
    fc.tuple(value, value, value),
    fc.tuple(part, part, fc.integer({ min: 1, max: 9 })),
    (values, normal) => {
      // A reflection in the plane of `normal` is an orthogonal matrix.
      const length = normal.reduce((sum, n) => sum + n * n, 0);
      const mirror = (i, k) => Number(i === k) - (2 * normal[i] * normal[k]) / length;
      const at = (i, j) => range(3).reduce((sum, k) => sum + mirror(i, k) * values[k] * mirror(j, k), 0);
      const found = eigenvalues({
        xx: at(0, 0),
        yy: at(1, 1),
        zz: at(2, 2),
        xy: at(0, 1),
        xz: at(0, 2),
        yz: at(1, 2),
      });
      expect(
        worst(
          found,
          values.toSorted((a, b) => a - b),
        ),
      ).toBeLessThan(1e-5);
    },
  );
  fc.assert(property);
});

test('coverage is given for voronoi alone, and opacity for planar optic-flow alone', () => {
  const extras = (file) =>
    Object.keys(simulate({ count: 5, ...file }).measure().measures).filter(
      (name) => !(name in RING) && name !== 'steep',
    );
  const files = [
    { model: 'voronoi' },
    { model: 'optic-flow' },
    { model: 'optic-flow', params: { dimensions: 3 } },
    { model: 'vicsek' },
  ];
  expect(files.map(extras)).toEqual([['coverage'], ['opacity'], [], []]);
});

test('coverage equals a search of all 400 directions', () => {
  const directions = range(400).map((n) => {
    const [z, angle] = [1 - (2 * n + 1) / 400, n * Math.PI * (3 - Math.sqrt(5))];
    return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
  });
  for (const kind of ['sphere', 'cylinder']) {
    const simulation = simulate({ model: 'voronoi', count: 500, start: { kind } });
    const positions = positionsOf(simulation.fish());
    const centroid = times(total(positions), 1 / 500);
    const nearest = positions.map((position) => {
      const closeness = directions.map((direction) => dot(direction, minus(position, centroid)));
      return closeness.indexOf(Math.max(...closeness));
    });
    expect(simulation.measure().measures.coverage).toBe(new Set(nearest).size / 400);
  }
});
