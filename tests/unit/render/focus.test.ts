import { expect, test } from 'vitest';
import { refocus } from '../../../src/render/extract/focus.ts';
import { minus, norm, range } from '../../support/simulate.ts';

const BODY_LENGTH = 0.2;

/** The focus, after some frames, of fish that swim anticlockwise on an arc about the origin. */
function focusOfArc(radius: number, radians: number) {
  const angles = range(900).map((n) => (radians * n) / 900);
  const school = {
    count: angles.length,
    id: Uint32Array.from(range(900)),
    speed: new Float32Array(900),
    position: Float32Array.from(
      angles.flatMap((angle) => [radius * Math.cos(angle), radius * Math.sin(angle), 0]),
    ),
    heading: Float32Array.from(angles.flatMap((angle) => [-Math.sin(angle), Math.cos(angle), 0])),
  };
  return range(10).reduce((last) => refocus(school, last, Infinity, BODY_LENGTH), {
    centre: [0, 0, 0],
    radius: 0,
  });
}

test('the core of a bent stream is among its fish, though its centroid is in empty water', () => {
  const { centre, core } = focusOfArc(10, 4);
  expect(10 - norm(centre)).toBeGreaterThan(5);
  expect(10 - norm(core.centre)).toBeLessThan(0.7);
  expect(norm(minus(core.heading, [-Math.sin(2), Math.cos(2), 0]))).toBeLessThan(0.1);
});

test('the core of a mill is its centre', () => {
  expect(norm(focusOfArc(15 * BODY_LENGTH, 2 * Math.PI).core.centre)).toBeLessThan(0.01);
});
