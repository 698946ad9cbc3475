import { expect, test } from 'vitest';
import { fishAt, minus, norm, positionsOf, range, simulate, times, total } from '../../support/simulate.ts';
import { FIVE_SCHOOLS, seconds } from '../../support/worlds.ts';

const centreOf = (school) => times(total(positionsOf(school.fish())), 1 / school.state.count);

/** Fish on a lattice, all heading one way along x. */
const heading = (sign, spacing, speed, side = 4) =>
  fishAt(
    ...range(side ** 3).map((n) => [
      ...[n % side, Math.floor(n / side) % side, Math.floor(n / side ** 2)].map(
        (cell, k) => spacing * (cell - (side - 1) / 2 + 0.1 * Math.sin(7 * n + k + sign)),
      ),
      sign * speed,
      0,
      0,
    ]),
  );
const SCHOOLS = {
  vicsek: (sign) => ({
    boundary: { kind: 'open' },
    params: { cohesion: 0.02, speedSpread: 0 },
    start: heading(sign, 0.5, 0.03),
  }),
  'three-zone': (sign) => ({ params: { orientationRadius: 10 }, start: heading(sign, 1.4, 3) }),
  vortex: (sign) => ({
    params: { capacity: 20, attraction: 1, integrator: 'heun', dt: 0.02 },
    start: heading(sign, 0.6, 1),
  }),
  voronoi: (sign) => ({ params: { alignment: 4, noise: 0.05 }, start: heading(sign, 0.6, 1) }),
  'optic-flow': (sign) => ({
    params: { dimensions: 3, attraction: 0.01, alignment: 0.2 },
    start: heading(sign, 4, 1, 3),
  }),
};

/** The least distance between a fish of one school and a fish of the other, over some seconds. */
function closest(world, count) {
  const gaps = range(2 * count).map(() => {
    const [a, b] = seconds(world, 0.5).schools.map((school) => positionsOf(school.fish()));
    return Math.min(...a.flatMap((fish) => b.map((other) => norm(minus(fish, other)))));
  });
  return Math.min(...gaps) / world.schools[1].scale.bodyLength;
}

test.for([
  ['vicsek', 2.5, 8],
  ['three-zone', 4, 14],
  ['vortex', 2.5, 36],
  ['voronoi', 2.5, 16],
  ['optic-flow', 4, 22],
])(
  'two %s schools that are sent at each other pass without mixing, and are whole afterwards',
  ([model, metres, count]) => {
    const schools = [1, -1].map((sign) => ({
      model,
      ...SCHOOLS[model](sign),
      centre: [-sign * metres, 0, 0],
    }));
    expect(closest(simulate({ schools, giveWay: false }), count)).toBeLessThan(2);
    const world = simulate({ schools });
    expect(closest(world, count)).toBeGreaterThan(3);
    expect(centreOf(world.schools[0])[0]).toBeGreaterThan(centreOf(world.schools[1])[0]);
    for (const school of world.schools) expect(school.measure().measures.largestGroup).toBe(1);
  },
);

test('a large school parts round a small one that cannot leave, and closes again', () => {
  const large = { model: 'three-zone', species: 'jack', ...SCHOOLS['three-zone'](1), centre: [-7, 0, 0] };
  const still = { model: 'three-zone', params: { speed: 0 }, start: heading(1, 1, 0, 3) };
  expect(closest(simulate({ schools: [large, still], giveWay: false }), 10)).toBeLessThan(2);
  const world = simulate({ schools: [large, still] });
  expect(closest(world, 10)).toBeGreaterThan(2);
  expect(centreOf(world.schools[0])[0]).toBeGreaterThan(3);
  expect(world.schools[0].measure().measures.largestGroup).toBe(1);
});

test('schools that start in one place move apart', () => {
  const schools = range(2).map(() => ({ ...FIVE_SCHOOLS[2], name: undefined, seed: 1 }));
  expect(closest(seconds(simulate({ schools }), 20), 3)).toBeGreaterThan(1);
});
