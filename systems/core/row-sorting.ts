// Keeps fish that are near each other in the water near each other in memory.
import type { Column } from './memory.ts';
import { FISH_STATE } from './spawn.ts';
import type { System } from './system.ts';
import type { World } from './world.ts';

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
    before(world) {
      if (world.count < FEWEST || (isSorted && world.clock.step % SORT_EVERY !== 0)) return;
      isSorted = true;
      sort(world, cellSize);
    },
  };
}

function sort(world: World, cellSize: number): void {
  const { kernels, FishList, Grid, count } = world;
  const { fish, byRow } = FishList;
  kernels.buildGrid(byRow.byteOffset, count, cellSize);
  const columns = [
    ...FISH_STATE.flatMap((name) => Object.values<Column>(world[name])),
    world.Attention.reach,
  ];
  for (const column of columns) kernels.permute(column.byteOffset, byRow.byteOffset, count);
  for (let n = 0; n < count; n++) fish[n] = byRow[Grid.slot[fish[n]]];
  world.isTriangulated = false;
}
