import { upTo } from '../../backends/wasm/kernels.ts';
import type { Batch, System } from '../../core/system.ts';
import type { SharedSchool } from '../../core/school.ts';
import { grid } from '../../space/grid.ts';
import { measureLinks } from './links.ts';

export interface Nearest {
  /** The most neighbours that a fish attends to. */
  readonly capacity: number;
  /** None of them is further away than this. */
  readonly radius: number;
}

/** Makes a function that links each fish of a batch to its nearest or, given a `bodyRadius`, to the nearest in sight. */
export function nearestFinder(
  { capacity, radius }: Nearest,
  bodyRadius = 0,
): (school: SharedSchool, batch: Batch) => void {
  const limit = upTo(radius);
  return (school, batch) =>
    school.kernels.findNearest(batch.list, batch.from, batch.to, capacity, limit, bodyRadius);
}

/**
 * The topological neighbourhood: every fish attends to its nearest few. They are chosen at every integrator stage, or
 * only at the one that `when` names. Their offsets are measured at every stage.
 */
export function nearestNeighbours(nearest: Nearest, when?: System['when']): System[] {
  const { capacity, radius } = nearest;
  return [
    ...grid(radius, when),
    {
      when,
      links: capacity,
      senses: { kind: 'nearest', radii: { alignment: radius } },
      run: nearestFinder(nearest),
    },
    measureLinks,
  ];
}
