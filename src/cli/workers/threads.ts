import { Worker } from 'node:worker_threads';
import type { Threading } from '../../simulation/worker-pool.ts';
import { THREAD_LIMITS } from './address-space.ts';

/** The build puts it beside this file's code. */
const HELPER = 'step-worker.js';

export function nodeThreads(threads: number, helper = new URL(HELPER, import.meta.url)): Threading {
  return {
    threads,
    waits: true,
    start(onDeath) {
      const worker = new Worker(helper, { resourceLimits: THREAD_LIMITS });
      worker.on('error', (error) => onDeath(error.message)).on('exit', () => onDeath('it was ended.'));
      // A run that fails must not be kept alive by its helpers.
      worker.unref();
      return worker;
    },
  };
}
