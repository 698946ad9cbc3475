import { expect, test } from 'vitest';
import { ROOT, host, workspace } from '../support/command.ts';
import { TREX, bytesOf, pathOf } from '../unit/analysis/tracks/binary/school.ts';
import { FEW, browse, drop, eventually } from '../browser/page.ts';

const { open, navigate } = await browse();

const filesOf = (...names) => names.map((name): [string, Uint8Array] => [name, bytesOf(name)]);
const titleOf = (page) => () => page.locator('#tracks h2').textContent();
/** Strings that only the HDF5 library, NumPy's reader, fflate and saxen have. */
const MARKS = { hdf5: 'H5Fopen', numpy: 'fortran_order', zip: 'invalid block type', xml: 'unclosed cdata' };

test('each format opens when it is dropped or picked, and its reader is fetched only then', async () => {
  const { page, status, lab, press } = await open();
  const fetched = new Set<string>();
  page.context().on('request', (request) => request.url().startsWith('http') && fetched.add(request.url()));
  await page.reload();
  await page.waitForFunction('window.baitball');
  const readers = async () => {
    const code = (await Promise.all([...fetched].map(async (url) => (await fetch(url)).text()))).join();
    return Object.keys(MARKS).filter((name) => code.includes(MARKS[name]));
  };
  expect([[...fetched].join().includes('page-worker'), await readers()]).toEqual([true, []]);

  for (const [names, loaded] of [
    [['idtracker-numpy2.npy'], ['numpy']],
    [TREX, ['numpy', 'zip']],
    [['ethovision.xlsx'], ['numpy', 'zip', 'xml']],
    [['sleap.h5'], ['hdf5', 'numpy', 'zip', 'xml']],
  ]) {
    await drop(page, ...filesOf(...names));
    await eventually(titleOf(page)).toBe(names.join(', '));
    await eventually(status).toMatchObject({ count: 3 });
    expect(await readers()).toEqual(loaded);
  }
  await drop(page, ['state.json', bytesOf('f8.npy')]);
  await eventually(titleOf(page)).toBe('state.json');

  await lab('Share');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Open')]);
  await chooser.setFiles(pathOf('deeplabcut.h5'));
  await eventually(titleOf(page)).toBe('deeplabcut.h5');
});

test('a picture, a cut file and one that hangs the HDF5 library are explained, and the school swims on', async () => {
  const { page, get } = await open();
  const looping = bytesOf('idtracker.h5');
  looping.fill(0, looping.indexOf('GCOL') + 16, looping.indexOf('GCOL') + 32);
  for (const [name, bytes, cause] of [
    ['fish.png', await page.screenshot({ clip: { x: 0, y: 0, width: 9, height: 9 } }), 'it is a PNG picture'],
    ['cut.h5', bytesOf('sleap.h5').subarray(0, 5000), 'it is a cut or damaged HDF5 file'],
    ['loops.h5', looping, 'it is a damaged HDF5 file: the HDF5 library does not come to an end'],
  ] as const) {
    await drop(page, [name, bytes]);
    await eventually(() => page.locator('#toast').textContent()).toContain(
      `${name} cannot be opened: ${cause}`,
    );
  }
  await eventually(() => page.workers().filter((worker) => worker.url().startsWith('blob:'))).toEqual([]);
  await eventually(get('time')).toBeGreaterThan(await get('time')());
  expect(await get('count')()).toBe(300);
});

test('an export opens HDF5 from a sub-path of a plain host', async () => {
  const { baitball, path } = workspace();
  expect(baitball('export', 'www/fish').status).toBe(0);
  const { page } = await open(FEW, { base: `${(await host(path('www'))).url}fish/` });
  await drop(page, ...filesOf('idtracker.h5'));
  await eventually(titleOf(page)).toBe('idtracker.h5');
});

test('the library reads the same in a bare page as in Node', async () => {
  const page = await navigate('examples/embed.html', { base: (await host(ROOT)).url });
  const { analyse } = await import(`${ROOT}/dist/library/index.js`);
  for (const name of ['sleap.h5', 'columns.npz', 'table.xlsx']) {
    const inPage = await page.evaluate(`(async () => {
      const { analyse } = await import('../dist/library/index.js');
      const data = await (await fetch('../tests/unit/analysis/tracks/binary/files/${name}')).blob();
      const { metrics, notes, names } = await analyse({ name: 'a', data });
      return { notes, names, polarization: metrics.polarization };
    })()`);
    const { metrics, notes, names } = await analyse({ name: 'a', data: bytesOf(name) });
    expect(inPage).toEqual({ notes, names, polarization: expect.closeTo(metrics.polarization, 9) });
  }
});
