import { once } from 'node:events';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { markup } from '../../src/experiments/reproduce/report/markup.ts';
import { meanOf, ratioOf, slopeOf } from '../../src/experiments/reproduce/statistics.ts';
import { agrees } from '../../src/experiments/reproduce/verdict.ts';
import { ROOT, workspace } from '../support/command.ts';
import { linkFolder } from '../support/platform.ts';

test.for([
  [{ value: 10 }, 10.99, 0, true],
  [{ value: 10 }, 11.01, 0.3, false],
  [{ value: 10 }, 11.4, 0.5, true],
  [{ value: 10, error: 0.4 }, 11.49, 0.3, true],
  [{ value: 10, error: 0.4 }, 11.51, 0.3, false],
  [{ value: 10 }, 12, NaN, false],
  [{ value: 10 }, NaN, NaN, false],
  [{ from: 5, to: 6 }, 6.1, 1, false],
  [{ to: 0 }, 0, 0, true],
  [{ shows: 'mill' }, 50, 10, false],
  [{ shows: 'mill', inQuarter: true }, 25, 10, true],
] as const)('against %o, %d ± %d agrees: %s', ([paper, value, error, verdict]) => {
  expect(agrees(paper, { value, error })).toBe(verdict);
});

test('standard errors are those of the textbook', () => {
  expect(meanOf([1, 2, 3, 4])).toEqual({ value: 2.5, error: expect.closeTo(Math.sqrt(5 / 12), 9) });
  expect(
    ratioOf([
      [2, 1],
      [6, 3],
      [0, 0],
    ]),
  ).toEqual({ value: 2, error: 0 });
  expect(
    slopeOf([
      [0, 0],
      [1, 2],
      [2, 1],
    ]),
  ).toEqual({ value: 0.5, error: expect.closeTo(Math.sqrt(0.75), 9) });
});

test('text in the report stays text', () => {
  expect(markup`<p>${'<b>"&'}</p>`.text).toBe('<p>&#60;b&#62;&#34;&#38;</p>');
});

test('an unknown model and a folder that cannot be made are refused', () => {
  const { refusal, write } = workspace();
  expect(refusal('reproduce', 'vortx')).toMatch(/Did you mean "vortex"/);
  expect(refusal('reproduce', '--out', write('file', ''))).toMatch(/--out cannot make the folder/);
});

test('the short form resumes, writes its report, and fails once a rule is broken', async () => {
  const { start, baitball, path, read, write, folder } = workspace();
  const args = ['reproduce', 'three-zone', '--quick', '--out', 'out', '--json'];
  const kept = () =>
    existsSync(path('out/runs'))
      ? readdirSync(path('out/runs')).filter((name) => name.endsWith('.json'))
      : [];
  const interrupted = start(...args);
  await expect.poll(() => kept().length, { timeout: 60_000 }).toBeGreaterThan(3);
  interrupted.kill('SIGINT');
  await once(interrupted, 'exit');
  const done = kept().length;
  write(join('out/runs', kept()[0]), '{"version": 1, "trace"');

  const { status, stdout, stderr } = baitball(...args);
  expect(status, stdout).toBe(0);
  expect(stderr).toMatch(new RegExp(`short form[^]*Resuming: ${done - 1} of`));
  const claims = JSON.parse(stdout);
  expect(claims[0]).toMatchObject({
    model: 'three-zone',
    paper: 66,
    ours: expect.closeTo(66, -1.2),
    error: expect.closeTo(2, -0.3),
    verdict: 'agrees',
    runs: 40,
    source: '§3.3',
    control: { setting: 'field of view 360°', runs: 12, saysNo: true },
  });
  expect(claims.filter(({ verdict, control }) => verdict === 'agrees' && !control.saysNo)).toEqual([]);
  expect(claims.filter(({ source }) => source === null)).toHaveLength(2);
  expect(claims.find(({ claim }) => claim === 'Table 2: counter-rotations a minute').verdict).toBe(
    'cannot be compared',
  );
  const report = read('out/report-three-zone-quick.html');
  expect(report.match(/<svg/g)).toHaveLength(2);
  expect(report).not.toMatch(/<script|src=|href=|url\(|NaN/);

  // A copy of the command in which alignment and attraction are each normalised, as many programs have it.
  cpSync(join(ROOT, 'dist/cli'), path('broken'), { recursive: true });
  linkFolder(join(ROOT, 'node_modules'), path('node_modules'));
  write('package.json', { type: 'module' });
  const summed = /(?<=if \(repulsion\[4 \* i \+ 3\] > 0[^;]*continue;\s*)x\[i\] \+= (\w+)\[4 \* i\];/g;
  const chunk = readdirSync(path('broken'))
    .map((name) => `broken/${name}`)
    .find((name) => name.endsWith('.js') && read(name).includes('function summedAlignment'));
  const engine = read(chunk);
  expect(engine.match(summed)).toHaveLength(2);
  const normalise =
    '{ const length = Math.hypot(...$1.subarray(4 * i, 4 * i + 3)) || 1; for (let k = 0; k < 3; k++) $1[4 * i + k] /= length; } $&';
  write(chunk, engine.replaceAll(summed, normalise));
  const broken = spawnSync(process.execPath, ['broken/baitball.js', ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(broken.status).toBe(1);
  expect(JSON.parse(broken.stdout)[0]).toMatchObject({ verdict: 'not reproduced (new miss)' });
});
