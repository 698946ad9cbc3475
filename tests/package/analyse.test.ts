import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import type * as Library from '../../src/library/index.ts';
import { ROOT, workspace } from '../support/command.ts';
import { TREX, bytesOf, pathOf, schoolText } from '../unit/analysis/tracks/binary/school.ts';

const ENTRY = join(ROOT, manifest.exports['.'].default);
const { InputError, analyse }: typeof Library = await import(ENTRY);
const fileOf = (name) => ({ name, data: bytesOf(name) });

test.for([
  [['sleap.h5'], { fps: 25, part: 'tail', minScore: 0.8 }, '--fps 25 --part tail --min-score 0.8'],
  [TREX, { model: 'vortex', linkDistance: 40 }, '--model vortex --link-distance 40'],
  [['arenas.xlsx'], { arena: 2, missing: [13] }, '--arena 2 --missing 13'],
  [['matrix.npy'], { frame: 1, id: 2, x: 3, y: 4 }, '--frame 1 --id 2 --x 3 --y 4'],
] as [string[], Library.TrackOptions, string][])(
  'it gives what the command gives for %s',
  async ([names, options, flags]) => {
    const { baitball, read } = workspace();
    const { stdout } = baitball(
      'analyse',
      ...names.map(pathOf),
      ...flags.split(' '),
      '--json',
      '--metrics',
      'm.csv',
    );
    const { frame, names: fish, ...summary } = await analyse(names.map(fileOf), options);
    expect(summary).toEqual(JSON.parse(stdout));
    expect(fish).toHaveLength(3);
    const { time, fish: seen, measures } = frame(7);
    const row = read('m.csv').split('\n')[8].split(',').map(Number);
    expect([expect.closeTo(time), seen.count, ...Object.values(measures)]).toEqual(row);
  },
);

test('it takes a File, a Blob or bytes, and leaves them as they were', async () => {
  const bytes = Uint8Array.from(bytesOf('idtracker.h5'));
  const name = 'tank';
  const files = [
    { name, data: bytes },
    { name, data: bytes.buffer },
    { name, data: new Blob([bytes]) },
    new File([bytes], name),
  ];
  for (const { names, frame } of await Promise.all(files.map((file) => analyse(file)))) {
    frame(5).fish.position.fill(0);
    const { time, fish } = frame(5);
    expect([time, Array.from(fish.id, (id) => names[id]), [...fish.position]]).toEqual([
      0.2,
      ['Ada', '小'],
      [25, 34, 0, 75, 95, 0],
    ]);
  }
  expect(bytes).toEqual(Uint8Array.from(bytesOf('idtracker.h5')));
  expect((await analyse(new Set([new File([schoolText()], name)]))).frames).toBe(12);
});

test.for([
  [{ name: 'a.h5', data: bytesOf('sleap.h5').subarray(0, 999) }, {}, /^a\.h5: it is a cut/],
  [[fileOf('trex0.npz'), fileOf('complex.npy')], {}, /^in "complex\.npy", /],
  ['tracks.csv', {}, /must be a File, or \{ name, data \}/],
  [bytesOf('f8.npy'), {}, /must be a File/],
  [[], {}, /no file/],
  [fileOf('f8.npy'), { fsp: 30 }, /unknown key, "fsp".*"fps"/],
  [fileOf('f8.npy'), { fps: 0 }, /fps must be a number/],
  [fileOf('f8.npy'), { model: 'vortx' }, /"vortex"/],
] as [never, never, RegExp][])(
  'a fault is an InputError that names it: %#',
  async ([files, options, message]) => {
    const error = await analyse(files, options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  },
);

test('a frame that is not there is refused', async () => {
  const { frame } = await analyse(fileOf('f8.npy'));
  expect(() => frame(12)).toThrow(/from 0 to 11/);
});

test('importing the library loads no reader of tracks', () => {
  const loaded = new Set([ENTRY]);
  for (const file of loaded)
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from|import) "(\.[^"]+\.js)"/g))
      loaded.add(join(dirname(file), path));
  const code = [...loaded].map((file) => readFileSync(file, 'utf8')).join();
  expect([code.includes('has been disposed of'), /H5F_ACC|NUMPY|sheetData/.test(code)]).toEqual([
    true,
    false,
  ]);
});
