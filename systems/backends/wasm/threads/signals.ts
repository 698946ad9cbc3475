// What the threads of one world tell each other, through a few columns of its memory.
import { doubles, ints } from '../../../core/memory.ts';
import { MAX_THREADS } from '../layout.ts';

/** Each thread's counters are this many ints from the next one's, so that no two share a cache line. */
export const CACHE_LINE_INTS = 16;
/** A thread takes this many fish of a slice at a time. */
export const CHUNK = 512;
/** A thread looks this many times before it sleeps, which spans the usual gap between two systems. */
const SPINS = 40_000;

export const SIGNALS = {
  /** It goes up by one for each job, and when the helpers are to take new rules. */
  sequence: ints(1),
  /** The number of the rules that the lead goes by, and of those that each helper is ready with. */
  scheduleVersion: ints(1),
  ready: ints(MAX_THREADS),
  /** The job: `JobField` names the entries. */
  job: doubles(6),
  /** The next fish of each thread's slice that nobody has taken. */
  next: ints(CACHE_LINE_INTS * MAX_THREADS),
  /** How many helpers have finished the job. */
  done: ints(1),
  /** A helper's error, as character codes. */
  failure: ints(256),
};

export const JobField = { system: 0, isParallelPass: 1, stage: 2, count: 3, step: 4, alarmed: 5 } as const;

/** Waits for a signal to be other than `value`, and returns what it is then, or once the time is up. */
export function awaitChange(signal: Int32Array, value: number, milliseconds: number): number {
  for (let spin = 0; spin < SPINS && Atomics.load(signal, 0) === value;) spin++;
  if (Atomics.load(signal, 0) === value) Atomics.wait(signal, 0, value, milliseconds);
  return Atomics.load(signal, 0);
}

export function incrementAndNotify(signal: Int32Array): void {
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
}
