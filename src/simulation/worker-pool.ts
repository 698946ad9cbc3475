// The worker threads of one world. Node and the page each have their own way to start one.
import { JobDispatcher } from '../../systems/backends/wasm/threads/job-dispatcher.ts';
import { type Replica, serveJobs } from '../../systems/backends/wasm/threads/jobs.ts';
import { openSignals } from '../../systems/backends/wasm/threads/signals.ts';
import { createSchedule } from '../../systems/core/schedule.ts';
import type { School, SchoolOptions } from '../../systems/core/school.ts';
import { createSchool } from '../../systems/engine.ts';
import { type Settings, compose } from '../models/compose.ts';
import { MODELS, type ModelName, isBuiltIn } from '../models/models.ts';
import { type Scenario, type SchoolKeys, givesWay, schoolsOf } from '../scenario/scenario.ts';

/** The message that sets a worker up. */
export interface WorkerConfig {
  readonly signals: WebAssembly.Memory;
  readonly part: number;
  readonly scheduleVersion: number;
  readonly givesWay: boolean;
  /** Those that the threads share. */
  readonly schools: readonly {
    readonly options: SchoolOptions;
    readonly settings: Settings & { readonly model: ModelName };
  }[];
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

function reasonOf({ model, update }: SchoolKeys): string | undefined {
  if (update === 'async') return 'an asynchronous run moves one fish at a time';
  return isBuiltIn(model) ? undefined : 'a model of your own is not shared among threads';
}

/** Why a scenario stays on one thread, if it must. */
export function singleThreadReason(scenario: Scenario): string | undefined {
  const reasons = schoolsOf(scenario).map(reasonOf);
  return reasons.includes(undefined) ? undefined : reasons[0];
}

const threadsWanted = (school: SchoolKeys): number =>
  reasonOf(school)
    ? 1
    : Math.floor(school.count / FISH_PER_THREAD[school.model === 'optic-flow' ? school.model : 'usual']);

/** The number of threads worth using for a scenario, given this many cores. */
export const threadsFor = (scenario: Scenario, cores: number): number =>
  Math.max(1, Math.min(cores, MAX_USEFUL_THREADS, Math.max(...schoolsOf(scenario).map(threadsWanted))));

/** How many of these threads share each school. Where some schools are large enough to gain, the rest keep to one. */
export function threadsBySchool(scenario: Scenario, threads: number): number[] {
  const areAllSmall = threadsFor(scenario, threads) === 1;
  return schoolsOf(scenario).map((school) =>
    isBuiltIn(school.model) && (areAllSmall || threadsWanted(school) > 1) ? threads : 1,
  );
}

export class WorkerPool {
  private readonly waits: boolean;
  private readonly memory: WebAssembly.Memory;
  private readonly jobDispatcher: JobDispatcher;
  private readonly workers: StepWorker[];
  private exitReason?: string;

  constructor({ threads, start, waits }: Threading) {
    const { signals, memory } = openSignals();
    this.waits = waits;
    this.memory = memory;
    this.jobDispatcher = new JobDispatcher(signals, threads);
    this.workers = Array.from({ length: threads - 1 }, () => start((reason) => (this.exitReason ??= reason)));
  }

  /** Sends the workers the schools, and the rules to use from now on. */
  configure(schools: readonly School[], scenario: Scenario): void {
    const scheduleVersion = this.jobDispatcher.invalidateSchedule();
    // The long lists are of no use to a worker, and slow to copy.
    const keys = schoolsOf(scenario).map((school) => ({
      ...school,
      start: null,
      predators: null,
      obstacles: null,
      commands: null,
    }));
    this.workers.forEach((worker, n) => {
      const part = n + 1;
      const shared = schools
        .filter(({ partition }) => partition.parts > 1)
        .map(({ options, memory, partition, place }) => ({
          options: { ...options, memory, partition: { ...partition, part } },
          settings: keys[place],
        }));
      worker.postMessage({
        signals: this.memory,
        part,
        scheduleVersion,
        givesWay: givesWay(scenario),
        schools: shared,
      });
    });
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

/** By their places. A school's memory is replaced only when it needs more links. */
const known = new Map<number, School>();

/** Runs in a worker: composes the same systems as the lead thread, and serves jobs until the schedule is invalidated. */
export function runWorker(config: WorkerConfig): void {
  const replicas: Replica[] = [];
  for (const { options, settings } of config.schools) {
    const { place, capacityPerFish } = options;
    if (known.get(place)?.options.capacityPerFish.links !== capacityPerFish.links)
      known.set(place, createSchool(options));
    const { jobs, batch } = createSchedule(
      compose(MODELS[settings.model], settings, config.givesWay),
      'sync',
    );
    replicas[place] = { school: known.get(place)!, jobs, batch };
  }
  serveJobs(openSignals(config.signals).signals, replicas, config);
}
