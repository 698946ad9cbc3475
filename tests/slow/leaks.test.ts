import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../src/models/models.ts';
import { browse } from '../browser/page.ts';
import { range } from '../support/simulate.ts';

const { open } = await browse();

test('after random input and resets, the heap, meshes, textures, controls and workers level off', async () => {
  const tab = await open('?count=50&quality=low');
  const { page } = tab;
  const session = await page.context().newCDPSession(page);
  const keys = ['KeyP', 'KeyR', 'KeyW', 'KeyH', 'KeyF', 'KeyI', 'KeyC', 'KeyL', 'ArrowLeft'];
  const countResources = async () => {
    for (const n of range(20)) {
      await page.keyboard.press(keys[(n * n + (n >> 2)) % keys.length]);
      await tab.load({ model: MODEL_NAMES[n % MODEL_NAMES.length], count: 20 + 10 * n });
    }
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
    const counts = await page.evaluate(
      `(({ meshes, textures, materials }) => [meshes, textures, materials, document.querySelectorAll('body *')].map(({ length }) => length))(app.renderer.scene)`,
    );
    return { megabytes: (usedSize + backingStorageSize) / 1e6, counts: [...counts, page.workers().length] };
  };
  await countResources();
  const [early, late] = [await countResources(), await countResources()];
  expect(late.counts).toEqual(early.counts);
  expect(late.megabytes - early.megabytes).toBeLessThan(1);
});
