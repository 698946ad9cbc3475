import axe from 'axe-core';
import { expect, test } from 'vitest';
import { FEW, browse, eventually } from '../browser/page.ts';

const { open, navigate } = await browse();

async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate('axe.run()');
  expect(passes.length).toBeGreaterThan(5);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test('axe finds no fault on the page, with each of its panels open', async () => {
  const tab = await open();
  await expectAccessible(tab.page);
  for (const id of ['scenes', 'lessons', 'menu', 'rules', 'help', 'mind']) {
    await tab.click(id);
    await expectAccessible(tab.page);
  }
  for (const name of ['Measures', 'Rules', 'Look', 'Share']) {
    await tab.page.keyboard.press('KeyL');
    await tab.page.locator('#lab').getByRole('button', { name, exact: true }).click({ force: true });
    await tab.frames();
    await expectAccessible(tab.page);
    await tab.page.keyboard.press('KeyL');
  }
});

test('axe finds no fault in an exhibit, a lesson or the pages for teachers and staff', async () => {
  const exhibit = await open(`${FEW}&kiosk=1`);
  await expectAccessible(exhibit.page);
  await exhibit.page.keyboard.press('Control+Alt+KeyH');
  await expectAccessible(exhibit.page);
  const { page, frames } = await open('?lesson=three-rules&quality=low');
  await expectAccessible(page);
  await page.locator('.guess').first().click({ force: true });
  await frames();
  await expectAccessible(page);
  for (const address of ['teacher.html', 'teacher.html?lesson=mill&lang=fr', 'health.html']) {
    const document = await navigate(address);
    await document.locator('h1').waitFor();
    await expectAccessible(document);
  }
});

/** Tabs to the control of this name, sees that its focus shows, and presses a key. */
async function tabTo({ page, frames }, name, key = 'Enter') {
  const focused = `(({ ariaLabel, textContent }) => ariaLabel ?? textContent)(document.activeElement)`;
  for (let n = 0; !(await page.evaluate(focused)).startsWith(name); n++) {
    expect(n, `Tab never reaches ${name}`).toBeLessThan(120);
    await page.keyboard.press('Tab');
  }
  await frames();
  const shows = await page.evaluate(`(() => {
    const { outlineStyle, opacity } = getComputedStyle(document.activeElement);
    const { top, bottom, width } = document.activeElement.getBoundingClientRect();
    return outlineStyle !== 'none' && opacity === '1' && width > 20 && top >= 0 && bottom <= innerHeight;
  })()`);
  expect(shows, `the focus on ${name}`).toBe(true);
  await page.keyboard.press(key);
  await frames();
}

test('a whole visit works by keyboard alone, and a screen reader is told what the school does', async () => {
  const tab = await open();
  const { page, get } = tab;
  await eventually(() => page.locator('.narrator').textContent()).toMatch(/^Giant vortex: 300 fish\. They /);
  await tabTo(tab, 'Release a shark');
  await eventually(() => page.locator('.narrator').textContent()).toContain('Predators in the water: 1.');
  await tabTo(tab, 'Be the shark');
  await tabTo(tab, 'Dash');
  await tabTo(tab, 'Stop');
  await tabTo(tab, 'Scenes', 'Space');
  await tabTo(tab, 'Steady mill');
  await eventually(get('model')).toBe('three-zone');
  await tabTo(tab, 'More');
  await tabTo(tab, 'Rules');
  const before = await page.evaluate('app.session.scenario.params.orientationRadius');
  await tabTo(tab, 'Orientation radius', 'ArrowRight');
  expect(await page.evaluate('app.session.scenario.params.orientationRadius')).toBeGreaterThan(before);
  await tabTo(tab, 'Lab');
  await tabTo(tab, 'Look');
  await tabTo(tab, 'Trails', 'Space');
  expect(await page.evaluate('app.viewController.settings.hasTrails')).toBe(true);
  await page.keyboard.press('Escape');
  await tabTo(tab, 'Pause');
  await tabTo(tab, 'Help');
  await tabTo(tab, 'Close');
  await tabTo(tab, 'Lessons');
  await tabTo(tab, 'Start', 'Shift');
  await page.keyboard.press('Enter');
  await page.locator('.guess').first().waitFor();
});

test('an exhibit and a lesson work by keyboard alone', async () => {
  const exhibit = await open(`${FEW}&kiosk=1`);
  await tabTo(exhibit, 'Be the shark');
  await eventually(exhibit.get('predators')).toBe(1);
  await tabTo(exhibit, 'Français', 'Space');
  expect(await exhibit.page.locator('html').getAttribute('lang')).toBe('fr');
  await exhibit.page.close();
  const lesson = await open('?lesson=noise&quality=low');
  await tabTo(lesson, await lesson.page.locator('.guess').last().textContent());
  await tabTo(lesson, 'Noise', 'End');
  await lesson.page.getByRole('heading', { name: 'Why' }).waitFor();
  await tabTo(lesson, 'Next');
  await lesson.page.getByText('Step 2 of 3').waitFor();
});

test('with reduced motion the fish do not flash', async () => {
  const { page, pause } = await open('?count=600&quality=low');
  await pause();
  const brightPixels = () =>
    page.evaluate<number>(`(async () => {
      const { width, height } = app.drawWithoutControls(0);
      const pixels = await app.renderer.engine.readPixels(0, 0, width, height);
      return pixels.filter((red, n) => n % 4 === 0 && red > 190).length;
    })()`);
  const usual = await brightPixels();
  expect(usual).toBeGreaterThan(20);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await eventually(brightPixels).toBeLessThan(usual / 3);
});
