import { doubles, floats, ints, vectors } from './arena.ts';

/** The grid's table has at most this many cells for each row, whatever the school's bounds. */
const CELLS_PER_ROW = 8;
const SPARE_CELLS = 4096;

/** The columns that the kernels read and write, for `rows` entities with up to `links` neighbours each. */
// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
export function kernelLayout(rows: number, links: number) {
  return {
    Position: vectors(rows),
    /** A unit vector. */
    Heading: vectors(rows),
    /** What a fish perceives this tick. ρ is the offset to another fish, d its length and ρ̂ its direction. */
    Attention: {
      /** Four floats a fish: Σ (1 − taper · d) ρ̂ over the repulsion zone, then the number of fish in it. */
      repulsion: floats(4 * rows),
      /** Likewise, the sum of the headings in the alignment zone. */
      alignment: floats(4 * rows),
      /** Likewise, Σ ρ̂ or Σ ρ over the attraction zone. */
      attraction: floats(4 * rows),
      linkCount: ints(rows),
      /** The entities that a fish is linked to, nearest first, from index `fish · capacity`. */
      link: ints(links * rows),
      /** Four floats a link: ρ̂, then d. */
      linkOffset: floats(4 * links * rows),
    },
    /** The fish sorted by cell. A slot is a place in that order. */
    Grid: {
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
      hits: ints(rows),
      keys: ints(2 * rows),
      group: ints(rows),
      groupSize: ints(rows),
    },
    Roster: {
      /** The living fish, in order of their ids. */
      fish: ints(rows),
      /** The same fish, in the order of an asynchronous step. */
      shuffled: ints(rows),
    },
  };
}

export type KernelLayout = ReturnType<typeof kernelLayout>;
