import { expect, test } from 'vitest';
import { ROOT, host } from '../support/command.ts';
import { FEW, browse, eventually } from '../browser/page.ts';

const { open, navigate } = await browse();

const lose = (page) =>
  page.locator('canvas').evaluate((canvas) => {
    const loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    Object.assign(window, { loser });
    // The word may be gone again before the test can look, so the page notes it.
    return new Promise((resolve) => {
      const read = () => resolve(canvas.parentElement.querySelector('[role=alert]:not([hidden])')?.innerText);
      canvas.addEventListener('webglcontextlost', () => setTimeout(read));
      loser.loseContext();
    });
  });

async function expectHealed(page) {
  await page.locator('#healing').waitFor({ state: 'detached' });
  expect(await page.locator('canvas').evaluate((canvas) => canvas.getContext('webgl2').isContextLost())).toBe(
    false,
  );
}

test.for([
  ['the ordinary page', `${FEW}&lang=de`, /Das Bild/],
  ['a lesson', '?lesson=mill&quality=low&lang=es', /la imagen/],
  ['a kiosk', `${FEW}&kiosk=1&lang=fr`, /L’image/],
  ['a dome', `${FEW}&projection=dome`, /The picture/],
] as const)(
  'on %s a context that never comes back is replaced, and the run goes on',
  async ([, query, word]) => {
    const { page, status, fishPixels } = await open(query, { viewport: { width: 640, height: 400 } });
    const [run, { step }] = [
      await page.evaluate('window.first = app, app.session.client.run'),
      await status(),
    ];
    expect(await lose(page)).toMatch(word);
    await expectHealed(page);
    expect(await page.evaluate('[app === first, app.session.client.run]')).toEqual([true, run]);
    expect((await status()).step).toBeGreaterThan(step);
    await eventually(fishPixels).toBeGreaterThan(50);
  },
);

test('the camera, the colours and touch outlast a restored context, a refused one and a replaced one', async () => {
  const { page, status, get, pause, fishPixels } = await open(`${FEW}&colouring=heading&eye=3,-20,2`, {
    hasTouch: true,
  });
  await pause();
  const [before, pixels] = [await status(), await fishPixels()];
  await page.evaluate('void (window.first = app.canvas)');
  await page.evaluate(
    `app.canvas.addEventListener('webglcontextlost', () => setTimeout(() => loser.restoreContext(), 50), { once: true })`,
  );
  expect(await lose(page)).toMatch(/Bringing it back/);
  await expectHealed(page);
  expect(await page.evaluate('app.canvas === first')).toBe(true);

  await page.evaluate(`{
    const { getContext } = HTMLCanvasElement.prototype;
    window.refuses = true;
    HTMLCanvasElement.prototype.getContext = function (...args) {
      return refuses && this !== first ? null : getContext.apply(this, args);
    };
  }`);
  await lose(page);
  await page.getByRole('alert').getByText('reload the page').waitFor();
  await page.evaluate('refuses = false');
  await expectHealed(page);
  expect(await status()).toEqual(before);
  await eventually(async () => (await fishPixels()) / pixels).toBeCloseTo(1, 0.5);
  await page.touchscreen.tap(600, 300);
  await eventually(get('predators')).toBe(1);
});

test('an embedded ocean heals, and keeps the focus', async () => {
  const page = await navigate('examples/embed.html', { base: (await host(ROOT)).url });
  const narrator = () => page.locator('.narrator').textContent();
  await eventually(narrator).toContain('200 fish');
  await page.locator('canvas').focus();
  expect(await lose(page)).toMatch(/The picture was lost/);
  await expectHealed(page);
  expect(await page.locator('canvas').getAttribute('tabindex')).toBe('0');
  await page.keyboard.press('KeyP');
  await eventually(narrator).toContain('Predators in the water: 1.');
});
