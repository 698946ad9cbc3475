import { Worker } from 'node:worker_threads';
import type { Threading } from '../../simulation/worker-pool.ts';
import { THREAD_LIMITS } from './address-space.ts';

/** The build puts it beside this file's code. */
const WORKER_FILE = 'step-worker.js';

export function nodeThreads(threads: number, workerUrl = new URL(WORKER_FILE, import.meta.url)): Threading {
  return {
    threads,
    waits: true,
    start(onDeath) {
      const worker = new Worker(workerUrl, { resourceLimits: THREAD_LIMITS });
      worker.on('error', (error) => onDeath(error.message)).on('exit', () => onDeath('it was ended.'));
      // A run that fails must not be kept alive by its workers.
      worker.unref();
      return worker;
    },
  };
}
