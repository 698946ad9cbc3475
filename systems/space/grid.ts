import type { System } from '../core/system.ts';

/**
 * Keeps the grid that every search uses. Searches are quickest at about `radius`, and right at any. Each of its three
 * passes needs the whole of the one before, so they are three systems.
 */
export function grid(radius: number, when?: System['when']): System[] {
  return [
    {
      when,
      parallelPass: ({ kernels, FishList, count }, { part, parts }) =>
        kernels.findBounds(FishList.byRow.byteOffset, count, part, parts),
    },
    {
      when,
      cellSize: radius,
      parallelPass: ({ kernels, FishList, count }, { part, parts }) =>
        kernels.assignCells(FishList.byRow.byteOffset, count, part, parts, radius),
    },
    {
      when,
      parallelPass: ({ kernels, FishList, count }, { part, parts }) =>
        kernels.fillCells(FishList.byRow.byteOffset, count, part, parts),
      moved: (world, batch) => world.kernels.updateGrid(batch.list, batch.from, batch.to),
    },
  ];
}
