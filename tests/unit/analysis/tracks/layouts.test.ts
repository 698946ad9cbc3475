import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTracks } from '../../../../src/analysis/tracks/read.ts';
import { range } from '../../../support/simulate.ts';
import { ONE, THREE, countOf, long, notesOf, plain, read, sourceOf, wide } from './support.ts';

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
    wide(deepLabCut(['fishA', 'fishB', 'fishC']), (x, y) => [x, y]),
  ],
  [
    'a column "part" that is of the experiment',
    long('frame,id,x,y,part', (f, ...rest) => [f, ...rest, f < 3 ? 1 : 2]),
  ],
  ['a score that is a rating', long('frame,id,x,y,score', (f, id, x, y) => [f, id, x, y, id])],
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

test('a file’s own rate is used without --fps, and the note says where it is from', async () => {
  const source = () => [sourceOf(readFileSync(new URL('binary/files/idtracker.h5', import.meta.url)))];
  expect(notesOf(await readTracks(source()))).toContain('at 25 a second, as the file says');
  expect(notesOf(await readTracks(source(), { fps: 10 }))).toContain('at 10 a second.');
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
