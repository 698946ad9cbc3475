import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readTracks } from '../../src/analysis/tracks/read.ts';
import { sourceOf } from '../../src/analysis/tracks/source.ts';
import { InputError } from '../../src/scenario/input-error.ts';
import { BIN, workspace } from '../support/command.ts';
import { range } from '../support/simulate.ts';
import { bytesOf, npyOf, readBytes, schoolText } from '../unit/analysis/tracks/binary/school.ts';

const raw = (...parts: string[]) => Buffer.from(parts.join(''), 'latin1');
const MEBIBYTE = 2 ** 20;
const withSheet = (xml, more = {}) =>
  zipSync(
    {
      ...unzipSync(bytesOf('merged.xlsx')),
      'xl/worksheets/sheet1.xml': raw('<w><sheetData>', xml, '</sheetData></w>'),
      ...more,
    },
    { level: 1 },
  );

/** Changes the size that an archive lists for its first entry. */
function listedAs(size, archive) {
  const bytes = Buffer.from(archive);
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

async function expectRefusal(bytes, cause) {
  const error = await readBytes(bytes).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(cause);
}

test.for([
  [/a PNG picture/, raw('\x89PNG\r\n\x1a\n\0\0\0\rIHDR')],
  [/MP4 .* video/, raw('\0\0\0\x20ftypisom\0\0\x02\0')],
  [/a PDF document, and holds no tracks\. Tracks are read from/, raw('%PDF-1.7\n')],
  [/an SVG picture/, raw('<?xml version="1.0"?>\n<!-- A fish -->\n<svg viewBox="0 0 9 9"/>')],
  [/a sound recording/, raw('RIFF\x24\0\0\0WAVEfmt ')],
  [/a sound recording/, raw('\0\0\0\x20ftypM4A \0\0\0\0')],
  [/an AVI video/, raw('RIFF\n\x01\0\0AVI LIST')],
  [/\.xls workbook.*Save it as \.xlsx/, raw('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0')],
  [/MATLAB \.mat/, raw('MATLAB 5.0 MAT-file, Platform: GLNXA64')],
  [/MATLAB \.mat/, Buffer.concat([raw('MATLAB 7.3 MAT-file'.padEnd(512)), bytesOf('other.h5')])],
  [/gzip\. Unpack/, gzipSync(schoolText())],
  [/zip archive of "a\.csv"\. Unpack/, zipSync({ 'a.csv': raw(schoolText()) })],
  [/zip archive of nothing/, zipSync({})],
  [/OpenDocument/, zipSync({ 'content.xml': raw('<a/>') })],
  [/\.xlsb/, zipSync({ 'xl/workbook.bin': raw('') })],
  [/binary file of an unknown kind/, Uint8Array.from(range(999), (n) => 7 + 131 * n)],
  [/binary file of an unknown kind/, Buffer.alloc(9000)],
  [/SLEAP’s, \.slp.*export its analysis/, bytesOf('project.slp')],
  [/HDF5 file with "temperature"/, bytesOf('other.h5')],
  [/table of pandas, "tracks".*CSV/, bytesOf('pandas.h5')],
  [/compressed with "lzf"/, bytesOf('lzf.h5')],
  [/type "<c16"/, bytesOf('complex.npy')],
  [/shape \(12, 3, 2, 2\)/, bytesOf('four-axes.npy')],
  [/shape \(36, 4\).*--frame 1 --id 2 --x 3 --y 4/, bytesOf('matrix.npy')],
  [/"raw", "smooth" could each be/, bytesOf('two-arrays.npz')],
  [/several arrays/, Buffer.concat([bytesOf('f8.npy'), bytesOf('f8.npy')])],
  [/cut .*NumPy file.*\(12, 3, 2\) takes 576 bytes, and it has 572/, bytesOf('f8.npy').subarray(0, -4)],
  [/cut .*pickle/, bytesOf('idtracker-numpy2.npy').subarray(0, -9)],
  [/cut .*HDF5 file: it has 2 KiB of the/, bytesOf('sleap.h5').subarray(0, 2048)],
  [/cut .*workbook.*list of contents/, bytesOf('table.xlsx').subarray(0, -30)],
] as [RegExp, Uint8Array][])('a file is refused by its true cause: %s', ([cause, bytes]) =>
  expectRefusal(bytes, cause),
);

const zeros = () => zipSync({ 'a.npy': npyOf('<f8', `${2 ** 21}, 2, 2`, Buffer.alloc(64 * MEBIBYTE)) });
/** A list of 100,000 ones, as the value of each of 20,000 keys. */
const oneListOften = () =>
  raw(
    '\x80\x04](',
    'K\x01'.repeat(1e5),
    'e\x940}(',
    ...range(2e4).map((n) => `\x8c\x06${String(n).padStart(6, 'x')}h\0`),
    'u.',
  );
const header = '<row><c t="str"><v>x</v></c><c t="str"><v>y</v></c></row>';
const scattered = (cell, rows) =>
  range(rows)
    .map((n) => `<row r="${n + 2}"><c><v>${n}</v></c><c><v>${n * n}</v></c>${cell}</row>`)
    .join('');

const HOSTILE: Record<string, [RegExp, () => Uint8Array]> = {
  'an array of terabytes': [
    /takes 14\.55 TiB, and it has 0 bytes/,
    () => npyOf('<f8', '100000000000, 10, 2'),
  ],
  'endless frames of no fish': [/empty/, () => npyOf('<f8', '1000000000000, 0, 2')],
  'one frame of millions of fish': [
    /2000000 fish.*limit/,
    () => npyOf('|u1', '1, 2000000, 2', Buffer.alloc(4e6)),
  ],
  'an .npz of zeros': [/500 times its size/, zeros],
  'an .npz that lists gigabytes': [
    /3\.725 GiB or more.*limit of 1 GiB/,
    () => listedAs(4e9, bytesOf('array.npz')),
  ],
  'an .npz that lists too little': [/more than its stated size/, () => listedAs(1000, zeros())],
  'HDF5 of terabytes': [/11\.64 TiB/, () => bytesOf('terabytes.h5')],
  'HDF5 that was never written': [/500 times its size/, () => bytesOf('unwritten.h5')],
  'HDF5 with a small chunk that unpacks to 200 MiB': [/far more memory/, () => bytesOf('swelling-chunk.h5')],
  'HDF5 in a million chunks': [/never written/, () => bytesOf('tiny-chunks.h5')],
  // The first object of its heap of texts becomes free space, which leads the library to an object of no length.
  'HDF5 on which the library loops': [
    /does not come to an end/,
    () =>
      ((bytes) => bytes.fill(0, bytes.indexOf('GCOL') + 16, bytes.indexOf('GCOL') + 32))(
        bytesOf('idtracker.h5'),
      ),
  ],
  'a pickle that doubles a list a thousand times': [
    /no array of numbers/,
    () => raw('\x80\x04]', '2\x86'.repeat(1000), '.'),
  ],
  'a pickle that uses one list often': [/times its size/, oneListOften],
  'a pickle of millions of dictionaries': [
    /too many Python objects/,
    () => raw('\x80\x04', '}'.repeat(2e7), '.'),
  ],
  'a pickle with a negative length': [/cut or damaged pickle/, () => raw('\x80\x03B\xfb\xff\xff\xff.')],
  'a sheet of blanks': [/100 times its size/, () => withSheet(' '.repeat(64 * MEBIBYTE))],
  'a sheet with one cell, its last': [/no header/, () => bytesOf('last-cell.xlsx')],
  'a sheet with a row past its last': [
    /row out of place/,
    () => withSheet(`${header}<row r="999999999999"/>`),
  ],
  'a sheet that is nested deep': [/nested/, () => withSheet('<a>'.repeat(1e6))],
  'a sheet with a tag that never ends': [/between two tags/, () => withSheet(`<a ${'b'.repeat(1e7)}`)],
  'a sheet that uses one long text often': [
    /100 times its size/,
    () =>
      withSheet(
        header.replace('</row>', '<c t="str"><v>note</v></c></row>') +
          scattered('<c t="s"><v>0</v></c>', 2e4),
        {
          'xl/sharedStrings.xml': raw('<sst><si><t>', 'a'.repeat(3e4), '</t></si></sst>'),
        },
      ),
  ],
};

/** Makes the command say, as it ends, how much memory it took at most. */
const REPORT = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;

test.for(Object.keys(HOSTILE))('%s is refused in one line and little memory', (name) => {
  const [cause, make] = HOSTILE[name];
  const { write, folder } = workspace();
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, 'analyse', write('file', make())], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, NODE_OPTIONS: `--import=${encodeURI(REPORT)}` },
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^baitball: file: [^\n]+\n$/)]);
  expect(stderr).toMatch(cause);
  const kibibytes = Math.max(...stdout.trim().split('\n').map(Number));
  expect([kibibytes > 10_000, kibibytes < 500_000]).toEqual([true, true]);
});

test('a binary file past the limit is refused at its first bytes, or as soon as a pipe passes it', async () => {
  for (const size of [2 ** 31, 0]) {
    let [chunks, isClosed] = [0, false];
    async function* stream() {
      try {
        for (; ; chunks++) yield npyOf('<f8', '1,', Buffer.alloc(MEBIBYTE / 2));
      } finally {
        isClosed = true;
      }
    }
    await expect(readTracks([{ name: 'a', size, memory: MEBIBYTE, stream }])).rejects.toThrow(
      /limit of 1 MiB/,
    );
    expect([chunks, isClosed]).toEqual([size ? 0 : 1, true]);
  }
});

test('nothing in a pickle is run, and it cannot reach JavaScript’s own objects', async () => {
  const { write, refusal, path } = workspace();
  const command = npyOf('|O', '', raw('\x80\x02cos\nsystem\nVtouch ran\n\x85R.'));
  expect(refusal('analyse', write('a.npy', command))).toMatch(/pickle of a Python "system"/);
  expect(existsSync(path('ran'))).toBe(false);
  await expectRefusal(
    raw('\x80\x02}V__proto__\n}Vspoilt\nK\x01sscbuiltins\neval\nVglobalThis.spoilt=1\n\x85R0.'),
    /pickle/,
  );
  expect('spoilt' in globalThis).toBe(false);
});

test('text with a stray control character, or that begins as a format does, is still text', async () => {
  for (const start of ['PK,', 'BM,', 'RIFF,', 'PAR1,', 'a\x07\x1b,']) {
    const text = schoolText().trim().replaceAll('\n', '\n1,');
    expect((await readTracks([sourceOf('a.npy', raw(start, text, '\n'))])).names).toHaveLength(3);
  }
});

/** It gives the tracks, or nothing after a refusal in one clean line. Anything else fails the test. */
const attempt = (bytes) =>
  readBytes(bytes).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^\P{Cc}{10,400}$/u);
  });

const flips = (places: number[]) =>
  fc.array(
    fc.tuple(
      fc.nat(places.length - 1).map((n) => places[n]),
      fc.nat(7),
    ),
    { minLength: 1, maxLength: 4 },
  );

function flipped(bytes, bits) {
  const copy = Uint8Array.from(bytes);
  for (const [at, bit] of bits) copy[at] ^= 1 << bit;
  return copy;
}

const check = (property, numRuns) =>
  fc.assert(property, { seed: 11, numRuns, unbiased: true, endOnFailure: true });
const NUMPY = [
  'f8.npy',
  'records.npy',
  'pandas-records.npy',
  'idtracker-numpy1.npy',
  'idtracker-numpy2-protocol2.pickle',
  'idtracker-numpy2-protocol5.pickle',
];
const ZIPS = ['trex0.npz', 'columns.npz', 'ethovision.xlsx', 'dates.xlsx'];
const HDF5 = ['idtracker-latest.h5', 'sleap.h5', 'deeplabcut.h5'];

test.for([...NUMPY, ...ZIPS, ...HDF5])('%s is refused as cut, wherever that is', async (name) => {
  const bytes = bytesOf(name);
  // Before its own start, HDF5 cannot be known.
  const min = name === 'idtracker-latest.h5' ? 520 : 3;
  await check(
    fc.asyncProperty(fc.integer({ min, max: bytes.length - 1 }), (length) =>
      expectRefusal(bytes.subarray(0, length), /a cut /),
    ),
    HDF5.includes(name) ? 3 : 100,
  );
});

test.for([...NUMPY, ...HDF5])('%s with flipped bits is read or refused', async (name) => {
  const bytes = bytesOf(name);
  // Most of an HDF5 file is zeros that nothing reads.
  const places = [...bytes.keys()].filter((at) => !HDF5.includes(name) || bytes[at] !== 0);
  let refused = 0;
  await check(
    fc.asyncProperty(flips(places), async (bits) => {
      if (!(await attempt(flipped(bytes, bits)))) refused++;
    }),
    HDF5.includes(name) ? 12 : 300,
  );
  expect(refused).toBeGreaterThan(0);
});

test.for(ZIPS)('%s with flipped bits is refused, or gives the very same tracks', async (name) => {
  const bytes = bytesOf(name);
  const whole = await readBytes(bytes);
  await check(
    fc.asyncProperty(flips([...bytes.keys()]), async (bits) => {
      expect((await attempt(flipped(bytes, bits))) ?? whole).toEqual(whole);
    }),
    200,
  );
});

test.for([
  'xl/worksheets/sheet1.xml',
  'xl/workbook.xml',
  'xl/_rels/workbook.xml.rels',
  'xl/styles.xml',
  'xl/sharedStrings.xml',
])('a workbook whose %s was damaged before it was packed is read or refused', async (part) => {
  const parts = unzipSync(bytesOf('merged.xlsx'));
  let refused = 0;
  await check(
    fc.asyncProperty(flips([...parts[part].keys()]), async (bits) => {
      if (!(await attempt(zipSync({ ...parts, [part]: flipped(parts[part], bits) }, { level: 0 }))))
        refused++;
    }),
    100,
  );
  expect(refused).toBeGreaterThan(0);
});
