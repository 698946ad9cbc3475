import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../../src/models/models.ts';
import {
  advance,
  fishAt,
  minus,
  norm,
  positionsOf,
  simulate,
  total,
  velocitiesOf,
  worst,
} from '../../support/simulate.ts';

const pairs = MODEL_NAMES.flatMap((model) => ['box', 'periodic'].map((kind) => ({ model, kind }))).filter(
  ({ model, kind }) => model !== 'voronoi' || kind === 'box',
);

test.for(pairs)('$model stays inside a $kind', ({ model, kind }) => {
  const simulation = simulate({
    model,
    count: 60,
    boundary: { kind, size: 3 },
    start: { kind: 'cube', size: 30 },
  });
  for (let n = 0; n < 300; n++) {
    expect(Math.max(...advance(simulation, 1).fish().position.map(Math.abs))).toBeLessThanOrEqual(1.5);
  }
});

test('a fish bounces off a wall, and passes through a periodic face', () => {
  const [bounced, passed] = ['box', 'periodic'].map((kind) =>
    simulate(
      { model: 'three-zone', boundary: { kind, size: 10 }, start: fishAt([4.9, 0, 0, 3, 0, 0]) },
      2,
    ).fish(),
  );
  expect(
    worst(
      [...positionsOf(bounced), ...velocitiesOf(bounced)],
      [
        [4.7, 0, 0],
        [-3, 0, 0],
      ],
    ),
  ).toBeLessThan(1e-5);
  expect(
    worst(
      [...positionsOf(passed), ...velocitiesOf(passed)],
      [
        [-4.5, 0, 0],
        [3, 0, 0],
      ],
    ),
  ).toBeLessThan(1e-5);
});

/** The acceleration that some settings add to the first step of these vortex fish. */
function pullOf(settings, ...rows) {
  const [plain, pulled] = [{}, settings].map((more) =>
    velocitiesOf(simulate({ model: 'vortex', start: fishAt(...rows), ...more }, 1).fish()),
  );
  return pulled.map((velocity, n) => minus(velocity, plain[n]).map((change) => change / 0.005));
}

test('the tether rises from 0 at its radius to 0.3 four units further out', () => {
  const pulls = [9, 12, 14, 50].map(
    (x) => pullOf({ boundary: { kind: 'tether', radius: 10 } }, [x, 0, 0, 0, 1, 0])[0][0],
  );
  expect(worst(pulls, [0, -0.15, -0.3, -0.3])).toBeLessThan(1e-3);
});

test('levelling drags on vertical velocity, and the anchor on the mean velocity of all alike', () => {
  const rows = [
    [0, 0, 0, 0.6, 0, 0.8],
    [20, 0, 0, 0, 1, 0],
  ];
  expect(
    worst(pullOf({ levelling: 0.1 }, ...rows), [
      [0, 0, -0.08],
      [0, 0, 0],
    ]),
  ).toBeLessThan(1e-3);
  expect(
    worst(pullOf({ anchor: 0.2 }, ...rows), [
      [-0.06, -0.1, -0.08],
      [-0.06, -0.1, -0.08],
    ]),
  ).toBeLessThan(1e-3);
});

test('a tether brings back a school without inertia', () => {
  const distance = (boundary) => {
    const school = simulate({ model: 'three-zone', params: { orientationRadius: 9 }, boundary }, 3000).fish();
    return norm(total(positionsOf(school))) / school.count;
  };
  expect(distance({ kind: 'tether', radius: 20 })).toBeLessThan(distance({ kind: 'open' }) / 2);
});
