import type { Scenario } from '../scenario/scenario.ts';
import { type Threading, threadsFor } from '../simulation/worker-pool.ts';

/** A page that is not cross-origin isolated cannot share memory, and runs on one thread. */
export function pageThreads(scenario: Scenario, wanted?: number): Threading | undefined {
  if (!crossOriginIsolated) return undefined;
  return {
    // One core is left for drawing.
    threads: wanted ?? threadsFor(scenario, navigator.hardwareConcurrency - 1),
    waits: false,
    start(onDeath) {
      const worker = new Worker(new URL('./step-worker.ts', import.meta.url), { type: 'module' });
      worker.addEventListener('error', (event) => {
        // A worker that could not be fetched has no error message. It never joins the pool, so the run goes on without it.
        if (!event.message) return;
        event.preventDefault();
        onDeath(event.message);
      });
      return worker;
    },
  };
}
