import type { Capacity } from '../backends/wasm/layout.ts';
import type { JobDispatcher } from '../backends/wasm/threads/job-dispatcher.ts';
import { runAsynchronously } from './async-scheduler.ts';
import { WHOLE, type Partition } from './memory.ts';
import type { Batch, System } from './system.ts';
import type { World } from './world.ts';

/** The sets that systems belong to, in the order they run. */
export const SYSTEM_SETS = [
  // Inject
  'injection',
  // Sense
  'neighbourhood',
  'occlusion',
  'fastStart',
  'startle',
  // Steer
  'repulsion',
  'alignment',
  'attraction',
  'escape',
  'boundary',
  'obstacles',
  'noise',
  // Move
  'movement',
  'containment',
  'hunt',
] as const;

export type SystemSet = (typeof SYSTEM_SETS)[number];

/** The systems in each set. A model builds one of these. */
export type Composition = { readonly [Name in SystemSet]?: readonly System[] };

export type Update = 'sync' | 'async';

/** A system, with its index in `jobs`, or −1 if it is not run in parallel. */
type Entry = System & { readonly job: number };

export interface Schedule {
  readonly update: Update;
  readonly dt: number;
  /** The systems of each of the integrator's stages, in order. */
  readonly stages: readonly (readonly Entry[])[];
  /** The systems that can run in parallel. Every thread has the same list. */
  readonly jobs: readonly System[];
  readonly batch: Batch;
}

export const inOrder = (composition: Composition): System[] =>
  SYSTEM_SETS.flatMap((set) => composition[set] ?? []);

/** The largest value of one requirement among a composition's systems. */
export const needs = (composition: Composition, what: 'stages' | 'cellSize' | keyof Capacity): number =>
  Math.max(0, ...inOrder(composition).map((system) => system[what] ?? 0));

export const capacityFor = (composition: Composition): Capacity => ({
  links: needs(composition, 'links'),
  tetrahedra: needs(composition, 'tetrahedra'),
});

export function createSchedule(composition: Composition, update: Update, dt: number): Schedule {
  const count = Math.max(1, needs(composition, 'stages'));
  const all = [clearSum('ExternalAcceleration', 'first'), clearSum('Steering'), ...inOrder(composition)];
  const jobs = all.filter(
    ({ parallelPass, run, leadThreadOnly }) => (parallelPass ?? run) && !leadThreadOnly,
  );
  // Every entry gets the same object shape, so that the scheduler's property reads stay monomorphic.
  const systems = all.map((system) => {
    const { when, before, parallelPass, run, moved, after } = system;
    return { when, before, parallelPass, run, moved, after, job: jobs.indexOf(system) };
  });
  const stages = Array.from({ length: count }, (_, stage) =>
    systems.filter(({ when }) => when === undefined || stage === (when === 'first' ? 0 : count - 1)),
  );
  return { update, dt, stages, jobs, batch: { fish: new Int32Array(0), list: 0, from: 0, to: 0, stage: 0 } };
}

/** Zeroes a sum that the rules add to. */
function clearSum(name: 'ExternalAcceleration' | 'Steering', when?: System['when']): System {
  return {
    when,
    parallelPass(world: World, { part, parts }: Partition) {
      const { x, y, z } = world[name];
      world.kernels.clear(x.byteOffset, x.length, part, parts);
      world.kernels.clear(y.byteOffset, y.length, part, parts);
      world.kernels.clear(z.byteOffset, z.length, part, parts);
    },
  };
}

/**
 * Advances the world by one step. A synchronous step can be spread over threads by a `dispatcher`. Index loops, here
 * and in the systems, keep a step from allocating.
 */
export function tick(world: World, schedule: Schedule, dispatcher?: JobDispatcher): void {
  const { update, dt, stages, jobs, batch } = schedule;
  for (let stage = 0; stage < stages.length; stage++) {
    const systems = stages[stage];
    batch.stage = stage;
    for (let s = 0; s < systems.length; s++) systems[s].before?.(world);
    for (let s = 0; s < systems.length; s++) {
      const { parallelPass, job } = systems[s];
      if (parallelPass && dispatcher) dispatcher.dispatch(jobs, job, batch, true);
      else parallelPass?.(world, WHOLE);
    }
    if (update === 'sync') runSynchronously(world, systems, schedule, dispatcher);
    else runAsynchronously(world, systems, batch);
    for (let s = 0; s < systems.length; s++) systems[s].after?.(world);
  }
  const { clock } = world;
  clock.step++;
  clock.time = clock.epochTime + (clock.step - clock.epochStep) * dt;
}

/** Synchronous update: each system takes every fish before the next system begins. Threads take the fish in slices. */
function runSynchronously(
  world: World,
  systems: readonly Entry[],
  { jobs, batch }: Schedule,
  dispatcher?: JobDispatcher,
): void {
  batch.fish = world.FishList.byRow;
  batch.list = batch.fish.byteOffset;
  for (let s = 0; s < systems.length; s++) {
    const { run, job } = systems[s];
    batch.from = 0;
    batch.to = world.count;
    if (run && dispatcher && job >= 0) dispatcher.dispatch(jobs, job, batch, false);
    else run?.(world, batch);
  }
}
