import { expect, test } from 'vitest';
import { FRAME, WITH_HEADSET, browse, eventually } from '../browser/page.ts';
import { SCHOOLS, SMALL, openSmall, titlePixels } from '../browser/small-ocean.ts';
import { gesture, seeded } from '../browser/visitor.ts';
import { minus, norm } from '../support/simulate.ts';

const { navigate, open } = await browse();

test('until Rapier has come, a still shows the ground, and then the run starts', async () => {
  const page = await navigate('health.html', { viewport: { width: 240, height: 160 } });
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.context().route(/rapier/, (route) => held.then(() => route.continue()));
  await page.goto(new URL(`./?quality=low${SMALL}`, page.url()).href);
  await page.locator('#notice').waitFor({ state: 'hidden' });
  // The water has far more blue than green, and the sand and the corals have not.
  const shareOfGround = () =>
    page.evaluate(`new Promise((resolve) => {
      window.paints = true;
      // The picture can be read only in the task that draws it.
      const { drawElements } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.drawElements = function (...args) {
        WebGL2RenderingContext.prototype.drawElements = drawElements;
        drawElements.apply(this, args);
        queueMicrotask(read);
      };
      function read() {
        const context = new OffscreenCanvas(240, 160).getContext('2d');
        context.drawImage(document.querySelector('canvas'), 0, 0);
        window.paints = false;
        resolve(context.getImageData(0, 130, 240, 30).data.filter((green, n, all) => n % 4 === 1 && green > 40 && all[n + 1] - green < 30).length / 7200);
      }
    })`);
  await eventually(shareOfGround).toBeGreaterThan(0.3);
  expect(await page.evaluate('window.baitball')).toBeUndefined();
  release();
  await eventually(() => page.evaluate('window.baitball?.status().step')).toBeGreaterThan(0);
});

test('the kiosk tours the schools, and shows fish five seconds after any gesture', async () => {
  const visitor = await openSmall(open, '&kiosk=1&idle=600');
  const { page, path, pressButton, status } = visitor;
  // This stands for half a minute with the sardines.
  await page.evaluate('app.mode.tour.arrivedAt = -30');
  await path(1);
  expect(await page.evaluate('[app.session.school, app.viewController.cameras.isTravelling]')).toEqual([
    1,
    true,
  ]);
  const random = seeded(3);
  for (const act of [
    () => gesture(visitor, random),
    () => pressButton('school'),
    () => gesture(visitor, random),
  ]) {
    await act();
    await path(5);
    expect((await status()).inView).toBeGreaterThanOrEqual(0.5);
  }
});

test.for([
  ['gannet', 'Digit4'],
  ['whale', 'Digit5'],
])('a %s can be released and played, and the camera stays in the water', async ([kind, key]) => {
  const { page, path, pressButton } = await openSmall(open);
  const kinds = (which = '') => page.evaluate(`${FRAME}.predators${which}.map(({ kind }) => kind)`);
  await page.keyboard.press(key);
  await pressButton('release');
  await path(3);
  expect(await kinds()).toContain(kind);
  await pressButton('play');
  await page.keyboard.down('KeyE');
  await path(3);
  expect(await kinds('.filter(({ isPlayed }) => isPlayed)')).toEqual([kind]);
});

test.for([
  ['dome', { width: 500, height: 500 }],
  ['panorama', { width: 1200, height: 600 }],
] as const)(
  'a %s has the label in its picture, and the next school in its menu',
  async ([kind, viewport]) => {
    const { page, pass, path, label } = await openSmall(open, `&projection=${kind}`, { viewport });
    await page.evaluate(`app.renderer.display.caption('', ''); app.renderer.display.caption = () => {}; 0`);
    await eventually(async () => (await pass(0.5), titlePixels(page))).toBeGreaterThan(10);
    await page.evaluate(
      `(({ sceneMenu }) => sceneMenu.actions.find(({ id }) => id === 'school').run(sceneMenu.context))(app.mode.context)`,
    );
    await path(5);
    expect(await label()).toMatch(/^Jack/);
  },
);

test('in an emulated headset the ocean has its true size and a label, and the menu glides to the next school', async () => {
  const { page, press, frames, status } = await open(`?quality=low${SMALL}`, { before: WITH_HEADSET });
  const yaw = () => page.evaluate('app.viewController.cameras.flight.pose().yaw');
  await press('Enter VR');
  await eventually(() =>
    page.evaluate(`app.renderer.display.scale === 1 && !!app.renderer.scene.getMeshByName('label')`),
  ).toBe(true);
  await frames(5);
  const before = await yaw();
  // This points it at the menu's button for the next school.
  await page.evaluate('headset.controllers.right.position.set(-0.16, headset.position.y - 0.55, 0)');
  for (const value of [0, 1, 0]) {
    await page.evaluate(`headset.controllers.right.updateButtonValue('trigger', ${value})`);
    await frames();
  }
  expect(await page.evaluate('app.session.school')).toBe(1);
  await eventually(() => page.locator('.school-label').textContent()).toMatch(/^Jack/);
  expect(await yaw()).toBeCloseTo(before, 5);
  expect(norm(minus((await status()).camera, SCHOOLS[1].centre))).toBeLessThan(20);
});
