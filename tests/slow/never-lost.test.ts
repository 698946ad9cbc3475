import { expect, test } from 'vitest';
import { dot, minus, norm, simulate, unit } from '../support/simulate.ts';
import { FEW, FRAME, browse, withGamepad } from '../browser/page.ts';
import { expectButtonsToWork, maul, visit } from '../browser/visitor.ts';

const { open } = await browse();

const KIOSK = `${FEW}&kiosk=1&idle=600`;
const WIDE = { width: 960, height: 540 };
const openTouch = (query, viewport = WIDE, more = {}) => open(query, { viewport, hasTouch: true, ...more });
const centreOf = (page) => page.evaluate(`${FRAME}.focus.centre`);
const distanceOf = async ({ page, status }) => norm(minus((await status()).camera, await centreOf(page)));

/** Puts the camera so many body lengths short of the school along y, and turns it from there. */
const stand = (page, bodyLengths, { left = 0, up = 0 } = {}) =>
  page.evaluate(`{
    const { flight } = app.viewController.cameras;
    const back = ${bodyLengths} * app.session.sceneInfo().bodyLength;
    const position = flight.position.clone().set(...${FRAME}.focus.centre).subtractFromFloats(0, back, 0);
    flight.setPose({ position, yaw: Math.PI / 2 + ${left}, pitch: ${up} });
    app.viewController.collider.cut();
  }`);

test('inView counts the fish that are in the picture, and none that the haze hides or that is a speck', async () => {
  const tab = await openTouch(FEW);
  const { page, pass, status } = await visit(tab.page);
  await pass(1);
  expect(await status()).toMatchObject({ step: (await page.evaluate('baitball.record()')).steps });
  expect((await status()).inView).toBeGreaterThan(0.9);

  await stand(page, 25, { left: 0.7 });
  await pass(0.1);
  const projected = await page.evaluate(`(({ poses, schools: [{ slots }] }) => {
    const Vector3 = app.viewController.cameras.flight.position.constructor;
    const matrix = app.renderer.scene.getTransformMatrix();
    return Array.from({ length: slots }, (_, n) => Vector3.TransformCoordinates(Vector3.FromArray(poses, 12 * n), matrix).asArray());
  })(${FRAME})`);
  const inside = projected.filter((point) => point.every((part) => Math.abs(part) < 1)).length / 300;
  expect(Math.abs(inside - 0.5)).toBeLessThan(0.3);
  expect((await status()).inView).toBeCloseTo(inside, 2);

  await stand(page, 50);
  expect([(await status()).inView, (await tab.fishPixels()) > 100]).toEqual([1, true]);
  await stand(page, 140);
  expect([(await status()).inView, await tab.fishPixels()]).toEqual([0, 0]);

  // In a box this large the water is clear, and only their size hides the fish: 4 pixels at 280 body lengths.
  const start = { kind: 'sphere', radius: 5 };
  await tab.load({ model: 'vortex', count: 50, start, boundary: { kind: 'periodic', size: 400 } });
  await stand(page, 260);
  expect((await status()).inView).toBe(1);
  await stand(page, 300);
  expect((await status()).inView).toBe(0);
});

test.for(['giant-vortex', 'reef'])(
  'in %s a marker points to lost fish, and brings them back',
  async (preset) => {
    const tab = await openTouch(`${FEW}&preset=${preset}`);
    const { page, pass, fingers, status } = await visit(tab.page, 0.25);
    const way = () => page.evaluate('app.viewController.wayToFish');
    await pass(1);
    expect(await way()).toBeUndefined();
    await fingers.drag([
      [
        { x: 30, y: 270 },
        { x: 930, y: 270 },
      ],
    ]);
    await fingers.liftAll();
    await pass(1);
    expect(Math.cos(await way())).toBeGreaterThan(0.9);

    for (const [distance, turn, angle] of [
      [30, { left: -2.5 }, Math.PI],
      [30, { left: 3 }, Math.PI],
      [30, { up: 1.3 }, -Math.PI / 2],
      [1e6, {}, Math.PI / 2],
    ] as const) {
      await stand(page, distance, turn);
      await pass(1);
      expect(Math.cos((await way()) - angle)).toBeGreaterThan(0.95);
    }
    await stand(page, 1e6, { left: 2, up: 1.2 });
    await pass(1);
    await fingers.tapOn(page.getByRole('button', { name: 'Back to the fish' }));
    await pass(2);
    expect((await status()).inView).toBeGreaterThan(0.8);
    expect(await way()).toBeUndefined();

    await tab.load({ model: 'vortex', count: 0 });
    await pass(1);
    expect([await way(), (await status()).inView]).toEqual([undefined, 0]);
  },
);

test('in the kiosk a drag orbits, and a pinch, the wheel or a stick zooms within limits and drifts back', async () => {
  const visitor = await visit((await openTouch(KIOSK, WIDE, { before: withGamepad })).page, 0.25);
  const { page, pass, fingers, status } = visitor;
  await page.keyboard.press('KeyZ');
  await pass(2);
  const [usual, before] = [await distanceOf(visitor), (await status()).camera];
  await fingers.drag([
    [
      { x: 300, y: 250 },
      { x: 600, y: 250 },
    ],
  ]);
  await fingers.liftAll();
  await pass(0.25);
  // The near side of the school follows the finger to the right, so the camera goes left.
  expect((await status()).camera[0]).toBeLessThan(before[0] - 0.5 * usual);
  expect((await distanceOf(visitor)) / usual).toBeCloseTo(1, 0.5);

  const zooms = [
    [
      0.2,
      0.45,
      () =>
        fingers
          .drag(
            [
              [
                { x: 460, y: 250 },
                { x: 20, y: 250 },
              ],
              [
                { x: 500, y: 250 },
                { x: 940, y: 250 },
              ],
            ],
            8,
          )
          .then(fingers.liftAll),
    ],
    [
      1.3,
      2,
      () =>
        page.mouse
          .move(480, 250)
          .then(() => page.mouse.wheel(0, 50_000))
          .then(() => page.evaluate('new Promise(requestAnimationFrame)')),
    ],
    [
      0.2,
      0.45,
      () =>
        page
          .evaluate('pad.axes[1] = -1')
          .then(() => pass(3))
          .then(() => page.evaluate('pad.axes[1] = 0')),
    ],
  ] as const;
  for (const [least, most, zoom] of zooms) {
    await zoom();
    await pass(1);
    expect((await distanceOf(visitor)) / usual).toSatisfy((ratio) => ratio > least && ratio < most);
    await pass(4);
    expect((await distanceOf(visitor)) / usual).toBeCloseTo(1, 0.3);
    expect((await status()).inView).toBeGreaterThan(0.7);
  }
});

test.for(['no-preference', 'reduce'])(
  'in the kiosk a played shark stays near the fish, and the run replays (motion: %s)',
  async (reducedMotion) => {
    const visitor = await visit((await openTouch(KIOSK, WIDE, { reducedMotion })).page, 0.25);
    const { page, pass, pressButton, status } = visitor;
    const shark = () => page.evaluate(`[...${FRAME}.predators[0].pose.slice(0, 3)]`);
    const gap = async () => norm(minus(await shark(), await centreOf(page)));
    await pressButton('play');
    // At full speed straight on, it would be 140 units away.
    await page.keyboard.down('KeyW');
    await pass(30);
    expect(await gap()).toBeLessThan(35);
    expect(norm(minus((await status()).camera, await shark()))).toBeLessThan(11);
    await page.keyboard.up('KeyW');
    const gaps: number[] = [];
    for (const seconds of [5, 2, 2, 2, 2, 2]) {
      await pass(seconds);
      const { inView, camera } = await status();
      const ahead = await page.evaluate('app.viewController.cameras.flight.ahead().asArray()');
      expect(inView).toBeGreaterThanOrEqual(0.5);
      expect(dot(ahead, unit(minus(await shark(), camera)))).toBeGreaterThan(0.7);
      gaps.push(await gap());
    }
    expect(Math.min(...gaps)).toBeLessThan(6);
    const { scenario, steps, hash } = await page.evaluate('baitball.record()');
    expect(simulate(scenario, steps).hash()).toBe(hash);
  },
);

test.for([
  [1, WIDE],
  [2, { width: 360, height: 640 }],
] as const)(
  'after random gestures the kiosk shows its fish, and its buttons work (seed %d, %o)',
  async ([seed, viewport]) => {
    const visitor = await visit((await openTouch(KIOSK, viewport)).page, 0.25);
    const seen = await maul(visitor, seed, 2);
    expect(new Set(seen.map(({ scene }) => scene)).size).toBe(7);
    expect(seen.filter(({ inView }) => !(inView >= 0.5))).toEqual([]);
    await expectButtonsToWork(visitor);
  },
);

test('in the kiosk a school that scatters stays in the picture', async () => {
  const visitor = await visit((await openTouch(KIOSK, { width: 360, height: 640 })).page, 0.25);
  const { page, pass, status } = visitor;
  // The watchdog would start the scene again, which is not what is tested here.
  await page.evaluate('app.mode.healthMonitor.check = () => {}; 0');
  await page.keyboard.press('KeyZ');
  await pass(2);
  const usual = await distanceOf(visitor);
  await page.evaluate(`app.session.setRules({ without: ['attraction', 'alignment'], params: { speed: 3 } })`);
  for (const seconds of [5, 5]) {
    await pass(seconds);
    expect((await status()).inView).toBeGreaterThanOrEqual(0.5);
  }
  expect(await distanceOf(visitor)).toBeGreaterThan(3 * usual);
});
