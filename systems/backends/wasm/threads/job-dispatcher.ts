import { type Batch, type System, sliceStart } from '../../../core/system.ts';
import type { World } from '../../../core/world.ts';
import { runJob } from './jobs.ts';
import { JobField, CACHE_LINE_INTS, awaitChange, incrementAndNotify } from './signals.ts';

/**
 * A worker that has been killed cannot report it, so it is taken for dead after this many waits of this length. The
 * waits are counted, and not timed, so that a run survives the machine being suspended.
 */
const TIMEOUT = { waits: 200, milliseconds: 100 };

/** Runs on the lead thread, and hands out jobs to the workers that share its world's memory. */
export class JobDispatcher {
  private readonly world: World;

  constructor(world: World) {
    this.world = world;
  }

  /** Invalidates the workers' schedule and returns its new version. */
  invalidateSchedule(): number {
    const { scheduleVersion, sequence } = this.world.Signal;
    Atomics.add(scheduleVersion, 0, 1);
    incrementAndNotify(sequence);
    return scheduleVersion[0];
  }

  /** Whether every worker has the current schedule. Until then the lead works alone, which gives the same bits. */
  isReady(): boolean {
    const { Signal, partition } = this.world;
    for (let part = 1; part < partition.parts; part++)
      if (Atomics.load(Signal.ready, part) !== Signal.scheduleVersion[0]) return false;
    return true;
  }

  /** Blocks until every worker has the current schedule. */
  waitUntilReady(): void {
    const { ready, scheduleVersion } = this.world.Signal;
    for (let part = 1, waits = 0; part < this.world.partition.parts;) {
      const known = Atomics.load(ready, part);
      if (known === scheduleVersion[0]) part++;
      else if (waits++ > 3 * TIMEOUT.waits) throw new Error('a thread did not start.');
      else Atomics.wait(ready, part, known, TIMEOUT.milliseconds);
    }
  }

  /**
   * Runs one system's `parallelPass`, or its `run` at the batch's stage, on all threads. Returns when all have
   * finished.
   */
  dispatch(systems: readonly System[], system: number, batch: Batch, isParallelPass: boolean): void {
    const { world } = this;
    const { job, next, done, sequence, failure } = world.Signal;
    const { parts } = world.partition;
    job[JobField.system] = system;
    job[JobField.isParallelPass] = Number(isParallelPass);
    job[JobField.stage] = batch.stage;
    job[JobField.count] = world.count;
    job[JobField.step] = world.clock.step;
    job[JobField.alarmed] = Number(world.alarmed);
    for (let part = 0; part < parts; part++)
      next[CACHE_LINE_INTS * part] = sliceStart(world.count, part, parts);
    Atomics.store(done, 0, 0);
    incrementAndNotify(sequence);
    runJob(world, systems, batch);
    for (let finished = 0, waits = 0; finished < parts - 1;) {
      const before = finished;
      finished = awaitChange(done, before, TIMEOUT.milliseconds);
      if (finished === before && ++waits > TIMEOUT.waits)
        throw new Error('a thread has died, or does not answer.');
    }
    if (failure[0] !== 0)
      throw new Error(
        `a thread has failed: ${String.fromCharCode(...failure.subarray(0, failure.indexOf(0)))}`,
      );
  }
}
