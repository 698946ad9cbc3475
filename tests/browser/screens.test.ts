import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ROOT } from '../support/command.ts';
import { browse, eventually } from './page.ts';

const { open } = await browse();

test.for(['giant-vortex', 'reef'])(
  '%s fetches under 1 MB gzipped before its first fish is seen',
  async (preset) => {
    const before = () =>
      new MutationObserver(() => {
        if (document.querySelector<HTMLElement>('#notice')?.hidden)
          Reflect.set(
            window,
            'shownAt',
            Reflect.get(window, 'shownAt') ?? performance.timeOrigin + performance.now(),
          );
      }).observe(document, { attributes: true, subtree: true });
    const { page } = await open(`?preset=${preset}&count=100`, { before });
    const shownAt = await page.evaluate('shownAt');
    const list = `performance.getEntriesByType('resource').filter(({ startTime }) => performance.timeOrigin + startTime < ${shownAt}).map(({ name }) => name)`;
    const [worker] = page.workers();
    const urls = new Set<string>([
      worker.url(),
      ...(await page.evaluate<string[]>(list)),
      ...(await worker.evaluate<string[]>(list)),
    ]);
    const paths = ['index.html', ...[...urls].map((url) => new URL(url).pathname)];
    const bytes = paths.reduce(
      (sum, path) => sum + gzipSync(readFileSync(join(ROOT, 'dist/page', path))).length,
      0,
    );
    expect(bytes).toBeGreaterThan(200_000);
    expect(bytes).toBeLessThan(1_000_000);
  },
);

interface Box {
  name: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

const overlap = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test.for([
  [360, 640],
  [640, 360],
  [1920, 1080],
  [3840, 2160],
])('at %d × %d the controls are all on screen, apart, and large enough', async ([width, height]) => {
  const { page, frames } = await open('?count=30&quality=low', { viewport: { width: 400, height: 300 } });
  // Only the controls are drawn, since software rendering of the scene at this size would take minutes.
  await page.evaluate('app.renderer.scene.meshes.forEach((mesh) => (mesh.isVisible = false))');
  await page.keyboard.press('KeyI');
  await page.setViewportSize({ width, height });
  await page.locator('#mind').waitFor();
  const check = async (...selectors: string[]) => {
    await frames();
    const boxes: Box[] = await page.evaluate(`[
      ...[app.mode.panel.bar.frame, app.mode.panel.frame].filter(({ isVisible }) => isVisible).map(({ _currentMeasure: { left, top, width, height } }, n) => ({ name: ['bar', 'panel'][n], x: left, y: top, width, height })),
      ...${JSON.stringify(selectors)}.map((name) => ({ name, ...document.querySelector(name).getBoundingClientRect().toJSON() })),
    ]`);
    for (const box of boxes) {
      expect(
        Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height),
        box.name,
      ).toBeGreaterThanOrEqual(0);
      expect(
        boxes.filter((other) => other !== box && overlap(box, other)).map(({ name }) => name),
        box.name,
      ).toEqual([]);
    }
  };
  await check('#corner', '#mind');
  const least = Math.max(24, height / 40);
  expect(
    await page.evaluate(`app.mode.panel.texture.getControlByName('pause').heightInPixels`),
  ).toBeGreaterThanOrEqual(least);
  expect((await page.locator('#lab-button').boundingBox())!.height).toBeGreaterThanOrEqual(least);

  for (const key of ['KeyI', 'KeyL']) await page.keyboard.press(key);
  await eventually(() => page.locator('#lab canvas').count()).toBe(3);
  await check('#corner', '#lab');
  expect(
    await page.evaluate(
      `(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)(document.querySelector('#lab .page'))`,
    ),
  ).toBe(0);
});
