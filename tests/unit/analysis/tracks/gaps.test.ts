import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { presetFile } from '../../../../src/scenario/presets.ts';
import {
  advance,
  positionsOf,
  range,
  simulate,
  velocitiesOf,
  withRapier,
} from '../../../support/simulate.ts';
import { countOf, csv, notesOf, plain, read } from './support.ts';

await withRapier();

/** Rows of frame, id, position and velocity. */
function record(scenario, frames, every) {
  const simulation = simulate(scenario);
  return range(frames).flatMap((frame) => {
    const school = advance(simulation, every).fish();
    const [positions, velocities] = [positionsOf(school), velocitiesOf(school)];
    return positions.map((position, n) => [frame, school.id[n], ...position, ...velocities[n]]);
  });
}

const preset = (name, every) => record({ ...(presetFile(name) as object), count: 20 }, 120, every);
const periodic = (model, size, every) =>
  record({ model, count: 20, boundary: { kind: 'periodic', size } }, 120, every);
const OPEN = [
  ...['shark-hunt', 'sailfish-hunt', 'pack-hunt', 'reef'].map((name) => preset(name, 6)),
  ...['vicsek-swarm', 'vortex-ring', 'voronoi-swarm', 'optic-flow-swarm', 'three-zone-mill'].map((name) =>
    preset(name, 2),
  ),
];
const PERIODIC = [
  periodic('vicsek', 12, 2),
  periodic('three-zone', 30, 1),
  periodic('optic-flow', 12, 1),
  periodic('vortex', 20, 4),
];

const savings = (runs, decimals: number[]) =>
  fc.record({
    run: fc.nat(runs.length - 1),
    decimals: fc.constantFrom(...decimals),
    axes: fc.constantFrom(2, 3),
    hasVelocity: fc.boolean(),
    frames: fc.constantFrom(30, 120),
    pick: fc.nat(),
  });

function save(rows, { decimals, axes, hasVelocity, frames }, origin) {
  const names = 'xyz'.split('').slice(0, axes);
  const header = ['frame', 'id', ...names, ...(hasVelocity ? names.map((name) => `v${name}`) : [])].join();
  const cells = rows
    .filter(([frame]) => frame < frames)
    .map((row) => [
      row[0],
      row[1],
      ...range(axes).map((k) => Number((row[2 + k] - origin[k]).toFixed(decimals))),
      ...(hasVelocity ? row.slice(5, 5 + axes) : []),
    ]);
  return { header, cells };
}

test('our own clean tracks, rounded and centred on the origin, gain no gap', async () => {
  const runs = [...OPEN, ...PERIODIC];
  let atOrigin = 0;
  const property = fc.asyncProperty(savings(runs, [0, 1, 3]), async (saving) => {
    const rows = runs[saving.run];
    const mean = range(3).map((k) => rows.reduce((sum, row) => sum + row[2 + k], 0) / rows.length);
    // Half the time, one fish passes exactly through the origin.
    const { header, cells } = save(rows, saving, saving.pick % 2 ? mean : rows[saving.pick % 500].slice(2));
    atOrigin += cells.filter(([, , x, y]) => x === y && (x === 0 || x === -1)).length;
    const text = csv(header, cells).trimEnd();
    const [guessed, literal] = [await read(text), await read(text, { missing: ['none'] })];
    expect(notesOf(guessed)).not.toMatch(/Taken for|cut off|jump/);
    expect(guessed.starts).toEqual(literal.starts);
  });
  await fc.assert(property, { seed: 1, numRuns: 120 });
  expect(atOrigin).toBeGreaterThan(500);
});

test('a placeholder gives what an empty cell gives', async () => {
  const runs = [...OPEN, ...PERIODIC];
  const losses = fc.record({
    value: fc.constantFrom(0, -1, 9999, -999, -9999.9, 65_535, 99_999_999, 3.402823e38),
    share: fc.constantFrom(0.02, 0.3, 0.7),
    length: fc.constantFrom(1, 4, 200),
    isNamed: fc.boolean(),
  });
  const property = fc.asyncProperty(savings(runs, [2, 4]), losses, async (saving, loss) => {
    const rows = runs[saving.run];
    const { header, cells } = save(
      rows,
      saving,
      range(3).map((k) => Math.min(...rows.map((row) => row[2 + k])) - 50),
    );
    const isLost = ([frame, id]) =>
      id > 1 &&
      Math.abs(1e4 * Math.sin((saving.pick % 1e3) + id + 31 * Math.floor(frame / loss.length))) % 1 <
        loss.share;
    const fill = (value) =>
      csv(
        header,
        cells.map((row) => (isLost(row) ? row.map((cell, n) => (n < 2 ? cell : value)) : row)),
      );
    const [filled, empty] = [
      await read(fill(loss.value), loss.isNamed ? { missing: [loss.value] } : {}),
      await read(fill('')),
    ];
    expect([filled.names, filled.notes.at(-1)]).toEqual([empty.names, empty.notes.at(-1)]);
    expect(JSON.stringify(plain(filled))).toBe(JSON.stringify(plain(empty)));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a wild point gives what an empty cell gives', async () => {
  const faults = fc.record({
    first: fc.constantFrom(0, 1, 9, 22, 29),
    length: fc.constantFrom(1, 2, 8),
    angle: fc.nat(5),
    isScattered: fc.boolean(),
  });
  const property = fc.asyncProperty(
    savings(OPEN, [2, 4]),
    faults,
    async (saving, { first, length, angle, isScattered }) => {
      const { header, cells } = save(OPEN[saving.run], saving, [0, 0, 0]);
      const isWild = ([frame, id]) => id === saving.pick % 10 && frame >= first && frame < first + length;
      const fill = (move) =>
        csv(
          header,
          cells.map((row) => (isWild(row) ? row.toSpliced(2, 2, ...move(row)) : row)),
        );
      const away = ([frame, , x, y]) => {
        const way = 0.5 + angle + (isScattered ? 2 * frame : 0);
        return [x + 900 * Math.cos(way), y + 900 * Math.sin(way)];
      };
      const [wild, empty] = [await read(fill(away)), await read(fill(() => ['', '']))];
      expect(JSON.stringify(plain(wild))).toBe(JSON.stringify(plain(empty)));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

/** Three fish abreast that swim 2 a frame along x. `second` gives the position of the one in the middle. */
const abreast = (frames, second, [x, y] = [200.5, 100.5]) =>
  csv(
    'frame,id,x,y',
    range(frames).flatMap((frame) =>
      range(3).map((id) => {
        const place = [x + 2 * frame, y + 10 * id];
        return [frame, id, ...((id === 1 && second(frame, place)) || place)];
      }),
    ),
  );

test.for([0, -1])(
  'a fish that passes through %d keeps its position, even where that is a placeholder too',
  async (value) => {
    const through = [value - 20, value - 10];
    expect(countOf(await read(abreast(40, () => undefined, through)))).toBe(120);
    const tracks = await read(abreast(40, (frame) => frame === 30 && [value, value], through));
    expect(notesOf(tracks)).toContain(`1 position with the placeholder ${value}`);
    expect([countOf(tracks), plain(tracks)[10][2].slice(3, 5)]).toEqual([119, [value, value]]);
  },
);

test('a placeholder in one axis alone, and any value at which a lost fish stands, are gaps', async () => {
  for (const lost of [([x]) => [x, -1], ([, y]) => [0, y], () => [777, 777], () => [640, 360]]) {
    const tracks = await read(abreast(60, (frame, place) => frame >= 5 && frame < 50 && lost(place)));
    expect([countOf(tracks), new Set(tracks.rows.speed.subarray(0, 135))]).toEqual([135, new Set([2])]);
  }
});

test('--missing names numbers and words, and leaves a fish that only touches 0', async () => {
  const text =
    'frame,id,x,y\n0,0,0,5\n1,0,1,5\n2,0,lost,lost\n0,1,7,7\n1,1,8,7\n2,1,9,7\n3,1,10,7\n4,1,0,0\n';
  await expect(read(text)).rejects.toThrow('give --missing "lost"');
  const tracks = await read(text, { missing: ['LOST', '0,0', 10, 'none'] });
  expect(plain(tracks).map(([, ids]) => ids)).toEqual([[0, 1], [0, 1], [1], [], []]);
});

test.for([
  ['a burst', [10, 40, 70, 40, 10]],
  ['one long stroke', [40]],
  ['one longer stroke straight ahead', [80]],
  ['a dart and a dart back', [30, 30, 0, 0, -30, -30]],
] as const)('%s is no wild point', async ([, extra]) => {
  const ahead = (frame) =>
    extra.slice(0, Math.max(0, frame - 10)).reduce<number>((sum, step) => sum + step, 0);
  const text = abreast(40, (frame, [x, y]) => [x + ahead(frame), y]);
  expect(plain(await read(text))).toEqual(plain(await read(text, { missing: ['none'] })));
});

test('the bouts of larvae that mostly rest are no wild points', async () => {
  const rows = range(300).flatMap((frame) =>
    range(5).map((id) => {
      const bouts = Math.floor((frame + 7 * id) / 40);
      return [
        frame,
        id,
        300 * id + 12 * bouts + 0.05 * Math.sin(frame * 2.3),
        400 * (id % 2) + 9 * (bouts % 2),
      ];
    }),
  );
  expect(notesOf(await read(csv('frame,id,x,y', rows)))).not.toMatch(/gap|jump/);
});

test('two fish that the tracker swaps keep their positions and their speed', async () => {
  const rows = range(40).flatMap((frame) =>
    range(4).map((id) => [frame, id, 2 * frame + 9, 200 * (frame >= 20 && id < 2 ? 1 - id : id) + 7]),
  );
  const tracks = await read(csv('frame,id,x,y', rows));
  expect([countOf(tracks), new Set(tracks.rows.speed)]).toEqual([160, new Set([2])]);
  expect(notesOf(tracks)).toContain('across 2 jumps');
});

test('a fish that wraps round a periodic box keeps its position and its speed', async () => {
  const rows = range(51).flatMap((frame) =>
    range(3).map((id) => [frame, id, (10 + 25 * id + 2 * frame) % 100, 30 + 10 * id]),
  );
  const tracks = await read(csv('frame,id,x,y', rows));
  expect([countOf(tracks), new Set(tracks.rows.speed)]).toEqual([153, new Set([2])]);
});

test('a placeholder in the first row costs a map’s coordinates no precision', async () => {
  const text = (gap) =>
    csv(
      'frame,x,y',
      range(9).map((frame) => (frame ? [frame, 512_345.01 + frame / 100, 4_123_456.02] : [0, gap, gap])),
    );
  expect(plain(await read(text(0)))).toEqual(plain(await read(text(''))));
  expect((await read(text(0))).rows.speed[3]).toBeCloseTo(0.01, 2);
});

test('scores, a tracker’s own marks and the identity -1 make gaps', async () => {
  const text = (name, bad, good) =>
    csv(
      `frame,id,x,y,${name}`,
      range(8).map((frame) => [frame, 1, frame + 3, 9, frame === 4 ? bad : good]),
    );
  const counts = async (...files: [string, object?][]) =>
    (await Promise.all(files.map((file) => read(...file)))).map(countOf);
  const scored = text('confidence', 0.4, 0.9);
  expect(
    await counts([scored], [scored, { minScore: 0.5 }], [text('Likelihood', 0.02, 1)], [text('score', 0, 0)]),
  ).toEqual([8, 7, 7, 8]);
  expect(
    await counts(
      [text('QUALITY', 2, 9), { score: 'quality', minScore: 3 }],
      [text('missing', 1, 0)],
      [text('ignore', 'TRUE', 'FALSE')],
    ),
  ).toEqual([7, 7, 7]);
  await expect(read(scored, { minScore: 0.95 })).rejects.toThrow('every score is under 0.95');
  expect((await read(`${scored}2,-1,50,50,1\n2,-1,70,9,1\n3,-1,52,50,1\n`)).names).toEqual(['1']);
});

const LINES = {
  'fixed decimals': ['frame,id,x,y', (frame, id, x, y) => [frame, id, x.toFixed(2), y.toFixed(2)]],
  'whole pixels': ['frame,id,x,y', (frame, id, x, y) => [frame, id, Math.round(x), Math.round(y)]],
  'the identity last': ['x,y,frame,id', (frame, id, x, y) => [x, y, frame, id]],
  'the frame last': ['id,x,y,frame', (frame, id, x, y) => [id, x, y, frame]],
  'quoted cells': ['frame,id,x,y', (...cells) => cells.map((cell) => `"${cell}"`)],
  'our own digits': [
    't,id,x,y,vx,vy',
    (frame, id, ...rest) => [frame, id, ...[...rest, 2.1, 1.3].map((value) => value.toPrecision(9))],
  ],
} as const;

test.for(Object.keys(LINES))(
  'with %s, a last line is a gap wherever it is cut, and is kept when whole',
  async (name) => {
    const [header, line] = LINES[name];
    const rows = range(13).flatMap((frame) =>
      range(12).map((id) => line(frame, id, 100.25 + 2 * frame + 9 * id, 250 + frame + id)),
    );
    const text = csv(header, rows).trimEnd();
    const shorter = plain(await read(csv(header, rows.slice(0, -1))));
    for (const encoding of ['utf8', 'utf16le'] as const)
      for (let lost = 1; lost < Buffer.byteLength(rows.at(-1)!.join(), encoding) - 3; lost++) {
        const tracks = await read(Buffer.from(`\ufeff${text}`, encoding).subarray(0, -lost));
        expect([plain(tracks), tracks.isLastFrameCut], `${lost} bytes of ${encoding}`).toEqual([
          shorter,
          true,
        ]);
      }
    const whole = await read(text);
    expect([countOf(whole), notesOf(whole)]).toEqual([156, expect.not.stringContaining('cut')]);
    expect(plain(await read(text.slice(0, -1) + '\0'.repeat(600)))).toEqual(shorter);
  },
);
