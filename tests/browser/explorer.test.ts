import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { expect, onTestFinished, test } from 'vitest';
import { inWords } from '../../src/i18n/i18n.ts';
import { listPresets } from '../../src/scenario/presets.ts';
import { ROOT } from '../support/command.ts';
import { minus, norm } from '../support/simulate.ts';
import { FEW, browse, eventually } from './page.ts';
import { middleOf } from './touch.ts';

const { open, navigate } = await browse();

test('a visitor sees the school, flies, releases a shark and moves a slider', async () => {
  const { page, status, get, click, fishPixels } = await open(FEW, {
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
  // This takes the camera back from the attack that it is showing.
  await page.keyboard.press('ArrowLeft', { delay: 50 });
  const before = (await status()).camera;
  const slider = page.getByRole('slider', { name: 'Capacity' });
  await slider.scrollIntoViewIfNeeded();
  const [{ x, y }, { width }] = [await middleOf(slider), await slider.boundingBox()];
  await page.mouse.move(x - 0.38 * width, y);
  await page.mouse.down();
  await page.mouse.move(x + 0.5 * width, y, { steps: 4 });
  await page.mouse.up();
  expect(await page.evaluate('app.session.shown.params.capacity')).toBe(20);
  // Fish that heed twenty neighbours pack far closer, so the slider has reached the worker.
  await eventually(() => page.evaluate('app.session.client.reading.measures.radius')).toBeLessThan(2.2);
  expect(norm(minus((await status()).camera, before))).toBeLessThan(0.05);
});

test('with a seed and no preset it is the giant vortex of ten thousand', async () => {
  const { status } = await open('?seed=1', { viewport: { width: 320, height: 240 } });
  expect(await status()).toMatchObject({ count: 10_000, model: 'vortex', pattern: 'torus' });
});

test('the controls pause, reset, change the scene and show the live measures', async () => {
  const { page, status, get, click, lab, pause } = await open('?preset=three-zone-mill&quality=low');
  await eventually(get('time')).toBeGreaterThan(0.5);
  await pause();
  const { time } = await status();
  expect(await page.locator('.scene p').textContent()).toBe('100 fish · mill');
  await lab('Measures');
  await eventually(() => page.locator('#lab .keys').first().textContent()).toMatch(/Rotation(0\.9\d+|1)$/);
  await page.keyboard.press('Escape');
  await page.waitForTimeout(500);
  expect((await status()).time).toBe(time);

  await click('reset');
  await eventually(get('time')).toBe(0);
  await click('scenes');
  await page.getByRole('button', { name: /^Giant vortex/ }).click({ force: true });
  await eventually(status).toMatchObject({ model: 'vortex', count: 10_000, time: 0 });
  await click('pause');
  await eventually(get('time')).toBeGreaterThan(0);
});

test('the first screen is a few icons and one hint at a time, which goes for good once it is followed', async () => {
  const { page, get, frames } = await open();
  const buttons = await page.getByRole('button').all();
  expect(buttons.length).toBeLessThanOrEqual(8);
  for (const button of buttons) expect(await button.locator('svg').count()).toBe(1);
  const hints = () => page.locator('.hint').allTextContents();
  await eventually(hints).toEqual([expect.stringMatching(/release/i)]);
  await page.mouse.click(600, 200);
  await eventually(get('predators')).toBe(1);
  await page.keyboard.press('KeyX');
  await eventually(hints).toEqual([expect.stringMatching(/drag/i)]);
  await page.reload();
  await eventually(hints).toEqual([expect.stringMatching(/drag/i)]);
  await page.mouse.down();
  await page.mouse.move(580, 200, { steps: 2 });
  await page.mouse.up();
  await frames();
  await eventually(hints).toEqual([expect.stringMatching(/hunt/)]);
});

test('the loading card keeps its troubleshooting for a long wait', async () => {
  const page = await navigate(FEW, { javaScriptEnabled: false });
  expect(await page.locator('#notice').innerText()).not.toContain('JavaScript');
  await page.getByText('JavaScript is on').waitFor();
});

test('the sailfish’s and the pack’s buttons release them', async () => {
  const { page, click, get } = await open();
  await click('release.sailfish');
  await eventually(get('predators')).toBe(1);
  await click('release.pack');
  await eventually(get('predators')).toBeGreaterThan(3);
  await page.getByRole('button', { name: 'Release dolphins' }).waitFor();
});

test('every scene has its picture in the picker', async () => {
  const { page, click } = await open();
  await click('scenes');
  await eventually(() => page.locator('[data-scene] img').count()).toBe(listPresets().length);
  const widths = await page.locator('[data-scene] img').evaluateAll((images) =>
    Promise.all(
      images.map((image) =>
        Object.assign(image, { loading: 'eager' })
          .decode()
          .then(() => image.naturalWidth),
      ),
    ),
  );
  expect(Math.min(...widths)).toBeGreaterThan(200);
});

test('Escape closes each sheet, then the lab, then a fish’s mind', async () => {
  const { page, click } = await open();
  const openPanels = () => page.locator('.sheet, #lab, #mind').evaluateAll((all) => all.map(({ id }) => id));
  for (const sheet of ['scenes', 'lessons', 'menu', 'rules', 'help']) {
    await click(sheet);
    expect(await openPanels()).toEqual([sheet]);
    await page.keyboard.press('Escape');
    await eventually(openPanels).toEqual([]);
  }
  for (const key of 'ILH') await page.keyboard.press(`Key${key}`);
  await page.getByText('Sink and rise').waitFor();
  for (const left of [['mind', 'lab'], ['mind'], []]) {
    await page.keyboard.press('Escape');
    await eventually(openPanels).toEqual(left);
  }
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
  await page.getByRole('slider', { name: inWords(name), exact: true }).click({ force: true });
  expect(await page.evaluate(`app.session.shown.params.${name}`)).not.toBe(before);
  await eventually(get('time')).toBeGreaterThan((await get('time')()) + 0.3);
});
