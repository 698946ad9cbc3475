import { expect, test } from 'vitest';
import { range } from '../support/simulate.ts';
import { FEW, WITH_HEADSET, browse, eventually, pressPad, withGamepad } from '../browser/page.ts';

const { open } = await browse();

/** The green of each pixel, with y up, when the water is replaced by a shader that is given its `ray`. */
async function chart(query, [width, height], level) {
  const { page, pause, frames } = await open(`?count=0&quality=high&${query}`, {
    viewport: { width, height },
  });
  await pause();
  await page.evaluate(`{
    const { texture } = app.renderer.display.captionTexture;
    texture.getContext().reset();
    texture.getContext().fillRect(0, 0, 1, 1);
    texture.update();
    app.renderer.display.caption = () => {};
    for (const mesh of app.renderer.scene.meshes) mesh.isVisible = mesh.name === 'backdrop';
    const { material } = app.renderer.scene.getMeshByName('backdrop');
    const source = { ...material.shaderPath, fragmentSource: 'in vec3 vRay; void main() { vec3 ray = normalize(vRay); gl_FragColor = vec4(0.0, ${level}, 0.0, 1.0); }' };
    app.renderer.scene.getMeshByName('backdrop').material = new material.constructor('chart', app.renderer.scene, source, material.options);
    app.renderer.scene.getMeshByName('backdrop').material.backFaceCulling = false;
  }`);
  await eventually(() => page.evaluate('app.renderer.scene.isReady()')).toBe(true);
  await frames(5);
  const greens: number[] = await page.evaluate(
    `(async () => (app.drawWithoutControls(0), [...await app.renderer.engine.readPixels(0, 0, ${width}, ${height})].filter((_, n) => n % 4 === 1)))()`,
  );
  return (x, y) => greens[y * width + x] / 255;
}

const HEIGHT = '0.5 + 0.5 * ray.z';
const AHEAD = '0.5 + 0.5 * ray.y';
const RADIANS = Math.PI / 180;

test.for([
  [180, 0],
  [220, 30],
  [270, 90],
])(
  'every pixel of a dome of %d°, tilted by %d°, looks at the height that it should',
  async ([aperture, tilt]) => {
    const at = await chart(`projection=dome&aperture=${aperture}&tilt=${tilt}`, [200, 200], HEIGHT);
    const errors = range(200 * 200).map((n) => {
      const [x, y] = [n % 200, Math.floor(n / 200)];
      const [right, back] = [x, y].map((pixel) => (pixel + 0.5) / 100 - 1);
      const radius = Math.hypot(right, back);
      if (radius > 0.98) return radius > 1 ? at(x, y) : 0;
      const angle = (radius * aperture * RADIANS) / 2;
      const rise =
        Math.cos(angle) * Math.cos(tilt * RADIANS) +
        ((Math.sin(angle) * back) / radius) * Math.sin(tilt * RADIANS);
      return Math.abs(at(x, y) - (0.5 + 0.5 * rise));
    });
    expect(Math.max(...errors)).toBeLessThan(0.015);
  },
);

test('a panorama has its horizon across the middle, its front in the centre, and no seam', async () => {
  const [heights, aheads] = [
    await chart('projection=panorama', [240, 120], HEIGHT),
    await chart('projection=panorama', [240, 120], AHEAD),
  ];
  const errors = range(240 * 120).flatMap((n) => {
    const [x, y] = [n % 240, Math.floor(n / 240)];
    const [around, up] = [x - 119.5, y - 59.5].map((pixels) => 1.5 * pixels * RADIANS);
    return [heights(x, y) - Math.sin(up) / 2, aheads(x, y) - (Math.cos(up) * Math.cos(around)) / 2];
  });
  expect(Math.max(...errors.map((level) => Math.abs(level - 0.5)))).toBeLessThan(0.015);
});

test.for([
  ['projection=dome&tilt=20', [400, 400]],
  ['projection=panorama', [600, 300]],
] as const)(
  'with %s the menu is in the picture, and a click or a gamepad works it',
  async ([query, [width, height]]) => {
    const tab = await open(`${FEW}&${query}`, { viewport: { width, height }, before: withGamepad });
    const { page, get, click } = tab;
    /** The middle of the pixels that have the lit button's colour. */
    const litButton = () =>
      page.evaluate(`(async () => {
      const { width, height } = app.drawWithoutControls(0);
      const pixels = await app.renderer.engine.readPixels(0, 0, width, height);
      const lit = [...Array(width * height).keys()].filter((n) => pixels[4 * n] > 230 && pixels[4 * n + 2] < 130);
      const mean = (of) => lit.reduce((sum, n) => sum + of(n), 0) / lit.length;
      return lit.length > 20 ? [mean((n) => n % width), height - mean((n) => Math.floor(n / width))] : undefined;
    })()`);
    await eventually(() => page.evaluate('app.mode.context.sceneMenu !== undefined')).toBe(true);
    // The caption's title has that colour too.
    await page.evaluate(`app.renderer.display.caption('', ''); app.renderer.display.caption = () => {}`);
    await click('menu');
    expect(await page.locator('.sheet').count()).toBe(0);
    await pressPad(tab, 15);
    await eventually(litButton).toBeDefined();
    await page.mouse.click(...(await litButton()));
    await eventually(get('predators')).toBe(1);
    expect(await page.evaluate('app.player.kind')).toBe('shark');
    await eventually(litButton).toBeUndefined();

    for (const button of [15, 15, 0]) await pressPad(tab, button);
    await eventually(get('predators')).toBe(2);
    expect(await page.evaluate('app.player.kind')).toBe('sailfish');
  },
);

test('in an emulated headset both eyes see fish, and the controllers fly, hunt and work the menu', async () => {
  const { page, press, frames, status, get } = await open(FEW, { before: WITH_HEADSET });
  await press('Enter VR');
  await eventually(() => page.evaluate('app.renderer.scene.activeCamera.rigCameras.length')).toBe(2);
  await frames(5);
  /** The green of one eye's half of the picture, with and without the fish. */
  const fishPerEye: number[] = await page.evaluate(`(async () => {
    const { scene, engine } = app.renderer;
    const pictures = [];
    window.paints = true;
    for (const isVisible of [false, true]) {
      const hide = scene.onBeforeRenderObservable.add(() => scene.meshes.forEach((mesh) => mesh.name.endsWith(' fish') && (mesh.isVisible = isVisible)));
      await new Promise((done) => engine.onEndFrameObservable.addOnce(done));
      pictures.push(await engine.readPixels(0, 0, app.canvas.width, app.canvas.height));
      hide.remove();
    }
    window.paints = false;
    const counts = [0, 0];
    for (let n = 1; n < pictures[0].length; n += 4)
      if (Math.abs(pictures[0][n] - pictures[1][n]) > 25) counts[Math.floor((2 * ((n >> 2) % app.canvas.width)) / app.canvas.width)]++;
    return counts;
  })()`);
  expect(Math.min(...fishPerEye)).toBeGreaterThan(500);

  // Mesa garbles the menu's text at any higher level.
  expect(await page.evaluate(`app.renderer.scene.getTextureByName('board').anisotropicFilteringLevel`)).toBe(
    1,
  );

  const pull = async () => {
    for (const value of [1, 0]) {
      await page.evaluate(`headset.controllers.right.updateButtonValue('trigger', ${value})`);
      await frames();
    }
  };
  await pull();
  await eventually(get('predators')).toBe(1);
  const { camera } = await status();
  await page.evaluate(`headset.controllers.left.updateAxes('thumbstick', 0, -1)`);
  await eventually(async () => (await status()).camera[1]).toBeGreaterThan(camera[1] + 2);

  // The menu's last button ends the VR session.
  await page.evaluate('headset.controllers.right.position.set(0.26, headset.position.y - 0.55, 0)');
  await frames();
  await pull();
  await eventually(() => page.evaluate('app.renderer.display.isFlat')).toBe(true);
  await eventually(get('time')).toBeGreaterThan((await status()).time);
});
