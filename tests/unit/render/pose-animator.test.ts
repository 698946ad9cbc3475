import { expect, test } from 'vitest';
import { emptyFishArrays } from '../../../src/analysis/measures/fish-arrays.ts';
import { refocus } from '../../../src/render/extract/focus.ts';
import { PoseAnimator } from '../../../src/render/extract/pose-animator.ts';
import { POSE, POSE_FLOATS } from '../../../src/render/frame.ts';
import { dot, fishAt, range, simulate, worst } from '../../support/simulate.ts';

const GAIT = { stride: 0.7, leastBeats: 1, mostBeats: 12 };

/** The quaternions of one fish that takes these headings, one each sixtieth of a second. */
function turnsThrough(headings: number[][]) {
  const school = { ...emptyFishArrays(1), count: 1 };
  const poseAnimator = new PoseAnimator(1);
  return headings.map((heading) => {
    school.heading.set(heading);
    poseAnimator.update(school, GAIT, 1 / 60);
    return Array.from(poseAnimator.poses.subarray(4, 8));
  });
}

const aheadOf = ([x, y, z, w]: number[]) => [
  1 - 2 * (y * y + z * z),
  2 * (x * y + z * w),
  2 * (x * z - y * w),
];
const heightOfBack = ([x, y]: number[]) => 1 - 2 * (x * x + y * y);

test.for([[[0, 0, 1]], [[0, 0, -1]], [[-1, 0, 0]], [[0.6, 0, 0.8]]])(
  'a fish that heads for %o is posed along it',
  ([heading]) => {
    for (const turn of turnsThrough([heading, heading, heading]))
      expect(worst(aheadOf(turn), heading)).toBeLessThan(1e-6);
  },
);

test('a fish that loops through straight up never flips, and then rights itself', () => {
  const loop = range(400)
    .map((n) => Math.min(n / 40, Math.PI))
    .map((angle) => [Math.cos(angle), 1e-3, Math.sin(angle)]);
  const turns = turnsThrough(loop);
  turns.slice(1).forEach((turn, n) => expect(dot(turn, turns[n])).toBeGreaterThan(0.995));
  expect(heightOfBack(turns.at(-1))).toBeGreaterThan(0.95);
});

test('a fish that is turned dead astern comes round', () => {
  const turns = turnsThrough([[1, 0, 0], ...range(60).map(() => [-1, 0, 0])]);
  expect(worst(aheadOf(turns.at(-1)), [-1, 0, 0])).toBeLessThan(1e-2);
});

test('when a school has split, the focus stays with one part', () => {
  const school = simulate({
    model: 'vortex',
    start: fishAt([-90, 0, 0, 1, 0, 0], [80, 0, 0, 1, 0, 0], [82, 0, 0, 1, 0, 0]),
  }).fish();
  const first = refocus(school, { centre: [0, 0, 0], radius: 1 }, 30);
  expect(refocus(school, first, 30)).toEqual({ centre: [81, 0, 0], radius: 1 });
});

test('fish keep their slots when one is eaten, and a new one inherits nothing from it', () => {
  const school = { ...emptyFishArrays(3), count: 3 };
  const poseAnimator = new PoseAnimator(3);
  const pose = (ids: number[], headings: number[]) => {
    school.count = ids.length;
    school.id.set(ids);
    school.position.set(ids.flatMap((id) => [id, 0, 0]));
    school.heading.set(headings);
    return poseAnimator.update(school, GAIT, 1 / 60);
  };
  const slots = () =>
    range(3).map((slot) => (poseAnimator.poses[12 * slot + 3] < 0 ? 'empty' : poseAnimator.poses[12 * slot]));
  pose([0, 1, 2], [1, 0, 0, 1, 0, 0, 1, 0, 0]);
  expect(pose([1, 2, 3], [1, 0, 0, 1, 0, 0, 0, 1, 0])).toEqual([[0, 0, 0]]);
  expect(slots()).toEqual([3, 1, 2]);
  expect(worst(aheadOf(Array.from(poseAnimator.poses.subarray(4, 8))), [0, 1, 0])).toBeLessThan(1e-6);
  expect(pose([2, 3], [1, 0, 0, 0, 1, 0])).toEqual([[1, 0, 0]]);
  expect(slots()).toEqual([3, 'empty', 2]);
});

/** Fish that head along x, side by side in y. */
function row(count: number, capacity = count) {
  const school = { ...emptyFishArrays(capacity), count };
  for (const n of range(capacity)) {
    school.id[n] = n;
    school.heading[3 * n] = 1;
    school.position[3 * n + 1] = n;
  }
  const animator = new PoseAnimator(capacity);
  const turnOf = (n: number) => Array.from(animator.poses.subarray(POSE_FLOATS * n + POSE.turn).slice(0, 4));
  return { school, animator, turnOf, sizes: new Float32Array(capacity).fill(1) };
}

test('a fish has the size that its model gives it, or else one of its own near 1', () => {
  const { school, animator, turnOf, sizes } = row(40);
  sizes.fill(0).set([0.8, 1.3]);
  for (const seconds of [0, 0.1, 0.1]) animator.update(school, GAIT, seconds, { sizes });
  const [first, second, ...rest] = range(40).map((n) => Math.hypot(...turnOf(n)));
  expect([first, second]).toEqual([expect.closeTo(0.8), expect.closeTo(1.3)]);
  expect([Math.min(...rest), Math.max(...rest)]).toEqual([expect.closeTo(0.89, 1), expect.closeTo(1.11, 1)]);
});

test('a fish that is added grows in over a second', () => {
  const { school, animator, turnOf, sizes } = row(1, 2);
  animator.update(school, GAIT, 0, { sizes });
  school.count = 2;
  const grown = range(12).map(() => {
    animator.update(school, GAIT, 0.1, { sizes });
    expect(Math.hypot(...turnOf(0))).toBeCloseTo(1);
    return Math.hypot(...turnOf(1));
  });
  expect(grown[0]).toBeLessThan(0.1);
  grown.slice(1).forEach((size, n) => expect(size - grown[n]).toBeLessThan(0.11));
  expect(grown.at(-1)).toBeCloseTo(1);
});

test.for([-50, 50])(
  'startled fish all turn the flank that is seen from y = %d to the sky, and then right themselves',
  (y) => {
    const { school, animator, turnOf, sizes } = row(6);
    const alarm = new Float32Array(6);
    animator.update(school, GAIT, 0, { sizes });
    const rise = (seconds: number) => {
      for (let n = 0; n < 50 * seconds; n++)
        animator.update(school, GAIT, 0.02, { sizes, startle: { alarm, eye: [0, y, 0] } });
      return range(6)
        .map(turnOf)
        .map(([a, b, c, w]) => Math.sign(y) * 2 * (b * c + a * w));
    };
    expect(Math.max(...rise(0.1).map(Math.abs))).toBe(0);
    alarm.fill(1);
    expect(Math.min(...rise(0.24))).toBeGreaterThan(0.5);
    expect(Math.max(...rise(3).map(Math.abs))).toBeLessThan(0.01);
  },
);
