import { expect, test } from 'vitest';
import { MODELS, MODEL_NAMES } from '../../src/models/models.ts';
import { fishAt, range, simulate } from '../support/simulate.ts';
import { FEW, FRAME, browse, eventually } from './page.ts';

const { open } = await browse();

const WIDE = { viewport: { width: 900, height: 600 } };

test('the lab is closed at first, and its charts follow the run and mark a hunt', async () => {
  const { page, lab, get } = await open(FEW, WIDE);
  expect(await page.locator('#lab').isHidden()).toBe(true);
  await lab('Measures');
  const pictures = () =>
    page.locator('#lab canvas').evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));
  await eventually(pictures).toHaveLength(3);
  const before = await pictures();
  await page.keyboard.press('KeyP');
  await eventually(get('predators')).toBe(1);
  await eventually(async () => (await pictures()).filter((picture) => before.includes(picture))).toEqual([]);
  await eventually(() => page.evaluate('app.mode.history.marks')).toContainEqual({
    label: 'shark',
    kind: 'hunt',
    time: expect.any(Number),
  });
  await page.keyboard.press('Escape');
  expect(await page.locator('#lab').isHidden()).toBe(true);
});

test('every view setting changes the picture, and no bit of the run', async () => {
  const { page, lab, press, flip, fishPixels, picture, frames, get } = await open(FEW, WIDE);
  await lab('Look');
  await flip('Trails');
  await page.keyboard.press('KeyP');
  await eventually(get('time')).toBeGreaterThan((await get('time')()) + 1.5);
  await press('Pause');
  const seen = new Set<string>();
  const colourings = ['Natural', 'Heading', 'Speed', 'Group', 'Startle', 'Circling'];
  for (const name of colourings) {
    await press(name);
    await eventually(() => page.evaluate(`${FRAME}.colouring`)).toBe(name.toLowerCase());
    await page.waitForTimeout(1100);
    seen.add(await picture());
    await press('Step');
  }
  expect(seen.size).toBe(colourings.length);
  expect(await page.evaluate(`${FRAME}.trails.length`)).toBeGreaterThan(1000);

  const whole = await fishPixels();
  await flip('Trails');
  await press('Upper half');
  await eventually(fishPixels).toBeLessThan(0.75 * whole);

  await press('Play');
  for (const name of ['Near half', 'Orbit', 'Follow', 'Ride', 'Director', 'Low']) await press(name);
  await page.keyboard.press('KeyI');
  await page.locator('#mind').waitFor();
  await press('Pause');
  await frames();
  const { scenario, steps, hash } = await page.evaluate('baitball.record()');
  expect(scenario.commands).toHaveLength(1);
  expect(hash).toBe(simulate(scenario, steps).hash());
});

test('a click finds the right fish in a school far from the origin', async () => {
  const { page, load, pause, lab, project, frames } = await open(FEW, WIDE);
  const rows = range(9).map((n) => [5000 + 2 * (n % 3), -3000, 800 + 2 * Math.floor(n / 3), 1, 0, 0]);
  await pause();
  await lab('Look');
  for (const id of [2, 8, 1]) {
    await load({ model: 'vortex', start: fishAt(...rows) });
    await frames();
    const [x, y] = await project(rows[id].slice(0, 3));
    await page.mouse.click(x + 8, y);
    await eventually(() => page.locator('#mind:visible h2').textContent()).toBe(`Fish ${id}`);
  }
});

test.for(MODEL_NAMES)(
  'in %s, the lab has every parameter, and a mind shows the pulls of the next step',
  async (model) => {
    const { page, load, pause, lab, press } = await open('?count=1&quality=low', WIDE);
    await pause();
    const file = { model, count: 40, start: { kind: 'mill' } };
    await load(file);
    await lab('Rules');
    for (const { about } of Object.values(MODELS[model].parameters))
      await eventually(() => page.locator('#lab').textContent()).toContain(about);
    expect(await page.getByRole('switch', { name: 'One at a time' }).count()).toBe(
      model === 'vortex' ? 0 : 1,
    );

    await press('Step');
    await page.keyboard.press('KeyI');
    await page.locator('#mind').waitFor();
    const { id, pulls } = await page.evaluate(`${FRAME}.selected.mind`);
    const simulation = simulate(file, 1);
    simulation.watch(id);
    simulation.step();
    expect(pulls).toEqual(simulation.mind()!.pulls);
    expect(await page.locator('#mind .arrow').count()).toBe(Object.keys(pulls).length);
    expect(
      await page.evaluate(`app.renderer.scene.getMeshByName('mind').forcedInstanceCount`),
    ).toBeGreaterThan(3);
  },
);

test('switches reach the run, a step is one step, and slow motion is slow', async () => {
  const { page, lab, press, flip, status, get } = await open('?preset=counter-rotation&quality=low', WIDE);
  await lab('Rules');
  for (const name of ['Attraction', 'Occlusion', 'One at a time']) await flip(name);
  await press('Step');
  const { scenario, steps, hash } = await page.evaluate('baitball.record()');
  expect(scenario.commands).toMatchObject([
    { without: ['attraction'] },
    { occlusion: true },
    { update: 'sync' },
  ]);
  expect(hash).toBe(simulate(scenario, steps).hash());
  await press('Step');
  expect((await page.evaluate('baitball.record()')).steps).toBe(steps + 1);

  await press('⅛');
  const [{ time }, began] = [await status(), Date.now()];
  await press('Play');
  await eventually(get('time')).toBeGreaterThan(time + 0.35);
  const { timePerSecond } = await page.evaluate('app.session.sceneInfo()');
  expect(((await status()).time - time) / timePerSecond).toBeLessThan((Date.now() - began) / 8000 + 0.3);
});

test('when the followed fish is eaten, the camera lets go and its mind closes', async () => {
  const { page, get } = await open('?count=1&quality=low');
  await page.keyboard.press('KeyI');
  await page.locator('#mind').waitFor();
  await page.evaluate(`app.session.setRules({ restock: true })`);
  for (const key of ['Digit2', 'KeyP', 'KeyP', 'KeyP']) await page.keyboard.press(key);
  await eventually(get('caught')).toBeGreaterThan(0);
  await page.locator('#mind').waitFor({ state: 'hidden' });
  await eventually(() => page.evaluate(`[app.viewController.cameraMode, ${FRAME}.selected]`)).toEqual([
    'free',
    undefined,
  ]);
});

test('sound is off until it is asked for', async () => {
  const before = () => {
    const contexts: AudioContext[] = [];
    const Real = AudioContext;
    const AudioContextSpy = class extends Real {
      constructor() {
        super();
        contexts.push(this);
      }
    };
    Object.assign(window, { contexts, AudioContext: AudioContextSpy });
  };
  const { page, click } = await open(FEW, { before });
  const states = () => page.evaluate('contexts.map(({ state }) => state)');
  expect(await states()).toEqual([]);
  await click('sound');
  await eventually(states).toEqual(['running']);
  await page.keyboard.press('KeyM');
  await eventually(states).toEqual(['closed']);
});

test('a school that is too heavy swims slower and says so, and the controls stay live', async () => {
  const { page, load, click, status, get } = await open('?count=1&quality=low');
  // At this time step, real time would be ten thousand steps a second.
  await load({ model: 'vortex', count: 2000, params: { dt: 0.0001 } });
  await eventually(() => page.locator('#toast').textContent()).toContain('too heavy for this device');
  await eventually(() => page.locator('.scene').textContent()).toMatch(/slowed to \d+%/);
  await click('release');
  await eventually(get('predators')).toBe(1);
  expect((await status()).time).toBeGreaterThan(0);
});
