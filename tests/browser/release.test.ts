import { expect, test } from 'vitest';
import { dot, minus, norm, plus, range, times } from '../support/simulate.ts';
import { FEW, FRAME, browse, pressPad, withGamepad } from './page.ts';
import { visit } from './visitor.ts';

const { open } = await browse();

const WIDE = { width: 960, height: 540 };
const TALL = { width: 360, height: 640 };

async function openVisit(query, viewport, options = {}) {
  const tab = await open(query, { viewport, hasTouch: true, ...options });
  const visitor = await visit(tab.page);
  await visitor.pass(0.5);
  const { page } = tab;

  /** Each predator's nose and tail as shares of the picture, how far it faces the camera's way, and its depth over the school's. */
  async function predators() {
    const [all, ahead, centre, eye] = await page.evaluate(`[
      ${FRAME}.predators.map(({ length, pivot, pose }) => ({ length, pivot, pose: [...pose] })),
      app.viewController.cameras.flight.ahead().asArray(),
      ${FRAME}.focus.centre,
      baitball.status().camera,
    ]`);
    return Promise.all(
      all.map(async ({ length, pivot, pose: [x, y, z, , a, b, c, w] }) => {
        const heading = [1 - 2 * (b * b + c * c), 2 * (a * b + c * w), 2 * (a * c - b * w)];
        const [nose, tail] = await Promise.all(
          [0.5, -0.5].map(async (end) => {
            const [across, down] = await tab.project(plus([x, y, z], times(heading, (end - pivot) * length)));
            return [across / viewport.width, down / viewport.height];
          }),
        );
        const depth = dot(minus([x, y, z], eye), ahead) / dot(minus(centre, eye), ahead);
        const isWhole = depth > 0 && [...nose, ...tail].every((share) => share > 0 && share < 1);
        return { nose, tail, isWhole, depth, endOn: Math.abs(dot(heading, ahead)) };
      }),
    );
  }

  async function expectEntrance(count = 1) {
    await visitor.pass(1);
    const all = await predators();
    expect(all.map(({ isWhole }) => isWhole)).toEqual(range(count).map(() => true));
    expect(all[0].endOn).toBeLessThan(0.5);
    expect(all[0].depth).toBeCloseTo(1, 0.3);
    expect((await visitor.status()).inView).toBeGreaterThan(0.6);
    return all[0];
  }
  return { ...tab, ...visitor, predators, expectEntrance };
}

test.for([
  ['shark', 'Digit1', 1, TALL],
  ['sailfish', 'Digit2', 1, WIDE],
  ['pack', 'Digit3', 3, TALL],
] as const)(
  'a %s from a tap in the middle is seen whole from the side, through its first attack',
  async ([, key, count, viewport]) => {
    const { page, pass, fingers, status, predators, expectEntrance } = await openVisit(FEW, viewport);
    await page.keyboard.press(key);
    await fingers.tap({ x: viewport.width / 2, y: viewport.height / 2 });
    await expectEntrance(count);
    const attacks = () => page.evaluate(`${FRAME}.schools[0].attacks`);
    for (let seconds = 0; seconds < 25 && (await attacks()) === 0; seconds++) {
      await pass(1);
      expect((await predators()).filter(({ isWhole }) => !isWhole)).toEqual([]);
      expect((await status()).inView).toBeGreaterThan(0.6);
    }
    expect(await attacks()).toBeGreaterThan(0);
  },
);

test('it comes from the tapped side at the tapped height, and the camera is the visitor’s again at a drag', async () => {
  const { page, pass, fingers, status, expectEntrance } = await openVisit('?count=2000&quality=low', WIDE);
  for (const [x, y] of [
    [600, 150],
    [100, 380],
  ]) {
    await page.keyboard.press('KeyR');
    await pass(0.2);
    await fingers.tap({ x, y });
    const { nose, tail } = await expectEntrance();
    expect(Math.sign(tail[0] - 0.5)).toBe(Math.sign(x - 480));
    expect(Math.sign(tail[0] - nose[0])).toBe(Math.sign(x - 480));
    expect(Math.abs(tail[1] - y / 540)).toBeLessThan(0.1);
  }
  await fingers.drag([
    [
      { x: 400, y: 250 },
      { x: 500, y: 250 },
    ],
  ]);
  await fingers.liftAll();
  const { camera } = await status();
  await pass(2);
  expect((await status()).camera).toEqual(camera);
});

test('the button, the key and the gamepad stage it too, and the camera then returns to the school', async () => {
  const tab = await openVisit(FEW, TALL, { before: withGamepad });
  const { page, pass, status } = tab;
  const distance = async () =>
    norm(minus((await status()).camera, await page.evaluate(`${FRAME}.focus.centre`)));
  const usual = await distance();
  for (const release of [
    () => tab.pressButton('release'),
    () => page.keyboard.press('KeyP'),
    () => pressPad({ page, frames: () => pass(0.1) }, 0),
  ]) {
    await page.keyboard.press('KeyR');
    await pass(0.2);
    await release();
    await tab.expectEntrance();
  }
  expect(await distance()).toBeGreaterThan(1.3 * usual);
  await pass(10);
  expect(await page.evaluate('app.viewController.cameras.rig')).toBeUndefined();
  expect((await status()).inView).toBeGreaterThan(0.6);
});

test('the first touch of a kiosk stages it', async () => {
  const { fingers, expectEntrance } = await openVisit(`${FEW}&kiosk=1`, WIDE);
  await fingers.tap({ x: 480, y: 270 });
  await expectEntrance();
});

test('with reduced motion the camera cuts to the attack, and holds still', async () => {
  const { pass, fingers, status, expectEntrance } = await openVisit(FEW, TALL, { reducedMotion: 'reduce' });
  await fingers.tap({ x: 200, y: 300 });
  await pass(0.2);
  const { camera } = await status();
  await expectEntrance();
  expect((await status()).camera).toEqual(camera);
});
