import { expect, test } from 'vitest';
import { CONTROLS } from '../../src/content/exhibit.ts';
import { LANGUAGES } from '../../src/i18n/i18n.ts';
import { MODEL_NAMES } from '../../src/models/models.ts';
import { workspace } from '../support/command.ts';
import { range } from '../support/simulate.ts';
import { LOGO } from '../support/site-content.ts';
import { layoutFaults } from '../browser/layout.ts';
import { browse, drop } from '../browser/page.ts';

const { open, openExhibit } = await browse();

const SCREENS = [
  [360, 640],
  [844, 390],
  [960, 540],
  [1920, 1080],
  [3840, 2160],
];
const TWO_SCHOOLS = {
  version: 1,
  schools: range(2).map((n) => ({ model: 'vortex', count: 9, centre: [n, 0, 0] })),
};
const TRACKS = ['frame;x;y', ...range(50).map((frame) => `${frame};${frame},5;2`)].join('\n');

/** Gathers the faults of a page, in whatever state it is put, at every size. */
async function inspect({ page }) {
  // The water stays small, since software rendering would spend minutes on its buffers.
  await page.evaluate('app.renderer.engine.resize = app.renderer.engine.setSize = () => {}');
  const faults = new Set<string>();
  const screens = [...SCREENS];
  return {
    faults,
    async check(state, selector) {
      await page.locator(selector).first().waitFor({ state: 'attached' });
      screens.reverse();
      for (const [width, height] of screens) {
        await page.setViewportSize({ width, height });
        for (const fault of await page.locator('body').evaluate(layoutFaults))
          faults.add(`${state}, ${width} × ${height}, ${fault}`);
      }
    },
  };
}

const push = (page, selector) => page.locator(selector).first().dispatchEvent('click');

test.for(LANGUAGES)('in %s, the page’s controls fit every screen', async (lang) => {
  const tab = await open(`?count=30&quality=low&lang=${lang}`);
  const { page } = tab;
  expect(await page.locator('html').getAttribute('lang')).toBe(lang);
  const { check, faults } = await inspect(tab);
  await check('first screen', '.hint');
  for (const [id, part] of Object.entries({
    scenes: '.card',
    lessons: '.lesson',
    help: 'kbd',
    menu: '.tiles',
  })) {
    await push(page, `[data-action=${id}]`);
    await check(id, part);
  }
  await push(page, '[data-action=rules]');
  for (const model of MODEL_NAMES) {
    await tab.load({ model, count: 20 });
    await check(model, '#rules');
  }
  await tab.load(TWO_SCHOOLS);
  for (const key of ['Escape', 'Digit4']) await page.keyboard.press(key);
  await check('schools', '[data-action=school]');
  for (const key of ['Digit2', 'KeyG']) await page.keyboard.press(key);
  await check('playing', '.score');
  for (const key of ['KeyG', 'Space', 'KeyI']) await page.keyboard.press(key);
  await check('mind', '#mind');
  for (const key of ['KeyI', 'KeyL']) await page.keyboard.press(key);
  await page.evaluate(`app.viewController.changeSettings({ colouring: 'startle' })`);
  for (const n of range(4)) {
    await push(page, `#lab header .choice > :nth-child(${n + 1})`);
    await check(`lab ${n + 1}`, '.legend');
  }
  await page.keyboard.press('KeyL');
  await drop(page, ['tracks of a fish with a very long name.csv', TRACKS]);
  await check('tracks', '#tracks');
  expect([...faults]).toEqual([]);
});

test('in every language, an exhibit with every control fits every screen', async () => {
  const folder = workspace();
  const keys = {
    title: 'The Natural History Museum',
    logo: folder.write('logo.svg', LOGO),
    controls: CONTROLS,
    idle: 600,
    playlist: [{ scenario: TWO_SCHOOLS }],
  };
  const tab = await openExhibit(keys, {}, folder);
  const { check, faults } = await inspect(tab);
  await check('attract', '.caption');
  for (const lang of LANGUAGES) {
    await push(tab.page, `button[lang=${lang}]`);
    await check(lang, `#booth [data-action=release]`);
    await tab.page.keyboard.press('KeyG');
    await check(`${lang}, playing`, '[data-action=dash]');
    await tab.page.keyboard.press('KeyG');
  }
  await tab.page.keyboard.press('Control+Alt+KeyH');
  await check('health', '#health');
  expect([...faults]).toEqual([]);
});

test.for(LANGUAGES)('in %s, a lesson fits every screen', async (lang) => {
  const tab = await open(`?lesson=safety&quality=low&lang=${lang}`);
  const { check, faults } = await inspect(tab);
  await check('question', '.guess');
  await push(tab.page, '.guess');
  await check('task', '.gauge');
  expect([...faults]).toEqual([]);
});
