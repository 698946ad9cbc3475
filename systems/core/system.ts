import type { Senses } from './inspection.ts';
import type { Partition } from './memory.ts';
import type { School, SharedSchool } from './school.ts';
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

/**
 * One piece of a school's step. `Components` are the columns that it needs beyond those of every school, and `W` is what
 * it needs of the world. A hook that is given a `SharedSchool` can run on any thread.
 */
export interface System<Components = unknown, W = World> {
  /** Which of an integrator's stages it runs in. Left out, all. */
  readonly when?: 'first' | 'last';
  /** Work on the whole school, before the stage's first batch. */
  readonly before?: (school: School & Components, world: W) => void;
  /** Work on the whole school that is split among the threads. It runs after every system's `before`. */
  readonly parallelPass?: (school: SharedSchool & Components, partition: Partition) => void;
  /**
   * The rule itself. It writes only to the fish of the batch, and never reads from other fish a column that it
   * writes.
   */
  readonly run?: (school: SharedSchool & Components, batch: Batch) => void;
  /** In place of `run`, for a rule that needs the world. The lead thread runs it alone. */
  readonly runOnLead?: (school: School & Components, batch: Batch, world: W) => void;
  /** In an asynchronous step, called after a batch has moved and before the next fish senses. */
  readonly moved?: (school: School & Components, batch: Batch) => void;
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

/** A system as the schedulers call it. `job` is its index among those that threads share, or −1. */
export interface ScheduledSystem extends Pick<System, 'before' | 'parallelPass' | 'moved'> {
  readonly run: System['runOnLead'];
  readonly job: number;
}

/** The index at which slice `part` starts, when `count` fish are cut into `parts` even slices. */
export const sliceStart = (count: number, part: number, parts: number): number =>
  Math.floor((count * part) / parts);
