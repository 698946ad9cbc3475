import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import { dot, minus, norm, unit } from '../support/simulate.ts';
import { FEW, FRAME, browse, eventually, pressPad, withGamepad } from './page.ts';

const { open } = await browse();

const REEF = '?preset=reef&count=200&quality=low';
const commandsOf = async (page) => (await page.evaluate('baitball.record()')).scenario.commands;
const textOf = (page, selector) => () => page.locator(selector).textContent();
/** Loads the page's current scenario with some changes. */
const load = (page, changes) =>
  page.evaluate(`app.session.choose('', { ...app.session.shown, ...${JSON.stringify(changes)} })`);

test('a visitor releases a predator by click, plays one, drops a rock, and the record replays to the same state', async () => {
  const { page, status, get, click, pause, lab, press, download } = await open(REEF);
  await page.keyboard.press('Digit2');
  await page.mouse.click(700, 200);
  await eventually(get('predators')).toBe(1);

  await click('play');
  await eventually(textOf(page, '.score')).toMatch(/^Your catch: \d+$/);
  await eventually(() => page.evaluate('app.player.isPlaying')).toBe(true);
  await page.keyboard.press('KeyA', { delay: 500 });
  await page.keyboard.press('ShiftLeft');
  await page.keyboard.press('KeyO');
  await eventually(() => page.evaluate(`${FRAME}.rocks.length`)).toBe(1);
  await click('play');
  await eventually(() => page.evaluate('app.player.isPlaying')).toBe(false);
  await click('diver');
  await eventually(() => page.evaluate(`${FRAME}.hasDiver`)).toBe(true);
  await click('diver');
  await eventually(() => page.evaluate(`${FRAME}.hasDiver`)).toBe(false);
  await pause();

  const { scenario, steps, hash } = await page.evaluate('baitball.record()');
  const kinds = new Set(scenario.commands.map(({ kind }) => kind));
  expect([...kinds]).toEqual(['release', 'play', 'steer', 'dash', 'rock', 'dismiss', 'diver']);
  const { run, write } = workspace();
  await lab('Share');
  const { name, bytes } = await download('Save hunt');
  expect(name).toBe(`hunt-${steps}-steps.json`);
  expect(run(write('hunt.json', bytes), '--steps', steps).hash).toBe(hash);

  const { time } = await status();
  await press('Replay');
  await eventually(get('time')).toBeLessThan(time);
  await eventually(textOf(page, '.headline b')).toBe('End of the replay');
  expect(await page.evaluate('baitball.record()')).toMatchObject({ steps, hash });
  await press('Play');
  await eventually(get('time')).toBeGreaterThan(time);
});

test('a tap releases a predator on its side of the picture, aimed at the school; a drag releases none', async () => {
  const { page, status, get, pause, frames, project } = await open(FEW, { hasTouch: true });
  await pause();
  await page.touchscreen.tap(700, 150);
  await eventually(get('predators')).toBe(1);
  await frames();
  const [x, y, z, , ...turn] = await page.evaluate(`[...${FRAME}.predators[0].pose]`);
  const [across, down] = await project([x, y, z]);
  expect([across > 500, down < 300]).toEqual([true, true]);
  const [a, b, c, w] = turn;
  const ahead = [1 - 2 * (b * b + c * c), 2 * (a * b + c * w), 2 * (a * c - b * w)];
  expect(dot(ahead, unit(minus(await page.evaluate(`${FRAME}.focus.centre`), [x, y, z])))).toBeGreaterThan(
    0.95,
  );

  await page.mouse.move(600, 300);
  await page.mouse.down();
  await page.mouse.move(650, 300, { steps: 3 });
  await page.mouse.up();
  await frames();
  expect((await status()).predators).toBe(1);
});

test('there are never more than eight, and X sends them away', async () => {
  const { page, get } = await open();
  await page.keyboard.press('Digit3');
  for (let n = 0; n < 4; n++) await page.keyboard.press('KeyP');
  await eventually(() => page.evaluate(`${FRAME}.predators.map(({ id }) => id)`)).toEqual([
    4, 5, 6, 7, 8, 9, 10, 11,
  ]);
  await page.keyboard.press('KeyX');
  await eventually(get('predators')).toBe(0);
});

test('a drag and a gamepad steer the predator, with the camera behind it', async () => {
  const tab = await open(FEW, { before: withGamepad });
  const { page, status, frames } = tab;
  await pressPad(tab, 3);
  await eventually(() => page.evaluate('app.player.isPlaying')).toBe(true);
  await page.evaluate('pad.axes[0] = 1');
  await frames();
  await page.evaluate('pad.axes[0] = 0');
  await frames();
  await pressPad(tab, 0);
  await page.mouse.move(600, 300);
  await page.mouse.down();
  await page.mouse.move(600, 100);
  await page.mouse.up();
  expect((await commandsOf(page)).slice(2)).toMatchObject([
    { turn: -1 },
    { turn: 0 },
    { kind: 'dash' },
    { climb: 1 },
    { climb: 0 },
  ]);

  await page.keyboard.press('Space');
  const gap = async () =>
    norm(minus((await status()).camera, await page.evaluate(`[...${FRAME}.predators[0].pose.slice(0, 3)]`)));
  await eventually(gap).toBeCloseTo(9.5, 0);
});

test('the camera slides along the floor, and does not pass a thin wall', async () => {
  const { page, status, frames } = await open();
  const wall = { kind: 'box', centre: [0, 0, 0], size: [900, 0.01, 900] };
  await load(page, { obstacles: [{ kind: 'floor', height: -4 }, wall] });
  await eventually(() => page.evaluate('app.viewController.collider.solids !== undefined')).toBe(true);
  for (const key of ['Shift', 'KeyW', 'KeyQ', 'KeyD']) await page.keyboard.down(key);
  await eventually(async () => (await status()).camera[0]).toBeGreaterThan(30);
  await frames();
  expect((await status()).camera.slice(1)).toEqual([expect.closeTo(-0.4, 1), expect.closeTo(-3.6, 1)]);
});

test('Rapier is fetched only when something is solid', async () => {
  const { page, click } = await open();
  const fetched = () =>
    page.evaluate(`performance.getEntriesByType('resource').some(({ name }) => /rapier/.test(name))`);
  const workerFetched = () =>
    page
      .workers()[0]
      .evaluate(`performance.getEntriesByType('resource').some(({ name }) => /rapier/.test(name))`);
  expect([await fetched(), await workerFetched()]).toEqual([false, false]);
  await click('rock');
  await eventually(async () => [await fetched(), await workerFetched()]).toEqual([true, true]);
});

test('an escape is named as it happens', async () => {
  const { page } = await open('?preset=shark-hunt&count=1500&quality=low', {
    viewport: { width: 400, height: 300 },
  });
  await eventually(textOf(page, '.headline b')).toMatch(/Vacuole|Flash expansion/);
});

test('when every fish is eaten none is drawn, and the page goes on until a new one swims in', async () => {
  const { page, status, get, lab, fishPixels } = await open('?count=1&quality=low');
  for (const key of ['Digit2', 'KeyP', 'KeyP', 'KeyP']) await page.keyboard.press(key);
  await eventually(status).toMatchObject({ count: 0, caught: 1 });
  await page.keyboard.press('KeyX');
  await eventually(get('predators')).toBe(0);
  await eventually(fishPixels).toBe(0);
  await lab('Measures');
  await eventually(textOf(page, '#lab .keys >> nth=0')).toBe('Polarization0Rotation0');
  await page.evaluate(`app.session.sendCommand({ kind: 'rules', restock: true })`);
  await eventually(get('count')).toBe(1);
});
