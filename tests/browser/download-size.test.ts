import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ROOT } from '../support/command.ts';
import { browse } from './page.ts';

const { open } = await browse();

test.for([
  ['giant-vortex', 0.6],
  ['reef', 0.6],
  ['ocean', 1.5],
] as const)('%s fetches at most %d MB gzipped before its first fish is seen', async ([preset, megabytes]) => {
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
  expect(bytes).toBeLessThan(1e6 * megabytes);
});
