import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../src/models/models.ts';
import { checkScenario } from '../../src/scenario/check.ts';
import { advance, fishAt, positionsOf, range, simulate } from '../support/simulate.ts';
import { browse, eventually, silver } from './page.ts';

const { open } = await browse();

async function load({ page, frames }, file) {
  await page.evaluate(`app.choose('', ${JSON.stringify(checkScenario({ version: 1, ...file }))})`);
  await eventually(() => page.evaluate('app.shown === app.scenario')).toBe(true);
  await frames();
}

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
    await load(tab, file);
    await eventually(() => tab.page.evaluate('app.remote.playback.latest.step')).toBeGreaterThan(200);
    const { step, poses } = await tab.page.evaluate(
      '(({ step, poses }) => ({ step, poses: [...poses] }))(app.remote.playback.latest)',
    );
    expect(range(120).map((n) => poses.slice(8 * n, 8 * n + 3))).toEqual(
      positionsOf(simulate(file, step).fish()),
    );
  },
);

test('ten thousand fish are one draw call, and no fish are none', async () => {
  const tab = await open();
  const drawn = () =>
    tab.page.evaluate(`(() => {
    const { engine, scene } = app.ocean;
    engine._drawCalls.fetchNewFrame();
    app.draw();
    return { calls: engine._drawCalls.current, fish: scene.getActiveMeshes().data.slice(0, scene.getActiveMeshes().length).find(({ name }) => name === 'fish')?.forcedInstanceCount };
  })()`);
  await tab.pause();
  await load(tab, { model: 'vortex', count: 0 });
  const empty = await drawn();
  expect(empty.fish).toBeUndefined();
  expect(silver(await tab.reds())).toBeLessThan(60);
  expect(await tab.status()).toMatchObject({ count: 0, pattern: expect.any(String) });
  await load(tab, { model: 'vortex', count: 10_000 });
  expect(await drawn()).toEqual({ calls: empty.calls + 1, fish: 10_000 });
});

test.for([
  ['far from the origin', range(9).map((n) => [5000 + (n % 3), -3000, 800 + Math.floor(n / 3), 1, 0, 0])],
  ['that head straight up', range(9).map((n) => [n % 3, 0, Math.floor(n / 3), 0, 0, 1])],
] as const)('fish %s are drawn', async ([, rows]) => {
  const tab = await open();
  await tab.pause();
  await load(tab, { model: 'vortex', start: fishAt(...rows) });
  expect(silver(await tab.reds())).toBeGreaterThan(200);
});

test('the picture comes back each of three times that the context is lost', async () => {
  const { page, reds, pause, frames } = await open();
  await pause();
  await page.waitForTimeout(2000);
  const before = silver(await reds());
  await page.evaluate(`window.loser = app.ocean.engine._gl.getExtension('WEBGL_lose_context')`);
  for (let n = 0; n < 3; n++) {
    await page.evaluate('loser.loseContext()');
    await eventually(() => page.evaluate('app.ocean.engine._contextWasLost')).toBe(true);
    await page.evaluate('loser.restoreContext()');
    await eventually(() => page.evaluate('app.ocean.engine._contextWasLost')).toBe(false);
    await frames();
    await eventually(async () => silver(await reds()) / before).toBeCloseTo(1, 0.5);
  }
});

test('with the clock at 30 days, tails still beat in even steps', async () => {
  const tab = await open();
  const saved = advance(
    simulate({ model: 'vortex', params: { dt: 0.02 }, start: fishAt([0, 0, 0, 1, 0, 0]) }),
    1,
  ).save();
  const clock = { step: 129_600_000, time: 2_592_000, epochStep: 0, epochTime: 0 };
  await load(tab, { ...saved, start: { ...saved.start, clock } });
  const samples: number[][] = await tab.page.evaluate(`(async () => {
    const samples = [];
    while (samples.length < 10) samples.push(await new Promise((done) => setTimeout(() => done([app.remote.playback.latest.step, app.remote.playback.latest.poses[3]]), 50)));
    return samples;
  })()`);
  const [[firstStep, firstPhase]] = samples;
  expect(samples.at(-1)![0]).toBeGreaterThan(firstStep);
  // Three beats a second are 0.06 of a turn in each step.
  for (const [step, phase] of samples)
    expect(Math.sin(Math.PI * (phase - firstPhase - 0.06 * (step - firstStep)))).toBeCloseTo(0, 3);
});

test('after random input and resets, the heap, meshes, textures, controls and workers level off', async () => {
  const tab = await open('?count=50&quality=low');
  const { page } = tab;
  const session = await page.context().newCDPSession(page);
  const keys = ['KeyP', 'KeyR', 'KeyW', 'KeyH', 'KeyF', 'KeyE', 'KeyH', 'ArrowLeft'];
  const census = async () => {
    for (const n of range(20)) {
      await page.keyboard.press(keys[(n * n + (n >> 2)) % keys.length]);
      await load(tab, { model: MODEL_NAMES[n % MODEL_NAMES.length], count: 20 + 10 * n });
    }
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
    const counts = await page.evaluate(
      `(({ meshes, textures, materials }) => [meshes, textures, materials, app.panel.texture.getDescendants()].map(({ length }) => length))(app.ocean.scene)`,
    );
    return { megabytes: (usedSize + backingStorageSize) / 1e6, counts: [...counts, page.workers().length] };
  };
  await census();
  const [early, late] = [await census(), await census()];
  expect(late.counts).toEqual(early.counts);
  expect(late.megabytes - early.megabytes).toBeLessThan(1);
});
