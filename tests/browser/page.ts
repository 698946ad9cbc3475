import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import { checkScenario } from '../../src/scenario/check.ts';
import { ROOT, serve, workspace } from '../support/command.ts';

/** Few fish, because software rendering is slow. */
export const FEW = '?count=300&quality=low';
export const SIZE = { width: 800, height: 600 };
export const FRAME = 'app.session.client.playback.latest';
const PATIENCE = { timeout: 60_000, interval: 100 };
/** Leaves the emulated graphics card to WebGL. Chromium's own software paints the rest of the page many times as fast. */
const ONLY_WEBGL = [
  '--disable-gpu-compositing',
  '--disable-gpu-rasterization',
  '--disable-accelerated-2d-canvas',
];

/**
 * Runs before the page's scripts. Software rendering would take up the whole test, so this limits the frame rate and
 * drops draw calls unless `paints` is set. `drawWithoutControls` sets it for every picture that is read or saved.
 */
function drawSparingly() {
  const { prototype } = WebGL2RenderingContext;
  for (const name of [
    'drawArrays',
    'drawElements',
    'drawArraysInstanced',
    'drawElementsInstanced',
    'blitFramebuffer',
    'clear',
  ]) {
    const draw = prototype[name];
    prototype[name] = function (...args) {
      if (Reflect.get(window, 'paints')) draw.apply(this, args);
    };
  }
  const request = requestAnimationFrame;
  Object.assign(window, {
    requestAnimationFrame: (then) => setTimeout(() => request(then), 70),
    cancelAnimationFrame: clearTimeout,
  });
}

/** A browser and a server for one file of tests. */
export async function browse() {
  const [browser, server] = await Promise.all([launchChromium(ONLY_WEBGL), serve()]);
  afterAll(async () => {
    server.stop();
    await browser.close();
  });

  /** Opens the page. The test fails if the page throws, logs an error or asks another host for anything. */
  async function navigate(query = FEW, { base = server.url, before = () => {}, ...options } = {}) {
    const context = await browser.newContext({ viewport: SIZE, serviceWorkers: 'block', ...options });
    const page = await context.newPage();
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error.stack)));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await context.route(
      (url) => url.origin !== new URL(base).origin,
      (route) => {
        faults.push(route.request().url());
        return route.abort();
      },
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.addInitScript(drawSparingly);
    await page.addInitScript(before);
    await page.addInitScript(
      `Object.defineProperty(window, 'app', { get: () => window[Symbol.for('baitball.app')] })`,
    );
    await page.goto(base + query);
    return page;
  }

  async function open(...args: Parameters<typeof navigate>) {
    const page = await navigate(...args);
    await eventually(() => page.evaluate('window.app?.renderer.scene.isReady()')).toBe(true);
    await page.evaluate(`{
      const drawWithoutControls = app.drawWithoutControls.bind(app);
      app.drawWithoutControls = (...args) => {
        const { paints } = window;
        window.paints = true;
        const canvas = drawWithoutControls(...args);
        window.paints = paints;
        return canvas;
      };
    }`);
    const tab = drive(page);
    await tab.frames();
    return tab;
  }

  /** Serves the page with these flags until the test ends, and opens it. */
  async function openServed(flags: string[], query = '', options = {}) {
    const own = await serve(...flags);
    onTestFinished(() => void own.stop());
    return { ...(await open(query, { base: own.url, ...options })), server: own };
  }

  /** An exhibit of few fish, with these keys in its file. */
  function openExhibit(keys = {}, options = {}, { path, write } = workspace()) {
    const playlist = ['giant-vortex', 'vortex-ring'].map((preset) => ({ preset, count: 200 }));
    const file = write('exhibit.json', { version: 1, quality: 'low', playlist, ...keys });
    return openServed(['--exhibit', path(file)], '', options);
  }

  return { navigate, open, openServed, openExhibit };
}

export const eventually = (read) => expect.poll(read, PATIENCE);

function drive(page) {
  const status = () => page.evaluate('baitball.status()');
  const frames = (count = 3) =>
    page.evaluate(
      `(async () => { for (let n = 0; n < ${count}; n++) await new Promise(requestAnimationFrame); })()`,
    );
  /** Clicks a button by name. Of several, it takes the last, which is the lab's if that has one. */
  const press = (name) => page.getByRole('button', { name, exact: true }).last().click({ force: true });
  return {
    page,
    status,
    frames,
    get: (key) => async () => (await status())[key],
    /** Clicks the button of an action, in the menu if it is nowhere else. */
    async click(id) {
      const button = (action) => page.locator(`[data-action="${action}"]:visible`).last();
      await frames(1);
      if ((await button(id).count()) === 0) await button('menu').click({ force: true });
      await button(id).click({ force: true });
      await frames();
    },
    async load(file) {
      await page.evaluate(
        `app.session.choose('', ${JSON.stringify(checkScenario({ version: 1, ...file }))})`,
      );
      await eventually(() => page.evaluate('app.session.shown === app.session.scenario')).toBe(true);
      await frames();
    },
    press,
    flip: (name) => page.getByRole('switch', { name }).click({ force: true }),
    /** Opens the lab at one of its pages. */
    async lab(name) {
      if (await page.locator('#lab').isHidden()) await press('Lab');
      await page.locator('#lab').getByRole('button', { name, exact: true }).click({ force: true });
    },
    /** The file that a button of the lab gives. */
    async download(name) {
      const [download] = await Promise.all([
        page.waitForEvent('download', { timeout: 200_000 }),
        press(name),
      ]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    /** Where a point of the water is on the page. */
    async project(point) {
      const [matrix, width, height] = await page.evaluate(
        `(({ clientWidth, clientHeight }) => [[...app.renderer.scene.getTransformMatrix().m], clientWidth, clientHeight])(document.querySelector('canvas'))`,
      );
      const [right, up, , depth] = [0, 1, 2, 3].map((k) =>
        point.reduce((sum, part, row) => sum + part * matrix[4 * row + k], matrix[12 + k]),
      );
      return [(width / 2) * (1 + right / depth), (height / 2) * (1 - up / depth)];
    },
    async pause() {
      await page.keyboard.press('Space');
      // On a busy machine, the worker may take a while to hear of it.
      await page.evaluate(`app.session.client.ask('flush')`);
      await page.waitForTimeout(700);
      await frames();
    },
    /** A digest of the picture, without the controls. */
    picture: (): Promise<string> =>
      page.evaluate(`(async () => {
        const { width, height } = app.drawWithoutControls(0);
        return new Uint8Array(await crypto.subtle.digest('SHA-1', await app.renderer.engine.readPixels(0, 0, width, height))).toHex();
      })()`),
    /** How many pixels change plainly when the fish are left out. */
    fishPixels: (): Promise<number> =>
      page.evaluate(`(async () => {
        const frameBlend = app.session.client.playback.at(performance.timeOrigin + performance.now());
        const [without, all] = await Promise.all([false, true].map((isVisible) => {
          for (const mesh of app.renderer.scene.meshes) if (mesh.name.endsWith(' fish')) mesh.isVisible = isVisible;
          const { width, height } = app.drawWithoutControls(0, frameBlend);
          return app.renderer.engine.readPixels(0, 0, width, height);
        }));
        return all.filter((level, n) => n % 4 === 1 && Math.abs(level - without[n]) > 15).length;
      })()`),
  };
}

/** Runs before the page's scripts, and adds a fake gamepad that a test controls through `pad`. */
export function withGamepad() {
  const pad = {
    id: 'pad',
    index: 1,
    mapping: 'standard',
    axes: [0, 0, 0, 0],
    buttons: Array.from({ length: 16 }, () => ({ pressed: false })),
  };
  Object.assign(window, { pad });
  Object.assign(navigator, { getGamepads: () => [null, pad] });
}

/** Runs before the page's scripts, and adds an emulated Quest 3 that a test controls through `headset`. */
export const WITH_HEADSET = `${readFileSync(join(ROOT, 'node_modules/iwer/build/iwer.min.js'), 'utf8')};
  window.headset = new IWER.XRDevice(IWER.metaQuest3, { stereoEnabled: true });
  headset.installRuntime({ forceInstall: true });`;

export async function pressPad({ page, frames }, button) {
  for (const pressed of [true, false]) {
    await page.evaluate(`pad.buttons[${button}].pressed = ${pressed}`);
    await frames();
  }
}

export const drop = (page, ...files: [string, string | Uint8Array][]) =>
  page.evaluate(
    (dropped) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of dropped) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    files.map(([name, content]) => [name, [...Buffer.from(content)]]),
  );
