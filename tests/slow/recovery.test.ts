import { expect, test } from 'vitest';
import { FRAME, browse, eventually } from '../browser/page.ts';

const { openExhibit } = await browse();

const KINDS = 'app.mode.healthMonitor.faultLog.faults.map(({ kind }) => kind)';
const SWIMS = `!app.canvas.getContext('webgl2').isContextLost() && ${FRAME}?.step > 20 && app.session.client.reading.measures.largestGroup > 0.9`;
const rules = (change) =>
  `app.session.client.send({ type: 'command', command: { kind: 'rules', ${change} } })`;
const LOSE_CONTEXT = `app.canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()`;

const FAULTS = {
  'a dead worker': ['worker', (page) => page.workers()[0].evaluate('void setTimeout(close)')],
  'a stuck worker': ['worker', (page) => page.workers()[0].evaluate('void setTimeout(() => { for (;;); })')],
  'a lost graphics context': ['graphics', (page) => page.evaluate(LOSE_CONTEXT)],
  'a state that is not finite': ['run', (page) => page.evaluate(rules('params: { speed: NaN }'))],
  'a scattered school': [
    'scattered',
    async (page) => {
      await page.evaluate(rules(`without: ['attraction', 'alignment'], params: { speed: 5 }`));
      await page.waitForFunction('app.session.client.reading.measures.largestGroup < 1 / 3');
    },
  ],
} as const;

test.for(Object.keys(FAULTS))('after %s the fish swim again within 10 seconds', async (name) => {
  const [kind, inject] = FAULTS[name];
  const { page, fishPixels } = await openExhibit();
  await inject(page);
  await page.waitForFunction(`${KINDS}.length > 0 && ${SWIMS}`, undefined, { timeout: 10_000, polling: 100 });
  expect(await page.evaluate(KINDS)).toEqual([kind]);
  await page.evaluate('window.paints = true');
  await eventually(fishPixels).toBeGreaterThan(300);
  await eventually(() => page.workers().length).toBe(1);
  expect(await page.locator('canvas').count()).toBe(1);
});

test('staff see the faults on the exhibit, and on a page of their own', async () => {
  const { page, server } = await openExhibit();
  await page.evaluate(rules('params: { speed: NaN }'));
  await eventually(() => page.evaluate(KINDS)).toEqual(['run']);
  await page.keyboard.press('Control+Alt+KeyH');
  expect(await page.locator('.faults').textContent()).toMatch(/The run failed.*blew up/);
  await page.goto(`${server.url}health.html`);
  expect(await page.locator('.faults').textContent()).toMatch(/The run failed.*blew up/);
  expect(await page.locator('dl').textContent()).toContain('Giant vortex');
});

const STORAGES = {
  full: `Storage.prototype.setItem = Cache.prototype.addAll = () => { throw new DOMException('', 'QuotaExceededError'); }`,
  blocked: `for (const name of ['localStorage', 'caches']) Object.defineProperty(window, name, { get() { throw new DOMException('', 'SecurityError'); } })`,
  corrupt: `localStorage.setItem('baitball.health /', '{"version":1,"faults":[null')`,
  foreign: `localStorage.setItem('baitball.health /', '{"version":1,"faults":7}')`,
};

test.for(Object.keys(STORAGES))('storage that is %s does not stop the exhibit', async (name) => {
  const { page } = await openExhibit({}, { before: STORAGES[name], serviceWorkers: 'allow' });
  await page.evaluate(rules('params: { speed: NaN }'));
  await eventually(() => page.evaluate(`${SWIMS} && ${KINDS}`)).toEqual(['run']);
});
