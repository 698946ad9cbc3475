import type { System } from '../core/system.ts';

/**
 * Builds the grid that every search uses. Searches are quickest at about `radius`, and correct at any radius. Each of
 * its three passes needs the one before to have finished on all threads, so they are three systems.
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
      moved: (school, batch) => school.kernels.updateGrid(batch.list, batch.from, batch.to),
    },
  ];
}
