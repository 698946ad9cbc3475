import { expect, test } from 'vitest';
import { readTracks } from '../../../../src/analysis/tracks/read.ts';
import { suggest } from '../../../../src/scenario/input-error.ts';
import { range } from '../../../support/simulate.ts';
import { THREE, long, plain, read, school, sourceOf, wide } from './support.ts';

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
  await expect(read(huge)).rejects.toThrow('give --missing 100000000000000000000.');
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
