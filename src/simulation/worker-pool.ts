// The helper threads of one world. Node and the page each have their own way to start one.
import { JobDispatcher } from '../../systems/backends/wasm/threads/job-dispatcher.ts';
import { serveJobs } from '../../systems/backends/wasm/threads/jobs.ts';
import { createSchedule } from '../../systems/core/schedule.ts';
import { type World, type WorldOptions, createWorld } from '../../systems/core/world.ts';
import { type Settings, compose } from '../models/compose.ts';
import { MODELS, type ModelName, isBuiltIn } from '../models/models.ts';
import { type Scenario, rulesOf } from '../scenario/scenario.ts';

/** All that a helper is told. */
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
  /** With the one that steps the simulation. */
  readonly threads: number;
  /** `onDeath` is for one that is known to have ended by itself. */
  readonly start: (onDeath: (reason: string) => void) => StepWorker;
  /** Whether steps wait for the helpers to start. A browser's cannot, and are taken alone until then. */
  readonly waits: boolean;
}

/** Each thread pays from about this many fish on, and past so many the work that is not shared takes the gain. */
const FISH_PER_THREAD = { usual: 2500, 'optic-flow': 512 };
const MAX_USEFUL_THREADS = 8;

/** Why a scenario stays on one thread, if it must. */
export function singleThreadReason({ model, update }: Scenario): string | undefined {
  if (update === 'async') return 'an asynchronous run moves one fish at a time';
  return isBuiltIn(model) ? undefined : 'a model of your own is not shared among threads';
}

/** The number of threads that pays for a scenario, of so many cores. */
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

  /** Gives the helpers the rules to go by from now on. */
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

  /** Nothing, while they are not ready. */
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

/** In a helper: composes the same systems as the lead has, and works until the next briefing. */
export function runWorker({ world, model, settings, scheduleVersion }: WorkerConfig): void {
  replica ??= createWorld(world);
  serveJobs(replica, createSchedule(compose(MODELS[model], settings), 'sync', 0).jobs, scheduleVersion);
}
