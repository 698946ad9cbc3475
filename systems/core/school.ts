import { createWorld as createEntities } from 'bitecs';
import { type Kernels, bindKernels } from '../backends/wasm/kernels.ts';
import type { Capacity } from '../backends/wasm/layout.ts';
import { type Clock, startClock } from './clock.ts';
import { type CoreLayout, coreLayout } from './components.ts';
import { type Column, type Columns, type Layout, type Partition, lastingColumns } from './memory.ts';
import { Placement } from './placement.ts';
import type { Scale } from './scale.ts';

/** Released runs had this many rows beyond their fish. The grid's size follows the rows, and can set the order of a sum. */
const SPARE_ROWS = 8;

/**
 * All that a worker thread may read. The columns are in shared memory, `count` and the step come with each job, and the
 * rest never changes. So none of it can be stale.
 */
export interface SharedSchool extends Columns<CoreLayout> {
  readonly kernels: Kernels;
  /** Which thread this is, of those that share the memory. */
  readonly partition: Partition;
  readonly seed: number;
  /** The side of the periodic box, or 0 where space does not wrap. */
  readonly period: number;
  /** The number of living fish, which is the used length of each `FishList` column. */
  readonly count: number;
  readonly clock: { readonly step: number };
}

/** A school as the lead thread has it: a bitECS world of fish, in their model's own units. */
export interface School extends SharedSchool {
  readonly options: SchoolOptions;
  /** Its place in the world's list of schools, from 0. */
  readonly place: number;
  /** The model's scale, in its own units and in the world's. `placeSchool` sets these three. */
  scale: Scale;
  worldScale: Scale;
  placement: Placement;
  readonly memory: WebAssembly.Memory;
  /** The columns whose values stay with a fish from step to step. */
  readonly lastingColumns: readonly Column[];
  readonly clock: Clock;
  count: number;
  /** The most fish that it can hold, and the number that restocking brings it back to. */
  readonly stock: number;
  nextId: number;
  /** Whether the links match `TriangulatedPosition`. Links are not saved, but rebuilt from those positions. */
  isTriangulated: boolean;
}

export interface SchoolOptions {
  readonly place: number;
  readonly scale: Scale;
  readonly seed: number;
  readonly stock: number;
  readonly capacityPerFish: Capacity;
  readonly period: number;
  readonly partition: Partition;
  /** ../backends/wasm/walk-seed.ts explains it. */
  readonly walkThreads: number;
  /** For a worker: the lead thread's memory. */
  readonly memory?: WebAssembly.Memory;
}

/** An empty school with the columns of `features`, its own memory, and its own instance of the kernels. */
export function allocateSchool<Features extends Layout>(
  options: SchoolOptions,
  features: (rows: number) => Features,
): School & Columns<Features> {
  const { place, scale, seed, stock, capacityPerFish, period, partition } = options;
  // Entities are numbered from 1.
  const rows = 1 + stock + SPARE_ROWS;
  const layout = { ...coreLayout(rows, capacityPerFish), ...features(rows) };
  const { memory, columns, kernels } = bindKernels(layout, period, options);
  const state = {
    options,
    place,
    scale,
    worldScale: scale,
    placement: new Placement(),
    kernels,
    memory,
    lastingColumns: lastingColumns(layout, columns),
    partition,
    seed,
    period,
    clock: startClock(),
    count: 0,
    stock,
    nextId: 0,
    isTriangulated: false,
  };
  return createEntities(Object.assign(state, columns as Columns<CoreLayout> & Columns<Features>));
}

export function placeSchool(school: School, scale: Scale, placement: Placement): void {
  Object.assign(school, { scale, placement, worldScale: placement.convert(scale) });
}
