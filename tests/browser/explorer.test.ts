import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../support/command.ts';
import { minus, norm } from '../support/simulate.ts';
import { FEW, browse, eventually } from './page.ts';

const { open, navigate } = await browse();

test('a visitor sees the school, flies, releases a shark and moves a slider', async () => {
  const { page, status, get, click, positionOf, fishPixels } = await open(FEW, {
    before: () => void Reflect.set(window, 'paints', true),
  });
  const opening = await status();
  expect(opening).toMatchObject({ count: 300, predators: 0, model: 'vortex', attract: false });
  expect(await fishPixels()).toBeGreaterThan(500);
  await eventually(get('time')).toBeGreaterThan(opening.time + 0.5);

  await page.keyboard.press('KeyW', { delay: 600 });
  await eventually(async () => (await status()).camera[1]).toBeGreaterThan(opening.camera[1] + 0.5);

  await page.keyboard.press('KeyP');
  await eventually(get('predators')).toBe(1);
  await click('release');
  await eventually(get('predators')).toBe(2);

  await click('rules');
  const before = (await status()).camera;
  const { x, y, width } = await positionOf('capacity');
  await page.mouse.move(x - 0.38 * width, y);
  await page.mouse.down();
  await page.mouse.move(x + 0.5 * width, y, { steps: 4 });
  await page.mouse.up();
  expect(await page.evaluate('app.session.shown.params.capacity')).toBe(20);
  // Fish that heed twenty neighbours pack far closer, so the slider has reached the worker.
  await eventually(() => page.evaluate('app.session.client.reading.measures.radius')).toBeLessThan(2.2);
  expect(norm(minus((await status()).camera, before))).toBeLessThan(0.05);
});

test('with no query it is the giant vortex of ten thousand', async () => {
  const { status } = await open('', { viewport: { width: 320, height: 240 } });
  expect(await status()).toMatchObject({ count: 10_000, model: 'vortex', pattern: 'torus' });
});

test('the panel pauses, resets, changes the preset and shows the live measures', async () => {
  const { page, status, get, click, pause } = await open('?preset=three-zone-mill&quality=low');
  await eventually(get('time')).toBeGreaterThan(0.5);
  await pause();
  const { time } = await status();
  const shown = (name) => page.evaluate(`app.mode.panel.texture.getControlByName('${name}').text`);
  expect([await shown('pattern'), await shown('rotation')]).toEqual([
    'mill',
    expect.stringMatching(/^(0\.9\d|1\.00)$/),
  ]);
  await page.waitForTimeout(500);
  expect((await status()).time).toBe(time);

  await click('reset');
  await eventually(get('time')).toBe(0);
  await click('presets');
  await click('giant-vortex');
  await eventually(status).toMatchObject({ model: 'vortex', count: 10_000, time: 0 });
  await click('pause');
  await eventually(get('time')).toBeGreaterThan(0);
});

test('H shows help, and Escape hides it', async () => {
  const { page } = await open();
  const isShown = () => page.getByText('Sink and rise').isVisible();
  expect(await isShown()).toBe(false);
  await page.keyboard.press('KeyH');
  expect(await isShown()).toBe(true);
  await page.keyboard.press('Escape');
  expect(await isShown()).toBe(false);
});

test('the build runs from a sub-path of a plain file server', async () => {
  const server = createServer(sirv(join(ROOT, 'dist')));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { get } = await open(FEW, {
    base: `http://127.0.0.1:${(server.address() as AddressInfo).port}/page/`,
  });
  await eventually(get('time')).toBeGreaterThan(0.2);
});

test.for([
  ['?preset=giant-vortx', 'Did you mean "giant-vortex"?'],
  ['?preset=<b>bold</b>', 'there is no preset "<b>bold</b>"'],
  ['?count=many', 'count must be a whole number from 0 to 200000, not "many"'],
  ['?count=1e9', 'count must be a whole number from 0 to 200000'],
  ['?seed=1.5', 'seed must be a whole number'],
  ['?quality=ultra', 'quality "ultra" is unknown'],
])('%s gets an error message', async ([query, words]) => {
  const page = await navigate(query);
  await eventually(() => page.getByRole('alert').innerText()).toContain(words);
});

test.for([
  ['WebGL2', () => void (HTMLCanvasElement.prototype.getContext = () => null)],
  ['SIMD', () => void (WebAssembly.validate = () => false)],
] as const)('a browser without %s is told so', async ([feature, before]) => {
  const page = await navigate(FEW, { before });
  await eventually(() => page.getByRole('alert').innerText()).toContain(feature);
});

test.for([
  ['vicsek-split', 'radius'],
  ['counter-rotation', 'repulsionRadius'],
  ['vortex-swarm', 'attraction'],
  ['bait-ball', 'alignment'],
  ['optic-flow-mill', 'noise'],
])('%s is drawn, takes a shark, and has a slider for %s', async ([preset, name]) => {
  const { page, get, click, fishPixels } = await open(`?preset=${preset}&count=60&quality=low`);
  expect(await fishPixels()).toBeGreaterThan(60);
  await click('release');
  await eventually(get('predators')).toBe(1);
  const before = await page.evaluate(`app.session.shown.params.${name}`);
  await click('rules');
  await click(name);
  expect(await page.evaluate(`app.session.shown.params.${name}`)).not.toBe(before);
  await eventually(get('time')).toBeGreaterThan((await get('time')()) + 0.3);
});
