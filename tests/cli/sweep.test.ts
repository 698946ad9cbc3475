import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { parseVary } from '../../src/experiments/sweep/vary.ts';
import { ROOT, workspace } from '../support/command.ts';
import { hasShell } from '../support/platform.ts';

const SWEEP =
  'sweep three-zone --vary params.orientationRadius=9,1,3 --vary count=40:60:2 --runs 3 --steps 600'.split(
    ' ',
  );
const rowsOf = (text) =>
  Papa.parse<Record<string, string>>(text.trim(), { header: true, delimiter: ',' }).data;

test('whole, in shards, and killed and resumed, a sweep gives the same table and diagram', async () => {
  const { baitball, start, read, write, path, run } = workspace();
  expect(baitball(...SWEEP, '--out', 'whole').status).toBe(0);
  const rows = rowsOf(read('whole/runs.csv'));
  expect(rows.map((row) => Object.values(row).slice(0, 3).join())).toEqual(
    [1, 3, 9].flatMap((radius) =>
      [40, 60].flatMap((count) => [1, 2, 3].map((seed) => `${radius},${count},${seed}`)),
    ),
  );
  const alone = run(
    'three-zone',
    '--set',
    'params.orientationRadius=3',
    '--set',
    'count=60',
    '--seed',
    2,
    '--steps',
    600,
  );
  expect(rows[10]).toMatchObject({
    rotation: String(alone.metrics.rotation),
    pattern: alone.pattern,
    error: '',
  });

  await Promise.all(
    [2, 0].map((shard) => once(start(...SWEEP, '--out', 'shards', '--shard', `${shard}/3`), 'exit')),
  );
  expect(existsSync(path('shards/runs.csv'))).toBe(false);
  expect(baitball(...SWEEP, '--out', 'shards').stderr).toContain('12 of 18 runs are already done');

  const victim = start(...SWEEP, '--out', 'killed', '--cores', 1);
  const done = () => (existsSync(path('killed/runs')) ? readdirSync(path('killed/runs')) : []);
  await expect.poll(() => done().length, { interval: 5, timeout: 60_000 }).toBeGreaterThan(1);
  victim.kill('SIGKILL');
  await once(victim, 'exit');
  const [cut, ...kept] = done();
  const written = () => kept.map((name) => statSync(path(`killed/runs/${name}`)).mtimeMs);
  const before = written();
  write(`killed/runs/${cut}`, read(`killed/runs/${cut}`).slice(0, 80));
  expect(baitball(...SWEEP, '--out', 'killed').stderr).toContain(
    `${kept.length} of 18 runs are already done`,
  );
  expect(written()).toEqual(before);

  for (const name of ['runs.csv', 'diagram.svg'])
    expect([read(`shards/${name}`), read(`killed/${name}`)]).toEqual([
      read(`whole/${name}`),
      read(`whole/${name}`),
    ]);
});

test('over the radius of orientation, three-zone is a swarm, then a mill, then a school', () => {
  const { baitball, read } = workspace();
  baitball(
    'sweep',
    'three-zone',
    '--vary',
    'params.orientationRadius=1,3,10',
    '--runs',
    3,
    '--steps',
    2000,
    '--out',
    'out',
  );
  const drawn = [...read('out/diagram.svg').matchAll(/<title>(\w+): [23] of 3/g)].map(
    ([, pattern]) => pattern,
  );
  expect(drawn).toEqual(['swarm', 'mill', 'school']);
});

test('a run that fails is recorded, and the others go on', () => {
  const { baitball, read } = workspace();
  const { status, stderr } = baitball(
    'sweep',
    'vortex',
    '--set=count=50',
    '--set=params.relaxationTime=0.01',
    '--vary=params.dt=0.0001,0.5',
    '--steps=200',
    '--out=out',
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('1 of 2 runs failed')]);
  expect(rowsOf(read('out/runs.csv'))).toMatchObject([
    { error: '' },
    { radius: '', pattern: '', error: expect.stringContaining('blew up') },
  ]);
  expect(read('out/diagram.svg')).toContain('failed: 1 of 1');
});

test('users’ text stays text in the table and the diagram', () => {
  const { baitball, read } = workspace();
  baitball(
    'sweep',
    'three-zone',
    '--vary',
    'title==1+1,@me,"a,<b>"',
    'predators.0.position=[-9,0,0]',
    'predators.0.heading.0=-1',
    '--set=predators.0.heading=[1,0,0]',
    '--steps=0',
    '--out=out',
  );
  expect(rowsOf(read('out/runs.csv')).map((row) => Object.values(row).slice(0, 3))).toEqual(
    ["'=1+1", "'@me", 'a,<b>'].map((title) => [title, '[-9,0,0]', '-1']),
  );
  expect(read('out/diagram.svg')).not.toContain('<b>');
});

test('a model of your own is swept, and a change to it is a different sweep', () => {
  const { baitball, refusal, read, write, path } = workspace();
  cpSync(join(ROOT, 'examples/copy-one.mjs'), path('mine.mjs'));
  const sweep = 'sweep copy-one --model-file mine.mjs --vary params.copying=0,3 --steps 600 --out out'.split(
    ' ',
  );
  expect(baitball(...sweep).status).toBe(0);
  expect(rowsOf(read('out/runs.csv')).map(({ pattern }) => pattern)).toEqual(['swarm', 'school']);
  write('mine.mjs', read('mine.mjs').replace('swim(90)', 'swim(45)'));
  expect(refusal(...sweep)).toMatch(/different sweep.*--model-file/);
});

test.for([
  ['--vary params.noise=1,2,-3', /with params\.noise=-3, params\.noise must be/],
  ['--vary params.nois=1', /"nois".*noise/],
  ['--vary count=1:2', /from:to:n/],
  ['--vary count=1,,2', /empty value/],
  ['--vary count=1 --vary COUNT=2', /count twice/],
  ['--vary seed=1,2', /seed cannot be varied/],
  ['--vary count=1:1000:1000 --vary params.noise=0:1:1000', /limit is 10000/],
  ['--vary count=1 --shard 2/2', /--shard takes I\/N/],
  ['--vary count=1 --partition long', /Add --slurm/],
] as const)('%s is refused before anything is run or written', ([flags, message]) => {
  const { refusal, folder } = workspace();
  expect(refusal('sweep', 'three-zone', ...flags.split(' '), '--out', 'out')).toMatch(message);
  expect(readdirSync(folder)).toEqual([]);
});

test('a folder that holds another sweep, or a table of someone else’s, is refused and left as it is', () => {
  const { baitball, refusal, write, read, path } = workspace();
  const sweep = (source, ...flags) => [
    'sweep',
    source,
    '--vary=count=5,6',
    '--steps=1',
    '--out=out',
    ...flags,
  ];
  baitball(...sweep('three-zone'));
  const table = read('out/runs.csv');
  for (const flag of ['--steps=2', '--runs=2', '--seed=2', '--set=params.noise=1', '--vary=anchor=1'])
    expect(refusal(...sweep('three-zone', flag))).toContain('holds a different sweep');
  expect(
    baitball(...sweep(write('same.json', { Model: 'Three-Zone', version: 1, seed: 1 }))).stderr,
  ).toContain('2 of 2 runs are already done');
  mkdirSync(path('theirs'));
  write('theirs/runs.csv', 'mine');
  expect(refusal(...sweep('three-zone', '--out=theirs'))).toMatch(/has a runs\.csv but no sweep\.json/);
  expect([read('out/runs.csv'), read('theirs/runs.csv')]).toEqual([table, 'mine']);
});

test('a folder of version 1 is resumed', () => {
  const { baitball, path, read } = workspace();
  cpSync(join(ROOT, 'tests/golden/stored/v1-sweep'), path('out'), { recursive: true });
  const { status, stderr } = baitball('sweep', 'three-zone', '--vary=count=5,6', '--steps=3', '--out=out');
  expect([status, stderr]).toEqual([0, expect.stringContaining('1 of 2 runs are already done')]);
  expect(rowsOf(read('out/runs.csv'))[0].radius).toBe(
    String(JSON.parse(read('out/runs/0.json')).figures.radius),
  );
});

test('a range has tidy values, and a list is sorted', () => {
  expect(parseVary('a=0.3:-0.3:7').values).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect(parseVary('a=10, 9,.5,9,rk4,[1,2]').values).toEqual([0.5, 9, 10, [1, 2], 'rk4']);
});

const AWKWARD = `it's a "$(touch hit)" \`touch hit\` $HOME`;

test('the printed script gives sbatch every word as it was typed, and submits nothing itself', ({ skip }) => {
  skip(!hasShell, 'There is no sh.');
  const { baitball, write, read, folder, path } = workspace();
  const flags = [
    `--vary=title=${AWKWARD}\nEND\nx`,
    `--partition=${AWKWARD}`,
    '--time=1:00',
    '--sbatch=--mem=2G',
  ];
  const { stdout: script } = baitball(
    'sweep',
    'three-zone',
    ...flags,
    '--runs=3',
    '--out',
    AWKWARD,
    '--slurm',
    '--print',
  );
  expect(readdirSync(folder)).toEqual([]);
  write('submit.sh', `sbatch() { printf '%s\\0' "$@" >> '${path('words')}'; echo 7; }\n${script}`);
  expect(spawnSync('sh', ['submit.sh'], { cwd: folder }).status).toBe(0);
  expect(read('words').split('\0')).toEqual(
    expect.arrayContaining([
      ...flags.slice(0, 3),
      '--mem=2G',
      '--array=0-2',
      '--dependency=afterany:7',
      `--out=${path(AWKWARD)}`,
    ]),
  );
  expect(readdirSync(folder, { recursive: true }).filter((name) => String(name).endsWith('hit'))).toEqual([]);
});

test('on Slurm a sweep gives the same table', async ({ skip }) => {
  // `.ci/slurm` starts a cluster of its own, and says so. A shared one is not ours to submit to.
  if (!process.env.BAITBALL_NEEDS_SLURM) {
    process.stderr.write(
      'Skipped the Slurm test: there is no Slurm for it. Run: sudo bash .ci/slurm npm test\n',
    );
    return skip();
  }
  const { baitball, read, write, path } = workspace();
  const sweep = SWEEP.with(1, write(`${AWKWARD}.json`, { version: 1, model: 'three-zone' }));
  baitball(...sweep, '--out', 'whole');
  const { status, stdout, stderr } = baitball(
    ...sweep,
    '--out',
    AWKWARD,
    '--slurm',
    '--shards',
    4,
    '--partition',
    'tank',
    '--time',
    '5:00',
  );
  expect([status, stdout], stderr).toEqual([0, expect.stringMatching(/^shards \d+\ngather \d+\n$/)]);
  await expect
    .poll(() => existsSync(path(`${AWKWARD}/diagram.svg`)), { timeout: 200_000, interval: 500 })
    .toBe(true);
  expect(read(`${AWKWARD}/runs.csv`)).toBe(read('whole/runs.csv'));
  const gather = /gather (\d+)/.exec(stdout)![1];
  expect(read(`${AWKWARD}/slurm/slurm-${gather}.out`)).toContain('18 of 18 runs are already done');
  expect(spawnSync('scontrol', ['show', 'job', gather], { encoding: 'utf8' }).stdout).toContain(
    'TimeLimit=00:05:00',
  );
  expect(baitball(...sweep, '--out', 'lost', '--slurm', '--partition', 'none')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/invalid partition/i),
  });
});
