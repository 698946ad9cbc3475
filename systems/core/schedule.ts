// The step of one school. world-schedule.ts has the world's.
import type { Capacity } from '../backends/wasm/layout.ts';
import type { JobDispatcher } from '../backends/wasm/threads/job-dispatcher.ts';
import { runAsynchronously } from './async-scheduler.ts';
import { advanceClock } from './clock.ts';
import { WHOLE } from './memory.ts';
import type { School } from './school.ts';
import type { Batch, ScheduledSystem, System } from './system.ts';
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
] as const;

export type SystemSet = (typeof SYSTEM_SETS)[number];

/** The systems in each set, whatever they need. `Composition` in ../engine.ts holds them to what there is. */
export type SystemSets<S = System<never, never>> = { readonly [Name in SystemSet]?: readonly S[] };

export type Update = 'sync' | 'async';

export interface Schedule {
  readonly update: Update;
  /** The systems of each of the integrator's stages, in order. */
  readonly stages: readonly (readonly ScheduledSystem[])[];
  /** The systems that can run in parallel. Every thread has the same list. */
  readonly jobs: readonly System[];
  readonly batch: Batch;
}

export const inOrder = <S>(sets: SystemSets<S>): S[] => SYSTEM_SETS.flatMap((set) => sets[set] ?? []);

/** The largest value of one requirement among some systems. */
export const needs = (sets: SystemSets, what: 'stages' | 'cellSize' | keyof Capacity): number =>
  Math.max(0, ...inOrder(sets).map((system) => system[what] ?? 0));

export const capacityFor = (sets: SystemSets): Capacity => ({
  links: needs(sets, 'links'),
  tetrahedra: needs(sets, 'tetrahedra'),
});

export function createSchedule(sets: SystemSets, update: Update): Schedule {
  const count = Math.max(1, needs(sets, 'stages'));
  const all = [
    clearSum('ExternalAcceleration', 'first'),
    clearSum('Steering'),
    ...(inOrder(sets) as System[]),
  ];
  const jobs = all.filter(({ parallelPass, run }) => parallelPass ?? run);
  // Every entry gets the same object shape, so that the scheduler's property reads stay monomorphic.
  const systems = all.map((system) => {
    const { when, before, parallelPass, run, runOnLead, moved } = system;
    return { when, before, parallelPass, run: run ?? runOnLead, moved, job: jobs.indexOf(system) };
  });
  const stages = Array.from({ length: count }, (_, stage) =>
    systems.filter(({ when }) => when === undefined || stage === (when === 'first' ? 0 : count - 1)),
  );
  return { update, stages, jobs, batch: { fish: new Int32Array(0), list: 0, from: 0, to: 0, stage: 0 } };
}

/** Zeroes a sum that the rules add to. */
function clearSum(name: 'ExternalAcceleration' | 'Steering', when?: System['when']): System {
  return {
    when,
    parallelPass(school, { part, parts }) {
      const { x, y, z } = school[name];
      school.kernels.clear(x.byteOffset, x.length, part, parts);
      school.kernels.clear(y.byteOffset, y.length, part, parts);
      school.kernels.clear(z.byteOffset, z.length, part, parts);
    },
  };
}

/**
 * Advances a school by one of its own steps. A synchronous step can be spread over threads by a `dispatcher`. Index
 * loops, here and in the systems, keep a step from allocating.
 */
export function tick(school: School, schedule: Schedule, world: World, dispatcher?: JobDispatcher): void {
  const { update, stages, jobs, batch } = schedule;
  for (let stage = 0; stage < stages.length; stage++) {
    const systems = stages[stage];
    batch.stage = stage;
    for (let s = 0; s < systems.length; s++) systems[s].before?.(school, world);
    for (let s = 0; s < systems.length; s++) {
      const { parallelPass, job } = systems[s];
      if (parallelPass && dispatcher) dispatcher.dispatch(school, jobs, job);
      else parallelPass?.(school, WHOLE);
    }
    if (update === 'async') {
      runAsynchronously(school, systems, batch, world);
      continue;
    }
    // Synchronous update: each system takes every fish before the next system begins.
    batch.fish = school.FishList.byRow;
    batch.list = batch.fish.byteOffset;
    for (let s = 0; s < systems.length; s++) {
      const { run, job } = systems[s];
      batch.from = 0;
      batch.to = school.count;
      if (run && dispatcher && job >= 0) dispatcher.dispatch(school, jobs, job, batch);
      else run?.(school, batch, world);
    }
  }
  advanceClock(school.clock, school.scale.dt);
}
