import type { System } from '../../core/system.ts';
import type { School } from '../../core/school.ts';
import { measureLinks } from './links.ts';

/** A real school needs under 7 tetrahedra and 16 links for each fish. */
const CAPACITY_PER_FISH = { tetrahedra: 24, links: 52 };

/** The Voronoi neighbourhood: every fish attends to those whose cells touch its own, found every so many steps. */
export function voronoiNeighbours(refreshEvery: number): System[] {
  const triangulation: System = {
    ...CAPACITY_PER_FISH,
    senses: { kind: 'cells' },
    before(school) {
      if (school.clock.step % refreshEvery === 0) notePositions(school);
      if (!school.isTriangulated) triangulate(school);
    },
  };
  return [triangulation, measureLinks];
}

function notePositions(school: School): void {
  const { Position, TriangulatedPosition } = school;
  TriangulatedPosition.x.set(Position.x);
  TriangulatedPosition.y.set(Position.y);
  TriangulatedPosition.z.set(Position.z);
  school.isTriangulated = false;
}

function triangulate(school: School): void {
  school.isTriangulated = school.kernels.triangulate(school.FishList.fish.byteOffset, school.count) === 1;
  if (school.isTriangulated) return;
  throw new RangeError(
    `these positions are past the limit of about ${CAPACITY_PER_FISH.links} Voronoi neighbours a fish, as two skew lines of fish are.`,
  );
}
