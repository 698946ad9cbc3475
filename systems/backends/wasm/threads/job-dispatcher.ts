import { type Batch, type System, sliceStart } from '../../../core/system.ts';
import type { World } from '../../../core/world.ts';
import { runJob } from './jobs.ts';
import { Field, LINE, awaitChange, raise } from './signals.ts';

/**
 * A thread that is stopped cannot say so. It is taken for dead after so many naps of so many milliseconds. Naps are
 * counted, and not timed, so that a machine that has slept loses no run.
 */
const PATIENCE = { naps: 200, milliseconds: 100 };

/** The lead thread's hold on the helpers that share its world. */
export class JobDispatcher {
  private readonly world: World;

  constructor(world: World) {
    this.world = world;
  }

  /** Sends the helpers back for new rules, and returns the number of those. */
  dismiss(): number {
    const { scheduleVersion, turn } = this.world.Signal;
    Atomics.add(scheduleVersion, 0, 1);
    raise(turn);
    return scheduleVersion[0];
  }

  /** Until every helper has the present rules, the lead works alone, which gives the same bits. */
  isReady(): boolean {
    const { Signal, share } = this.world;
    for (let part = 1; part < share.parts; part++)
      if (Atomics.load(Signal.ready, part) !== Signal.scheduleVersion[0]) return false;
    return true;
  }

  /** Blocks until they are ready. */
  waitUntilReady(): void {
    const { ready, scheduleVersion } = this.world.Signal;
    for (let part = 1, naps = 0; part < this.world.share.parts;) {
      const known = Atomics.load(ready, part);
      if (known === scheduleVersion[0]) part++;
      else if (naps++ > 3 * PATIENCE.naps) throw new Error('a thread did not start.');
      else Atomics.wait(ready, part, known, PATIENCE.milliseconds);
    }
  }

  /** Has all the threads do one system's survey or, given a batch's stage, its rule. It returns when all have. */
  share(systems: readonly System[], system: number, batch: Batch, isParallelPass: boolean): void {
    const { world } = this;
    const { job, next, done, turn, failure } = world.Signal;
    const { parts } = world.share;
    job[Field.system] = system;
    job[Field.isParallelPass] = Number(isParallelPass);
    job[Field.stage] = batch.stage;
    job[Field.count] = world.count;
    job[Field.step] = world.clock.step;
    job[Field.alarmed] = Number(world.alarmed);
    for (let part = 0; part < parts; part++) next[LINE * part] = sliceStart(world.count, part, parts);
    Atomics.store(done, 0, 0);
    raise(turn);
    runJob(world, systems, batch);
    for (let finished = 0, naps = 0; finished < parts - 1;) {
      const before = finished;
      finished = awaitChange(done, before, PATIENCE.milliseconds);
      if (finished === before && ++naps > PATIENCE.naps)
        throw new Error('a thread has died, or does not answer.');
    }
    if (failure[0] !== 0)
      throw new Error(
        `a thread has failed: ${String.fromCharCode(...failure.subarray(0, failure.indexOf(0)))}`,
      );
  }
}
