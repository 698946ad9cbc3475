import { doubles, floats, ints, lasting, vectors } from '../../core/memory.ts';

export const MAX_THREADS = 64;

/** The groups of which each thread has its own copy. */
export const PER_THREAD_GROUPS = ['Search', 'Sort', 'Tree', 'Sight', 'Retina'];

/** The grid's table has at most this many cells for each row, whatever the school's bounds. */
const CELLS_PER_ROW = 8;
const SPARE_CELLS = 4096;

/** A mesh has this many tetrahedra to spare, and twice as many links: enough for 500 fish however they lie. */
const SPARE_TETRAHEDRA = 1 << 17;

/** How many links and tetrahedra to allocate for each fish, on average. It depends on the systems. */
export interface Capacity {
  readonly links: number;
  readonly tetrahedra: number;
}

export const NO_CAPACITY: Capacity = { links: 0, tetrahedra: 0 };

/** The columns that the kernels read and write, for `rows` entities. */
// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
export function kernelLayout(rows: number, capacityPerFish: Capacity) {
  const hasMesh = capacityPerFish.tetrahedra > 0;
  const tetrahedra = hasMesh ? capacityPerFish.tetrahedra * rows + SPARE_TETRAHEDRA : 0;
  // The fish, four auxiliary points, and the vertex at infinity.
  const vertices = hasMesh ? rows + 5 : 0;
  const links = capacityPerFish.links * rows + (hasMesh ? 2 * SPARE_TETRAHEDRA : 0);
  return {
    /** bitECS reuses an entity's number at once, and fish change entities. This id is never reused. */
    Fish: lasting({ id: ints(rows) }),
    Position: lasting(vectors(rows)),
    /** A unit vector. */
    Heading: lasting(vectors(rows)),
    /** Where each fish was when its Voronoi neighbours were last found. */
    TriangulatedPosition: lasting(vectors(rows)),
    /**
     * A cached ball of water with no obstacle in it: its centre is where a fish last sampled the distance field, and
     * its radius is `clearance`. It holds for any fish, so it need not be saved or sorted.
     */
    OpenWater: { ...vectors(rows), clearance: floats(rows) },
    /** What a fish perceives this tick. ρ is the offset to another fish, d its length and ρ̂ its direction. */
    Attention: {
      /** Four floats a fish: Σ (1 − taper · d) ρ̂ over the repulsion zone, then the number of fish in it. */
      repulsion: floats(4 * rows),
      /** Likewise, the sum of the headings in the alignment zone. */
      alignment: floats(4 * rows),
      /** Likewise, Σ ρ̂ or Σ ρ over the attraction zone. */
      attraction: floats(4 * rows),
      /** The squared distance to the furthest of its nearest neighbours, or 0. It is only a hint for the next search. */
      ...lasting({ reach: floats(rows) }),
      /** The run of links to the neighbours that a fish feels. */
      linkStart: ints(rows),
      linkCount: ints(rows),
      /** The run of those that it sees. It is the same run, unless occlusion has made another in the second half. */
      seenStart: ints(rows),
      seenCount: ints(rows),
      /** The entity that each link leads to. */
      link: ints(2 * links),
      /** Four floats a link: ρ̂, then d. */
      linkOffset: floats(8 * links),
    },
    /** The fish sorted by cell. A slot is an index in that order. */
    Grid: {
      /** The bounding box of each thread's fish, and the cell of each entry in the list that the grid is built from. */
      bounds: floats(8 * MAX_THREADS),
      cell: ints(rows),
      cellStart: ints(CELLS_PER_ROW * rows + SPARE_CELLS + 1),
      /** The slot of each entity. */
      slot: ints(rows),
      /** The entity in each slot. The columns below are by slot too. */
      fish: ints(rows),
      ...vectors(rows),
      heading: floats(4 * rows),
    },
    /** The kernels' working space. */
    Search: {
      zones: floats(7),
      operands: doubles(2),
      /** The point that `filterNear` and `isHidden` are about. */
      point: floats(4),
      hits: ints(rows),
      filtered: ints(rows),
      keys: ints(2 * rows),
      group: ints(rows),
      groupSize: ints(rows),
    },
    /** The entity that is being inspected, or 0, and what it senses. ../../core/inspection.ts explains it. */
    Watch: { fish: ints(1), roles: ints(rows), retinaLength: ints(1), retina: doubles(8 * rows) },
    Sort: { key: doubles(rows), order: ints(rows), bucket: ints(rows) },
    /** A k-d tree: four floats a point, and eight a node. It has at most one node for four rows. */
    Tree: { points: floats(4 * rows), bounds: floats(2 * rows + 16) },
    /** Working space for occlusion. */
    Sight: { body: floats(4 * rows), isHidden: ints(rows), arcs: doubles(8 * rows) },
    /** The picture in one fish's eye. ../../sensing/vision/retina.ts explains it. */
    Retina: { shades: doubles(7 * rows), caps: floats(8 * rows) },
    /** The Delaunay triangulation. ./assembly/delaunay explains it. */
    Mesh: {
      point: floats(4 * vertices),
      twin: ints(vertices),
      firstFace: ints(vertices),
      seenBy: ints(vertices),
      corner: ints(4 * tetrahedra),
      across: ints(4 * tetrahedra),
      mark: ints(tetrahedra),
      cavity: ints(tetrahedra),
      /** A hole's rim has under two faces for each vertex, and its hash table at most 16 entries for each face. */
      rim: ints(8 * vertices),
      table: ints(32 * vertices),
      exact: doubles(hasMesh ? 16 * 1536 : 0),
    },
    FishList: {
      /** The living fish, in order of their ids. */
      fish: ints(rows),
      /** The same fish, in order of their entities, which is how they lie in memory. */
      byRow: ints(rows),
      /** The same fish, in the order of an asynchronous step. */
      shuffled: ints(rows),
    },
  };
}

export type KernelLayout = ReturnType<typeof kernelLayout>;
