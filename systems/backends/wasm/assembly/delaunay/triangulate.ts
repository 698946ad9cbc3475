// The Delaunay triangulation of the fish, whose edges join Voronoi neighbours.
import { Mesh_twin } from '../columns';
import { intAt } from '../lanes';
import { setLinks } from '../links';
import { linkEdges } from './edges';
import { areCollinear } from './exact';
import { FULL, insert } from './insert';
import { INFINITE, addTetrahedron, clearMesh, faceCorner, fillHole, setRim } from './mesh';
import { orderVertices } from './order';
import { coordinates, orientation, pointOf } from './predicates';

/**
 * The corners of the first tetrahedron. Four auxiliary points follow the fish, and are used where the fish span fewer
 * than three dimensions. Points in a plane, joined to one auxiliary point, get their own Delaunay triangulation, and
 * so do points on a line, joined to two. So flat schools need no code of their own.
 */
function firstCorners(count: i32): v128 {
  v128.store(pointOf(count), f32x4(0, 0, 0, 0));
  v128.store(pointOf(count + 1), f32x4(1, 0, 0, 0));
  v128.store(pointOf(count + 2), f32x4(0, 1, 0, 0));
  v128.store(pointOf(count + 3), f32x4(0, 0, 1, 0));
  const a = pointOf(0);
  let b = 1;
  while (i32x4.all_true(f32x4.eq(coordinates(a), coordinates(pointOf(b))))) b++;
  let c = b + 1;
  while (areCollinear(a, pointOf(b), pointOf(c))) c++;
  let d = c + 1;
  while (orientation(a, pointOf(b), pointOf(c), pointOf(d)) === 0) d++;
  return orientation(a, pointOf(b), pointOf(c), pointOf(d)) > 0 ? i32x4(0, b, c, d) : i32x4(0, c, b, d);
}

/**
 * Links each fish to its Voronoi neighbours, by the positions in `TriangulatedPosition`. Returns false if they are too many to
 * hold, as they can be only for contrived positions.
 */
export function triangulate(list: usize, count: i32): bool {
  for (let n = 0; n < count; n++) setLinks(intAt(list, n), 0, 0);
  if (count < 2 || !orderVertices(list, count)) return true;
  memory.fill(Mesh_twin, 0xff, usize(count + 4) << 2);
  clearMesh();
  const corners = firstCorners(count);
  let near = addTetrahedron(corners);
  for (let face = 0; face < 4; face++)
    setRim(face, faceCorner(face, 1), faceCorner(face, 0), faceCorner(face, 2), face);
  fillHole(4, INFINITE);
  for (let vertex = 1; vertex < count && near !== FULL; vertex++) {
    if (!v128.any_true(i32x4.eq(corners, i32x4.splat(vertex)))) near = insert(vertex, near);
  }
  return near !== FULL && linkEdges(count);
}
