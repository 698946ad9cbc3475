// Known answers, from brute-force references in float64.
import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import { worst } from '../support/simulate.ts';

const cases = Object.entries(
  import.meta.glob(['../fixtures/cases/*.json', '!../fixtures/cases/delaunay.json'], {
    eager: true,
    import: 'default',
  }),
);

test.for(cases)('%s passes through the built command', ([, known]) => {
  const { scenario, steps, tolerance, expect: expected } = Object(known);
  const { run, write, table } = workspace();
  run(write('case.json', scenario), '--steps', steps, '--tracks', 'tracks.csv');
  const last = table('tracks.csv').slice(-expected.position.length);
  expect(
    worst(
      last.map(({ x, y, z }) => [x, y, z]),
      expected.position,
    ),
  ).toBeLessThan(tolerance);
  expect(
    worst(
      last.map(({ vx, vy, vz }) => [vx, vy, vz]),
      expected.velocity,
    ),
  ).toBeLessThan(tolerance);
});
