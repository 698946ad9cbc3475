import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROOT, workspace } from '../support/command.ts';
import { isPosix } from '../support/platform.ts';

const FILES = {
  tracks: 't.xyz',
  'predator-tracks': 'p.csv',
  metrics: 'm.csv',
  events: 'e.csv',
  save: 's.json',
};
const OUTPUTS = Object.entries(FILES).map(([flag, name]) => `--${flag}=${name}`);
const EVERY = 37;
const CHECKPOINT = ['--checkpoint=run.ckpt', `--checkpoint-every=${EVERY}`];

const SCENARIOS = {
  'a mill with counter-rotations': [{ version: 1, model: 'three-zone' }, 6000],
  'a hunt on a reef': [
    {
      version: 1,
      model: 'vortex',
      count: 400,
      params: { attraction: 11, integrator: 'heun', dt: 0.02 },
      start: { kind: 'mill' },
      restock: true,
      obstacles: [{ kind: 'boulder', centre: [2, 0, 0], size: [3, 3, 3] }],
      predators: [
        { kind: 'sailfish', until: 1000 },
        { kind: 'shark', at: 8, until: 1000 },
      ],
      commands: [
        { step: 300, kind: 'rock' },
        { step: 500, kind: 'rules', params: { capacity: 5 }, startle: { sight: 5 } },
        { step: 900, kind: 'release', predator: { kind: 'pack' } },
      ],
    },
    2400,
  ],
} as const;

const timeless = (json) => ({ ...JSON.parse(json), stepSeconds: 0 });
const soon = (isSo) => expect.poll(isSo, { interval: 10, timeout: 120_000 }).toBe(true);

/** Starts the command, and gathers what it prints. */
function launch({ start }, args) {
  const child = start(...args);
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (data) => (printed[name] += data));
  return { child, printed, closed: once(child, 'close') };
}

test.for(Object.entries(SCENARIOS))(
  '%s, killed again and again, repeats few steps and writes the same bytes',
  async ([name, [scenario, steps]]) => {
    const [alone, killed] = [workspace(), workspace()];
    for (const { write } of [alone, killed]) write('scenario.json', scenario);
    const args = ['run', 'scenario.json', `--steps=${steps}`, '--every=7', '--json', ...OUTPUTS];
    const expected = timeless(alone.baitball(...args).stdout);
    const happenings = name.includes('hunt')
      ? [
          expected.caught,
          expected.escapes.length,
          expected.startleWave.speed,
          expected.pushedOut,
          expected.events.splits,
        ]
      : [expected.events.counterRotations];
    expect(Math.min(...happenings), JSON.stringify(happenings)).toBeGreaterThan(0);

    const rows = () =>
      existsSync(killed.path('m.csv.partial')) ? killed.read('m.csv.partial').split('\n').length - 2 : 0;
    const stepReached = () => 7 * (rows() - 1);
    let reached = 0;
    for (const [round, wait] of fc.sample(fc.nat(25), { numRuns: 5, seed: steps }).entries()) {
      const { child, printed, closed } = launch(killed, [...args, ...CHECKPOINT]);
      await soon(() => stepReached() > Math.max(reached, ((round + 1) * steps) / 8) + EVERY);
      await setTimeout(wait);
      child.kill('SIGKILL');
      expect(await closed).toEqual([null, 'SIGKILL']);
      const resumedAt = Number(/Resuming at step (\d+)/.exec(printed.stderr)?.[1] ?? 0);
      expect(reached - resumedAt).toBeLessThanOrEqual(EVERY);
      reached = stepReached();
    }
    expect(timeless(killed.baitball(...args, ...CHECKPOINT).stdout)).toEqual(expected);
    expect(killed.files()).toEqual(alone.files());
    for (const file of Object.values(FILES)) expect(killed.read(file) === alone.read(file), file).toBe(true);
  },
);

test('a checkpoint of version 1 goes on to the same end', () => {
  const [alone, resumed] = [workspace(), workspace()];
  for (const { folder } of [alone, resumed])
    cpSync(join(ROOT, 'tests/golden/stored/v1-checkpoint'), folder, { recursive: true });
  const args = 'run scenario.json --steps=9000 --every=3000 --metrics=m.csv --events=e.csv --json'.split(' ');
  const { stdout, stderr } = resumed.baitball(...args, '--checkpoint=run.ckpt');
  expect(stderr).toContain('Resuming at step 1627');
  expect([timeless(stdout), resumed.read('m.csv')]).toEqual([
    timeless(alone.baitball(...args).stdout),
    alone.read('m.csv'),
  ]);
});

const LONG = [
  'run',
  'three-zone',
  '--set=count=30',
  '--steps=40000',
  '--every=100',
  '--metrics=m.csv',
  '--checkpoint=run.ckpt',
];

async function stopped(signal: NodeJS.Signals) {
  const space = workspace();
  const { child, printed, closed } = launch(space, LONG);
  await soon(() => existsSync(space.path('m.csv.partial')));
  child.kill(signal);
  expect(await closed).toEqual([null, signal]);
  return { ...space, step: /Stopped at step (\d+) of 40000/.exec(printed.stderr)![1] };
}

test.skipIf(!isPosix).for(['SIGINT', 'SIGTERM'] as const)(
  '%s saves the very step that it stops at',
  async (signal) => {
    const { baitball, step, table } = await stopped(signal);
    expect(baitball(...LONG).stderr).toContain(`Resuming at step ${step} of 40000, from run.ckpt.`);
    expect(table('m.csv').map(({ t }) => t)).toEqual(Array.from({ length: 401 }, (_, n) => 10 * n));
  },
);

test.skipIf(!isPosix)(
  'a checkpoint that is damaged, or of another run, is refused and left as it is',
  async () => {
    const { refusal, write, path, baitball, read } = await stopped('SIGTERM');
    const [good, rows] = [readFileSync(path('run.ckpt')), read('m.csv.partial')];
    const expectRefusal = (bytes, flags, message) => {
      write('run.ckpt', bytes);
      expect(refusal(...LONG, ...flags)).toMatch(message);
      expect([readFileSync(path('run.ckpt')).equals(bytes), read('m.csv.partial')]).toEqual([true, rows]);
    };
    expectRefusal(good, ['--seed=2'], /another run, with another scenario or seed/);
    expectRefusal(good, ['--steps=50000'], /another --steps/);
    expectRefusal(good, ['--every=1'], /another --every/);
    expectRefusal(good, ['--events=e.csv'], /other outputs/);
    for (const bytes of [Buffer.alloc(0), Buffer.from('my notes'), good.subarray(0, -1)])
      expectRefusal(bytes, [], /damaged/);
    for (const at of [3, 20, 50, ...fc.sample(fc.nat(good.length - 1), { numRuns: 3, seed: 1 })])
      expectRefusal(Buffer.from(good).fill(good[at] ^ 4, at, at + 1), [], /damaged/);

    write('run.ckpt', good);
    rmSync(path('m.csv.partial'));
    expect(refusal(...LONG)).toMatch(/goes on from "m\.csv\.partial", which is missing or altered/);
    write('m.csv.partial', rows.replace('0,30', '0,31'));
    expect(refusal(...LONG)).toMatch(/missing or altered/);

    // So it is after a kill at the very end, when the table has its name and the checkpoint is not yet deleted.
    renameSync(path(write('m.csv.partial', `${rows}more rows\n`)), path('m.csv'));
    expect(baitball(...LONG).status).toBe(0);
    expect([
      read('m.csv').startsWith(rows),
      read('m.csv').includes('more'),
      statSync(path('m.csv')).size > rows.length,
    ]).toEqual([true, false, true]);
  },
);

test.for([
  ['--checkpoint-every=5', /needs --checkpoint/],
  ['--checkpoint=-', /--checkpoint needs a file/],
  ['--checkpoint=a --tracks=-', /--tracks needs a file/],
  ['--checkpoint=a --save=a', /--checkpoint and --save are the same file/],
  ['--checkpoint=nowhere/a', /--checkpoint cannot write/],
] as const)('%s is refused', ([flags, message]) => {
  expect(workspace().refusal('run', 'three-zone', ...flags.split(' '))).toMatch(message);
});
