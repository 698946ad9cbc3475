import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../src/models/models.ts';
import { advance, fishAt, range, simulate } from '../support/simulate.ts';
import { FRAME, browse, eventually } from '../browser/page.ts';

const { open } = await browse();

test.for(MODEL_NAMES)(
  '%s has the same bits in Chromium as in Node, with noise, occlusion and a shark',
  async (model) => {
    const tab = await open();
    const params =
      model === 'vortex'
        ? { integrator: 'heun', dt: 0.02 }
        : { noise: 0.4, ...(model === 'three-zone' && { dt: 0.02 }) };
    const file = {
      model,
      count: 120,
      params,
      start: { kind: 'mill' },
      levelling: 0.1,
      occlusion: true,
      predators: [{ position: [1, 0, 0] }],
    };
    await tab.load(file);
    await eventually(() => tab.page.evaluate(`${FRAME}.step`)).toBeGreaterThan(200);
    const { steps, hash } = await tab.page.evaluate('baitball.record()');
    expect(hash).toBe(simulate(file, steps).hash());
  },
);

/** The draw calls of one frame, and the fish that each mesh draws. */
const drawn = (page) =>
  page.evaluate(`(() => {
    const { engine, scene } = app.renderer;
    engine._drawCalls.fetchNewFrame();
    app.draw();
    const fish = scene.meshes.filter((mesh) => mesh.isEnabled() && mesh.name.endsWith(' fish'));
    return { calls: engine._drawCalls.current, fish: Object.fromEntries(fish.map((mesh) => [mesh.name, mesh.forcedInstanceCount])) };
  })()`);

test('with no fish, none is drawn', async () => {
  const tab = await open();
  await tab.pause();
  await tab.load({ model: 'vortex', count: 0 });
  expect((await drawn(tab.page)).fish).toEqual({});
  expect(await tab.fishPixels()).toBe(0);
  expect(await tab.status()).toMatchObject({ count: 0, pattern: expect.any(String) });
});

test('at high, with everything in the water at once, draw calls stay under 40 whatever the count', async () => {
  const { page, load, pause, frames } = await open('?count=1&quality=high', {
    viewport: { width: 800, height: 600 },
  });
  await pause();
  await page.evaluate(`app.viewController.changeSettings({ hasTrails: true })`);
  const calls: number[] = [];
  for (const count of [8000, 40_000]) {
    await load({
      model: 'vortex',
      count,
      boundary: { kind: 'box', size: 80 },
      obstacles: [
        { kind: 'floor', height: -30 },
        { kind: 'sphere', centre: [0, 0, -30], radius: 3 },
      ],
      predators: ['shark', 'sailfish', 'pack'].map((kind) => ({ kind })),
      commands: range(8).map(() => ({ step: 0, kind: 'rock' })),
    });
    for (const key of ['Period', 'KeyI', 'Period']) await page.keyboard.press(key);
    await eventually(async () => Object.keys((await drawn(page)).fish)).toEqual([
      'near fish',
      'middle fish',
      'far fish',
    ]);
    await frames();
    const frame = await drawn(page);
    expect(frame.fish['near fish']).toBeLessThanOrEqual(500);
    expect(frame.fish['far fish']).toBe(count);
    calls.push(frame.calls);
  }
  expect(calls[0]).toBeGreaterThan(20);
  expect(Math.max(...calls)).toBeLessThan(40);
  expect(calls[1] - calls[0]).toBeLessThanOrEqual(1);
});

test.for([
  ['far from the origin', range(9).map((n) => [5000 + (n % 3), -3000, 800 + Math.floor(n / 3), 1, 0, 0])],
  ['that head straight up', range(9).map((n) => [n % 3, 0, Math.floor(n / 3), 0, 0, 1])],
] as const)('fish %s are drawn', async ([, rows]) => {
  const tab = await open();
  await tab.pause();
  await tab.load({ model: 'vortex', start: fishAt(...rows) });
  expect(await tab.fishPixels()).toBeGreaterThan(200);
});

test('the picture comes back each of three times that the context is lost', async () => {
  const { page, fishPixels, pause, frames } = await open();
  await pause();
  await page.waitForTimeout(2000);
  const before = await fishPixels();
  await page.evaluate(`window.loser = app.renderer.engine._gl.getExtension('WEBGL_lose_context')`);
  for (let n = 0; n < 3; n++) {
    await page.evaluate('loser.loseContext()');
    await eventually(() => page.evaluate('app.renderer.engine._contextWasLost')).toBe(true);
    await page.evaluate('loser.restoreContext()');
    await eventually(() => page.evaluate('app.renderer.engine._contextWasLost')).toBe(false);
    await frames();
    await eventually(async () => (await fishPixels()) / before).toBeCloseTo(1, 0.5);
  }
});

test('with the clock at 30 days, tails still beat in even steps', async () => {
  const tab = await open();
  const saved = advance(
    simulate({ model: 'vortex', params: { dt: 0.02 }, start: fishAt([0, 0, 0, 1, 0, 0]) }),
    1,
  ).save();
  const clock = { step: 129_600_000, time: 2_592_000, epochStep: 0, epochTime: 0 };
  await tab.load({ ...saved, start: { ...saved.start, clock } });
  const samples: number[][] = await tab.page.evaluate(`(async () => {
    const samples = [];
    while (samples.length < 10) samples.push(await new Promise((done) => setTimeout(() => done([app.session.client.playback.latest.step, app.session.client.playback.latest.poses[3]]), 50)));
    return samples;
  })()`);
  const [[firstStep, firstPhase]] = samples;
  expect(samples.at(-1)[0]).toBeGreaterThan(firstStep);
  // The fish swims 0.02 in each step, and 0.7 of its length in each beat.
  const length: number = await tab.page.evaluate(
    `app.session.sceneInfo().bodyLength * Math.hypot(...${FRAME}.poses.slice(4, 8))`,
  );
  const turn = 0.02 / (0.7 * length);
  for (const [step, phase] of samples)
    expect(Math.sin(Math.PI * (phase - firstPhase - turn * (step - firstStep)))).toBeCloseTo(0, 2);
});

test('with the water’s clock at 30 days, its light is drawn as at the start, frame by frame', async () => {
  const { page, pause, picture } = await open('?count=0&quality=low');
  await pause();
  const pictures: string[] = [];
  for (const seconds of [0, 2_592_000].flatMap((start) => [start + 50, start + 50 + 1 / 64])) {
    await page.evaluate(`app.seconds = ${seconds}; app.renderer.water.restart()`);
    pictures.push(await picture());
  }
  expect(pictures[1]).not.toBe(pictures[0]);
  expect(pictures.slice(2)).toEqual(pictures.slice(0, 2));
});
