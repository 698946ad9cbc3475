// No command loses a file: neither one that it reads, nor an earlier output.
import { once } from 'node:events';
import { cpSync, existsSync, linkSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, workspace } from '../support/command.ts';
import { canLink, hasShell } from '../support/platform.ts';

const SCENARIO = { version: 1, model: 'imp' };
const SMALL = 'run three-zone --set count=5 --steps 2';
const hasFullDevice = hasShell && existsSync('/dev/full');

function withModel() {
  const space = workspace();
  cpSync(join(ROOT, 'tests/fixtures/runs'), space.folder, { recursive: true });
  space.write('s.json', SCENARIO);
  return space;
}

test.for([
  ['--save', 'imports.mjs', '--model-file'],
  ['--metrics', './imports.mjs', '--model-file'],
  ['--checkpoint', 'imports.mjs', '--model-file'],
  ['--tracks', 'k.mjs', 'a file that the model imports'],
  ['--events', 's.json', 'the scenario'],
  ['--save', 's.json', 'the scenario'],
])('%s cannot replace %s', ([flag, name, use]) => {
  const { refusal, read, files } = withModel();
  const before = [read(name), files()];
  expect(refusal('run', 's.json', '--model-file=imports.mjs', flag, name)).toContain(
    `${flag} and ${use} are the same file`,
  );
  expect([read(name), files()]).toEqual(before);
});

test('nor can an output replace what a model requires', () => {
  const { refusal, write } = withModel();
  write('k.mjs', `export { default as N } from './k.cjs';`);
  write('k.cjs', `module.exports = require('./k.json').noise;`);
  expect(
    refusal('run', 'imp', '--model-file=imports.mjs', '--save', write('k.json', { noise: 3 })),
  ).toContain('the model imports');
});

// As on a disk that ignores case, a hard link is a second name that no path arithmetic can discover.
test('a file is known by its device and inode, whatever its name', () => {
  const { run, refusal, path } = withModel();
  run('three-zone', '--steps=2', '--tracks=Fish.csv');
  linkSync(path('Fish.csv'), path('other.csv'));
  expect(refusal('analyse', 'Fish.csv', '--metrics=other.csv')).toContain('the same file');
  expect(refusal('analyse', 'Fish.csv', '--model-file=imports.mjs', '--tracks=k.mjs')).toContain(
    'the same file',
  );
});

test('the name that an output has until it is whole is protected too', () => {
  const { run, refusal } = workspace();
  run('three-zone', '--steps=2', '--tracks=t.csv.partial');
  expect(refusal('analyse', 't.csv.partial', '--tracks=t.csv')).toContain(
    '"t.csv.partial", which --tracks writes',
  );
  expect(refusal('run', 'three-zone', '--tracks=a', '--metrics=a.partial')).toContain('the same file');
});

test.skipIf(!canLink)('a link that has the partial name is not written through', () => {
  const { run, read, write, path } = workspace();
  symlinkSync(write('mine.txt', 'precious'), path('m.csv.partial'));
  run('three-zone', '--steps=2', '--metrics=m.csv');
  expect(read('mine.txt')).toBe('precious');
});

test('an export does not replace a lesson that it reads', () => {
  const { baitball, refusal, path } = workspace();
  baitball('export', 'site');
  cpSync(join(ROOT, 'tests/golden/release-7edf092/lesson.json'), path('site/files.json'));
  expect(refusal('export', 'site', '--lesson=site/files.json')).toContain('would replace files.json');
});

test.skipIf(!hasShell)('an output is whole even if its partial file is deleted meanwhile', async () => {
  const { start, path, table, files } = workspace();
  const child = start('run', 'three-zone', '--steps=6000', '--metrics=m.csv');
  await expect.poll(() => existsSync(path('m.csv.partial')), { interval: 2, timeout: 60_000 }).toBe(true);
  rmSync(path('m.csv.partial'));
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect([files(), table('m.csv').length]).toEqual([['m.csv'], 6001]);
});

test('- is standard output, and the summary then goes to standard error', () => {
  const { baitball, read, files } = workspace();
  baitball(...SMALL.split(' '), '--metrics=m.csv', '--tracks=t.csv');
  const { status, stdout, stderr } = baitball(...SMALL.split(' '), '--metrics', '-', '--json');
  expect([status, stdout, JSON.parse(stderr).steps]).toEqual([0, read('m.csv'), 2]);
  expect(baitball('analyse', 't.csv', '--metrics', '-').stdout).toMatch(/^t,count,.*\n([\d.]+,5,.*\n){3}$/);
  expect(files()).toEqual(['m.csv', 't.csv']);
});

test.skipIf(!hasShell)('/dev/stdout gives a clean table, in a file or a pipe', () => {
  const { shell, read } = workspace();
  shell(`baitball ${SMALL} --metrics m.csv; baitball ${SMALL} --metrics /dev/stdout > f.csv`);
  expect(read('f.csv')).toBe(read('m.csv'));
  expect(shell(`{ baitball run three-zone --tracks -; echo $? >&2; } | head -1`)).toMatchObject({
    stdout: 't,id,x,y,z,vx,vy,vz\n',
    stderr: '0\n',
  });
});

test.for([
  ['run three-zone --metrics --json', /--metrics needs its <FILE>.*"--json"/],
  ['run three-zone --metrics - --tracks -', /--metrics and --tracks are the same file, standard output/],
  ['analyse t.csv --events --json', /--events needs its <FILE>/],
  ['reproduce --out --quick', /--out needs its <DIR>/],
  ['sweep three-zone --vary count=1,2 --out -', /--out needs a folder/],
] as const)('%s is refused, and makes no file', ([line, message]) => {
  const { refusal, files } = workspace();
  expect(refusal(...line.split(' '))).toMatch(message);
  expect(files()).toEqual([]);
});

test.skipIf(!hasFullDevice).for([`${SMALL} --json`, `${SMALL} --metrics -`, 'presets', 'schema'])(
  '%s > /dev/full fails with a message',
  (line) => {
    expect(workspace().shell(`baitball ${line} > /dev/full`)).toMatchObject({
      status: 1,
      stderr: 'baitball: could not write to standard output: no space left on device.\n',
    });
  },
);

// A limit on a file's size fails a write just as a full disk does.
test.skipIf(!hasShell)('a write that fails spoils no earlier output, and leaves whole rows', () => {
  const { shell, write, read } = workspace();
  for (const name of ['m.csv', 't.csv']) write(name, 'precious');
  const { status, stderr } = shell('ulimit -f 3000; baitball run three-zone --metrics m.csv --tracks t.csv');
  expect([status, read('m.csv'), read('t.csv')]).toEqual([1, 'precious', 'precious']);
  expect(stderr).toMatch(
    /could not write "t\.csv": file too large\. What was written so far is in .*t\.csv\.partial/,
  );
  expect(read('t.csv.partial').slice(-200)).toMatch(/\n([^,\n]+,){7}[^,\n]+\n$/);
});
