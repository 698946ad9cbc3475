import { expect, test } from 'vitest';
import { minus, norm } from '../support/simulate.ts';
import { FEW, FRAME, browse, eventually, pressPad, withGamepad } from './page.ts';

const { open } = await browse();

/**
 * Stops the render loop and advances the camera by hand, so that no test depends on the frame rate. Returns the
 * camera's position at each tenth of a second.
 */
const runCamera = (page, seconds): Promise<number[][]> =>
  page.evaluate(`(async () => {
    const { session, viewController, renderer } = app;
    renderer.engine.stopRenderLoop();
    // The first round trips return the buffers that the worker needs to send the latest frame.
    for (const _ of [1, 2, 3]) await session.client.ask('flush');
    const frameBlend = { before: ${FRAME}, after: ${FRAME}, blend: 1 };
    const places = [baitball.status().camera];
    for (let n = 0; n < ${10 * seconds}; n++) {
      viewController.update(frameBlend, session.sceneInfo(), 0.1);
      places.push(baitball.status().camera);
    }
    return places;
  })()`);

const distancesOf = (positions: number[][]) =>
  positions.slice(1).map((position, n) => norm(minus(position, positions[n])));
const selectedPositionOf = (page) =>
  page.evaluate(
    `(({ poses, selected }) => [...poses.slice(12 * selected.slot, 12 * selected.slot + 3)])(${FRAME})`,
  );

test('C goes through the cameras, and each change glides', async () => {
  const { page, pause, status } = await open();
  await pause();
  await runCamera(page, 3);
  const centre = await page.evaluate(`${FRAME}.focus.centre`);
  const change = async (mode) => {
    await page.keyboard.press('KeyC');
    const positions = await runCamera(page, 4);
    expect(await page.evaluate('app.viewController.cameraMode')).toBe(mode);
    const distances = distancesOf(positions);
    expect(Math.max(...distances), mode).toBeLessThan(
      0.2 * distances.reduce((sum, distance) => sum + distance),
    );
    return positions;
  };
  const orbit = await change('orbit');
  expect(norm(minus(orbit[40], orbit[20]))).toBeGreaterThan(1);
  expect(norm(minus(orbit[40], centre))).toBeCloseTo(norm(minus(orbit[20], centre)), 1);
  await change('follow');
  expect(norm(minus((await status()).camera, await selectedPositionOf(page)))).toBeCloseTo(
    4 * (await page.evaluate('app.session.sceneInfo().bodyLength')),
    1,
  );
  await change('ride');
  expect(norm(minus((await status()).camera, await selectedPositionOf(page)))).toBeLessThan(0.01);
  await change('director');
  await change('free');
});

test('the director changes its shot by itself, turns to a hunt, and gives way to a visitor', async () => {
  const { page, pause, get } = await open();
  await pause();
  await page.evaluate(`app.viewController.setCameraMode('director')`);
  const shotAfter = (seconds) =>
    runCamera(page, seconds).then(() => page.evaluate('app.viewController.cameras.rig?.name'));
  expect([await shotAfter(1), await shotAfter(10), await shotAfter(10)]).toEqual([
    'wide',
    'against the sun',
    'from above',
  ]);
  await page.evaluate(
    `app.session.sendCommand({ kind: 'release', predator: { kind: 'shark', position: [6, 0, 0] } })`,
  );
  await eventually(get('predators')).toBe(1);
  expect(await shotAfter(4)).toBe('hunt');
  const [predator, ahead, eye] = await page.evaluate(
    `[[...${FRAME}.predators[0].pose.slice(0, 3)], app.viewController.cameras.flight.ahead().asArray(), baitball.status().camera]`,
  );
  const offset = minus(predator, eye);
  expect(offset.map((part) => part / norm(offset))).toEqual(ahead.map((part) => expect.closeTo(part, 2)));
  await page.keyboard.press('KeyW', { delay: 50 });
  expect(await page.evaluate('app.viewController.cameraMode')).toBe('free');
});

test('with reduced motion the camera cuts, and does not drift', async () => {
  const { page, pause } = await open(FEW, { reducedMotion: 'reduce' });
  await pause();
  await runCamera(page, 1);
  for (const mode of ['orbit', 'director']) {
    await page.evaluate(`app.viewController.setCameraMode('${mode}')`);
    expect(Math.max(...distancesOf(await runCamera(page, 8)).slice(1)), mode).toBeLessThan(1e-6);
  }
});

test('a gamepad flies, looks around, changes the camera and opens a mind', async () => {
  const tab = await open(FEW, { before: withGamepad });
  const { page, status } = tab;
  await tab.pause();
  const { camera } = await status();
  await page.evaluate('pad.axes[1] = -1');
  await eventually(async () => (await status()).camera[1]).toBeGreaterThan(camera[1] + 1);
  await page.evaluate('pad.axes = [0, 0, -1, 0]');
  await eventually(() => page.evaluate('app.viewController.cameras.flight.yaw')).toBeGreaterThan(
    Math.PI / 2 + 0.1,
  );
  await page.evaluate('pad.axes[2] = 0');
  await pressPad(tab, 5);
  expect(await page.evaluate('app.viewController.cameraMode')).toBe('orbit');
  await pressPad(tab, 8);
  await page.locator('#mind').waitFor();
});
