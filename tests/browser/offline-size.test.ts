import { expect, test } from 'vitest';
import { browse, eventually } from './page.ts';

const { openExhibit } = await browse();

test('an exhibit keeps every file offline but the readers of binary tracks', async () => {
  const { page, server } = await openExhibit({}, { serviceWorkers: 'allow' });
  await eventually(() => page.evaluate('app.mode.healthMonitor.faultLog.health?.offline')).toBe(true);
  const kept: string[] = await page.evaluate(
    'caches.keys().then(([name]) => caches.open(name)).then((cache) => cache.keys()).then((keys) => keys.map(({ url }) => url))',
  );
  const urls = (await (await fetch(`${server.url}files.json`)).json()).map((file) => server.url + file);
  const codeOf = async (some) =>
    (await Promise.all(some.map(async (url) => (await fetch(url)).text()))).join();
  const left = urls.filter((url) => !kept.includes(url));
  const [keptCode, leftCode] = [await codeOf(kept), await codeOf(left)];
  // Strings that only the HDF5 library, NumPy's reader, fflate and saxen have.
  for (const mark of ['H5Fopen', 'fortran_order', 'invalid block type', 'unclosed cdata'])
    expect([keptCode.includes(mark), leftCode.includes(mark)], mark).toEqual([false, true]);
  const imports = [...keptCode.matchAll(/(?:from|import) ?"\.\/([^"]+)"/g)].map(
    ([, file]) => `${server.url}assets/${file}`,
  );
  expect([imports.length > 0, imports.filter((url) => left.includes(url))]).toEqual([true, []]);
});
