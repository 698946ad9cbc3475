import { createWorld as createEntities } from 'bitecs';
import { type Kernels, bindKernels } from '../backends/wasm/kernels.ts';
import type { Capacity } from '../backends/wasm/layout.ts';
import type { KindName, Tactic } from '../predation/kinds.ts';
import type { Reef } from '../solids/reef.ts';
import type { Ball } from '../solids/solids.ts';
import { type WorldLayout, worldLayout } from './components.ts';
import { WHOLE, type Columns, type Partition } from './memory.ts';
import type { Triple } from './vector.ts';

/** When one more predator comes, the oldest leaves. */
export const MAX_PREDATORS = 8;

export interface Clock {
  step: number;
  time: number;
  /** The step and time at which `dt` last changed. Time is counted from there, so that rounding never adds up. */
  epochStep: number;
  epochTime: number;
}

/** A scheduled predator, in the model's units. What is left out is chosen to suit the school when it arrives. */
export interface Arrival {
  readonly kind: KindName;
  readonly at: number;
  readonly until?: number;
  readonly position?: Triple;
  readonly heading?: Triple;
  readonly speed?: number;
  readonly tactic?: Tactic;
}

export interface World extends Columns<WorldLayout> {
  readonly kernels: Kernels;
  readonly memory: WebAssembly.Memory;
  /** Which thread this is, of those that share the memory. A worker's world has the columns, and little else. */
  readonly partition: Partition;
  readonly seed: number;
  /** The side of the periodic box, or 0 where space does not wrap. */
  readonly period: number;
  readonly capacityPerFish: Capacity;
  readonly clock: Clock;
  /** The number of living fish, which is the used length of each `FishList` column. */
  count: number;
  /** The most fish that it can hold, and the number that restocking brings it back to. */
  readonly stock: number;
  readonly tally: { attacks: number; caught: number };
  /** Steps left of the fright that follows a threat, in which a tether gathers the school. */
  fright: number;
  /** The solids. Undefined until the world has one. */
  reef?: Reef;
  /** A visitor in the water, whom the fish avoid. */
  diver?: Ball;
  /** The predators' entities, oldest first. */
  readonly predators: number[];
  /** Predators that have yet to come, soonest first. */
  readonly arrivals: Arrival[];
  readonly nextId: { fish: number; predator: number };
  /** False only when every fish is known to be calm and rested, so that the escape systems can be skipped. */
  alarmed: boolean;
  /** Likewise, false only when no fish is on its way to the school. */
  hasNewcomers: boolean;
  /** Whether the links match `TriangulatedPosition`. Links are not saved, but rebuilt from those positions. */
  isTriangulated: boolean;
}

export interface WorldOptions {
  readonly seed: number;
  /** The most fish that it will hold. */
  readonly capacity: number;
  readonly capacityPerFish: Capacity;
  readonly period: number;
  readonly partition?: Partition;
  /** For a worker: the lead thread's memory. */
  readonly memory?: WebAssembly.Memory;
}

/** An empty world, with its own memory and its own instance of the kernels. */
export function createWorld({
  seed,
  capacity,
  capacityPerFish,
  period,
  partition = WHOLE,
  ...options
}: WorldOptions): World {
  // Entities are numbered from 1.
  const { memory, columns, kernels } = bindKernels(
    worldLayout(1 + capacity + MAX_PREDATORS, capacityPerFish),
    period,
    {
      partition,
      ...options,
    },
  );
  const world: World = Object.assign(
    {
      kernels,
      memory,
      partition,
      seed,
      period,
      capacityPerFish,
      clock: { step: 0, time: 0, epochStep: 0, epochTime: 0 },
      count: 0,
      stock: capacity,
      tally: { attacks: 0, caught: 0 },
      fright: 0,
      reef: undefined,
      diver: undefined,
      predators: [],
      arrivals: [],
      nextId: { fish: 0, predator: 0 },
      alarmed: true,
      hasNewcomers: true,
      isTriangulated: false,
    },
    columns,
  );
  return createEntities<World>(world);
}
