import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { suggest } from '../../src/scenario/input-error.ts';
import { readTracks } from '../../src/tracks/read.ts';
import { range } from '../support/simulate.ts';
import { countOf, csv, notesOf, plain, read, sourceOf } from './support.ts';

/** Rows for `fish` fish that swim 2 a frame, from what `cells` makes of the frame, the fish and its position. */
const long = (header, cells, fish = 3, frames = 6) =>
  csv(
    header,
    range(frames).flatMap((frame) =>
      range(fish).map((id) => cells(frame, id, 200.5 + 2 * frame, 100.5 + 10 * id)),
    ),
  );
const wide = (header, cells, fish = 3) =>
  csv(
    header,
    range(6).map((frame) => [
      frame,
      ...range(fish).flatMap((id) => cells(200.5 + 2 * frame, 100.5 + 10 * id)),
    ]),
  );
const school = async (fish = 3) => plain(await read(long('frame,id,x,y', (...cells) => cells, fish)));
const [ONE, THREE] = [await school(1), await school()];

const deepLabCut = (parts) =>
  [
    ['bodyparts', ...parts.flatMap((part) => [part, part])],
    ['coords', ...parts.flatMap(() => ['x', 'y'])],
  ].join('\n');
const ANNOLID = 'frame_number,x1,y1,x2,y2,cx,cy,instance_name,class_score,segmentation,tracking_id';

test.for([
  [
    'Annolid, with names alone',
    long(ANNOLID, (f, id, x, y) => [f, 1, 1, 9, 9, x, y, `fish_${id}`, 1, '', 0]),
  ],
  ['Annolid, with a class', long(ANNOLID, (f, id, x, y) => [f, 1, 1, 9, 9, x, y, 'fish', 1, '', id])],
  ['trackR, uncorrected', long('id,x,y,size,frame,track', (f, id, x, y) => [(id + f) % 3, x, y, 90, f, id])],
  [
    'ToxTrac',
    long('Time (sec),Arena,Track,Pos. X (mm),Pos. Y (mm),Label', (f, id, x, y) => [f, 1, id, x, y, 1]),
  ],
  [
    'TrackMate, in milliseconds',
    long('ID,TRACK_ID,POSITION_X,POSITION_Y,POSITION_T\n,,(px),(px),(ms)', (f, id, x, y) => [
      3 * f + id,
      id,
      x,
      y,
      1000 * f,
    ]),
  ],
  [
    'AnimalTA, with names and tails',
    wide(
      `Frame,${['Dory', 'Ind1', 'Ind2'].map((fish) => ['', '_Tail'].map((part) => `X_Arena0_${fish}${part},Y_Arena0_${fish}${part}`).join()).join()}`,
      (x, y) => [x, y, x - 9, y],
    ),
  ],
  [
    'DeepLabCut, with fish labelled as parts',
    wide(deepLabCut(['fish1', 'fish2', 'fish3']), (x, y) => [x, y]),
  ],
  [
    'a column "part" that is of the experiment',
    long('frame,id,x,y,part', (f, ...rest) => [f, ...rest, f < 3 ? 1 : 2]),
  ],
])('the layout of %s', async ([, text]) => {
  expect(plain(await read(text))).toEqual(THREE);
});

test.for([
  deepLabCut(['a', 'b', 'c']),
  deepLabCut(['spine1', 'spine2', 'tail1']),
  'frame,kp0_x,kp0_y,kp1_x,kp1_y,kp2_x,kp2_y',
  'frame,head_x,head_y,tail1_x,tail1_y,tail2_x,tail2_y',
  'frame,X,Y,poseX0,poseY0,poseX1,poseY1',
  'frame,cx,cy,x1,y1,x2,y2',
])('%j is one animal', async (header) => {
  expect(plain(await read(wide(header, (x, y) => [x, y])))).toEqual(ONE);
});

test('one animal that SLEAP has not tracked is read, and stray detections beside tracks are gaps', async () => {
  const header = 'track,frame_idx,head.x,head.y';
  expect(plain(await read(long(header, (f, _, x, y) => ['', f, x, y], 1)))).toEqual(ONE);
  expect(plain(await read(long(`${header}\n,0,7,7\n,0,8,9`, (f, id, x, y) => [id, f, x, y])))).toEqual(THREE);
});

test('of rows for each part, it follows the best that has positions, or the one that is asked for', async () => {
  const rows = (part, place) => long('', (f, id, x, y) => [f, id, part, ...place(x, y)]);
  const [nose, tail, empty] = [
    rows('nose', (x, y) => [x + 5, y]),
    rows('Tail base', (x, y) => [x, y]),
    rows('head', () => ['', '']),
  ];
  const file = (...parts) => `frame,id,part,x,y${parts.join('')}`;
  expect(
    plain(
      await read(
        file(
          nose,
          rows('centroid', (x, y) => [x, y]),
        ),
      ),
    ),
  ).toEqual(THREE);
  expect(plain(await read(file(empty, tail.replace('Tail', 'TAIL'), nose)))).toEqual(THREE);
  expect(plain(await read(file(nose, tail), { part: 'tail_base' }))).toEqual(THREE);
  await expect(read(file(nose, tail), { part: 'noze' })).rejects.toThrow('Did you mean "nose"?');
  await expect(read(file(empty, tail), { part: 'head' })).rejects.toThrow('are empty for this part');
});

test('a part that is only hidden at first is still followed', async () => {
  const text = wide('frame,head_x,head_y,tail_x,tail_y', (x, y) => [x < 203 ? '' : x, y, x - 9, y], 1);
  expect(plain(await read(text)).slice(2)).toEqual(ONE.slice(2));
  expect(countOf(await read(text))).toBe(4);
});

const heading = (arena, id) =>
  `Arena name,${arena}\nSubject name,Subject ${id}\nTrial time,Recording time,X center,Y center\ns,s,cm,cm`;

test.for([
  ['a column', [long('frame,arena,id,x,y', (f, id, x, y) => [f, id < 3 ? 'B' : 'A 2', id % 3, x, y], 5)]],
  [
    'headings',
    range(5).map((id) =>
      long(heading(id < 3 ? 'B' : 'A 2', id % 3), (f, _, x, y) => [f, 0, x, y + 10 * id], 1),
    ),
  ],
] as const)('arenas in %s are refused with their names, and read one at a time', async ([, files]) => {
  const open = (hints) =>
    readTracks(
      files.map((text, n) => sourceOf(text, `${n}.txt`)),
      hints,
    );
  await expect(open({})).rejects.toThrow('2 arenas: "B", "A 2"');
  await expect(open({ arena: 'C' })).rejects.toThrow('not among its arenas: "B", "A 2"');
  expect(plain(await open({ arena: 'b' }))).toEqual(THREE);
  expect([(await open({ arena: 'A 2' })).names.length, (await open({ arena: 'none' })).names.length]).toEqual(
    [2, 5],
  );
});

test('rounded times give way to the frames, at any usual rate and from any start', async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(15, 24, 28, 30 / 1.001, 30, 60, 75, 120, 240),
    fc.constantFrom(2, 3),
    fc.constantFrom(0, 1, 4321),
    fc.constantFrom(Math.round, Math.floor),
    async (fps, decimals, first, round) => {
      const time = (frame) =>
        (round((frame / fps) * 10 ** decimals + 1e-6) / 10 ** decimals).toFixed(decimals);
      const { rows } = await read(
        long('frame,time,id,x,y', (f, ...rest) => [first + f, time(first + f), ...rest], 2, 400),
      );
      expect(rows.speed.every((speed) => Math.abs(speed / (2 * fps) - 1) < 0.0011)).toBe(true);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('rounded times alone are made even, and times that are really uneven are kept', async () => {
  const timed = (header, cells) => long(header, (f, ...rest) => [...cells(f), ...rest], 1, 30);
  for (const hints of [{}, { fps: 75 }])
    expect(
      (
        await read(
          timed('time,id,x,y', (f) => [(f / 75).toFixed(2)]),
          hints,
        )
      ).rows.speed[7],
    ).toBeCloseTo(150, 3);
  const late = (frame) => frame / 25 + (frame > 9 ? 0.04 : 0);
  for (const text of [
    timed('frame,time,id,x,y', (f) => [f, late(f).toFixed(2)]),
    timed('time,id,x,y', (f) => [late(f).toFixed(2)]),
  ])
    expect([...(await read(text)).times]).toEqual(range(30).map((frame) => expect.closeTo(late(frame), 9)));
});

/** Reads the text, and if it is refused, reads it again with the flags that the refusal ends in. */
const follow = (text) =>
  read(text).catch(({ message }) =>
    read(
      text,
      Object.fromEntries(
        Array.from(message.matchAll(/--(\w+) ([\d.,]*\d)/g), (flag: string[]) => flag.slice(1)),
      ),
    ),
  );

test('a table with no names reads rightly, by itself or by the numbers in its refusal', async () => {
  const layouts = [
    (fish) => long('', (...cells) => cells, fish),
    (fish) => long('', (f, id, x, y) => [id, f, x, y, 1], fish),
    (fish) => long('', (f, id, x, y) => [f, 0, `fish${id}`, x, y], fish),
    (fish) => long('when,who,east,north', (...cells) => cells, fish),
    (fish) => long('0,1,2,3', (...cells) => cells, fish),
    (fish) => wide('', (x, y) => [x, y], fish),
    (fish) => wide(`frame${',x,y'.repeat(fish)}`, (x, y) => [x, y], fish),
    (fish) => wide('A title', (x, y) => [x, y], fish).replaceAll(/^\d,/gm, ''),
  ];
  for (const fish of [2, 3, 4, 30])
    for (const [n, layout] of layouts.entries())
      for (const separator of [',', '\t', ' '])
        expect(
          plain(await follow(layout(fish).replaceAll(',', separator))),
          `layout ${n}, ${fish} fish`,
        ).toEqual(await school(fish));
});

test('a name wins over a number, and columns with one name are told apart by number', async () => {
  expect(
    plain(
      await read(
        long('frame,id,4,3', (...cells) => cells),
        { x: '4', y: '3' },
      ),
    ),
  ).toEqual(THREE);
  const twice = long('frame,id,x,y,frame', (f, ...rest) => [f, ...rest, 2 * f]);
  await expect(read(twice)).rejects.toThrow('differ on line 5');
  expect(plain(await follow(twice))).toEqual(THREE);
  expect(
    plain(
      await read(
        long('frame,id,x_px,y_px,x_cm,y_cm', (f, id, x, y) => [f, id, 1, 1, x, y]),
        { x: 'x_cm' },
      ),
    ),
  ).toEqual(THREE);
  await expect(
    read(
      long('', (...cells) => cells),
      { x: '3', y: '9' },
    ),
  ).rejects.toThrow('a number from 1 to 4');
});

test('the other advice in refusals works', async () => {
  const files = range(3).map((id) =>
    sourceOf(
      long('frame,id,x,y', (f, _, x, y) => [f, 0, x, y + 10 * id], 1),
      `${id}.csv`,
    ),
  );
  await expect(readTracks(files)).rejects.toThrow('give --id none');
  expect(plain(await readTracks(files, { id: 'none' }))).toEqual(THREE);
  const numbered = long('frame,id,x1,y1,x2,y2', (...cells) => [...cells, 5, 5]);
  await expect(read(numbered)).rejects.toThrow('give --part "1"');
  expect(plain(await read(numbered, { part: '1' }))).toEqual(THREE);
  const huge = long('frame,id,x,y', (f, id, x, y) => [f, id, ...(id < 3 ? [x, y] : [1e20, 1e20])], 4);
  await expect(read(huge)).rejects.toThrow(`give --missing ${1e20}`);
  expect(plain(await read(huge, { missing: [String(1e20)] }))).toEqual(THREE);
  const untimed = long('frame,time,id,x,y', (f, ...rest) => [f, '', ...rest]);
  await expect(read(untimed)).rejects.toThrow('give --time none');
  expect(plain(await read(untimed, { time: 'none' }))).toEqual(THREE);
});

test('no refusal offers an empty choice', async () => {
  expect([suggest('a', []), suggest('a', [''])]).toEqual([
    'There are none to choose from.',
    'There are none to choose from.',
  ]);
  await expect(
    read(
      long('frame,id,x,y', (...cells) => cells),
      { part: 'head' },
    ),
  ).rejects.toThrow('leave out --part');
});

test('the trackers’ files read alike with other separators, encodings and letter case', async () => {
  const names = [
    'annolid-bbox.csv',
    'animalta-two-arenas.csv',
    'cut.csv',
    'dlc-first-part-all-empty.csv',
    'dlc-low-likelihood.csv',
    'dlc-single-numbered-parts.csv',
    'ethovision/subject0.txt',
    'fasttrack.txt',
    'headerless-wide.csv',
    'minus-one-3d.csv',
    'rounded-time-75.csv',
    'tidy-keypoints.csv',
    'trackmate.csv',
    'trackr-decoy-id.csv',
    'trex-dup-frame/v_fish0.csv',
    'zef-cameras.csv',
  ];
  const property = fc.asyncProperty(
    fc.constantFrom(...names),
    fc.constantFrom(',.', ';,', ';.', '\t.', '\t,', '|.'),
    fc.constantFrom('utf8', 'latin1', 'utf16le'),
    fc.constantFrom('toUpperCase', 'toLowerCase', 'toString'),
    fc.constantFrom('\n', '\r\n'),
    async (name, [separator, mark], encoding, letterCase, end) => {
      const text = readFileSync(
        new URL(`files/${name}`, import.meta.url),
        name.startsWith('etho') ? 'latin1' : 'utf8',
      );
      const saved = text
        .replaceAll(/[,;\t]/g, separator)
        .replaceAll(/(?<=\d)\.(?=\d)/g, mark)
        .replaceAll(/\r?\n/g, end);
      const hints = name.startsWith('animalta') ? { arena: '1' } : {};
      const [other, clean] = [
        await read(Buffer.from(saved[letterCase](), encoding), hints),
        await read(text, hints),
      ];
      expect([plain(other), other.dimensions], notesOf(other)).toEqual([plain(clean), clean.dimensions]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
