import type { Scenario } from '../scenario/scenario.ts';
import { type Threading, threadsFor } from '../simulation/worker-pool.ts';

/** A page that is not isolated from other sites can share no memory, and runs on one thread. */
export function pageThreads(scenario: Scenario, wanted?: number): Threading | undefined {
  if (!crossOriginIsolated) return undefined;
  return {
    // One core is left for drawing.
    threads: wanted ?? threadsFor(scenario, navigator.hardwareConcurrency - 1),
    waits: false,
    start(onDeath) {
      const worker = new Worker(new URL('./step-worker.ts', import.meta.url), { type: 'module' });
      worker.addEventListener('error', (event) => {
        // One that could not be fetched has no message. It never joins, so the run goes on without it.
        if (!event.message) return;
        event.preventDefault();
        onDeath(event.message);
      });
      return worker;
    },
  };
}
