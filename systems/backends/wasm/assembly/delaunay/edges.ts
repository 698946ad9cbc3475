// Reads each fish's neighbours off the finished mesh.
import {
  Attention_link,
  Mesh_across,
  Mesh_firstFace,
  Mesh_mark,
  Mesh_seenBy,
  Mesh_twin,
  linkBudget,
} from '../columns';
import { intAt, setInt } from '../lanes';
import { setLinks } from '../links';
import { REMOVED, across, apexOf, meshSize } from './mesh';
import { pointOf } from './predicates';

const NONE = -1;

function fishOf(vertex: i32): i32 {
  return load<i32>(pointOf(vertex), 12);
}

/** Builds, for each vertex, a linked list of the faces that lie opposite it. It overwrites `Mesh_across`. */
function listFaces(count: i32): void {
  memory.fill(Mesh_firstFace, 0xff, usize(count) << 2);
  memory.fill(Mesh_seenBy, 0xff, usize(count) << 2);
  for (let face = 0, end = 4 * meshSize(); face < end; face++) {
    const vertex = apexOf(face);
    if (intAt(Mesh_mark, face >> 2) === REMOVED || u32(vertex) >= u32(count)) continue;
    setInt(Mesh_across, face, intAt(Mesh_firstFace, vertex));
    setInt(Mesh_firstFace, vertex, face);
  }
}

/** Lists the vertices that share an edge with this one, from link `end` on, and returns the new end. */
function listNeighbours(vertex: i32, count: i32, end: i32): i32 {
  for (let face = intAt(Mesh_firstFace, vertex); face !== NONE; face = across(face)) {
    for (let turn = 1; turn < 4; turn++) {
      const other = apexOf(face ^ turn);
      if (u32(other) >= u32(count)) continue;
      setInt(Attention_link, end, other);
      end += i32(intAt(Mesh_seenBy, other) !== vertex);
      setInt(Mesh_seenBy, other, vertex);
    }
  }
  return end;
}

/**
 * Links the fish along the mesh's edges. Of several fish at one point, only the first is in the mesh. The others are
 * its twins, and each is linked, both ways, to that vertex's neighbours. Returns false if the links do not fit.
 */
export function linkEdges(count: i32): bool {
  listFaces(count);
  let end = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    if (intAt(Mesh_firstFace, vertex) === NONE) continue;
    // No fish has more links than there are fish.
    if (end + count > linkBudget) return false;
    const start = end;
    end = listNeighbours(vertex, count, start);
    const edges = end - start;
    for (let link = start; link < start + edges; link++) {
      const other = intAt(Attention_link, link);
      setInt(Attention_link, link, fishOf(other));
      for (let twin = intAt(Mesh_twin, other); twin !== NONE; twin = intAt(Mesh_twin, twin)) {
        setInt(Attention_link, end++, fishOf(twin));
      }
    }
    setLinks(fishOf(vertex), start, end - start);
    for (let twin = intAt(Mesh_twin, vertex); twin !== NONE; twin = intAt(Mesh_twin, twin), end += edges) {
      if (end + edges > linkBudget) return false;
      memory.copy(
        Attention_link + (usize(end) << 2),
        Attention_link + (usize(start) << 2),
        usize(edges) << 2,
      );
      setLinks(fishOf(twin), end, edges);
    }
  }
  return true;
}
