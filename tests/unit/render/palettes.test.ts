import { describe, expect, test } from 'vitest';
import { PALETTES, ROLE_COLOURS, PULL_COLOURS, channelsOf } from '../../../src/render/palettes.ts';
import { dot, minus, norm } from '../../support/simulate.ts';

// Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
const EYES = {
  protanopia: [
    [0.152, 1.053, -0.205],
    [0.115, 0.786, 0.099],
    [-0.004, -0.048, 1.052],
  ],
  deuteranopia: [
    [0.367, 0.861, -0.228],
    [0.28, 0.673, 0.047],
    [-0.012, 0.043, 0.969],
  ],
  tritanopia: [
    [1.256, -0.077, -0.179],
    [-0.078, 0.931, 0.148],
    [0.005, 0.691, 0.304],
  ],
};
/** To CIE XYZ, with white at 1. */
const XYZ = [
  [0.4339, 0.376, 0.19],
  [0.213, 0.715, 0.072],
  [0.018, 0.109, 0.873],
];

/** In CIELAB, where a difference of about 2.3 is just seen. */
function seenAs(colour: string, eye: number[][]) {
  const linear = channelsOf(colour).map((part) => part ** 2.2);
  const seen = eye.map((row) => Math.max(0, dot(row, linear)));
  const [x, y, z] = XYZ.map((row) => Math.cbrt(dot(row, seen)));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

function closest(colours: readonly string[], eye: number[][]) {
  const seen = [...new Set(colours)].map((colour) => seenAs(colour, eye));
  return Math.min(...seen.flatMap((a, n) => seen.slice(0, n).map((b) => norm(minus(a, b)))));
}

describe.for(Object.entries(EYES))('with %s', ([, eye]) => {
  test.for([
    ...Object.entries(PALETTES),
    ['roles', Object.values(ROLE_COLOURS)] as const,
    ['pulls', Object.values(PULL_COLOURS)] as const,
  ])('no two colours of %s look alike', ([, colours]) => {
    expect(closest(colours, eye)).toBeGreaterThan(7);
  });
});

test('that measure does catch red against green', () => {
  expect(closest(['#c85a32', '#789028'], EYES.deuteranopia)).toBeLessThan(7);
});

/** As WCAG defines it, plus its allowance for glare. */
const luminanceOf = (colour: string) =>
  0.05 +
  dot(
    XYZ[1],
    channelsOf(colour).map((part) => part ** 2.2),
  );

test.for(Object.entries(PALETTES))('every colour of %s stands out from the water', ([, colours]) => {
  // The open water at the height of the eye.
  const water = luminanceOf('#05508f');
  for (const colour of colours) expect(luminanceOf(colour) / water, colour).toBeGreaterThan(2.8);
});
