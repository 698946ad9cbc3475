import { InputError } from '../../scenario/input-error.ts';
import { STOP_SIGNALS } from '../exit.ts';
import { Checkpoint, type RunIdentity } from '../io/checkpoint.ts';
import type { Outputs } from '../io/output-file.ts';
import { partialName } from '../io/partial-file.ts';
import type { Marks, Recorder } from './recorder.ts';
import type { RunState, WatchedRun } from './watched-run.ts';

const USUAL_MILLISECONDS = 60_000;

export interface CheckpointOptions {
  readonly checkpoint?: string;
  readonly checkpointEvery?: number;
}

/** Saves a run and the lengths of its tables: on schedule, and when it is asked to stop. */
export class Checkpointer {
  /** The signal that has asked for a stop. */
  signal?: NodeJS.Signals;
  private readonly file: Checkpoint<{ run: RunState; marks: Marks }>;
  private readonly recorder: Recorder;
  private readonly every?: number;
  private savedAt = performance.now();

  constructor(
    { checkpoint, checkpointEvery }: CheckpointOptions,
    identity: RunIdentity,
    outputs: Outputs,
    recorder: Recorder,
  ) {
    const stream = recorder.tables.find(({ partial }) => !partial);
    if (stream)
      throw new InputError(
        `with --checkpoint, ${stream.flag} needs a file. Rows that have gone to a stream cannot be taken back.`,
      );
    this.file = new Checkpoint(checkpoint!, identity, outputs);
    this.recorder = recorder;
    this.every = checkpointEvery;
  }

  /** The saved run, if there is one. The tables then go on from where they were at that step. */
  resume(): RunState | undefined {
    const saved = this.file.read();
    const lost = saved && this.recorder.resume(saved.marks);
    if (lost)
      this.file.refuse(
        `goes on from ${JSON.stringify(partialName(lost.path))}, which is missing or altered. Put that back, or delete the checkpoint to start the run again`,
      );
    return saved?.run;
  }

  /** From now on these signals wait for the end of a step. */
  listen(): void {
    for (const signal of STOP_SIGNALS) process.on(signal, () => (this.signal ??= signal));
  }

  isDue({ steps }: WatchedRun): boolean {
    return this.every ? steps % this.every === 0 : performance.now() - this.savedAt >= USUAL_MILLISECONDS;
  }

  save(run: WatchedRun): void {
    this.file.write({ run: run.save(), marks: this.recorder.marks() });
    this.savedAt = performance.now();
  }

  remove(): void {
    this.file.remove();
  }
}
