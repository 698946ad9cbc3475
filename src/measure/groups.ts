import { type Bound, bindKernels, upTo } from '../../systems/kernels/kernels.ts';
import { type KernelLayout, kernelLayout } from '../../systems/kernels/layout.ts';
import type { School } from './school.ts';

/** The first, cheap search reaches about this many neighbours. */
const NEAR_NEIGHBOURS = 16;

export interface Groups {
  readonly count: number;
  /** The fish of the largest group. The next search overwrites it. */
  readonly largest: Int32Array;
}

/** Finds the connected groups of a school, in kernel memory of its own so that it never touches a world. */
export class GroupFinder {
  private readonly bound: Bound<KernelLayout>;
  /** 0, 1, 2 and so on. */
  readonly everyone: Int32Array;

  constructor(capacity: number, period: number) {
    this.bound = bindKernels(kernelLayout(capacity, 0), period);
    this.everyone = this.bound.columns.Roster.fish;
    for (let n = 0; n < capacity; n++) this.everyone[n] = n;
  }

  /** The school's `radius` only guides the search. The answer does not depend on it. */
  find({ count, position }: School, linkDistance: number, radius: number): Groups {
    const { columns, kernels } = this.bound;
    const { Position, Grid, Search, Roster } = columns;
    for (let n = 0; n < count; n++) {
      Position.x[n] = position[3 * n];
      Position.y[n] = position[3 * n + 1];
      Position.z[n] = position[3 * n + 2];
    }
    const spacing = radius * Math.cbrt(NEAR_NEIGHBOURS / count) || 0;
    const near = Math.min(linkDistance, Math.max(linkDistance / 8, spacing));
    kernels.fileFish(this.everyone.byteOffset, count, near);
    kernels.linkGroups(count, upTo(near), upTo(linkDistance));

    // Going by fish and not by slot gives a tie to the group of the first fish.
    const groupOf = (fish: number): number => Search.group[Grid.slot[fish]];
    let groups = 0;
    let largest = groupOf(0);
    for (let fish = 0; fish < count; fish++) {
      const group = groupOf(fish);
      if (group === Grid.slot[fish]) groups++;
      if (Search.groupSize[group] > Search.groupSize[largest]) largest = group;
    }
    let size = 0;
    for (let fish = 0; fish < count; fish++) if (groupOf(fish) === largest) Roster.shuffled[size++] = fish;
    return { count: groups, largest: Roster.shuffled.subarray(0, size) };
  }
}
