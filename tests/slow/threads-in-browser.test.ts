import { expect, test } from 'vitest';
import { busyScenario } from '../support/scenarios.ts';
import { simulate } from '../support/simulate.ts';
import { browse, eventually } from '../browser/page.ts';

const { open } = await browse();

const TINY = { viewport: { width: 200, height: 150 } };

test.for([1, 2, 5])('on %d threads, Chromium has the bits that Node has on one', async (threads) => {
  const { page, pause, load } = await open(`?count=1&quality=low&threads=${threads}`, TINY);
  await pause();
  for (const model of ['vicsek', 'vortex']) {
    await load(busyScenario(model));
    await page.evaluate('app.renderer.engine.stopRenderLoop()');
    const stepOn = (steps) => page.evaluate(`for (let n = 0; n < ${steps}; n++) app.session.stepOnce()`);
    // The rules change in the first steps, and the step workers must have rejoined after that.
    for (const steps of [8, 62]) {
      await eventually(() => page.evaluate(`app.session.client.ask('threads')`)).toBe(threads);
      await stepOn(steps);
    }
    expect(await page.evaluate('baitball.record()')).toMatchObject({
      steps: 70,
      hash: simulate(busyScenario(model), 70).hash(),
    });
  }
});

test('resets leave no step worker behind, and one that dies stops the run with a message', async () => {
  const { page, get } = await open('?count=600&quality=low&threads=3', TINY);
  for (let n = 0; n < 8; n++) await page.keyboard.press('KeyR');
  await eventually(() => page.evaluate(`app.session.client.ask('threads')`)).toBe(3);
  await eventually(() => page.workers().length).toBe(3);
  await eventually(get('time')).toBeGreaterThan(0.2);

  const [lead] = page.workers();
  await lead.evaluate(`{
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (config) {
      postMessage.call(this, config);
      setTimeout(() => this.terminate(), 3000);
    };
  }`);
  await page.evaluate(`app.session.setRules({ restock: true })`);
  await eventually(() => page.locator('#notice').textContent()).toContain('a thread has died');
});
