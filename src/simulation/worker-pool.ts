// The worker threads of one world. Node and the page each have their own way to start one.
import { JobDispatcher } from '../../systems/backends/wasm/threads/job-dispatcher.ts';
import { serveJobs } from '../../systems/backends/wasm/threads/jobs.ts';
import { createSchedule } from '../../systems/core/schedule.ts';
import { type World, type WorldOptions, createWorld } from '../../systems/core/world.ts';
import { type Settings, compose } from '../models/compose.ts';
import { MODELS, type ModelName, isBuiltIn } from '../models/models.ts';
import { type Scenario, rulesOf } from '../scenario/scenario.ts';

/** The message that sets a worker up. */
export interface WorkerConfig {
  readonly world: WorldOptions;
  readonly model: ModelName;
  readonly settings: Settings;
  readonly scheduleVersion: number;
}

/** A worker that passes each message to `runWorker`. */
export interface StepWorker {
  postMessage(config: WorkerConfig): void;
  terminate(): unknown;
}

export interface Threading {
  /** The number of threads, including the one that steps the simulation. */
  readonly threads: number;
  /** Starts a worker. `onDeath` is called if it is known to have ended by itself. */
  readonly start: (onDeath: (reason: string) => void) => StepWorker;
  /** Whether steps wait for the workers to start. In a browser they cannot, and run on one thread until then. */
  readonly waits: boolean;
}

/** A thread is worth having for about this many fish. Past MAX_USEFUL_THREADS, the serial work cancels the gain. */
const FISH_PER_THREAD = { usual: 2500, 'optic-flow': 512 };
const MAX_USEFUL_THREADS = 8;

/** Why a scenario stays on one thread, if it must. */
export function singleThreadReason({ model, update }: Scenario): string | undefined {
  if (update === 'async') return 'an asynchronous run moves one fish at a time';
  return isBuiltIn(model) ? undefined : 'a model of your own is not shared among threads';
}

/** The number of threads worth using for a scenario, given this many cores. */
export function threadsFor(scenario: Scenario, cores: number): number {
  const { model, count } = scenario;
  const wanted = Math.floor(count / FISH_PER_THREAD[model === 'optic-flow' ? model : 'usual']);
  return singleThreadReason(scenario) ? 1 : Math.max(1, Math.min(cores, MAX_USEFUL_THREADS, wanted));
}

export class WorkerPool {
  private readonly world: World;
  private readonly waits: boolean;
  private readonly jobDispatcher: JobDispatcher;
  private readonly workers: StepWorker[];
  private exitReason?: string;

  constructor(world: World, { threads, start, waits }: Threading) {
    this.world = world;
    this.waits = waits;
    this.jobDispatcher = new JobDispatcher(world);
    this.workers = Array.from({ length: threads - 1 }, () => start((reason) => (this.exitReason ??= reason)));
  }

  /** Sends the workers the rules to use from now on. */
  configure(scenario: Scenario): this {
    const { seed, stock: capacity, capacityPerFish, period, memory, partition } = this.world;
    const { model, boundary, levelling, anchor } = scenario;
    const settings = { ...rulesOf(scenario), boundary, levelling, anchor } as Settings;
    const scheduleVersion = this.jobDispatcher.invalidateSchedule();
    this.workers.forEach((worker, n) => {
      const world = {
        seed,
        capacity,
        capacityPerFish,
        period,
        memory,
        partition: { part: n + 1, parts: partition.parts },
      };
      worker.postMessage({ world, model, settings, scheduleVersion });
    });
    return this;
  }

  /** Undefined until the workers are ready. */
  dispatcher(): JobDispatcher | undefined {
    if (this.exitReason !== undefined) throw new Error(`a thread has died: ${this.exitReason}`);
    if (this.waits) this.jobDispatcher.waitUntilReady();
    return this.jobDispatcher.isReady() ? this.jobDispatcher : undefined;
  }

  stop(): void {
    this.jobDispatcher.invalidateSchedule();
    for (const worker of this.workers) worker.terminate();
  }
}

let replica: World | undefined;

/** Runs in a worker: composes the same systems as the lead thread, and serves jobs until the schedule is invalidated. */
export function runWorker({ world, model, settings, scheduleVersion }: WorkerConfig): void {
  replica ??= createWorld(world);
  serveJobs(replica, createSchedule(compose(MODELS[model], settings), 'sync', 0).jobs, scheduleVersion);
}
