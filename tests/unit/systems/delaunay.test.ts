import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import known from '../../fixtures/cases/delaunay.json';
import { advance, fishAt, positionsOf, range, simulate } from '../../support/simulate.ts';

const swimming = (points: number[][], params = {}) =>
  simulate({ model: 'voronoi', params, start: fishAt(...points.map((point) => [...point, 1, 0, 0])) });

function linksOf({
  schools: [
    {
      state: { Attention, FishList, Fish, count },
    },
  ],
}): number[][] {
  return range(count).map((n) => {
    const [start, length] = [Attention.linkStart[FishList.fish[n]], Attention.linkCount[FishList.fish[n]]];
    return range(length)
      .map((k) => Fish.id[Attention.link[start + k]])
      .toSorted((a, b) => a - b);
  });
}

const neighboursOf = (points: number[][]) => linksOf(advance(swimming(points), 1));

function expectMutual(neighbours: number[][]) {
  const edges = neighbours.flatMap((others, n) => others.map((other) => `${n} ${other}`));
  const reversed = neighbours.flatMap((others, n) =>
    others.map((other) => (other === n ? 'itself' : `${other} ${n}`)),
  );
  expect(new Set(edges).size).toBe(edges.length);
  expect(edges.toSorted()).toEqual(reversed.toSorted());
}

test.for(known)('$name has the neighbours on which Qhull and CGAL agree', ({ position, neighbours }) => {
  expect(neighboursOf(position)).toEqual(neighbours);
});

function determinant(rows: bigint[][]): bigint {
  if (rows.length === 1) return rows[0][0];
  const minor = (column: number) => determinant(rows.slice(1).map((row) => row.toSpliced(column, 1)));
  return rows[0].reduce((sum, value, column) => sum + (column % 2 ? -value : value) * minor(column), 0n);
}

const subsets = (size: number, count: number): number[][] =>
  size === 0 ? [[]] : range(count).flatMap((last) => subsets(size - 1, last).map((rest) => [...rest, last]));

/**
 * The empty-sphere rule in exact integers, in two dimensions or three. An edge `may` be there if a simplex that has it
 * has no point inside its sphere, and `must` be there if it has none on its sphere either.
 */
function edgesByRule(points: number[][]) {
  const exact = points.map((point) => point.map((part) => BigInt(Math.fround(part) * 2 ** 70)));
  const from = (origin: number, corners: number[]) =>
    corners.map((corner) => exact[corner].map((part, k) => part - exact[origin][k]));
  const lifted = (rows: bigint[][]) =>
    rows.map((row) => [row.reduce((sum, part) => sum + part * part, 0n), ...row]);
  const [may, must] = [new Set<string>(), new Set<string>()];
  for (const corners of subsets(points[0].length + 1, points.length)) {
    const volume = determinant(from(corners[0], corners.slice(1)));
    if (volume === 0n) continue;
    const depths = range(points.length)
      .filter((n) => !corners.includes(n))
      .map((n) => determinant(lifted(from(n, corners))) * volume);
    for (const [a, b] of subsets(2, corners.length)) {
      if (depths.every((depth) => depth <= 0n)) may.add(`${corners[a]} ${corners[b]}`);
      if (depths.every((depth) => depth < 0n)) must.add(`${corners[a]} ${corners[b]}`);
    }
  }
  return { may, must };
}

function expectRule(points: number[][], inSpace = (point: number[]) => point) {
  const { may, must } = edgesByRule(points);
  fc.pre(may.size > 0);
  const neighbours = neighboursOf(points.map(inSpace));
  const edges = neighbours.flatMap((others, n) =>
    others.filter((other) => other > n).map((other) => `${n} ${other}`),
  );
  expectMutual(neighbours);
  expect(edges.filter((edge) => !may.has(edge))).toEqual([]);
  expect([...must].filter((edge) => !edges.includes(edge))).toEqual([]);
  expect(Math.min(...neighbours.map(({ length }) => length))).toBeGreaterThanOrEqual(points[0].length);
}

const whole = (most: number) => fc.integer({ min: -most, max: most });
const cloud = (point: fc.Arbitrary<number[]>) =>
  fc.uniqueArray(point, {
    minLength: 4,
    maxLength: 11,
    size: 'max',
    selector: (at) => String(at.map(Math.fround)),
  });
const anywhere = fc
  .noBias(fc.tuple(whole(1e6), whole(1e6), whole(1e6)))
  .map((point) => point.map((part) => part / 1024));

test.for([
  ['anywhere', cloud(anywhere)],
  ['on a small lattice', cloud(fc.tuple(whole(1), whole(1), whole(1)))],
  ['nearly in a level plane', cloud(anywhere.map(([x, y, z]) => [x, y, z / 2 ** 36]))],
  ['in a tilted plane, but for rounding', cloud(anywhere.map(([x, y]) => [x, y, 0.3 * x - 0.7 * y + 0.1]))],
  [
    'on a sphere, but for rounding',
    cloud(anywhere.map((point) => point.map((part) => part / Math.hypot(...point)))),
  ],
  ['with one very far away', cloud(anywhere).map((points) => [...points, [1e14, -3e13, 7e12]])],
] as const)('points %s keep the empty-sphere rule', ([, clouds]) => {
  fc.assert(
    fc.property(clouds, (points) => expectRule(points)),
    { numRuns: 25 },
  );
});

test('points in one plane get the triangulation of that plane', () => {
  const clouds = fc.constantFrom(2, 1000).chain((most) => cloud(fc.tuple(whole(most), whole(most))));
  fc.assert(
    fc.property(clouds, (points) => expectRule(points, ([u, v]) => [3 * u, 5 * v, 4 * u])),
    { numRuns: 60 },
  );
});

test('points on a line are a chain, and fewer than five are all neighbours', () => {
  const order = [3, 0, 4, 1, 2];
  expect(neighboursOf(order.map((n) => [n, 2 * n, -n]))).toEqual([[2, 4], [3], [0], [1, 4], [0, 3]]);
  const corners = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  for (const count of range(5)) {
    expect(neighboursOf(corners.slice(0, count))).toEqual(
      range(count).map((n) => range(count).toSpliced(n, 1)),
    );
  }
});

test('fish at one point share its neighbours, and are not each other’s', () => {
  expect(
    neighboursOf([
      [0, 0, 0],
      [5, 0, 0],
      [5, 0, 0],
      [9, 0, 0],
      [5, 0, 0],
    ]),
  ).toEqual([
    [1, 2, 4],
    [0, 3],
    [0, 3],
    [1, 2, 4],
    [0, 3],
  ]);
  expect(neighboursOf(range(50).map(() => [1, 2, 3])).flat()).toEqual([]);
});

const uniform = positionsOf(simulate({ model: 'voronoi', count: 1000 }).fish());

test.for([
  ['a lattice', range(1000).map((n) => [n % 10, Math.floor(n / 10) % 10, Math.floor(n / 100)])],
  ['a flat lattice', range(900).map((n) => [n % 30, Math.floor(n / 30), 7])],
  ['a line', range(1000).map((n) => [n, n, n])],
  ['a circle', range(300).map((n) => [Math.cos(n), Math.sin(n), 0])],
  ['a sphere', uniform.map((point) => point.map((part) => part / Math.hypot(...point)))],
  ['duplicates', uniform.map((_, n) => uniform[n % 90])],
  ['a stray', [...uniform, [1e15, 0, 0]]],
  ['two skew lines', range(400).map((n) => (n % 2 ? [n, 200, 0] : [200, n, 50]))],
] as const)('%s of many fish gives everyone mutual neighbours', ([, points]) => {
  const neighbours = neighboursOf([...points]);
  expectMutual(neighbours);
  expect(neighbours.filter(({ length }) => length === 0)).toEqual([]);
});

test('positions with too many neighbours to hold are refused in words', () => {
  const lines = range(3000).map((n) => (n % 2 ? [n, 1500, 0] : [1500, n, 50]));
  expect(() => neighboursOf(lines)).toThrow(/past the limit .* Voronoi neighbours/);
});

test('neighbours are kept for refreshEvery steps', () => {
  const simulation = swimming(uniform.slice(0, 200), { refreshEvery: 5, dt: 0.1, noise: 2 });
  const links = range(6).map(() => linksOf(advance(simulation, 1)));
  expect(links[4]).toEqual(links[0]);
  expect(links[5]).not.toEqual(links[0]);
});
