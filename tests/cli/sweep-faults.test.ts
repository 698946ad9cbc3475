// A sweep never passes off old or meaningless numbers, and no run can stop the others.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { released } from '../golden/release.ts';
import { ROOT, workspace } from '../support/command.ts';
import { isPosix } from '../support/platform.ts';

function withInputs() {
  const space = workspace();
  cpSync(join(ROOT, 'tests/fixtures/runs'), space.folder, { recursive: true });
  const rows = () =>
    Papa.parse<Record<string, string>>(space.read('out/runs.csv').trim(), { header: true }).data;
  return { ...space, rows };
}

const sweep = (line) => ['sweep', ...line.split(' '), '--steps=30', '--out=out'];
const IMPORTING = sweep('imp --model-file=imports.mjs --vary=params.a=1,2');

test('a change to a file that the model imports is noticed', () => {
  const { baitball, refusal, write } = withInputs();
  baitball(...IMPORTING);
  expect(baitball(...IMPORTING).stderr).toContain('2 of 2 runs are already done');
  write('k.mjs', 'export const N=80');
  expect(refusal(...IMPORTING)).toContain('another version of k.mjs');
});

test('so is a change to a file that it reads', () => {
  const { baitball, refusal, write } = withInputs();
  write('k.mjs', `import fs from 'node:fs'; export const N = Number(fs.readFileSync('noise.txt', 'utf8'));`);
  write('noise.txt', '3');
  baitball(...IMPORTING);
  write('noise.txt', '80');
  expect(refusal(...IMPORTING)).toContain('no longer gives the numbers');
});

test('and a change under a folder that recorded no imports', () => {
  const { baitball, refusal, write, read } = withInputs();
  baitball(...IMPORTING);
  for (const name of ['sweep.json', 'runs/0.json', 'runs/1.json'])
    write(`out/${name}`, { ...JSON.parse(read(`out/${name}`)), imports: undefined, fingerprint: undefined });
  expect(baitball(...IMPORTING).status).toBe(0);
  write('k.mjs', 'export const N=80');
  expect(refusal(...IMPORTING)).toContain('no longer gives the numbers');
});

test('a model that uses Math.random can still be resumed', () => {
  const { baitball, write, read } = withInputs();
  write('imports.mjs', read('imports.mjs').replace('noise(N)', 'noise(90 * Math.random())'));
  baitball(...IMPORTING);
  expect(baitball(...IMPORTING).status).toBe(0);
});

test('a run that ends its process fails, and the others go on', async () => {
  const { start, rows } = withInputs();
  const child = start(...sweep('quit --model-file=exit.mjs --vary=params.a=0,1,2 --cores=1'));
  await expect
    .poll(() => child.exitCode, { timeout: 60_000 })
    .toBe(1)
    .finally(() => child.kill());
  expect(rows().map(({ error }) => error)).toEqual(['', expect.stringContaining('exit code 1'), '']);
});

test.skipIf(!isPosix)('a run that the machine kills is tried again, at once and the next time', () => {
  const { baitball, write, read, rows, path } = withInputs();
  const kill = `fs.existsSync('full') && (fs.appendFileSync('full', 'x'), process.kill(process.pid, 'SIGKILL'))`;
  write('exit.mjs', `import fs from 'node:fs';${read('exit.mjs').replace('process.exit(1)', kill)}`);
  write('full', '');
  const command = sweep('quit --model-file=exit.mjs --vary=params.a=0,1,2');
  expect([baitball(...command).status, read('full')]).toEqual([1, 'xx']);
  expect(rows()[1].error).toContain('killed by SIGKILL');
  rmSync(path('full'));
  expect(baitball(...command)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('2 of 3 runs are already done'),
  });
});

test('a key or a seed that changes nothing is named', () => {
  const { baitball, run, path } = withInputs();
  const notes = (line) => {
    rmSync(path('out'), { recursive: true, force: true });
    const { status, stderr } = baitball(...sweep(line));
    expect(status).toBe(0);
    return stderr.split('\n').filter((note) => note.includes('changes nothing'));
  };
  expect(
    notes('step0.json --vary params.speed=1,2 params.orientationRadius=2,5,9 count=4,5 --runs=2'),
  ).toEqual([
    expect.stringMatching(/^params\.orientationRadius changes nothing.*commands\.0 sets it at step 0/),
  ]);
  run('vortex', '--set=count=20', '--steps=5', '--save=state.json');
  expect(notes('state.json --vary=params.speed=1,2 --runs=3')).toEqual([
    expect.stringMatching(/^The seed changes nothing in 2 of 2/),
  ]);
});

test('a released folder keeps its runs with the later measures empty, but not its failures of the machine', () => {
  const { baitball, path, write, rows } = withInputs();
  cpSync(released('sweep'), path('out'), { recursive: true });
  const error = 'count is too large: 12 fish need 0.000178 GiB of WebAssembly memory, which cannot be had.';
  write('out/runs/3.json', { run: 3, seed: 2, figures: {}, error });
  const flags = 'optic-flow --set=count=12 --vary=params.noise=0,0.05 --runs=2 --steps=20 --out=out';
  const { status, stderr } = baitball('sweep', ...flags.split(' '));
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/3 of 4 runs are from an earlier release.*neighbourAngle.*empty/),
  ]);
  expect(rows().map(({ speed, steep }) => [speed, steep].join())).toEqual([',', ',', ',', '1,0']);
});
