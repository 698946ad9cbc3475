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
  /** Where the present step length took over. Time is counted from there, so that rounding never adds up. */
  epochStep: number;
  epochTime: number;
}

/** A predator to come, in the model's units. What is left out is chosen to suit the school when it comes. */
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
  /** Which thread this is, of those that work on the memory. A helper's world has the columns, and little else. */
  readonly partition: Partition;
  readonly seed: number;
  /** The side of the periodic box, or 0 where space does not wrap. */
  readonly period: number;
  readonly capacityPerFish: Capacity;
  readonly clock: Clock;
  /** How many fish live: the length of the roster. */
  count: number;
  /** How many it has room for, and is restocked to. */
  readonly stock: number;
  readonly tally: { attacks: number; caught: number };
  /** Steps left of the fright that follows a threat, in which a tether gathers the school. */
  fright: number;
  /** There is none until there is something solid. */
  reef?: Reef;
  /** A visitor in the water, whom the fish avoid. */
  diver?: Ball;
  /** The predators' entities, oldest first. */
  readonly predators: number[];
  /** Predators that have yet to come, soonest first. */
  readonly arrivals: Arrival[];
  readonly nextId: { fish: number; predator: number };
  /** False only when every fish is known to be calm and rested, so that the escape systems can sleep. */
  alarmed: boolean;
  /** Likewise, false only when no fish is on its way to the school. */
  hasNewcomers: boolean;
  /** Whether the links are those of the `TriangulatedPosition` positions. Links are not saved, but found again from those. */
  isTriangulated: boolean;
}

export interface WorldOptions {
  readonly seed: number;
  /** The most fish that it will hold. */
  readonly capacity: number;
  readonly capacityPerFish: Capacity;
  readonly period: number;
  readonly partition?: Partition;
  /** The lead's, for a helper. */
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
