import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ROOT, workspace } from '../support/command.ts';
import { isPosix } from '../support/platform.ts';
import { range } from '../support/simulate.ts';
import { BUSY_WORLD, FIVE_SCHOOLS } from '../support/worlds.ts';

const world = (schools, keys = {}) => ({ version: 1, schools, ...keys });
const [, zones, jacks, cells] = FIVE_SCHOOLS;

test('a run gives each school’s results, tracks and metrics', () => {
  const { write, run, table, read, baitball } = workspace();
  const outputs = [
    '--tracks=t.csv',
    '--metrics=m.csv',
    '--predator-tracks=p.csv',
    '--events=e.csv',
    '--every=250',
  ];
  const result = run(write('w.json', BUSY_WORLD), '--seconds', 10, ...outputs);
  const { schools } = result;
  expect(result).toMatchObject({
    steps: 500,
    time: 10,
    model: 'vicsek',
    pattern: schools[0].pattern,
    metrics: schools[0].metrics,
  });
  expect(schools.map(({ name, model, species }) => [name, model, species])).toEqual(
    FIVE_SCHOOLS.map(({ name, model, species = 'sardine' }) => [name, model, species]),
  );
  for (const key of ['count', 'caught'])
    expect(result[key]).toBe(schools.reduce((sum, school) => sum + school[key], 0));

  for (const name of ['t.csv', 'm.csv', 'p.csv', 'e.csv']) expect(read(name)).toMatch(/^t,[^\n]*,school\n/);
  const last = table('t.csv').filter(({ t }) => t === 10);
  expect(new Set(last.map(({ id }) => id)).size).toBe(result.count);
  const rows = table('m.csv');
  expect(rows.map(({ t, school }) => [t, school])).toEqual(
    [0, 5, 10].flatMap((t) => range(5).map((school) => [t, school])),
  );
  schools.forEach(({ count, metrics }, place) => {
    expect(last.filter(({ school }) => school === place)).toHaveLength(count);
    expect(rows[10 + place]).toMatchObject({ count, ...metrics });
  });

  expect(baitball('analyse', 't.csv').status).toBe(0);
  expect(baitball('analyse', 't.csv', '--arena', 2, '--metrics', 'a.csv').status).toBe(0);
  expect(table('a.csv').at(-1).radius).toBeCloseTo(schools[2].metrics.radius, 5);
  expect(baitball('run', 'w.json', '--steps', 1).stdout).toMatch(/"jacks" \(vortex\), \w+: 80 fish/);
});

test('large schools share the threads, beside a small one and a user’s model', () => {
  const { write, run } = workspace();
  const schools = [
    { ...jacks, count: 5000 },
    zones,
    { model: 'copy-one', centre: [0, 9, 0] },
    { model: 'vicsek', count: 5000 },
  ];
  const args = [
    write('w.json', world(schools)),
    '--steps',
    5,
    '--model-file',
    `${ROOT}/examples/copy-one.mjs`,
  ];
  expect(run(...args, '--threads', 2)).toMatchObject({ threads: 2, hash: run(...args, '--threads', 1).hash });
});

test.runIf(isPosix)('a killed run goes on from its checkpoint to the same bytes', async () => {
  const { write, run, start, read, path } = workspace();
  const args = (name) => [
    write('w.json', BUSY_WORLD),
    '--seconds=8',
    '--every=40',
    ...['tracks', 'metrics', 'events'].map((flag) => `--${flag}=${name}.${flag}`),
  ];
  const { stepSeconds: _, ...whole } = run(...args('whole'));
  const stopped = [...args('parts'), '--checkpoint=c', '--checkpoint-every=133'];
  const child = start('run', ...stopped);
  while (!existsSync(path('c'))) await setTimeout(5);
  child.kill('SIGKILL');
  await once(child, 'exit');
  expect(existsSync(path('c'))).toBe(true);
  expect(run(...stopped)).toMatchObject(whole);
  for (const flag of ['tracks', 'metrics', 'events'])
    expect(read(`parts.${flag}`)).toBe(read(`whole.${flag}`));
});

test('--seconds follows each model’s scale, and a command that changes the step', () => {
  const { write, run } = workspace();
  expect(run('vicsek', '--seconds', 0.5)).toMatchObject({ steps: 30, time: 30 });
  expect(run('optic-flow', '--seconds', 1)).toMatchObject({ steps: 40, time: 4 });
  const file = {
    version: 1,
    model: 'three-zone',
    commands: [{ step: 10, kind: 'rules', params: { dt: 0.05 } }],
  };
  expect(run(write('s.json', file), '--seconds', 3)).toMatchObject({ steps: 50, time: 3 });
});

test('a key path names a school by its name or place, and count scales them all', () => {
  const { write, run, read } = workspace();
  const file = write(
    'w.json',
    world([zones, { ...jacks, boundary: { kind: 'tether', radius: 9 } }, { model: 'vicsek', count: 1 }]),
  );
  const sets = [
    'schools.Jacks.params.attraction=9',
    'schools.jacks.boundary.kind=box',
    'schools.0.params.noise=2',
    'schools.school-2.species=jack',
    'count=1000',
  ];
  const { schools } = run(file, '--steps', 0, '--save', 's.json', ...sets.map((set) => `--set=${set}`));
  expect(schools.map(({ count }) => count)).toEqual([331, 661, 8]);
  expect(JSON.parse(read('s.json')).schools).toMatchObject([
    { params: { noise: 2 } },
    { params: { attraction: 9 }, boundary: { kind: 'box' } },
    { species: 'jack' },
  ]);
});

test('a sweep varies one school, for some seconds, and has columns for each', () => {
  const { write, run, baitball, table, read, refusal } = workspace();
  const file = write('w.json', world([zones, jacks], { giveWay: false }));
  const key = 'schools.jacks.params.capacity';
  const sweep = ['sweep', file, '--vary', `${key}=1,6`, '--runs', 2, '--out', 'out'];
  expect(baitball(...sweep, '--seconds', 2)).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('changes nothing'),
  });
  const rows = table('out/runs.csv');
  const { schools } = run(file, '--seconds', 2, '--seed', 2, '--set', `${key}=6`);
  expect(rows[3]).toMatchObject({
    [key]: 6,
    seed: 2,
    radius: schools[0].metrics.radius,
    'schools.jacks.radius': schools[1].metrics.radius,
  });
  expect(new Set(rows.map((row) => row['schools.jacks.radius'])).size).toBe(4);
  expect(read('out/diagram.svg')).toContain(`<title>${schools[1].pattern}:`);
  expect(refusal(...sweep, '--seconds', 3)).toContain('a different sweep, with --seconds 2');
});

test('32 schools run', () => {
  const { write, run } = workspace();
  const schools = range(32).map((n) => ({
    ...FIVE_SCHOOLS[n % 5],
    name: undefined,
    count: 5,
    centre: [3 * n, 0, 0],
  }));
  expect(run(write('w.json', world(schools)), '--steps', 10, '--events', 'e.csv').count).toBe(160);
});

const given = { kind: 'fish', position: [[0, 0, 0]], velocity: [[1, 0, 0]] };

test.for([
  [/model cannot stand beside schools/, world([zones], { model: 'vortex' })],
  [/params belongs to one of the schools, as in schools\.0\.params/, world([zones], { params: {} })],
  [/schools is empty/, world([])],
  [/schools must be a list/, world(zones)],
  [/schools\.1\.model is missing/, world([zones, {}])],
  [
    /schools\.2\.name is "Zones", as schools\.0\.name is/,
    world([zones, jacks, { ...cells, name: ' Zones' }]),
  ],
  [/schools\.0\.name must have more than digits/, world([{ ...zones, name: '7' }])],
  [
    /schools\.1\.species "jak" is unknown\. Did you mean "jack"\?/,
    world([zones, { ...jacks, species: 'jak' }]),
  ],
  [/schools\.0\.bodyLength must be a number from 0\.001 to 100, not 0/, world([{ ...zones, bodyLength: 0 }])],
  [/schools\.0\.params has an unknown key, "capacity"/, world([{ ...zones, params: { capacity: 2 } }])],
  [/schools\.1\.update "async" cannot work in vortex/, world([zones, { ...jacks, update: 'async' }])],
  [
    /predators\.1\.school "jack" is unknown\. Did you mean "jacks"\?/,
    world([jacks], { predators: [{}, { school: 'jack' }] }),
  ],
  [
    /predators\.0\.school is "run", but only a scenario with "schools"/,
    { version: 1, model: 'vortex', predators: [{ school: 'run' }] },
  ],
  [/commands\.0\.school "x" is unknown/, world([zones], { commands: [{ kind: 'rules', school: 'x' }] })],
  [
    /commands\.0\.params has an unknown key, "capacity"/,
    world([zones, jacks], { commands: [{ kind: 'rules', params: { capacity: 2 } }] }),
  ],
  [/schools has 33 entries\. The limit is 32/, world(range(33).map(() => ({ model: 'vortex' })))],
  [
    /schools have 1200000 fish in all\. The limit is 1000000/,
    world(range(2).map(() => ({ model: 'vicsek', count: 6e5 }))),
  ],
  [
    /count is 9, but schools\.1\.start holds its own fish/,
    world([zones, { model: 'vortex', start: given }], { count: 9 }),
  ],
  [/buries the plane z = -1/, world(FIVE_SCHOOLS, { obstacles: [{ kind: 'floor', height: -0.5 }] })],
  [/"schools" has none named "jack"\. Did you mean "jacks"\?/, world([jacks]), '--set=schools.jack.count=1'],
  [/--seconds.*cannot be used with.*--steps/, world([zones]), '--seconds=1', '--steps=1'],
  [/--seconds must be a number/, world([zones]), '--seconds=-1'],
  [/seconds are 5000000000000 steps/, world([zones]), '--seconds=1e11'],
])('%s', ([message, file, ...flags]) => {
  const { write, refusal } = workspace();
  expect(refusal('run', write('w.json', file), ...flags)).toMatch(message);
});
