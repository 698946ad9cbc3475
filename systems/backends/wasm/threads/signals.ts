// The shared memory through which the threads of one world synchronise.
import { type Columns, allocate, doubles, ints } from '../../../core/memory.ts';
import { MAX_THREADS } from '../layout.ts';

/** Each thread's counters are this many ints from the next one's, so that no two share a cache line. */
export const CACHE_LINE_INTS = 16;
/** A thread takes this many fish of a slice at a time. */
export const CHUNK = 512;
/** A thread polls this many times before it sleeps, which spans the usual gap between two systems. */
const SPINS = 40_000;

const SIGNALS = {
  /** Incremented to wake the workers: for each job, and when their schedule is invalidated. */
  sequence: ints(1),
  /** The version of the lead thread's schedule, and the version that each worker is ready to run. */
  scheduleVersion: ints(1),
  ready: ints(MAX_THREADS),
  /** The current job. `JobField` names the entries. */
  job: doubles(6),
  /** The next fish of each thread's slice that no thread has taken. */
  next: ints(CACHE_LINE_INTS * MAX_THREADS),
  /** How many workers have finished the job. */
  done: ints(1),
  /** A worker's error message, as character codes. */
  failure: ints(256),
};

export const JobField = { school: 0, system: 1, isParallelPass: 2, stage: 3, count: 4, step: 5 } as const;

export type Signals = Columns<{ Signal: typeof SIGNALS }>['Signal'];

/** New signals or, for a worker, its views of the lead thread's. */
export function openSignals(memory?: WebAssembly.Memory): { signals: Signals; memory: WebAssembly.Memory } {
  const arena = allocate({ Signal: SIGNALS }, { partition: { part: 0, parts: 2 }, own: [], memory });
  return { signals: arena.columns.Signal, memory: arena.memory };
}

/** Waits until a signal differs from `value` or the time is up, and returns the signal. */
export function awaitChange(signal: Int32Array, value: number, milliseconds: number): number {
  for (let spin = 0; spin < SPINS && Atomics.load(signal, 0) === value;) spin++;
  if (Atomics.load(signal, 0) === value) Atomics.wait(signal, 0, value, milliseconds);
  return Atomics.load(signal, 0);
}

export function incrementAndNotify(signal: Int32Array): void {
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
}
