// One thread's part of a job. The lead and its helpers all run this.
import { type Batch, type System, sliceStart } from '../../../core/system.ts';
import type { World } from '../../../core/world.ts';
import { CHUNK, Field, LINE, awaitChange, raise } from './signals.ts';

/** A thread works through its own slice, and then helps with the others. Who takes a fish changes no bit. */
export function runJob(world: World, systems: readonly System[], batch: Batch): void {
  const { job, next } = world.Signal;
  const { part, parts } = world.share;
  const system = systems[job[Field.system]];
  if (job[Field.isParallelPass]) return system.parallelPass!(world, world.share);
  batch.stage = job[Field.stage] | 0;
  for (let turn = 0; turn < parts; turn++) {
    const slice = (part + turn) % parts;
    const end = sliceStart(world.count, slice + 1, parts);
    while ((batch.from = Atomics.add(next, LINE * slice, CHUNK)) < end) {
      batch.to = Math.min(end, batch.from + CHUNK);
      system.run!(world, batch);
    }
  }
}

/** A helper's life: it does its part of each job, until the lead has other rules than these. */
export function serveJobs(world: World, systems: readonly System[], scheduleVersion: number): void {
  const { Signal, FishList, clock } = world;
  const batch = { fish: FishList.byRow, list: FishList.byRow.byteOffset, from: 0, to: 0, stage: 0 };
  let turn = Atomics.load(Signal.turn, 0);
  Atomics.store(Signal.ready, world.share.part, scheduleVersion);
  Atomics.notify(Signal.ready, world.share.part);
  while (Atomics.load(Signal.scheduleVersion, 0) === scheduleVersion) {
    const last = turn;
    turn = awaitChange(Signal.turn, last, Infinity);
    if (turn === last || Atomics.load(Signal.scheduleVersion, 0) !== scheduleVersion) continue;
    world.count = Signal.job[Field.count] | 0;
    world.alarmed = Signal.job[Field.alarmed] === 1;
    clock.step = Signal.job[Field.step];
    try {
      runJob(world, systems, batch);
    } catch (error) {
      Signal.failure.set(Array.from(String(error).slice(0, 255), (letter) => letter.charCodeAt(0)));
    }
    raise(Signal.done);
  }
}
