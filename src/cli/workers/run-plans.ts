import { availableParallelism } from 'node:os';
import { Tinypool } from 'tinypool';
import { sum } from '../../experiments/reproduce/statistics.ts';
import type { Plan, Trace } from '../../experiments/reproduce/trace.ts';
import { checkScenario } from '../../scenario/check.ts';
import { totalStock } from '../../scenario/scenario.ts';
import { Progress } from '../io/progress.ts';
import type { TraceStore } from '../io/trace-store.ts';
import { THREAD_LIMITS, mostThreads } from './address-space.ts';

/** The build puts it beside the command. */
const WORKER = 'trace-worker.js';
const REDRAW_MILLISECONDS = 500;

/** Roughly, for the progress bar and to start the longest first. */
const costOf = ({ scenario, steps }: Plan): number =>
  steps * totalStock(checkScenario({ version: 1, ...scenario }));

/** Runs, on all cores, the plans that the store does not have yet. */
export async function runPlans(plans: readonly Plan[], store: TraceStore): Promise<void> {
  const jobs = plans
    .filter((plan) => !store.read(plan))
    .map((plan) => ({ plan, cost: costOf(plan) }))
    .toSorted((a, b) => b.cost - a.cost);
  if (jobs.length < plans.length)
    console.error(`Resuming: ${plans.length - jobs.length} of ${plans.length} runs are already done.`);
  if (jobs.length === 0) return;

  const maxThreads = Math.min(availableParallelism(), mostThreads(), jobs.length);
  const pool = new Tinypool({
    filename: new URL(WORKER, import.meta.url).href,
    minThreads: maxThreads,
    maxThreads,
    resourceLimits: THREAD_LIMITS,
  });
  const progress = new Progress(jobs.length, 'runs');
  const total = sum(jobs.map(({ cost }) => cost));
  const done = { runs: 0, cost: 0 };
  const redraw = setInterval(() => progress.update(done.runs, done.cost / total), REDRAW_MILLISECONDS);
  try {
    await Promise.all(
      jobs.map(async ({ plan, cost }) => {
        store.write(plan, (await pool.run(plan)) as Trace);
        done.runs++;
        done.cost += cost;
      }),
    );
  } finally {
    clearInterval(redraw);
    progress.clear();
    await pool.destroy();
  }
}
