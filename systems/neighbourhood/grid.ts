import type { Batch, System } from '../system.ts';
import type { World } from '../world/world.ts';

/** Keeps the grid that every search uses. Searches are quickest at about `radius`, and right at any. */
export function grid(radius: number): System {
  return {
    before: (world) => world.kernels.fileFish(world.Roster.fish.byteOffset, world.count, radius),
    moved: (world, batch) => world.kernels.followFish(batch.list, batch.from, batch.to),
  };
}

/** The batch's fish for a search. The whole school goes in the grid's order, which keeps the cache warm. */
export function searchList(world: World, batch: Batch): number {
  return batch.to - batch.from === world.count ? world.Grid.fish.byteOffset : batch.list;
}
