import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import { LOGO, MARKUP } from '../support/site-content.ts';
import { FEW, browse, eventually, pressPad, withGamepad } from '../browser/page.ts';

const { open, openExhibit } = await browse();

const INPUTS = {
  touch: ({ page }) => page.touchscreen.tap(400, 200),
  key: ({ page }) => page.keyboard.press('KeyZ'),
  gamepad: (tab) => pressPad(tab, 12),
};

test.for(Object.keys(INPUTS))('a %s ends attract mode, which returns after a warning', async (input) => {
  const tab = await open(`${FEW}&kiosk=1&idle=2.5`, { hasTouch: true, before: withGamepad });
  const { page, get, status } = tab;
  expect(await page.evaluate('[baitball.status().attract, app.viewController.cameraMode]')).toEqual([
    true,
    'director',
  ]);
  await INPUTS[input](tab);
  expect(await page.evaluate('[baitball.status().attract, app.viewController.cameraMode]')).toEqual([
    false,
    'free',
  ]);
  await page.keyboard.press('KeyP');
  await eventually(get('predators')).toBeGreaterThan(0);
  await page.getByRole('alert').getByText('Are you still there?').waitFor();
  expect((await status()).attract).toBe(false);
  await eventually(status).toMatchObject({ attract: true, predators: 0, caught: 0, count: 300 });
  expect(await page.evaluate('app.viewController.cameraMode')).toBe('director');
});

test('a touch during the warning keeps the visit, and the next visitor finds the first scene and language', async () => {
  const { page, press, get } = await openExhibit({ idle: 3, languages: ['de', 'es'] });
  await press('Español');
  await page.locator('[data-action=next]').click({ force: true });
  await eventually(() => page.evaluate('app.session.preset')).toBe('vortex-ring');
  await page.locator('.warning').waitFor();
  await page.keyboard.press('KeyZ');
  await page.locator('.warning').waitFor({ state: 'hidden' });
  const state = '[app.session.preset, document.documentElement.lang]';
  expect(await page.evaluate(state)).toEqual(['vortex-ring', 'es']);
  await eventually(get('attract')).toBe(true);
  expect(await page.evaluate(state)).toEqual(['giant-vortex', 'de']);
});

test('left alone, it goes round its playlist with captions, and its text stays text', async () => {
  const folder = workspace();
  const own = folder.write('own.json', { version: 1, model: 'three-zone', count: 30 });
  const playlist = [
    { preset: 'vortex-ring', count: 50, seconds: 2, caption: MARKUP },
    { scenario: own, seconds: 2, title: { en: 'Ours' } },
  ];
  const keys = { title: MARKUP, logo: folder.write('logo.svg', LOGO), playlist };
  const { page, get } = await openExhibit(keys, {}, folder);
  await eventually(get('model')).toBe('three-zone');
  await page.locator('.caption').getByText('Ours').waitFor();
  await page.locator('.caption').getByText(MARKUP).waitFor();
  expect(await page.locator('#booth header').textContent()).toBe(MARKUP);
  expect(await page.evaluate('[...document.images].map((image) => image.naturalWidth > 0)')).toEqual([true]);
});

test('it has a few large controls low on the screen, and no way out', async () => {
  const { page, frames } = await open(`${FEW}&kiosk=1`);
  const exits: string[] = [];
  for (const name of ['download', 'filechooser', 'popup', 'framenavigated'])
    page.on(name, () => exits.push(name));
  for (const key of 'HLMIRCFOVX') await page.keyboard.press(`Key${key}`);
  await frames();
  expect(await page.locator('a, input, select, #lab, #help').count()).toBe(0);
  const buttons = await page.getByRole('button').all();
  expect(buttons).toHaveLength(7);
  for (const button of buttons) {
    const { y, width, height } = (await button.boundingBox())!;
    expect(y).toBeGreaterThan(400);
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
  }
  const allowed = await page.evaluate(`[
    ...['contextmenu', 'selectstart', 'dragstart', 'drop'].map((type) => new Event(type, { bubbles: true, cancelable: true })),
    new WheelEvent('wheel', { ctrlKey: true, bubbles: true, cancelable: true }),
    ...['KeyS', 'KeyO', 'KeyP', 'Equal'].map((code) => new KeyboardEvent('keydown', { code, ctrlKey: true, bubbles: true, cancelable: true })),
  ].filter((event) => document.querySelector('.caption').dispatchEvent(event)).map(({ type }) => type)`);
  expect([...(allowed as string[]), ...exits]).toEqual([]);
});

test('only the controls that the file allows do anything', async () => {
  const { page, status, frames } = await openExhibit({ controls: ['pause'] });
  expect(await page.getByRole('button').allTextContents()).toEqual(['Pause']);
  await page.mouse.click(400, 200);
  for (const key of 'PGNO') await page.keyboard.press(`Key${key}`);
  await frames(8);
  expect(await status()).toMatchObject({ attract: false, predators: 0 });
  expect(await page.evaluate('[app.session.preset, app.viewController.cameraMode]')).toEqual([
    'giant-vortex',
    'director',
  ]);
});

test('outside its hours it pauses, and it opens by itself', async () => {
  const before = 'window.hour = 8; Date.prototype.getHours = () => hour';
  const { page, get, frames } = await openExhibit({ hours: { open: '9:00', close: '17:00' } }, { before });
  await page.getByText('The fish are resting').waitFor();
  const time = await get('time')();
  await frames(8);
  expect(await get('time')()).toBe(time);
  await page.evaluate('hour = 9');
  await eventually(get('time')).toBeGreaterThan(time + 1);
  expect(await page.getByText('The fish are resting').isVisible()).toBe(false);
});

test('a scene with another count does not keep its preset’s words for the old one', async () => {
  const { page } = await openExhibit();
  await eventually(() => page.locator('.caption').textContent()).toContain('200 fish');
  expect(await page.locator('.caption').textContent()).not.toMatch(/thousand/i);
});
