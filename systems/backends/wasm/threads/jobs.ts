// One thread's part of a job. The lead thread and the workers all run this.
import type { School, SharedSchool } from '../../../core/school.ts';
import { type Batch, type System, sliceStart } from '../../../core/system.ts';
import {
  CACHE_LINE_INTS,
  CHUNK,
  JobField,
  type Signals,
  awaitChange,
  incrementAndNotify,
} from './signals.ts';

/**
 * A thread works through its own slice, and then steals chunks from the others. Which thread takes a fish changes no
 * bit.
 */
export function runJob(
  { job, next }: Signals,
  school: SharedSchool,
  systems: readonly System[],
  batch?: Batch,
): void {
  const { part, parts } = school.partition;
  const system = systems[job[JobField.system]];
  if (!batch) return system.parallelPass!(school, school.partition);
  batch.stage = job[JobField.stage] | 0;
  for (let offset = 0; offset < parts; offset++) {
    const slice = (part + offset) % parts;
    const end = sliceStart(school.count, slice + 1, parts);
    while ((batch.from = Atomics.add(next, CACHE_LINE_INTS * slice, CHUNK)) < end) {
      batch.to = Math.min(end, batch.from + CHUNK);
      system.run!(school, batch);
    }
  }
}

/** A worker's view of a school, and that school's jobs. */
export interface Replica {
  readonly school: School;
  readonly jobs: readonly System[];
  readonly batch: Batch;
}

/**
 * The main loop of worker number `part`: does its part of each job, until the lead thread invalidates this schedule.
 * `replicas` are by their schools' places.
 */
export function serveJobs(
  signals: Signals,
  replicas: readonly Replica[],
  { part, scheduleVersion }: { readonly part: number; readonly scheduleVersion: number },
): void {
  const { job } = signals;
  let sequence = Atomics.load(signals.sequence, 0);
  Atomics.store(signals.ready, part, scheduleVersion);
  Atomics.notify(signals.ready, part);
  while (Atomics.load(signals.scheduleVersion, 0) === scheduleVersion) {
    const last = sequence;
    sequence = awaitChange(signals.sequence, last, Infinity);
    if (sequence === last || Atomics.load(signals.scheduleVersion, 0) !== scheduleVersion) continue;
    const { school, jobs, batch } = replicas[job[JobField.school]];
    school.count = job[JobField.count] | 0;
    school.clock.step = job[JobField.step];
    batch.fish = school.FishList.byRow;
    batch.list = batch.fish.byteOffset;
    try {
      runJob(signals, school, jobs, job[JobField.isParallelPass] ? undefined : batch);
    } catch (error) {
      signals.failure.set(Array.from(String(error).slice(0, 255), (letter) => letter.charCodeAt(0)));
    }
    incrementAndNotify(signals.done);
  }
}
