// Keeps fish that are near each other in the water near each other in memory.
import type { System } from './system.ts';
import type { School } from './school.ts';

/** Fish swim about a cell in this many steps. */
export const SORT_EVERY = 32;
/** A smaller school fits in the processor's nearest caches, in any order. */
const FEWEST = 2000;

/**
 * Periodically re-sorts the fish's rows by grid cell, for cache locality. No result depends on which entity a fish
 * has, so this changes no bit.
 */
export function sortRows(cellSize: number): System {
  let isSorted = false;
  return {
    when: 'first',
    before(school) {
      if (school.count < FEWEST || (isSorted && school.clock.step % SORT_EVERY !== 0)) return;
      isSorted = true;
      sort(school, cellSize);
    },
  };
}

function sort(school: School, cellSize: number): void {
  const { kernels, FishList, Grid, count } = school;
  const { fish, byRow } = FishList;
  kernels.buildGrid(byRow.byteOffset, count, cellSize);
  for (const column of school.lastingColumns) kernels.permute(column.byteOffset, byRow.byteOffset, count);
  for (let n = 0; n < count; n++) fish[n] = byRow[Grid.slot[fish[n]]];
  school.isTriangulated = false;
}
