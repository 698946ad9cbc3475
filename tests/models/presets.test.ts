// Each preset shows the pattern that it is named for. These are also the short forms of the papers' claims.
import { expect, test } from 'vitest';
import { listPresets } from '../../src/scenario/presets.ts';
import { workspace } from '../support/command.ts';
import { mean, range } from '../support/simulate.ts';

const SHOWS = {
  'giant-vortex': { steps: 1000, pattern: 'torus', metrics: { outerRadius: expect.closeTo(13.4, 0) } },
  'vortex-torus': { steps: 9000, pattern: 'torus', metrics: { outerRadius: expect.closeTo(10, -0.3) } },
  'vortex-ring': { steps: 3000, pattern: 'ring' },
  'vortex-ball': { steps: 2000, pattern: 'ball' },
  'vortex-school': { steps: 2500, pattern: 'school' },
  'vortex-swarm': { steps: 2000, pattern: 'swarm' },
  'vortex-split': { steps: 2500, pattern: 'split' },
  'counter-rotation': { steps: 2500, pattern: 'mill' },
  'three-zone-mill': { steps: 2500, pattern: 'mill' },
  'three-zone-school': { steps: 1000, pattern: 'school' },
  'three-zone-swarm': { steps: 1000, pattern: 'swarm' },
  'vicsek-school': { steps: 12_000, pattern: 'school', metrics: { groups: 1 } },
  'vicsek-split': { steps: 3000, pattern: 'split' },
  'vicsek-swarm': { steps: 1000, pattern: 'swarm' },
};

test.for(listPresets())('$name shows its pattern', ({ name }) => {
  expect(workspace().run(name, '--steps', SHOWS[name].steps)).toMatchObject(SHOWS[name]);
});

test('counter-rotation mills about two thirds of the time, at radius 5.77', () => {
  const { run, table } = workspace();
  const rows = range(24).flatMap((seed) => {
    run('counter-rotation', '--seed', seed + 1, '--steps', 2500, '--every', 10, '--metrics', 'm.csv');
    return table('m.csv');
  });
  const milling = rows.filter(({ polarization, rotation }) => polarization < 0.35 && rotation > 0.65);
  // A hundred seeds come within 8 points. A quarter of the seeds doubles the error.
  expect(Math.abs(milling.length / rows.length - 0.66)).toBeLessThan(0.16);
  expect(Math.abs(mean(milling.map(({ radius }) => radius)) - 5.77)).toBeLessThan(0.1);
});
