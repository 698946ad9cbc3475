import type { System } from '../../core/system.ts';
import type { World } from '../../core/world.ts';
import { measureLinks } from './links.ts';

/** A real school needs under 7 tetrahedra and 16 links for each fish. */
const CAPACITY_PER_FISH = { tetrahedra: 24, links: 52 };

/** The Voronoi neighbourhood: every fish attends to those whose cells touch its own, found every so many steps. */
export function voronoiNeighbours(refreshEvery: number): System[] {
  const triangulation: System = {
    ...CAPACITY_PER_FISH,
    senses: { kind: 'cells' },
    before(world) {
      if (world.clock.step % refreshEvery === 0) notePositions(world);
      if (!world.isTriangulated) triangulate(world);
    },
  };
  return [triangulation, measureLinks];
}

function notePositions(world: World): void {
  const { Position, TriangulatedPosition } = world;
  TriangulatedPosition.x.set(Position.x);
  TriangulatedPosition.y.set(Position.y);
  TriangulatedPosition.z.set(Position.z);
  world.isTriangulated = false;
}

function triangulate(world: World): void {
  world.isTriangulated = world.kernels.triangulate(world.FishList.fish.byteOffset, world.count) === 1;
  if (world.isTriangulated) return;
  throw new RangeError(
    `these positions are past the limit of about ${CAPACITY_PER_FISH.links} Voronoi neighbours a fish, as two skew lines of fish are.`,
  );
}
