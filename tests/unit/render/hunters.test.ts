import { expect, test } from 'vitest';
import { buildHunter } from '../../../src/render/animals/hunter-body.ts';
import { HUNTERS } from '../../../src/render/animals/hunter-meshes.ts';
import { POSE, PREDATOR_POSE } from '../../../src/render/frame.ts';
import { KIND_NAMES } from '../../../systems/predation/kinds.ts';
import { framesOf } from '../../support/frames.ts';
import { range } from '../../support/simulate.ts';

const { spread, strike } = PREDATOR_POSE;

/** A frame for each tenth of a second of one hunter's visit to a small school. */
function hunt(kind: string, seconds: number) {
  const schools = [{ model: 'pelagic', count: 100, centre: [0, 0, kind === 'gannet' ? -3 : -10] }];
  const frames = [...framesOf({ surface: 0, schools, predators: [{ kind, at: 0 }] }, 10 * seconds, {}, 5)];
  return frames.flatMap(({ predators, puffs }) => predators.map((predator) => ({ ...predator, puffs })));
}

/** The heights of the starts of the puffs of bubbles. */
const bubblesIn = (puffs: Float32Array) =>
  range(puffs.length / 12).flatMap((n) => (puffs[12 * n + 8] === 1 ? [puffs[12 * n + 2]] : []));

test.for(KIND_NAMES)(
  'a %s has the same finite vertices in each posture, and another shape as it strikes',
  (kind) => {
    const { attributes } = buildHunter(HUNTERS[kind].outline);
    const { position, spreadPosition, strikePosition } = attributes;
    expect([spreadPosition.length, strikePosition.length]).toEqual([position.length, position.length]);
    expect(Object.values(attributes).flat().every(Number.isFinite)).toBe(true);
    expect(Math.max(...position.map((value, n) => Math.abs(value - strikePosition[n])))).toBeGreaterThan(
      0.03,
    );
  },
);

test('among one model’s fish, the three released hunters keep their size and pivot', () => {
  const predators = ['shark', 'sailfish', 'pack'].map((kind) => ({ kind }));
  const frame = [...framesOf({ model: 'three-zone', count: 10, predators }, 1)][1];
  const sizes = Object.fromEntries(frame.predators.map(({ kind, length, pivot }) => [kind, [length, pivot]]));
  expect(sizes).toEqual({ shark: [8, 0.33], sailfish: [9, 0.33], pack: [6.5, 0.33] });
});

test('a gannet flies with its wings out, enters the water folded, leaves bubbles only there, and rows', () => {
  const path = hunt('gannet', 20);
  const entry = path.findIndex(({ isAirborne }) => !isAirborne);
  expect([path[0].pose[spread], path[0].pose[strike]]).toEqual([0, 0]);
  expect(bubblesIn(path[entry - 1].puffs)).toEqual([]);
  expect(path[entry].pose[strike]).toBeGreaterThan(0.9);
  const heights = bubblesIn(path[entry + 4].puffs);
  expect(Math.max(...heights)).toBeCloseTo(0);
  expect(Math.min(...heights)).toBeLessThan(-1);
  expect(path.some(({ pose }) => pose[spread] > 0.9 && pose[strike] < 0.1)).toBe(true);
});

test('a whale’s jaws are shut until it lunges, and its throat stays full after they close', () => {
  const path = hunt('whale', 40);
  const start = path.findIndex(({ isStriking }) => isStriking);
  const end = path.findIndex(({ isStriking }, n) => n > start && !isStriking);
  expect([path[start - 1].pose[strike], path[start - 1].pose[spread]]).toEqual([0, 0]);
  expect(path[end - 1].pose[strike]).toBeGreaterThan(0.95);
  expect(path[end + 15].pose[strike]).toBeLessThan(0.05);
  expect(path[end + 15].pose[spread]).toBeGreaterThan(0.7);
});

test('a sailfish has its sail down as it comes, raises it by its prey, and bends as it turns', () => {
  const path = hunt('sailfish', 25);
  expect(path[0].pose[spread]).toBe(0);
  expect(path.find(({ isStriking }) => isStriking)!.pose[spread]).toBeGreaterThan(0.5);
  expect(Math.max(...path.map(({ pose }) => Math.abs(pose[POSE.bend])))).toBeGreaterThan(0.15);
});
