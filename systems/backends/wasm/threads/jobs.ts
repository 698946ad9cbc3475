// One thread's part of a job. The lead thread and the workers all run this.
import { type Batch, type System, sliceStart } from '../../../core/system.ts';
import type { World } from '../../../core/world.ts';
import { CHUNK, JobField, CACHE_LINE_INTS, awaitChange, incrementAndNotify } from './signals.ts';

/**
 * A thread works through its own slice, and then steals chunks from the others. Which thread takes a fish changes no
 * bit.
 */
export function runJob(world: World, systems: readonly System[], batch: Batch): void {
  const { job, next } = world.Signal;
  const { part, parts } = world.partition;
  const system = systems[job[JobField.system]];
  if (job[JobField.isParallelPass]) return system.parallelPass!(world, world.partition);
  batch.stage = job[JobField.stage] | 0;
  for (let offset = 0; offset < parts; offset++) {
    const slice = (part + offset) % parts;
    const end = sliceStart(world.count, slice + 1, parts);
    while ((batch.from = Atomics.add(next, CACHE_LINE_INTS * slice, CHUNK)) < end) {
      batch.to = Math.min(end, batch.from + CHUNK);
      system.run!(world, batch);
    }
  }
}

/** A worker's main loop: does its part of each job, until the lead thread invalidates this schedule. */
export function serveJobs(world: World, systems: readonly System[], scheduleVersion: number): void {
  const { Signal, FishList, clock } = world;
  const batch = { fish: FishList.byRow, list: FishList.byRow.byteOffset, from: 0, to: 0, stage: 0 };
  let sequence = Atomics.load(Signal.sequence, 0);
  Atomics.store(Signal.ready, world.partition.part, scheduleVersion);
  Atomics.notify(Signal.ready, world.partition.part);
  while (Atomics.load(Signal.scheduleVersion, 0) === scheduleVersion) {
    const last = sequence;
    sequence = awaitChange(Signal.sequence, last, Infinity);
    if (sequence === last || Atomics.load(Signal.scheduleVersion, 0) !== scheduleVersion) continue;
    world.count = Signal.job[JobField.count] | 0;
    world.alarmed = Signal.job[JobField.alarmed] === 1;
    clock.step = Signal.job[JobField.step];
    try {
      runJob(world, systems, batch);
    } catch (error) {
      Signal.failure.set(Array.from(String(error).slice(0, 255), (letter) => letter.charCodeAt(0)));
    }
    incrementAndNotify(Signal.done);
  }
}
