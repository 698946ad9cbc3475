import { expect, test } from 'vitest';
import { POSE_FLOATS } from '../../src/render/frame.ts';
import { workspace } from '../support/command.ts';
import { LOGO } from '../support/site-content.ts';
import { FEW, FRAME, browse, eventually } from '../browser/page.ts';
import { fingersOn, middleOf } from '../browser/touch.ts';

const { open, openExhibit } = await browse();

const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

/** A page with a touch screen, and a tap on a button by its name. */
async function withFingers(opening) {
  const tab = await opening;
  const fingers = await fingersOn(tab.page);
  const tap = async (name) => {
    await fingers.tapOn(tab.page.getByRole('button', { name, exact: true }));
    await tab.frames();
  };
  const commands = async () => (await tab.page.evaluate('baitball.record()')).scenario.commands;
  const swipe = async ([x, y], [toX, toY]) => {
    await fingers.drag(
      [
        [
          { x, y },
          { x: toX, y: toY },
        ],
      ],
      8,
    );
    await fingers.liftAll();
  };
  return { ...tab, fingers, swipe, tap, commands };
}

const openKiosk = (more = '') => withFingers(open(`${FEW}&kiosk=1${more}`, { hasTouch: true }));

test('in the kiosk a resting finger blocks neither the buttons nor the water, before the idle reset or after it', async () => {
  const { fingers, tap, get } = await openKiosk('&idle=4');
  await fingers.press(0, { x: 60, y: 300 });
  await tap('Release a shark');
  await eventually(get('predators')).toBe(1);
  await eventually(get('attract')).toBe(true);
  await eventually(get('predators')).toBe(0);
  await fingers.tap({ x: 600, y: 250 });
  await eventually(get('predators')).toBe(1);
});

test('one finger steers while another dashes, and a cancelled one lets go', async () => {
  const { fingers, tap, commands } = await openKiosk();
  const lastTurn = async () => (await commands()).findLast(({ kind }) => kind === 'steer')?.turn;
  await tap('Be the shark');
  await fingers.press(0, { x: 400, y: 250 });
  await eventually(async () => (await fingers.move([[0, { x: 200, y: 250 }]]), lastTurn())).toBe(1);
  await tap('Dash');
  expect((await commands()).filter(({ kind }) => kind === 'dash')).toHaveLength(1);
  await fingers.cancel();
  await eventually(lastTurn).toBeLessThan(1);
});

test('two children tap at once, and a palm does nothing', async () => {
  const { fingers, get, frames, commands } = await openKiosk();
  await fingers.press(0, { x: 400, y: 250, radiusX: 70, radiusY: 70 });
  await fingers.liftAll();
  // Another screen reports a palm as a cluster of fingers.
  await fingers.pressTogether([380, 405, 430, 455].map((x) => ({ x, y: 250 })));
  await fingers.liftAll();
  await frames();
  expect(await commands()).toEqual([]);

  await fingers.pressTogether([100, 700].map((x) => ({ x, y: 250 })));
  await fingers.liftAll();
  await eventually(get('predators')).toBe(2);
});

test('turning the screen in mid-gesture leaves nothing stuck', async () => {
  const { page, fingers, tap, commands, frames } = await withFingers(open(FEW, PHONE));
  const lastTurn = async () => (await commands()).findLast(({ kind }) => kind === 'steer')?.turn;
  await tap('Be the shark');
  await page.getByRole('button', { name: 'Dash' }).waitFor();
  await fingers.press(0, { x: 300, y: 200 });
  await fingers.move([[0, { x: 100, y: 200 }]]);
  await eventually(lastTurn).toBe(1);
  await page.setViewportSize({ width: 640, height: 360 });
  await frames();
  expect(await lastTurn()).toBe(0);
  await fingers.liftAll();
  await tap('Dash');
  expect((await commands()).at(-1).kind).toBe('dash');
});

test.for([
  [360, 640],
  [844, 390],
])('at %d × %d a swipe scrolls the scenes and the rules, and changes nothing', async ([width, height]) => {
  const { page, swipe, tap, commands } = await withFingers(
    open(FEW, { ...PHONE, viewport: { width, height } }),
  );
  const swipeUp = async (part) => {
    await page.locator(part).first().waitFor();
    const list = page.locator('.sheet .scrolls');
    const { x, y } = await middleOf(list);
    await swipe([x, y + 90], [x, y - 90]);
    await eventually(() => list.evaluate((node) => node.scrollTop)).toBeGreaterThan(100);
    await tap('Close');
  };
  await tap('Scenes');
  await swipeUp('.card');
  await tap('More');
  await tap('Rules');
  await swipeUp('.slider');
  expect([await page.evaluate('app.session.preset'), await commands()]).toEqual(['giant-vortex', []]);
});

test('on a phone a swipe that begins on a slider scrolls, and leaves its value', async () => {
  const { page, swipe, tap, commands } = await withFingers(open(FEW, PHONE));
  await tap('More');
  await tap('Rules');
  const { x, y } = await middleOf(page.getByRole('slider').nth(1));
  await swipe([x + 100, y], [x + 100, y - 150]);
  await eventually(() => page.locator('#rules .scrolls').evaluate((node) => node.scrollTop)).toBeGreaterThan(
    100,
  );
  expect(await commands()).toEqual([]);
  await page.locator('#rules .scrolls').evaluate((node) => node.scrollTo(0, 0));
  await swipe([x - 50, y], [x + 100, y]);
  await eventually(async () => (await commands()).length).toBeGreaterThan(0);
});

test('on a phone Help has its Close and the languages in view, and a mind’s card is clear of its fish', async () => {
  const { page, tap, project } = await withFingers(open(FEW, PHONE));
  await tap('Help');
  for (const name of ['Close', 'Deutsch']) {
    const { y, height } = await page.getByRole('button', { name }).boundingBox();
    expect([y + height < 640, height >= 44], name).toEqual([true, true]);
  }
  await tap('Close');
  await page.keyboard.press('KeyI');
  await page.locator('#mind').waitFor();
  const clearance = async () => {
    const [, y] = await project(
      await page.evaluate(
        `(({ poses, selected: { slot } }) => [...poses.slice(${POSE_FLOATS} * slot).slice(0, 3)])(${FRAME})`,
      ),
    );
    return (await page.locator('#mind').boundingBox()).y - y;
  };
  await eventually(clearance).toBeGreaterThan(40);
});

test('staff reach the health page by holding the corner, with a logo in it', async () => {
  const folder = workspace();
  const { page, fingers } = await withFingers(
    openExhibit({ logo: folder.write('logo.svg', LOGO) }, { hasTouch: true }, folder),
  );
  const health = page.getByRole('heading', { name: 'Health' });
  // No finger stays quite still for five seconds.
  for (const { x, y } of [await middleOf(page.locator('#booth img')), { x: 4, y: 4 }]) {
    await fingers.drag([
      [
        { x, y },
        { x: x + 14, y: y + 14 },
      ],
    ]);
    await health.waitFor();
    await fingers.liftAll();
    await page.keyboard.press('Escape');
    await health.waitFor({ state: 'hidden' });
  }
});
