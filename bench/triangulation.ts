// Triangulations from scratch, of uniform random points: ours, and the peer's of the same points.
import { createRequire } from 'node:module';
import { checkScenario } from '../src/scenario/check.ts';
import { Simulation } from '../src/simulation/simulation.ts';
import type { Step } from './subjects.ts';

const scattered = (count: number): Simulation =>
  new Simulation(checkScenario({ version: 1, model: 'voronoi', count }));

/** It includes listing each point's neighbours, which the peer leaves undone. */
export function ourTriangulation(count: number): Step {
  const { Position, TriangulatedPosition, FishList, kernels } = scattered(count).schools[0].state;
  for (const axis of ['x', 'y', 'z'] as const) TriangulatedPosition[axis].set(Position[axis]);
  return () => {
    if (!kernels.triangulate(FishList.fish.byteOffset, count))
      throw new Error('The triangulation did not fit.');
  };
}

export function peerTriangulation(count: number): Step {
  const triangulate = createRequire(import.meta.url)('delaunay-triangulate') as (
    points: number[][],
  ) => unknown;
  const { position } = scattered(count).fish();
  const points = Array.from({ length: count }, (_, n) => Array.from(position.subarray(3 * n, 3 * n + 3)));
  return () => void triangulate(points);
}
