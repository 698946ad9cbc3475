import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTracks } from '../../../../src/analysis/tracks/read.ts';
import { frameOf } from '../../../../src/analysis/tracks/tracks.ts';
import { InputError } from '../../../../src/scenario/input-error.ts';
import { range } from '../../../support/simulate.ts';
import { plain, read, sourceOf } from './support.ts';

const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  marked: (text) => Buffer.from(`\ufeff${text}`),
  latin1: (text) => Buffer.from(text, 'latin1'),
  little: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  big: (text) => Buffer.from(text, 'utf16le').swap16(),
};

const place = fc.tuple(...range(2).map(() => fc.integer({ min: -2e6, max: 2e6 }).map((n) => n / 1000)));
const recordings = fc
  .array(fc.tuple(place, fc.option(place), fc.option(place)), { minLength: 2, maxLength: 8 })
  .filter((frames) => frames[0][0][0] !== frames[1][0][0]);
const habits = fc.record({
  marks: fc.constantFrom(',.', ';,', ';.', '\t.', '\t,', '|.'),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  end: fc.constantFrom('\n', '\r\n', '\r'),
  gap: fc.constantFrom('', 'NA', 'nan', 'NaN', 'inf', '-Inf', '#N/A', 'absent'),
  title: fc.constantFrom('', 'Expérience 3; x, y of 5" fish', 'sep=;'),
  isWide: fc.boolean(),
  isQuoted: fc.boolean(),
  isUpper: fc.boolean(),
  hasExtras: fc.boolean(),
  order: fc.nat(),
  chunk: fc.integer({ min: 1, max: 99 }),
});

function save(frames, { marks, encoding, end, gap, title, isWide, isQuoted, isUpper, hasExtras, order }) {
  const cellsOf = (point) => point?.map((value) => String(value).replace('.', marks[1])) ?? [gap, gap];
  const long = frames.flatMap((fish, frame) =>
    fish.flatMap((point, n) => (point || gap !== 'absent' ? [[frame, `né${n}`, ...cellsOf(point)]] : [])),
  );
  const wide = frames.map((fish, frame) => [
    frame,
    ...fish.flatMap((point) => (point || gap !== 'absent' ? cellsOf(point) : ['', ''])),
  ]);
  const header = isWide ? 'frame x1 y1 x2 y2 x3 y3' : 'frame id x y';
  const rows = (isWide ? wide : long)
    .map((row, n) => [Math.sin(order * n), row])
    .toSorted((a, b) => a[0] - b[0])
    .map(([, row]) => row);
  const lines = [header.split(' '), ...rows].flatMap((row, n) => {
    const line = (hasExtras ? [n ? 'a note' : 'remark', ...row, ''] : row)
      .map((cell) => (isQuoted ? `"${cell}"` : cell))
      .join(marks[0]);
    return hasExtras ? [line, '', marks[0].repeat(3)] : [line];
  });
  const text = [...(title ? [title] : []), ...lines].join(end);
  return ENCODINGS[encoding](isUpper ? text.toUpperCase() : text);
}

test('however a file is saved, and however its bytes arrive, it reads as the clean one does', async () => {
  const clean = {
    marks: ',.',
    encoding: 'utf8',
    end: '\n',
    gap: 'absent',
    title: '',
    isWide: false,
    isQuoted: false,
    isUpper: false,
    hasExtras: false,
    order: 0,
  };
  const property = fc.asyncProperty(recordings, habits, async (frames, habit) => {
    const saved = await readTracks([sourceOf(save(frames, habit), 'tracks.csv', habit.chunk)]);
    expect(plain(saved)).toEqual(plain(await read(save(frames, clean))));
    expect([...frameOf(saved, 0).position.subarray(0, 2)]).toEqual(frames[0][0].map(Math.fround));
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test.for(Object.keys(ENCODINGS))(
  'a long file in %s is whole across the pieces that it is read in',
  async (encoding) => {
    const rows = range(30_000).map((n) => `${n >> 1};"é${n % 2}";${n},5;1;"é\r\né"`);
    const tracks = await readTracks([
      sourceOf(ENCODINGS[encoding](['t;id;x;y;note', ...rows].join('\r\n')), 'long.csv', 4099),
    ]);
    expect([tracks.names, tracks.starts.at(-1), new Set(tracks.rows.speed)]).toEqual([
      ['é0', 'é1'],
      30_000,
      new Set([2]),
    ]);
  },
);

test('whatever is missing, fish that swim straight are never seen to jump or turn', async () => {
  const property = fc.asyncProperty(fc.array(fc.nat(7), { minLength: 4, maxLength: 40 }), async (missing) => {
    const rows = [0, 0, 0, ...missing].map((bits, frame) =>
      [
        frame,
        ...range(3).flatMap((n) => ((bits >> n) & 1 ? ['', 'nan'] : [700 + 3 * frame, 9 * n + 4 * frame])),
      ].join(),
    );
    const {
      starts,
      rows: { speed, heading },
    } = await read(['frame,x1,y1,x2,y2,x3,y3', ...rows].join('\n'), { fps: 10 });
    for (const row of range(starts.at(-1)))
      expect([speed[row], heading[3 * row]]).toEqual([expect.closeTo(50, 3), expect.closeTo(0.6, 6)]);
  });
  await fc.assert(property, { seed: 1 });
});

test('any text is read, or refused in words', async () => {
  const cell = fc.constantFrom(
    'x',
    'y',
    'id',
    't',
    'vx',
    'x1',
    'y1',
    '1',
    '2.5',
    '1,5',
    '1e99',
    '',
    'nan',
    '"',
    'é',
    '__proto__',
    '\n',
    '\n',
    '1:02',
  );
  const property = fc.asyncProperty(
    fc.constantFrom('', 't,id,x,y\n', 'x1,y1,x2,y2\n'),
    fc.array(cell, { maxLength: 30, size: 'max' }),
    async (header, cells) => {
      const outcome = await read(header + cells.join().replaceAll(/,?\n,?/g, '\n')).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
      else expect(plain(outcome).flat(2).every(Number.isFinite)).toBe(true);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});

const TWO = plain(await read('t,id,x,y\n0,1,1,2\n0,2,5,6\n1,1,2,2\n1,2,5,8'));

test.for([
  ['idtracker.ai', 'seconds,x1,y1,x2,y2\n0.000,1,2,5,6\n1.000,2,2,5,8'],
  ['Tracktor', ',frame,pos_x,pos_y,id\n0,0.0,1,2,A\n1,0.0,5,6,B\n2,1.0,2,2,A\n3,1.0,5,8,B'],
  ['idTracker', 'X1\tY1\tProbId1\tX2\tY2\tProbId2\t\n1\t2\tNaN\t5\t6\t0.9\t\n2\t2\t1\t5\t8\t1\t'],
  [
    'SLEAP',
    'track,frame_idx,instance.score,head.x,head.y,head.score,centroid.x,centroid.y\ntrack_0,0,1,0,0,1,1,2\ntrack_1,0,1,,,1,5,6\ntrack_1,1,1,0,0,1,5,8\ntrack_0,1,1,0,0,1,2,2',
  ],
  [
    'DeepLabCut',
    'scorer,n,n,n,n,n,n,n,n,n,n\nindividuals,a,a,a,a,a,b,b,b,single,single\nbodyparts,nose,nose,nose,tail,tail,nose,nose,nose,rock,rock\ncoords,x,y,likelihood,x,y,x,y,likelihood,x,y\n0,1,2,1,0,0,5,6,1,9,9\n1,2,2,1,0,0,5,8,1,9,9',
  ],
  ['R', '"frame" "fish" "x" "y"\n"1" 0 1 1 2\n"2" 0 2 5 6\n"3" 1 1.0 2 2\n"4" 1 2 5 8'],
  [
    'names, units and a footer',
    'Time (ms),Dory X,Dory Y,Nemo X,Nemo Y\nms,cm,cm,cm,cm\n0,1,2,5,6\n1000,2,2,5,8\nExported on Monday',
  ],
  [
    'a spreadsheet, with a total and two decimal marks',
    'id;t;x;y\n1;0,0;1.000;2,0\n2;0,0;5.000;６\n1;1,0;2.000;2,0\n2;1,0;5.000;8,0\nTotal;2;13.000;18,0',
  ],
  ['a clock', 'time,fishID,headX,headY\n00:00:00.0,1,1,2\n0:00,2,5,6\n00:00:01,1,2,2\n0:01,2,5,8'],
])('the layout of %s', async ([, text]) => {
  expect(plain(await read(text))).toEqual(TWO);
});

test('the layout of TRex, with a file for each fish', async () => {
  const header = 'frame,X (cm),Y (cm),VX (cm/s),VY (cm/s),X#wcentroid (cm),Y#wcentroid (cm),missing\n';
  const files = [
    '0,0,0,9,9,1,2,0\n1,0,0,9,9,2,2,0',
    '0,0,0,9,9,5,6,0\n1,0,0,9,9,5,8,0\n2,inf,inf,0,0,inf,inf,1',
  ];
  const tracks = await readTracks(files.map((rows, n) => sourceOf(header + rows, `fish${n}.csv`)));
  expect(plain(tracks)).toEqual([...TWO, [2, [], [], [], []]]);
});

test('one frame takes its headings from the file, and a fish that stops keeps its own', async () => {
  expect(plain(await read('track_id,x_px,y_px,vx_source,vy_source\n7,1,2,0,-2'))).toEqual([
    [0, [0], [1, 2, 0], [0, -1, 0], [2]],
  ]);
  const { rows, dimensions } = await read('t,x,y,z\n0,1,1,5\n1,1,1,5\n2,1,1,5\n3,1,1,6\n4,1,1,6\n5,1,1,6');
  expect([dimensions, [...rows.heading]]).toEqual([3, range(6).flatMap(() => [0, 0, 1])]);
});

test('flags name the columns that it cannot tell', async () => {
  const text = 'when,who,id,east,north\n0,1,7,1,2\n0,2,7,5,6\n1,1,7,2,2\n1,2,7,5,8';
  expect(plain(await read(text, { time: 'When', id: 'who', x: 'east', y: 'north' }))).toEqual(TWO);
});

test.for([
  ['t,id,track,x,y\n0,1,1,1,1', /"id", "track" could each be the identity.*--id/],
  ['t,id,x_px,y_px,x_cm,y_cm\n0,1,1,1,1,1', /"x_px", "x_cm" could each be the position along x.*--x/],
  ['t,id,x,y\n0,1,1,1\n1,1,2,2\n0,1.0,3,3', /fish "1" is in one frame twice, on lines 2 and 4/],
  ['id,x1,y1,x2,y2\n1,1,1,1,1', /--id none/],
  ['t,id,x,y\n0,1,1,1\n1,1,l2,2', /line 3 has "l2" under "x"/],
  ['t,id,x,y\n0,1,1,5,2,5', /line 2 has 6 cells.*decimal commas/],
  ['t;id;x;y\n0;1;987.5;1\n1;1;1,234;1', /line 3 has "1,234".*thousands/],
  ['t,id,x,y\n0,1,1,1\n1,"1,2,2\n2,1,3,3', /line 3 has a quotation mark/],
  ['t;id;x;y\n0;1;987;1,5\n1;1;1.234;1,5', /line 3 has "1.234".*thousands/],
  ['id,x,y\n1,1,1\n2,2,2', /no fish has a heading/],
  ['0,1,1,1\n1,1,2,2', /no header with an x and a y/],
  ['t,id,x,y\n', /no positions/],
  [' \n', /empty/],
  ['t,id,x,y\n'.repeat(999) + '\0\x03\x04', /not a table in text/],
] as const)('text %# is refused by its cause', async ([text, message]) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.for([
  [
    't,id,x,y\n',
    (n) =>
      range(999)
        .map((id) => `${n},${id},1,1\n`)
        .join(''),
    /limit of 5000 positions/,
  ],
  ['t,id,x,y\n', () => '1'.repeat(99_999), /limit of 4000000 characters/],
  ['', () => '1'.repeat(99_999), /limit of 4000000 characters/],
  ['', () => 'no table\n'.repeat(9999), /no header/],
] as const)('a file with no end is refused at its limit: %#', async ([header, more, message]) => {
  async function* stream() {
    yield Buffer.from(header);
    for (let n = 0; ; n++) yield Buffer.from(more(n));
  }
  await expect(readTracks([{ name: 'endless', size: 0, stream }], {}, 5000)).rejects.toThrow(message);
});
