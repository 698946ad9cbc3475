// What users stored with a release opens whole.
import { cpSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { browse, drop, eventually } from '../browser/page.ts';
import { workspace } from '../support/command.ts';
import { released, releasedJson, releasedText } from './release.ts';

const { open, openServed } = await browse();
const AS_READ = releasedJson('as-read.json');
/** Where the recording ends, and the state was saved. */
const END = { steps: 102, hash: '6f892c532b31e705' };

test('a saved state opens whole, and goes on to the bit', () => {
  const { run, read } = workspace();
  expect(run(released('state.json'), '--steps=0', '--save=again.json').hash).toBe(END.hash);
  expect(JSON.parse(read('again.json'))).toMatchObject(releasedJson('state.json'));
  expect(run(released('state.json'), '--steps=100').hash).toBe('38e81f50b63811ce');
});

test('a recording replays to the bit', () => {
  expect(workspace().run(released('recording.json'), '--steps', END.steps).hash).toBe(END.hash);
});

test('the page opens a link, a saved state and a recording', async () => {
  const { page } = await open(releasedText('link.txt').trim());
  const shown = () => page.evaluate('app.session.shown');
  expect(await shown()).toMatchObject(AS_READ.link);
  for (const name of ['state.json', 'recording.json']) {
    await drop(page, [name, releasedText(name)]);
    await eventually(shown).toMatchObject(releasedJson(name));
  }
});

test('an exhibit and a lesson open whole', async () => {
  const files = ['--exhibit', released('exhibit/exhibit.json'), '--lesson', released('lesson.json')];
  const { page, status, server } = await openServed(files);
  expect(await status()).toMatchObject({ model: 'voronoi', count: 70 });
  await page.getByText('Notre banc.').waitFor();
  expect(JSON.parse(await page.locator('#programme').textContent())).toMatchObject({
    exhibit: AS_READ.exhibit,
    lessons: AS_READ.lessons,
  });

  const lesson = await open('?kiosk=0&lesson=lesson&lang=en', { base: server.url });
  await lesson.page.getByText('What will more noise do?').waitFor();
  expect(await lesson.status()).toMatchObject({ model: 'vicsek', count: 120 });
});

test.for([
  ['sweep', 4, ['optic-flow', '--set=count=12', '--vary=params.noise=0,0.05', '--runs=2']],
  [
    'sweep-own-model',
    2,
    ['copy-one', '--model-file', released('copy-one.mjs'), '--set=count=15', '--vary=params.noise=0,10'],
  ],
] as const)('the folder %s keeps its finished runs, and does the rest alike', ([name, runs, flags]) => {
  const { baitball, path, read } = workspace();
  cpSync(released(name), path('out'), { recursive: true });
  rmSync(path('out/runs/1.json'));
  const { status, stderr } = baitball('sweep', ...flags, '--steps=20', '--out=out');
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining(`${runs - 1} of ${runs} runs are already done`),
  ]);
  const before = releasedText(`${name}/runs.csv`).split('\n');
  const after = read('out/runs.csv').split('\n');
  expect(after.map((line, n) => line.slice(0, before[n].length))).toEqual(before);
});
