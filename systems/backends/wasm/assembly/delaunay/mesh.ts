// The tetrahedra. Each face of the hull has one too, whose fourth corner is INFINITE, so no face lacks a neighbour.
//
// A face is named by one number: four times its tetrahedron, plus the corner that it lies opposite.
import { Mesh_across, Mesh_corner, Mesh_mark, Mesh_rim, Mesh_table, tetrahedronBudget } from '../columns';
import { intAt, setInt } from '../lanes';

export const INFINITE = -1;
/** The mark of a tetrahedron that has been removed. */
export const REMOVED = -1;
const NONE = -1;

/** For each face, two bits a corner, in the order that has the opposite corner on their positive side. */
const FACE_CORNERS: u32 = 0b00100100_00110001_00111000_00110110;

let used = 0;
/** The removed tetrahedra are a list, linked through their first `across`. */
let firstRemoved = NONE;

export function clearMesh(): void {
  used = 0;
  firstRemoved = NONE;
}

/** One more than the highest tetrahedron in use. */
export function meshSize(): i32 {
  return used;
}

/** The vertex that a face lies opposite. */
export function apexOf(face: i32): i32 {
  return inline.always(intAt(Mesh_corner, face));
}

/** The number of the same face in the neighbouring tetrahedron. */
export function across(face: i32): i32 {
  return inline.always(intAt(Mesh_across, face));
}

export function faceCorner(face: i32, which: i32): i32 {
  return inline.always(apexOf((face & ~3) | ((FACE_CORNERS >> (((face & 3) << 3) + (which << 1))) & 3)));
}

/** The face of a tetrahedron that is on the hull, or −1 if all its corners are finite. */
export function hullFace(tetrahedron: i32): i32 {
  const infinite = i32x4.bitmask(v128.load(Mesh_corner + (usize(tetrahedron) << 4)));
  return infinite === 0 ? NONE : 4 * tetrahedron + ctz(infinite);
}

export function hasRoomFor(count: i32): bool {
  return used + count <= tetrahedronBudget;
}

export function addTetrahedron(corners: v128): i32 {
  let tetrahedron = firstRemoved;
  if (tetrahedron === NONE) tetrahedron = used++;
  else firstRemoved = across(4 * tetrahedron);
  v128.store(Mesh_corner + (usize(tetrahedron) << 4), corners);
  setInt(Mesh_mark, tetrahedron, 0);
  return tetrahedron;
}

export function removeTetrahedron(tetrahedron: i32): void {
  setInt(Mesh_mark, tetrahedron, REMOVED);
  setInt(Mesh_across, 4 * tetrahedron, firstRemoved);
  firstRemoved = tetrahedron;
}

function join(face: i32, other: i32): void {
  setInt(Mesh_across, face, other);
  setInt(Mesh_across, other, face);
}

/**
 * Stores a face of a hole's rim: its corners, anticlockwise from within the hole, and its number in the tetrahedron
 * outside.
 */
export function setRim(index: i32, a: i32, b: i32, c: i32, outside: i32): void {
  v128.store(Mesh_rim + (usize(index) << 4), i32x4(a, b, c, outside));
}

/** Fills a hole with a tetrahedron from each face of its rim to `vertex`, and returns one of them. */
export function fillHole(faces: i32, vertex: i32): i32 {
  // Two new faces meet on each edge of the rim. The first waits in a hash table, by that edge, for the second.
  const shift = clz(8 * faces);
  const mask = i32(u32(-1) >>> shift);
  memory.fill(Mesh_table, 0xff, usize(mask + 1) << 2);
  let tetrahedron = 0;
  for (let index = 0; index < faces; index++) {
    const rim = v128.load(Mesh_rim + (usize(index) << 4));
    tetrahedron = inline.always(addTetrahedron(i32x4.replace_lane(rim, 3, vertex)));
    inline.always(join(4 * tetrahedron + 3, i32x4.extract_lane(rim, 3)));
    for (let face = 4 * tetrahedron; face < 4 * tetrahedron + 3; face++) {
      const a = inline.always(faceCorner(face, 0));
      const b = inline.always(faceCorner(face, 1));
      for (
        let at = i32(u32(min(a, b) * 0x2545f491 + max(a, b) * 0x61c88647) >>> shift);
        ;
        at = (at + 1) & mask
      ) {
        const waiting = intAt(Mesh_table, at);
        if (waiting === NONE) setInt(Mesh_table, at, face);
        else if (inline.always(faceCorner(waiting, 0)) !== b || inline.always(faceCorner(waiting, 1)) !== a)
          continue;
        else inline.always(join(face, waiting));
        break;
      }
    }
  }
  return tetrahedron;
}
