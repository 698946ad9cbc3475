import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { kernels } from '../../scripts/kernels-plugin.ts';
import { ROOT } from '../support/command.ts';

const STEPPER = join(ROOT, '.cache/tests/stepper.js');
let built: Promise<unknown> | undefined;
const buildStepper = () =>
  (built ??= build({
    configFile: false,
    logLevel: 'error',
    plugins: [kernels()],
    build: { ssr: join(ROOT, 'tests/support/stepper.ts'), outDir: dirname(STEPPER) },
  }));

test.for([
  { model: 'vicsek', params: { noise: 0.5, radius: 0.5 } },
  { model: 'three-zone', params: { noise: 5 }, boundary: { kind: 'box' } },
  {
    model: 'vortex',
    params: { integrator: 'heun', dt: 0.02 },
    boundary: { kind: 'tether', radius: 3 },
    levelling: 0.1,
    anchor: 0.3,
  },
  { model: 'vortex', boundary: { kind: 'periodic', size: 9 } },
  { model: 'voronoi', count: 100, occlusion: true, params: { refreshEvery: 4 } },
  { model: 'optic-flow', count: 60 },
  { model: 'optic-flow', count: 50, params: { dimensions: 3 } },
  { model: 'pelagic' },
])('steps of $model allocate nothing for their fish', async ({ count = 250, ...file }) => {
  await buildStepper();
  const scenario = JSON.stringify({
    version: 1,
    count,
    ...file,
    predators: [{ until: 1e9, speed: 0.01, position: [1, 1, 1] }],
  });
  // With a nursery of one megabyte, collections count megabytes. Start-up is the same in both runs.
  const megabytes = (steps) => {
    const flags = [
      '--trace-gc',
      '--min-semi-space-size=1',
      '--max-semi-space-size=1',
      '--no-concurrent-recompilation',
    ];
    const { stdout } = spawnSync(process.execPath, [...flags, STEPPER, scenario, steps], {
      encoding: 'utf8',
    });
    return stdout.match(/Scavenge/g)!.length;
  };
  // One boxed number for each fish would be 16 bytes.
  expect((1e6 * (megabytes('7000') - megabytes('3000'))) / 4000 / count).toBeLessThan(10);
});
