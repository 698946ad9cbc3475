import { expect, test } from 'vitest';
import { LodBudget, LodSelector, lodBufferSize } from '../../../src/render/extract/lod-selector.ts';
import { DRAWN_BY_NEARER_LOD, POSE, POSE_FLOATS } from '../../../src/render/frame.ts';
import { range } from '../../support/simulate.ts';

test('the nearest fish get the finest meshes, within the budgets, and each is drawn once', () => {
  const distances = range(400).map((n) => 40 - n / 10);
  const poses = new Float32Array(POSE_FLOATS * 400);
  distances.forEach((distance, n) => (poses[POSE_FLOATS * n] = distance));
  const out = new Float32Array(poses.length + lodBufferSize(400));
  const viewer = { position: [0, 0, 0], ahead: [1, 0, 0], pixels: 1000, budgets: [30, 100] } as const;
  const [selector, budget] = [new LodSelector(400), new LodBudget(viewer)];
  selector.assignBins(poses, 1, budget);
  const [near, middle] = selector
    .arrange(poses, out, 0, budget)
    .map(({ after, count }) => range(count).map((n) => out[after + POSE_FLOATS * n]));
  const far = distances.filter((_, n) => out[POSE_FLOATS * n + POSE.phase] < DRAWN_BY_NEARER_LOD);
  // A bin of distance has eight of these fish, and is taken whole or not at all.
  expect(range(8).map((spare) => 30 - spare)).toContain(near.length);
  expect(range(8).map((spare) => 100 - spare)).toContain(middle.length);
  expect(near.length + middle.length + far.length).toBe(400);
  expect(Math.max(...near)).toBeLessThan(Math.min(...middle));
  expect(Math.max(...middle)).toBeLessThan(Math.min(...far));
});
