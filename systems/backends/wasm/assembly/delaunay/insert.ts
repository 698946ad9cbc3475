// Inserts one point (Bowyer 1981, Watson 1981): removes the tetrahedra whose circumspheres contain it, and joins the
// hole's faces to the point. A point on a sphere does not count as inside. With exact predicates, that never makes a
// flat tetrahedron.
import { Mesh_cavity, Mesh_mark, Mesh_point, Mesh_twin, walkSeed } from '../columns';
import { intAt, setInt } from '../lanes';
import {
  across,
  apexOf,
  faceCorner,
  fillHole,
  hasRoomFor,
  hullFace,
  removeTetrahedron,
  setRim,
} from './mesh';
import { coordinates, inSphere, orientation, pointOf } from './predicates';

/** What `insert` returns when the mesh is full. */
export const FULL = -1;

/** 1 if the point is on the same side of a face as its tetrahedron. */
function sideOf(face: i32, point: usize): i32 {
  const a = pointOf(inline.always(faceCorner(face, 0)));
  const b = pointOf(inline.always(faceCorner(face, 1)));
  return orientation(a, b, pointOf(inline.always(faceCorner(face, 2))), point);
}

/**
 * Whether a tetrahedron's circumsphere contains the point. For one on the hull, the sphere is the half space beyond
 * its hull face, plus the disc inside that face's circumcircle.
 */
function conflicts(tetrahedron: i32, point: usize): bool {
  const hull = inline.always(hullFace(tetrahedron));
  if (hull >= 0) {
    const side = sideOf(hull, point);
    if (side !== 0) return side > 0;
    tetrahedron = across(hull) >> 2;
  }
  const first = 4 * tetrahedron;
  return inSphere(
    pointOf(apexOf(first)),
    pointOf(apexOf(first + 1)),
    pointOf(apexOf(first + 2)),
    pointOf(apexOf(first + 3)),
    point,
  );
}

/** Walks to the tetrahedron that contains a point or, if it is outside the hull, to a hull tetrahedron that faces it. */
function locate(from: i32, point: usize): i32 {
  const hull = hullFace(from);
  let tetrahedron = hull >= 0 ? across(hull) >> 2 : from;
  let entry = -1;
  // The first face to try is pseudo-random, so that the walk cannot cycle for ever.
  for (let randomState = walkSeed + u32(point - Mesh_point); hullFace(tetrahedron) < 0;) {
    randomState = randomState * 1664525 + 1013904223;
    let exit = -1;
    for (let tried = 0; tried < 4 && exit < 0; tried++) {
      const face = 4 * tetrahedron + ((i32(randomState >>> 30) + tried) & 3);
      if (face !== entry && sideOf(face, point) < 0) exit = face;
    }
    if (exit < 0) break;
    entry = across(exit);
    tetrahedron = entry >> 2;
  }
  return tetrahedron;
}

/** Records a vertex as a twin of the corner of this tetrahedron that has the same position. */
function addTwin(tetrahedron: i32, vertex: i32): void {
  for (let face = 4 * tetrahedron; face < 4 * tetrahedron + 4; face++) {
    const corner = apexOf(face);
    if (!i32x4.all_true(f32x4.eq(coordinates(pointOf(corner)), coordinates(pointOf(vertex))))) continue;
    setInt(Mesh_twin, vertex, intAt(Mesh_twin, corner));
    setInt(Mesh_twin, corner, vertex);
  }
}

/** Inserts a vertex, searching from the tetrahedron `near`. Returns a tetrahedron that touches the vertex, or FULL. */
export function insert(vertex: i32, near: i32): i32 {
  const point = pointOf(vertex);
  const first = locate(near, point);
  // The only points of a tetrahedron that are not inside its sphere are its corners.
  if (!conflicts(first, point)) {
    addTwin(first, vertex);
    return first;
  }
  const inside = 2 * vertex + 1;
  const outside = inside + 1;
  let size = 1;
  let faces = 0;
  setInt(Mesh_cavity, 0, first);
  setInt(Mesh_mark, first, inside);
  for (let next = 0; next < size; next++) {
    for (let face = 4 * intAt(Mesh_cavity, next), end = face + 4; face < end; face++) {
      const beyond = across(face);
      const neighbour = beyond >> 2;
      const mark = intAt(Mesh_mark, neighbour);
      if (mark === inside) continue;
      if (mark !== outside && inline.always(conflicts(neighbour, point))) {
        setInt(Mesh_mark, neighbour, inside);
        setInt(Mesh_cavity, size++, neighbour);
        continue;
      }
      setInt(Mesh_mark, neighbour, outside);
      const a = inline.always(faceCorner(face, 0));
      inline.always(
        setRim(faces++, a, inline.always(faceCorner(face, 1)), inline.always(faceCorner(face, 2)), beyond),
      );
    }
  }
  if (!hasRoomFor(faces)) return FULL;
  for (let n = 0; n < size; n++) inline.always(removeTetrahedron(intAt(Mesh_cavity, n)));
  return fillHole(faces, vertex);
}
