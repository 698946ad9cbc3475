import { expect, test } from 'vitest';
import {
  JERLOV,
  LOST_IN_HAZE,
  type Optics,
  SEA_VISIBILITY,
  opticsAt,
} from '../../../src/render/environment/optics.ts';

const sea = (depth: number, shelf: number) =>
  opticsAt({ visibility: SEA_VISIBILITY, isFitted: false, depth, shelf });
/** As `throughWater` has it. */
const keptAt = ({ directFade, haze }: Optics, range: number) =>
  directFade.map((fade) => Math.exp(-fade * range - haze * range ** 3));

test('over deep water, green and blue fade as in Jerlov’s clear ocean, and over a shelf faster', () => {
  const [deep, shallow] = [0, 1].map((shelf) => sea(10, shelf).downFade);
  expect(deep.slice(1)).toEqual(JERLOV.clearOcean.slice(1));
  expect(deep[0]).toBeGreaterThan(2 * deep[1]);
  for (const k of [0, 1, 2]) {
    expect(shallow[k]).toBeGreaterThan(deep[k]);
    expect(shallow[k]).toBeLessThan(JERLOV.typeII[k]);
  }
});

test.for([
  [SEA_VISIBILITY, false, 0],
  [SEA_VISIBILITY, false, 1],
  [9, true, 0],
  [600, true, 1],
] as const)('with a visibility of %d, a tenth of the blue is left where `inView` ends', (row) => {
  const [visibility, isFitted, shelf] = row;
  const optics = opticsAt({ visibility, isFitted, shelf, depth: 8 });
  const [red, green, blue] = keptAt(optics, LOST_IN_HAZE * visibility);
  expect(blue).toBeCloseTo(0.1, 9);
  expect(red < green && green < blue).toBe(true);
  expect(Math.max(...keptAt(optics, 3 * visibility))).toBeLessThan(0.01);
});

test('at 10 m deep, a thing 2 m off keeps over half its red beside its blue, and one 25 m off under a tenth', () => {
  const optics = sea(10, 1);
  const [near, far] = [2, 25].map((range) => {
    const [red, , blue] = keptAt(optics, range).map((kept, k) => kept * optics.eyeLight[k]);
    return red / blue;
  });
  expect(near).toBeGreaterThan(0.5);
  expect(far).toBeLessThan(0.1);
});

test('the picture dims with depth, and is no brighter in the air than just under the surface', () => {
  const greens = [0, 10, 30, 60].map((depth) => sea(depth, 0).eyeLight[1]);
  expect(greens).toEqual([...new Set(greens)].toSorted((a, b) => b - a));
  expect(sea(-5, 0).eyeLight).toEqual(sea(0, 0).eyeLight);
});
