import { Tinypool } from 'tinypool';
import type { Result } from '../../sweep/result.ts';
import { runAt } from '../../sweep/sweep.ts';
import { Progress } from '../progress.ts';
import type { SweepFolder } from './folder.ts';
import type { Brief } from './sweep-worker.ts';

/** The build puts it beside the command. */
const WORKER = 'sweep-worker.js';
const REDRAW_MILLISECONDS = 500;

export interface Job {
  readonly run: number;
  /** Roughly, for the time left and to start the longest first. */
  readonly cost: number;
}

/** Returns every result. One whose thread died is not kept, because it may fare better next time. */
export async function runJobs(
  jobs: readonly Job[],
  brief: Brief,
  folder: SweepFolder,
  cores: number,
): Promise<Result[]> {
  const threads = Math.min(cores, jobs.length);
  if (threads === 0) return [];
  const queue = jobs.toSorted((a, b) => a.cost - b.cost || b.run - a.run);
  const total = jobs.reduce((sum, { cost }) => sum + cost, 0);
  const filename = new URL(WORKER, import.meta.url).href;
  const pool = new Tinypool({ filename, minThreads: threads, maxThreads: threads });
  // A thread's death also fails its run, which says so.
  pool.on('error', () => {});
  const progress = new Progress(jobs.length, 'runs');
  const results: Result[] = [];
  let spent = 0;
  const work = async (): Promise<void> => {
    for (let job = queue.pop(); job; job = queue.pop()) {
      const { run, cost } = job;
      const result = (await pool
        .run({ ...brief, run })
        .catch((error: unknown) => `its thread died: ${String(error)}`)) as Result | string;
      if (typeof result === 'string')
        results.push({ run, seed: runAt(brief.sweep, run).seed, figures: {}, error: result });
      else folder.keep(results[results.push(result) - 1]);
      spent += cost;
    }
  };
  const redraw = setInterval(() => progress.update(results.length, spent / total), REDRAW_MILLISECONDS);
  try {
    await Promise.all(Array.from({ length: threads }, work));
    return results;
  } finally {
    queue.length = 0;
    clearInterval(redraw);
    progress.clear();
    await pool.destroy();
  }
}
