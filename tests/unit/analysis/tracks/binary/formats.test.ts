import { execFileSync } from 'node:child_process';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readTracks } from '../../../../../src/analysis/tracks/read.ts';
import { BIN, workspace } from '../../../../support/command.ts';
import { TREX, bytesOf, pathOf, readBytes, readFiles, schoolText } from './school.ts';

const rounded = (values) => Array.from(values, (value: number) => Number(value.toFixed(3)));

/** Every frame's time from the first, and every position and heading. */
function contentsOf({ times, starts, rows: { id, position, heading }, dimensions }) {
  const kept = starts.at(-1);
  return {
    dimensions,
    times: rounded(times.map((time) => time - times[0])),
    starts: [...starts],
    id: [...id.subarray(0, kept)],
    position: [...position.subarray(0, 3 * kept)],
    heading: rounded(heading.slice(0, 3 * kept)).map((part) => part + 0),
  };
}

const AT_25 = { fps: 25 };
const expected = async (school = {}, hints = {}) =>
  contentsOf(await readBytes(Buffer.from(schoolText(school)), { ...AT_25, ...hints }));

test.for([
  ...['f8', 'f4-big', 'f2', 'fortran', 'objects', 'fish-first'].map((name) => `${name}.npy`),
  'array.npz',
  'sleap.h5',
  'sleap-frames-first.h5',
  'deeplabcut.h5',
  'deeplabcut.xlsx',
  'merged.xlsx',
])('%s reads as its text does, whatever its name', async (name) => {
  expect(contentsOf(await readBytes(bytesOf(name), AT_25))).toEqual(await expected());
});

test.for([
  ...[1, 2].flatMap((major) =>
    ['.npy', '-protocol2.pickle', '-protocol5.pickle'].map((end) => `idtracker-numpy${major}${end}`),
  ),
  'idtracker.h5',
  'idtracker-latest.h5',
  'records.npy',
  'pandas-records.npy',
  'columns.npz',
  'grids.npz',
  'ethovision.xlsx',
  'table.xlsx',
  'clock.xlsx',
  'dates.xlsx',
])('%s has its own times or rate', async (name) => {
  const tracks = await readBytes(bytesOf(name));
  expect([contentsOf(tracks), tracks.unit]).toEqual([await expected(), 'seconds']);
});

test.for([
  ...['i8-big', 'i4', 'u2-big', 'u1'].map((type) => [`${type}.npy`, {}, { hasGap: false }]),
  ['deep.npy', {}, { axes: 3 }],
  ['one-fish.npy', {}, { count: 1 }],
  ['deeplabcut-single.h5', {}, { count: 1 }],
  ['matrix.npy', { frame: '1', id: '2', x: '3', y: '4' }, {}],
  ['sleap.h5', { part: 'tail' }, { isTail: true }],
  ['deeplabcut.h5', { part: 'tail' }, { isTail: true }],
  ['arenas.xlsx', { arena: '1' }, { count: 2 }],
  ['arenas.xlsx', { arena: 'Arena 2' }, {}],
  ['trials.xlsx', { arena: 'Trial 1' }, { count: 2 }],
  ['trials.xlsx', { arena: 'Trial 2' }, {}],
] as [string, object, object][])('%s with %j', async ([name, hints, school]) => {
  expect(contentsOf(await readFiles([name], { ...AT_25, ...hints }))).toEqual(await expected(school));
});

test('TRex’s files are a fish each, and the head’s velocity is not taken for the centroid’s', async () => {
  expect(contentsOf(await readFiles(TREX))).toEqual(await expected());
});

test.for([
  'idtracker.h5',
  'idtracker-numpy2.npy',
  'sleap.h5',
  'deeplabcut.h5',
  'records.npy',
  'columns.npz',
  'table.xlsx',
])('the fish of %s keep their names', async (name) =>
  expect((await readFiles([name])).names).toEqual(['Ada', 'Bé', '小']),
);

test.for(['sleap.h5', 'sleap-frames-first.h5', 'deeplabcut.h5'])(
  'a low score in %s is a gap',
  async (name) => {
    const { starts } = await readFiles([name], { minScore: 0.8 });
    expect(Array.from(starts.slice(1), (end, frame) => end - starts[frame])).toEqual([
      3, 3, 3, 3, 3, 2, 3, 3, 2, 3, 3, 3,
    ]);
  },
);

test('--fps overrules the file’s rate', async () => {
  expect((await readFiles(['idtracker.h5'], { fps: 10 })).interval).toBeCloseTo(0.1);
});

test('the order of an array’s axes is in a note, whose advice turns it round', async () => {
  const { notes } = await readFiles(['fish-first.npy']);
  expect(notes[0]).toMatch(/3 fish and then 12 frames.* --frame id --id frame/);
  const { times, names } = await readFiles(['fish-first.npy'], { frame: 'id', id: 'frame' });
  expect([times.length, names.length]).toEqual([3, 12]);
});

test('a workbook says which sheets it read, and asks which arena or trial is meant', async () => {
  expect((await readFiles(['table.xlsx'])).notes[0]).toMatch(/sheet "Tracks" and none in "Notes", "Empty"/);
  await expect(readFiles(['arenas.xlsx'])).rejects.toThrow(/"Arena 1", "Arena 2".*--arena/);
  await expect(readFiles(['trials.xlsx'])).rejects.toThrow(/"Trial 1", "Trial 2".*--arena/);
});

test('a sheet reads alike with prefixes, inline and rich text, formulas, errors and no addresses', async () => {
  const cell = (text) =>
    text === ''
      ? '<x:c t="e"><x:v>#N/A</x:v></x:c>'
      : Number.isNaN(Number(text))
        ? `<x:c t="inlineStr"><x:is><x:r><x:t>${text[0]}</x:t></x:r><x:r><x:t>${text.slice(1)}</x:t></x:r><x:rPh><x:t>no</x:t></x:rPh></x:is></x:c>`
        : `<x:c>\n <x:f>1+2</x:f>\n <x:v>${text}</x:v></x:c>`;
  const rows = schoolText()
    .trim()
    .split('\n')
    .map((row) => `<x:row>${row.split(',').map(cell).join('')}</x:row>`);
  const sheet = `<x:worksheet xmlns:x="main"><x:sheetData>${rows.join('')}</x:sheetData></x:worksheet>`;
  for (const encoding of ['utf8', 'utf16le'] as const) {
    const book = zipSync({
      ...unzipSync(bytesOf('clock.xlsx')),
      'xl/worksheets/sheet1.xml': Buffer.from(sheet, encoding),
    });
    expect(contentsOf(await readBytes(book, AT_25))).toEqual(await expected());
  }
});

test.for(['f8.npy', 'idtracker-latest.h5', 'table.xlsx'])(
  '%s may come in small pieces, with no size',
  async (name) => {
    const bytes = bytesOf(name);
    async function* stream() {
      for (let at = 0; at < bytes.length; at += 5) yield bytes.subarray(at, at + 5);
    }
    expect(contentsOf(await readTracks([{ name, size: 0, stream }], AT_25))).toEqual(await expected());
  },
);

test('the command measures each format as it does the text, and prints only its notes', () => {
  const { baitball, write } = workspace();
  const analyse = (...paths) => {
    const { status, stdout, stderr } = baitball('analyse', ...paths, '--fps', 25, '--json');
    expect(status, stderr).toBe(0);
    const { notes, ...summary } = JSON.parse(stdout);
    expect(stderr).toBe(`${notes.join('\n')}\n`);
    return summary;
  };
  const { metrics, ...summary } = analyse(write('school.csv', schoolText()));
  expect(summary).toMatchObject({ frames: 12, individuals: 3 });
  for (const names of [['idtracker-numpy2.npy'], TREX, ['sleap.h5'], ['ethovision.xlsx']]) {
    const found = analyse(...names.map(pathOf));
    expect(found).toMatchObject(summary);
    for (const [name, value] of Object.entries<number>(metrics))
      expect(found.metrics[name], name).toBeCloseTo(value, 3);
  }
});

test.runIf(process.platform === 'linux')(
  'HDF5 is read from a pipe, under a cluster’s limit on address space',
  () => {
    const script = 'ulimit -v 8000000 && cat "$2" | "$0" "$1" analyse /dev/stdin --json 2>/dev/null';
    const printed = execFileSync('sh', ['-c', script, process.execPath, BIN, pathOf('idtracker.h5')]);
    expect(JSON.parse(String(printed))).toMatchObject({ frames: 12, individuals: 3 });
  },
);
