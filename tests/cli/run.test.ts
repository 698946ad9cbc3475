import { once } from 'node:events';
import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../src/models/models.ts';
import { workspace } from '../support/command.ts';
import { canLink, isPosix } from '../support/platform.ts';
import { positionsOf, simulate } from '../support/simulate.ts';

test('--json prints one object, and nothing else goes to standard output', () => {
  const summary = workspace().run('counter-rotation');
  expect(summary).toMatchObject({ steps: 1000, time: 100, count: 100, caught: 0 });
  expect(summary.pattern).toMatch(/^(mill|swarm|transitional)$/);
  expect(summary.metrics.radius).toBeGreaterThan(4);
  expect(summary.stepSeconds).toBeGreaterThan(0);
});

test('without --json it prints the pattern and the measures', () => {
  const { stdout } = workspace().baitball('run', 'Three-Zone-School');
  expect(stdout).toMatch(/^school: 100 fish at time 100, after 1000 steps/);
  expect(stdout).toMatch(/\n {2}groups +1\n/);
});

test('tracks and metrics hold step 0, every K-th step and the last', () => {
  const { run, table, read } = workspace();
  const summary = run(
    'counter-rotation',
    '--steps',
    7,
    '--every',
    3,
    '--tracks',
    't.csv',
    '--metrics',
    'm.csv',
  );
  expect(read('t.csv')).toMatch(/^t,id,x,y,z,vx,vy,vz\n/);
  expect(table('m.csv').map(({ t }) => t)).toEqual([0, 0.3, 0.6, 0.7]);
  expect(table('m.csv').at(-1)).toEqual({ t: 0.7, count: 100, ...summary.metrics });
  expect(table('t.csv').map(({ id }) => id)).toEqual(Array.from({ length: 400 }, (_, n) => n % 100));
});

test('tracks give the float32 positions back', () => {
  const { run, write, table } = workspace();
  const file = { version: 1, model: 'vortex', count: 200 };
  run(write('scenario', file), '--steps', 5, '--tracks', 't.csv');
  const written = table('t.csv')
    .slice(-200)
    .map(({ x, y, z }) => [x, y, z].map(Math.fround));
  expect(written).toEqual(positionsOf(simulate(file, 5).fish()));
});

test('a run repeats to the bit, and another seed gives another run', () => {
  const { run } = workspace();
  const [first, again, other] = [7, 7, 8].map(
    (seed) => run('vicsek-split', '--steps', 100, '--seed', seed).metrics,
  );
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test.for(MODEL_NAMES)(
  '%s goes on from a saved state to the bit, with one shark there and one to come',
  (model) => {
    const { run, write, read } = workspace();
    const { dt } = simulate({ model, count: 0 }).scale;
    const params = model === 'vortex' ? {} : { noise: 0.3, ...(model === 'voronoi' && { refreshEvery: 7 }) };
    const predators = [{ position: [1, 0, 0] }, { at: 50 * dt }];
    write('s.json', { version: 1, model, count: 150, params, predators, levelling: 0.1, anchor: 0.2 });
    run('s.json', '--steps', 80, '--save', 'whole.json');
    run('s.json', '--steps', 33, '--save', 'parts.json');
    run('parts.json', '--steps', 47, '--save', 'parts.json');
    expect(read('parts.json')).toBe(read('whole.json'));
    expect(JSON.parse(read('parts.json')).start.predators.count).toBe(2);
  },
);

test('a saved state takes new parameters, and its clock goes on', () => {
  const { run } = workspace();
  run('counter-rotation', '--steps', 10, '--save', 'saved.json');
  expect(run('saved.json', '--steps', 10, '--set', 'params.dt=0.05').time).toBe(1.5);
  expect(run('saved.json', '--steps', 10, '--set', 'start.kind=sphere').time).toBe(1);
});

test('--set reads JSON, plain words and list indices', () => {
  const { run, read, table } = workspace();
  const sets = [
    'count=20',
    'params.integrator=rk4',
    'boundary.kind=box',
    'predators.0.tactic=straight',
    'predators.0.speed=4',
    'predators.0.heading=[0,1,0]',
  ];
  run(
    'giant-vortex',
    '--steps',
    1,
    ...sets.flatMap((set) => ['--set', set]),
    '--save',
    's.json',
    '--predator-tracks',
    'p.csv',
  );
  expect(JSON.parse(read('s.json'))).toMatchObject({
    count: 20,
    params: { integrator: 'rk4', attraction: 11 },
    boundary: { kind: 'box', size: 40 },
  });
  expect(table('p.csv')).toMatchObject([{ t: 0, id: 0, vx: 0, vy: 4 }, { t: 0.02 }]);
});

test('a file wins over the preset of its name', () => {
  const { run, write } = workspace();
  expect(run(write('giant-vortex', { version: 1, model: 'vicsek', count: 3 }), '--steps', 0).count).toBe(3);
});

test.skipIf(!canLink)('an output is written through a link, and keeps its permissions', () => {
  const { run, write, path, table } = workspace();
  chmodSync(path(write('real.csv', 'old')), 0o600);
  symlinkSync('real.csv', path('link.csv'));
  run('counter-rotation', '--steps', 1, '--metrics', 'link.csv');
  expect(table('real.csv')).toHaveLength(2);
  expect(lstatSync(path('link.csv')).isSymbolicLink()).toBe(true);
  if (isPosix) expect(statSync(path('real.csv')).mode & 0o777).toBe(0o600);
});

test.for(['SIGINT', 'SIGKILL'] as const)(
  'a long run shows progress, and %s leaves the rows so far beside an earlier file',
  async (signal) => {
    const { start, write, read, files } = workspace();
    const child = start(
      'run',
      'counter-rotation',
      '--steps',
      1e9,
      '--every',
      10,
      '--tracks',
      write('t.csv', 'precious'),
      '--save',
      'new.json',
    );
    const [progress] = await once(child.stderr, 'data');
    child.kill(signal);
    await once(child, 'exit');
    expect(String(progress)).toMatch(/░ 0% +\d+\/1000000000 steps/);
    expect(read('t.csv')).toBe('precious');
    expect(files()).toEqual(['t.csv', 't.csv.partial']);
    expect(read('t.csv.partial')).toMatch(/^t,id,x,y,z,vx,vy,vz\n0,0,[^]*\n1,99,/);
  },
);

test('a run that blows up fails, says why, and leaves an earlier file as it was', () => {
  const { baitball, write, read } = workspace();
  const sets = ['count=50', 'params.dt=0.5', 'params.relaxationTime=0.01'].flatMap((set) => ['--set', set]);
  const { status, stderr } = baitball(
    'run',
    'vortex-torus',
    ...sets,
    '--metrics',
    write('m.csv', 'precious'),
  );
  expect({ status, kept: read('m.csv') }).toEqual({ status: 1, kept: 'precious' });
  expect(stderr).toMatch(/blew up.*params\.dt.*so far is in .*m\.csv\.partial/);
});

test('presets lists the default first, as text and as JSON', () => {
  const { baitball } = workspace();
  const presets = JSON.parse(baitball('presets', '--json').stdout);
  expect(presets[0]).toMatchObject({ name: 'giant-vortex', model: 'vortex', count: 10_000 });
  const lines = baitball('presets').stdout.trimEnd().split('\n');
  expect(lines.map((line) => line.split(' ')[0])).toEqual(presets.map(({ name }) => name));
});
