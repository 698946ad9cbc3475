import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Result, failureOf, isMachineFailure } from '../../experiments/sweep/result.ts';
import { runAt } from '../../experiments/sweep/sweep.ts';
import { reasonOf } from '../exit.ts';
import { childEnvironment } from './orphan.ts';
import type { SweepConfig, Reply, Task } from './sweep-worker.ts';

/** The build puts it beside the command. */
const ENTRY = 'sweep-worker.js';

export interface Outcome {
  readonly result: Result;
  /**
   * `done`: it would end the same way again, even if that is an error. `ended`: the model ended its process.
   * `machine`: the machine failed it, as by running out of memory.
   */
  readonly kind: 'done' | 'ended' | 'machine';
}

/**
 * Does one run at a time in a process of its own, so that nothing a run does can end the sweep. A thread would share
 * the sweep's fate, and its `ulimit -v`.
 */
export class WorkerProcess {
  private readonly config: SweepConfig;
  private child?: ChildProcess;
  private settle?: (kind: Outcome['kind'], reply: Reply) => void;

  constructor(config: SweepConfig) {
    this.config = config;
  }

  run(task: Task): Promise<Outcome> {
    return new Promise((resolve) => {
      this.settle = (kind, reply) => {
        // A new process starts with all its memory.
        if (kind !== 'done') this.end();
        const isFault = typeof reply === 'string';
        resolve({
          kind,
          result: isFault ? failureOf(task.run, runAt(this.config.sweep, task.run).seed, reply) : reply,
        });
      };
      (this.child ??= this.start()).send(task, ignore);
    });
  }

  end(): void {
    this.child?.removeAllListeners().on('error', ignore).kill('SIGKILL');
    this.child = undefined;
  }

  private start(): ChildProcess {
    const child = fork(fileURLToPath(new URL(ENTRY, import.meta.url)), {
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      env: childEnvironment(),
    });
    child.on('message', (reply: Reply) =>
      this.settle!(typeof reply === 'string' || isMachineFailure(reply) ? 'machine' : 'done', reply),
    );
    child.on('error', (error) =>
      this.settle!('machine', `its process could not be started: ${reasonOf(error)}.`),
    );
    child.on('exit', (code, signal) =>
      signal
        ? this.settle!('machine', `its process was killed by ${signal}, perhaps for lack of memory.`)
        : this.settle!('ended', `its process ended with exit code ${code}, before the run did.`),
    );
    child.send(this.config, ignore);
    return child;
  }
}

/** A message that cannot be sent is reported by the exit that follows. */
function ignore(): void {}
