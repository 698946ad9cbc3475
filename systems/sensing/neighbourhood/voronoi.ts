import type { System } from '../../core/system.ts';
import type { World } from '../../core/world.ts';
import { measureLinks } from './links.ts';

/** For each fish. A school needs under 7 tetrahedra and 16 links. */
const ROOM = { tetrahedra: 24, links: 52 };

/** The Voronoi neighbourhood: every fish attends to those whose cells touch its own, found every so many steps. */
export function voronoiNeighbours(refreshEvery: number): System[] {
  const survey: System = {
    ...ROOM,
    senses: { kind: 'cells' },
    before(world) {
      if (world.clock.step % refreshEvery === 0) notePositions(world);
      if (!world.isTriangulated) triangulate(world);
    },
  };
  return [survey, measureLinks];
}

function notePositions(world: World): void {
  const { Position, Surveyed } = world;
  Surveyed.x.set(Position.x);
  Surveyed.y.set(Position.y);
  Surveyed.z.set(Position.z);
  world.isTriangulated = false;
}

function triangulate(world: World): void {
  world.isTriangulated = world.kernels.triangulate(world.Roster.fish.byteOffset, world.count) === 1;
  if (world.isTriangulated) return;
  throw new RangeError(
    `these positions are past the limit of about ${ROOM.links} Voronoi neighbours a fish, as two skew lines of fish are.`,
  );
}
