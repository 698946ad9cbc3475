import { type Batch, type System, sliceStart } from '../../../core/system.ts';
import type { School } from '../../../core/school.ts';
import { runJob } from './jobs.ts';
import { type Signals, JobField, CACHE_LINE_INTS, awaitChange, incrementAndNotify } from './signals.ts';

/**
 * A worker that has been killed cannot report it, so it is taken for dead after this many waits of this length. The
 * waits are counted, and not timed, so that a run survives the machine being suspended.
 */
const TIMEOUT = { waits: 200, milliseconds: 100 };

/** Runs on the lead thread, and hands out jobs to the workers that share its schools' memory. */
export class JobDispatcher {
  private readonly signals: Signals;
  private readonly threads: number;

  constructor(signals: Signals, threads: number) {
    this.signals = signals;
    this.threads = threads;
  }

  /** Invalidates the workers' schedule and returns its new version. */
  invalidateSchedule(): number {
    const { scheduleVersion, sequence } = this.signals;
    Atomics.add(scheduleVersion, 0, 1);
    incrementAndNotify(sequence);
    return scheduleVersion[0];
  }

  /** Whether every worker has the current schedule. Until then the lead works alone, which gives the same bits. */
  isReady(): boolean {
    const { ready, scheduleVersion } = this.signals;
    for (let part = 1; part < this.threads; part++)
      if (Atomics.load(ready, part) !== scheduleVersion[0]) return false;
    return true;
  }

  /** Blocks until every worker has the current schedule. */
  waitUntilReady(): void {
    const { ready, scheduleVersion } = this.signals;
    for (let part = 1, waits = 0; part < this.threads;) {
      const known = Atomics.load(ready, part);
      if (known === scheduleVersion[0]) part++;
      else if (waits++ > 3 * TIMEOUT.waits) throw new Error('a thread did not start.');
      else Atomics.wait(ready, part, known, TIMEOUT.milliseconds);
    }
  }

  /**
   * Runs one system on all threads: its `run` at the batch's stage or, with no batch, its `parallelPass`. Returns when
   * all have finished.
   */
  dispatch(school: School, systems: readonly System[], system: number, batch?: Batch): void {
    const { signals, threads: parts } = this;
    const { job, next, done, sequence, failure } = signals;
    job[JobField.school] = school.place;
    job[JobField.system] = system;
    job[JobField.isParallelPass] = Number(batch === undefined);
    job[JobField.stage] = batch?.stage ?? 0;
    job[JobField.count] = school.count;
    job[JobField.step] = school.clock.step;
    for (let part = 0; part < parts; part++)
      next[CACHE_LINE_INTS * part] = sliceStart(school.count, part, parts);
    Atomics.store(done, 0, 0);
    incrementAndNotify(sequence);
    runJob(signals, school, systems, batch);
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
