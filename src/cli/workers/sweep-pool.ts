import type { Result } from '../../experiments/sweep/result.ts';
import { Progress } from '../io/progress.ts';
import type { SweepFolder } from '../io/sweep-folder.ts';
import type { SweepConfig } from './sweep-worker.ts';
import { WorkerProcess } from './worker-process.ts';

const REDRAW_MILLISECONDS = 500;

export interface Job {
  readonly run: number;
  /** Roughly, for the time left and to start the longest first. */
  readonly cost: number;
}

/**
 * Returns every result, and stores those that would come out the same again. A run that fails because of the machine,
 * as for lack of memory, is retried once at the end, alone.
 */
export async function runJobs(
  jobs: readonly Job[],
  config: SweepConfig,
  folder: SweepFolder,
  cores: number,
): Promise<Result[]> {
  const total = jobs.reduce((sum, { cost }) => sum + cost, 0);
  const workers = Array.from({ length: Math.min(cores, jobs.length) }, () => new WorkerProcess(config));
  const progress = new Progress(jobs.length, 'runs');
  const results: Result[] = [];
  let spent = 0;
  const work = async (worker: WorkerProcess, queue: Job[], retries?: Job[]): Promise<void> => {
    for (let job = queue.pop(); job; job = queue.pop()) {
      const { result, kind } = await worker.run({ run: job.run });
      if (kind === 'machine' && retries) {
        retries.push(job);
        continue;
      }
      if (kind === 'done') folder.keep(result);
      results.push(result);
      spent += job.cost;
    }
    worker.end();
  };
  const queue = jobs.toSorted((a, b) => a.cost - b.cost || b.run - a.run);
  const retries: Job[] = [];
  const redraw = setInterval(() => progress.update(results.length, spent / total), REDRAW_MILLISECONDS);
  try {
    await Promise.all(workers.map((worker) => work(worker, queue, retries)));
    if (retries.length === 0) return results;
    progress.clear();
    console.error(
      `The machine failed ${retries.length} of ${jobs.length} runs. Trying them again, one at a time.`,
    );
    await work(workers[0], retries);
    return results;
  } finally {
    queue.length = 0;
    clearInterval(redraw);
    progress.clear();
    for (const worker of workers) worker.end();
  }
}
