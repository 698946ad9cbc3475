import { type BoundKernels, bindKernels, upTo } from '../../../systems/backends/wasm/kernels.ts';
import { type KernelLayout, NO_CAPACITY, kernelLayout } from '../../../systems/backends/wasm/layout.ts';
import { SHADE_DOUBLES } from '../../../systems/sensing/vision/optic-flow.ts';
import type { FishArrays } from './fish-arrays.ts';

/** The first, cheap search for groups reaches about this many neighbours. */
const NEAR_NEIGHBOURS = 16;

export interface Groups {
  readonly count: number;
  /** For each fish, a number that it shares with its group alone. The next search overwrites it. */
  readonly labels: Int32Array;
  /** The fish of the largest group. The next search overwrites it. */
  readonly largest: Int32Array;
}

/** Takes the measures that need the kernels, in memory of its own so that it never touches a school. */
export class SpatialMetrics {
  private readonly bound: BoundKernels<KernelLayout>;
  private readonly labels: Int32Array;
  /** 0, 1, 2 and so on. */
  readonly everyone: Int32Array;
  /** Working space, with a number for each fish. */
  readonly scratch: Float64Array;
  readonly period: number;

  constructor(capacity: number, period: number) {
    this.bound = bindKernels(kernelLayout(capacity, NO_CAPACITY), period);
    this.period = period;
    this.scratch = new Float64Array(capacity);
    this.labels = new Int32Array(capacity);
    this.everyone = this.bound.columns.FishList.fish;
    for (let n = 0; n < capacity; n++) this.everyone[n] = n;
  }

  /** The school's `radius` only guides the search. The answer does not depend on it. */
  groups(school: FishArrays, linkDistance: number, radius: number): Groups {
    const { columns, kernels } = this.bound;
    const { Grid, Search, FishList } = columns;
    const { count } = school;
    const spacing = radius * Math.cbrt(NEAR_NEIGHBOURS / count) || 0;
    const near = Math.min(linkDistance, Math.max(linkDistance / 8, spacing));
    this.buildGrid(school, near);
    kernels.linkGroups(count, upTo(near), upTo(linkDistance));

    // Iterating by fish and not by slot breaks a tie in favour of the first fish's group.
    const labels = this.labels.subarray(0, count);
    let groups = 0;
    let largest = Search.group[Grid.slot[0]];
    for (let fish = 0; fish < count; fish++) {
      const group = (labels[fish] = Search.group[Grid.slot[fish]]);
      if (group === Grid.slot[fish]) groups++;
      if (Search.groupSize[group] > Search.groupSize[largest]) largest = group;
    }
    let size = 0;
    for (let fish = 0; fish < count; fish++) if (labels[fish] === largest) FishList.shuffled[size++] = fish;
    return { count: groups, labels, largest: FishList.shuffled.subarray(0, size) };
  }

  /**
   * For each fish, its nearest neighbour: the first in a tie, or itself if it is alone. The next search overwrites
   * it.
   */
  nearest(school: FishArrays): Int32Array {
    const { columns, kernels } = this.bound;
    // With a single cell, each fish's slot is its index in the school.
    this.buildGrid(school, Infinity);
    kernels.findClosest(school.count);
    return columns.Search.filtered.subarray(0, school.count);
  }

  /** The share of a planar retina that bodies of radius 1 cover, averaged over the fish. */
  opacity(school: FishArrays): number {
    const { columns, kernels } = this.bound;
    const { count } = school;
    // It does not depend on where a fish looks.
    columns.Heading.x.fill(1);
    this.buildGrid(school, Infinity);
    let halfWidths = 0;
    for (let fish = 0; fish < count; fish++) {
      for (let shade = kernels.castShades(fish, count) - 1; shade >= 0; shade--) {
        halfWidths += columns.Retina.shades[SHADE_DOUBLES * shade];
      }
    }
    return Math.min(1, halfWidths / Math.PI / Math.max(1, count));
  }

  private buildGrid({ count, position }: FishArrays, cellSize: number): void {
    const { Position } = this.bound.columns;
    for (let n = 0; n < count; n++) {
      Position.x[n] = position[3 * n];
      Position.y[n] = position[3 * n + 1];
      Position.z[n] = position[3 * n + 2];
    }
    this.bound.kernels.buildGrid(this.everyone.byteOffset, count, cellSize);
  }
}

/** Makes one for each period, when it is first asked for. A browser allows only about a hundred WebAssembly memories. */
export function sharedSpatialMetrics(capacity: number): (period: number) => SpatialMetrics {
  const made = new Map<number, SpatialMetrics>();
  return (period) => made.get(period) ?? made.set(period, new SpatialMetrics(capacity, period)).get(period)!;
}
