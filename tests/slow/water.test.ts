import { expect, test } from 'vitest';
import { PALETTES, channelsOf } from '../../src/render/palettes.ts';
import { browse, eventually } from '../browser/page.ts';

const { open } = await browse();

const SCHOOL = { model: 'vortex', count: 1500, centre: [0, 0, -5] };
const SHELF = { surface: 0, obstacles: [{ kind: 'floor', height: -10 }], schools: [SCHOOL] };

/** As WCAG defines it, plus its allowance for glare. */
const luminanceOf = ([red, green, blue]: number[]) =>
  0.05 + 0.213 * red ** 2.2 + 0.715 * green ** 2.2 + 0.072 * blue ** 2.2;

async function dive() {
  const tab = await open('?count=0&quality=low', { viewport: { width: 320, height: 200 } });
  await tab.pause();
  /** The mean colour of the middle of the picture, with the fish left out. */
  const look = async (eye: number[], yaw: number, pitch: number): Promise<number[]> => {
    await eventually(() => tab.page.evaluate('app.renderer.scene.isReady()')).toBe(true);
    return tab.page.evaluate(`(async () => {
      const { cameras, collider } = app.viewController;
      cameras.flight.setPose({ position: cameras.flight.position.clone().set(${eye.join()}), yaw: ${yaw}, pitch: ${pitch} });
      collider.cut();
      for (const mesh of app.renderer.scene.meshes) if (mesh.name.endsWith(' fish')) mesh.isVisible = false;
      const { width, height } = app.drawWithoutControls(0);
      const pixels = await app.renderer.engine.readPixels(width / 2 - 30, height / 2 - 20, 60, 40);
      return [0, 1, 2].map((k) => pixels.reduce((sum, level, n) => sum + (n % 4 === k ? level : 0), 0) / 2400 / 255);
    })()`);
  };
  return { ...tab, look };
}

test('a school shades the sand and a shelf turns the water green, also after a school’s meshes have gone', async () => {
  const { load, look } = await dive();
  await load({ surface: 0, schools: [SCHOOL, { ...SCHOOL, count: 10, centre: [9, 0, -5] }] });
  const [, deepGreen, deepBlue] = await look([0, -20, -5], -1.57, 0);
  await load(SHELF);
  const [, green, blue] = await look([0, -20, -5], -1.57, 0);
  expect(green / blue).toBeGreaterThan(1.2 * (deepGreen / deepBlue));

  // The sun is toward −x, so the shadow falls on the other side.
  const [shaded, sunny] = [await look([1.35, -0.6, -7], 0, -1.5), await look([-6, -0.6, -7], 0, -1.5)];
  expect(luminanceOf(shaded)).toBeLessThan(0.75 * luminanceOf(sunny));
});

test('every tint stands out from the water as it is drawn, in the open and over a shelf', async () => {
  const { page, load, look } = await dive();
  const tints = Object.values(PALETTES).flat();
  const darkest = Math.min(...tints.map((tint) => luminanceOf(channelsOf(tint))));
  for (const scenario of [{ model: 'vortex', count: 50 }, SHELF]) {
    await load(scenario);
    await page.evaluate(`app.viewController.changeSettings({ colouring: 'heading' })`);
    await eventually(() =>
      page.evaluate(
        'app.session.client.playback.at(performance.timeOrigin + performance.now()).after.colouring',
      ),
    ).toBe('heading');
    expect(darkest / luminanceOf(await look([0, -20, -5], -1.57, 0))).toBeGreaterThan(2.8);
  }
});
