import { expect, test } from 'vitest';
import { dot, minus, norm, range, unit } from '../support/simulate.ts';
import { FEW, browse, eventually, withGamepad } from './page.ts';
import { middleOf } from './touch.ts';

const { open } = await browse();

/** How far the camera moves for an action, once it has glided to rest. */
async function flown({ page, status, frames }, action) {
  const before = (await status()).camera;
  await action();
  await page.waitForTimeout(1500);
  await frames();
  return minus((await status()).camera, before);
}

const yawOf = (page) => page.evaluate('app.viewController.cameras.flight.yaw');

test('keys fly by their physical position: W A S D, Q and E, and Shift hurries', async () => {
  const tab = await open();
  await tab.pause();
  const ways = {
    KeyW: [0, 1, 0],
    KeyS: [0, -1, 0],
    KeyA: [-1, 0, 0],
    KeyD: [1, 0, 0],
    KeyQ: [0, 0, -1],
    KeyE: [0, 0, 1],
  };
  for (const [code, way] of Object.entries(ways)) {
    // On an AZERTY keyboard, the key in W's position types z.
    const send = (type) =>
      tab.page.evaluate(`dispatchEvent(new KeyboardEvent('${type}', { code: '${code}', key: 'z' }))`);
    expect(
      dot(unit(await flown(tab, () => send('keydown').then(() => send('keyup')))), way),
      code,
    ).toBeGreaterThan(0.9);
  }
  const speedWith = async (keys) => {
    for (const key of keys) await tab.page.keyboard.down(key);
    await tab.page.waitForTimeout(1500);
    await tab.frames();
    const speed = await tab.page.evaluate('app.viewController.cameras.flight.velocity.length()');
    for (const key of keys) await tab.page.keyboard.up(key);
    return speed;
  };
  expect((await speedWith(['Shift', 'KeyS'])) / (await speedWith(['KeyS']))).toBeCloseTo(3, 1);
});

test('with pointer lock refused, dragging looks around, the wheel flies, and F finds the fish again', async () => {
  const before = () =>
    void (Element.prototype.requestPointerLock = () => Promise.reject(new Error('refused')));
  const tab = await open(FEW, { before });
  const { page } = tab;
  await tab.pause();
  const [yaw, { camera }] = [await yawOf(page), await tab.status()];
  await page.keyboard.press('Escape');
  await page.mouse.move(500, 300);
  expect((await flown(tab, () => page.mouse.wheel(0, -300)))[1]).toBeGreaterThan(1);
  await page.keyboard.press('KeyF');
  await eventually(async () => norm(minus((await tab.status()).camera, camera))).toBeLessThan(0.3);
  await page.mouse.down();
  await page.mouse.move(700, 300, { steps: 3 });
  await page.mouse.up();
  expect((await yawOf(page)) - yaw).toBeCloseTo(0.3, 2);
});

test('after twelve fingers and a cancel, one finger looks, two fly, and a tap works a button', async () => {
  const tab = await open(FEW, { hasTouch: true });
  const { page } = tab;
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    });
  for (let round = 0; round < 3; round++) {
    await touch('touchStart', ...range(12).map((n) => [350 + 30 * n, 200]));
    await touch('touchMove', ...range(12).map((n) => [350 + 30 * n, 260]));
    await touch('touchCancel');
  }

  const yaw = await yawOf(page);
  await touch('touchStart', [500, 300]);
  await touch('touchMove', [600, 300]);
  await touch('touchEnd');
  await eventually(async () => (await yawOf(page)) - yaw).toBeCloseTo(0.15, 2);

  const pinch = await flown(tab, async () => {
    await touch('touchStart', [500, 300], [560, 300]);
    await touch('touchMove', [430, 300], [630, 300]);
    await touch('touchEnd');
  });
  expect(pinch[1]).toBeGreaterThan(1);

  await page.getByRole('button', { name: 'Release a shark' }).tap({ force: true });
  await eventually(tab.get('predators')).toBe(1);
});

test('at pixel ratios 1, 1.5, 2 and 3, changed live, the picture is sharp and clicks land', async () => {
  const viewport = { width: 500, height: 320 };
  const { page, frames, get } = await open('?count=20', { viewport });
  const session = await page.context().newCDPSession(page);
  for (const [n, ratio] of [1, 1.5, 2, 3].entries()) {
    await session.send('Emulation.setDeviceMetricsOverride', {
      ...viewport,
      deviceScaleFactor: ratio,
      mobile: false,
    });
    await eventually(() => page.evaluate('document.querySelector("canvas").width')).toBe(500 * ratio);
    await frames();
    const { x, y } = await middleOf(page.getByRole('button', { name: 'Release a shark' }));
    await page.mouse.click(x, y);
    await eventually(get('predators')).toBe(n + 1);
  }
});

test.for([
  ['low', 400],
  ['medium', 600],
  ['high', 800],
] as const)('quality %s draws the water %d pixels across', async ([quality, width]) => {
  const { page } = await open(`?count=5&quality=${quality}`);
  expect(await page.evaluate('app.renderer.display.postProcessing.passes[0].width')).toBe(width);
});

test('a gamepad of a strange layout, with an axis that rests at −1, leaves the camera still', async () => {
  const before = `(${String(withGamepad)})(); Object.assign(pad, { mapping: '', axes: [0, 0, -1, 0, -1] })`;
  const tab = await open(FEW, { before });
  await tab.pause();
  const yaw = await yawOf(tab.page);
  // Some browsers report a trigger as 0 until it is first touched.
  for (const value of [0, -1]) {
    await tab.page.evaluate(`pad.axes[2] = ${value}`);
    await tab.frames(4);
  }
  expect(await yawOf(tab.page)).toBe(yaw);
  await tab.page.evaluate('pad.axes[1] = -1');
  expect((await flown(tab, async () => {}))[1]).toBeGreaterThan(1);
});

test.for([
  ['under Command', (page) => page.keyboard.press('Meta')],
  ['in another window', (page) => page.evaluate(`dispatchEvent(new Event('blur'))`)],
] as const)('a key that is let go %s, where no keyup comes, stops flying', async ([, interrupt]) => {
  const { page, pause } = await open();
  const speed = () => page.evaluate('app.viewController.cameras.flight.velocity.length()');
  await pause();
  await page.keyboard.down('KeyS');
  await eventually(speed).toBeGreaterThan(1);
  await interrupt(page);
  await eventually(speed).toBeLessThan(0.01);
});

test('the help names the keys as the keyboard prints them', async () => {
  const flying = (page) => () =>
    page.locator('#help dt', { has: page.getByText('S', { exact: true }) }).textContent();
  const told = await open(FEW, {
    before: `navigator.keyboard.getLayoutMap = async () => new Map([['KeyW', 'z'], ['KeyA', 'q'], ['KeyQ', 'a']])`,
  });
  await told.page.keyboard.press('KeyH');
  await eventually(flying(told.page)).toBe('ZQSD');
  await told.page.close();

  // Firefox and Safari tell no layout, so it is learnt from a key.
  const { page } = await open(FEW, { before: 'delete Navigator.prototype.keyboard' });
  await page.keyboard.press('KeyH');
  await eventually(flying(page)).toBe('WASD');
  await page.keyboard.press('KeyH');
  await page.evaluate(
    `for (const type of ['keydown', 'keyup']) dispatchEvent(new KeyboardEvent(type, { code: 'KeyW', key: 'z' }))`,
  );
  await page.keyboard.press('KeyH');
  await eventually(flying(page)).toBe('ZQSD');
});

test('a hidden tab stops the run, and it goes on without a burst', async () => {
  const { page, status, get } = await open();
  const setHidden = (hidden) =>
    page.evaluate(
      `Object.defineProperty(document, 'hidden', { value: ${hidden}, configurable: true }).dispatchEvent(new Event('visibilitychange'))`,
    );
  await setHidden(true);
  await page.waitForTimeout(1000);
  const { time } = await status();
  await page.waitForTimeout(3000);
  expect((await status()).time).toBe(time);
  const shown = Date.now();
  await setHidden(false);
  await eventually(get('time')).toBeGreaterThan(time);
  expect((await status()).time - time).toBeLessThan((Date.now() - shown) / 1000 + 0.2);
});
