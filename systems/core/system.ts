import type { Senses } from './inspection.ts';
import type { Partition } from './memory.ts';
import type { World } from './world.ts';

/** The fish that a system works on: the entities `fish[from]` up to `fish[to]`. */
export interface Batch {
  fish: Int32Array;
  /** The address of `fish`, for kernels. */
  list: number;
  from: number;
  to: number;
  /** Which of the integrator's stages this is. Always 0 in a model without inertia. */
  stage: number;
}

export interface System {
  /** Which of an integrator's stages it runs in. Left out, all. */
  readonly when?: 'first' | 'last';
  /** Work on the whole world, before the stage's first batch. */
  readonly before?: (world: World) => void;
  /** Work on the whole world that is split among the threads. It runs after every system's `before`. */
  readonly parallelPass?: (world: World, partition: Partition) => void;
  /**
   * The rule itself. It writes only to the fish of the batch, and never reads from other fish a column that it
   * writes.
   */
  readonly run?: (world: World, batch: Batch) => void;
  /**
   * Whether the rule needs more than a worker thread has, which is the columns, `count`, `alarmed`, the seed and the
   * step. The lead thread then runs it alone.
   */
  readonly leadThreadOnly?: boolean;
  /** In an asynchronous step, called after a batch has moved and before the next fish senses. */
  readonly moved?: (world: World, batch: Batch) => void;
  /** Work on the whole world, after the stage's last batch. */
  readonly after?: (world: World) => void;
  /** How it senses, for the inspector to draw. */
  readonly senses?: Senses;
  /** Whether it replaces the steering with a unit vector, instead of adding to it. */
  readonly normalises?: boolean;
  /** How many stages it needs a step to have. */
  readonly stages?: number;
  /** The size of the cells that it sorts the fish into. */
  readonly cellSize?: number;
  /** How many links and tetrahedra it needs for each fish. */
  readonly links?: number;
  readonly tetrahedra?: number;
}

/** The index at which slice `part` starts, when `count` fish are cut into `parts` even slices. */
export const sliceStart = (count: number, part: number, parts: number): number =>
  Math.floor((count * part) / parts);

/** A model's units, so that behaviour that is in no paper is written once, in body lengths and seconds. */
export interface Scale {
  readonly bodyLength: number;
  readonly cruiseSpeed: number;
  /** Where each fish has a speed of its own, it is within this share of the cruise speed. */
  readonly spread: number;
  /** How many body lengths away a fish usually sees a predator. It suits the spacing of the model's schools. */
  readonly sight: number;
  /** The model time that passes in one second. */
  readonly timePerSecond: number;
  /** The model time that passes in one step. */
  readonly dt: number;
  /** Whether everything stays in the plane z = 0. */
  readonly isPlanar?: boolean;
}

/** A model time as a whole number of steps. Timers count steps, because sums of float32 seconds drift. */
export const stepsIn = (time: number, dt: number): number => Math.max(1, Math.round(time / dt));

export const stepsOf = (seconds: number, scale: Scale): number =>
  stepsIn(seconds * scale.timePerSecond, scale.dt);

/** Converts a rate per second to a rate per model time, capped so that one step cannot overshoot. */
export const rateOf = (perSecond: number, scale: Scale): number =>
  Math.min(perSecond / scale.timePerSecond, 1 / scale.dt);

export const RADIANS_PER_DEGREE = Math.PI / 180;
