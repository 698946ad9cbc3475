import type { System } from '../core/system.ts';

/**
 * Keeps the grid that every search uses. Searches are quickest at about `radius`, and right at any. Each of its three
 * passes needs the whole of the one before, so they are three systems.
 */
export function grid(radius: number, when?: System['when']): System[] {
  return [
    {
      when,
      survey: ({ kernels, Roster, count }, { part, parts }) =>
        kernels.boundFish(Roster.byRow.byteOffset, count, part, parts),
    },
    {
      when,
      cellSize: radius,
      survey: ({ kernels, Roster, count }, { part, parts }) =>
        kernels.placeFish(Roster.byRow.byteOffset, count, part, parts, radius),
    },
    {
      when,
      survey: ({ kernels, Roster, count }, { part, parts }) =>
        kernels.fillCells(Roster.byRow.byteOffset, count, part, parts),
      moved: (world, batch) => world.kernels.followFish(batch.list, batch.from, batch.to),
    },
  ];
}
