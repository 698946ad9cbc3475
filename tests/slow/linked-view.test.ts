import { expect, test } from 'vitest';
import { toFragment } from '../../src/scenario/link.ts';
import { workspace } from '../support/command.ts';
import { minus, norm } from '../support/simulate.ts';
import { FEW, browse, drop, eventually } from '../browser/page.ts';
import { visit } from '../browser/visitor.ts';

const { open } = await browse();

const viewOf = (page) =>
  page.evaluate(`(({ cameras: { mode, flight }, settings }) => ({
    mode, settings, pose: [...flight.position.asArray(), ...flight.ahead().asArray()],
  }))(app.viewController)`);
const near = (view) => ({ ...view, pose: view.pose.map((part) => expect.closeTo(part, 2)) });

test.for(['giant-vortex', 'reef'])(
  'a link to %s, and a change of language, keep the camera and the colours',
  async (preset) => {
    const { page, frames } = await open(`${FEW}&preset=${preset}`);
    expect(new URL(await page.evaluate('baitball.link()')).search).toBe('?quality=low');
    await page.mouse.move(400, 300);
    await page.mouse.wheel(0, -200);
    await page.mouse.down();
    await page.mouse.move(450, 260, { steps: 2 });
    await page.mouse.up();
    await page.evaluate(
      `app.viewController.changeSettings({ colouring: 'heading', hasTrails: true, cut: 'level' })`,
    );
    await frames();
    const view = await viewOf(page);
    const other = await open('', { base: await page.evaluate('baitball.link()') });
    expect(await viewOf(other.page)).toEqual(near(view));

    await Promise.all([
      other.page.waitForURL(/lang=fr/),
      other.page.evaluate(`void app.mode.sharing.reopenIn('fr')`),
    ]);
    await other.page.waitForFunction('window.app');
    expect(await viewOf(other.page)).toEqual(near(view));
  },
);

test('a link keeps the kind of camera and the chosen school, and shows a school that had swum off', async () => {
  const travelling = {
    model: 'three-zone',
    count: 40,
    params: { orientationRadius: 12 },
    boundary: { kind: 'open' },
  };
  const fragment = await toFragment({
    version: 1,
    schools: [{ model: 'vortex', count: 50, centre: [0, 0, -500] }, travelling],
  });
  const { page } = await open(`?quality=low&school=1&camera=orbit${fragment}`);
  const { pass } = await visit(page, 1);
  await pass(60);
  const { searchParams } = new URL(await page.evaluate('baitball.link()'));
  expect([searchParams.get('school'), searchParams.get('camera')]).toEqual(['1', 'orbit']);

  await page.evaluate(`app.viewController.cameras.detachRig()`);
  const other = await open('', { base: await page.evaluate('baitball.link()') });
  const [far, home] = await Promise.all([page, other.page].map((each) => each.evaluate('baitball.status()')));
  expect(norm(minus(far.camera, home.camera))).toBeGreaterThan(5);
  expect(home.inView).toBeGreaterThan(0.5);
});

test.for([
  ['eye=1,2', 'eye must be three numbers'],
  ['look=0,1e99', 'look must be a yaw and a pitch'],
  ['colouring=headng', 'heading'],
  ['school=Lincoln', 'school must be a whole number'],
])('%s is explained, and the fish swim all the same', async ([query, cause]) => {
  const { page } = await open(`?count=5&quality=low&${query}`);
  expect(await page.locator('#toast').textContent()).toContain(cause);
});

test('a picture, a video or a document is named, with what can be opened instead', async () => {
  const { page } = await open();
  const png = await page.screenshot({ clip: { x: 0, y: 0, width: 9, height: 9 } });
  for (const [name, bytes, kind] of [
    ['fish.png', png, 'a PNG picture'],
    ['fish.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>', 'an SVG picture'],
    ['fish.json', '%PDF-1.7\n', 'a PDF document'],
    ['fish.mp4', '\0\0\0\x20ftypisom', 'an MP4 or QuickTime video'],
  ] as const) {
    await drop(page, [name, bytes]);
    await eventually(() => page.locator('#toast').textContent()).toMatch(
      new RegExp(`${name} cannot be opened: it is ${kind}.*Tracks are read from.*scenarios and saved states`),
    );
  }
  const { refusal, write } = workspace();
  expect(refusal('run', write('fish.png', png))).toContain(
    'it is a PNG picture. A scenario or a saved state is a JSON file.',
  );
});
