import type { System } from '../../core/system.ts';
import { grid } from '../../space/grid.ts';

/** A grid of one cell, for fish that attend to all the others. It only packs the fish into slots for the kernels. */
export const singleCellGrid = (): System[] => grid(Infinity);

/**
 * Every fish knows where all the others are and where they head, with no need to see them. It is attracted most to
 * those far away, and aligns most with those nearby. Given a `bodyRadius`, it knows only those in sight.
 */
export function senseAllPairs(blindness: number, bodyRadius: number): System {
  return {
    senses: { kind: 'everyone' },
    run: (school, batch) =>
      school.kernels.weighAllPairs(batch.list, batch.from, batch.to, blindness, bodyRadius),
  };
}
