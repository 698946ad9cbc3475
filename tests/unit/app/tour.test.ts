import { expect, test } from 'vitest';
import { Tour } from '../../../src/app/modes/kiosk/tour.ts';
import { range } from '../../support/simulate.ts';

test('the tour visits the schools in turn, and leaves its round for a hunt until that is over', () => {
  const tour = new Tour();
  const schools = range(4).map((n) => ({ focus: { centre: [50 * n, 0, 0], radius: 2 } }));
  const hunter = { id: 7, school: 0, pose: [1, 0, 0], length: 3 };
  const moves: number[][] = [];
  let chosen = 0;
  for (const time of range(190)) {
    const frame = { time, schools, predators: time >= 80 && time < 150 ? [hunter] : [] };
    const next = tour.next(frame as never, { chosen, timePerSecond: 1, metre: 1 } as never);
    if (next !== undefined) moves.push([time, (chosen = next)]);
  }
  expect(moves).toEqual([
    [28, 1],
    [56, 2],
    [80, 0],
    [150, 3],
    [178, 0],
  ]);
});
