// A model can depend on more than its code: on a file that it reads, or on the environment. So before a sweep of a
// user's model is resumed, the first steps of some finished runs are taken again.
import { spreadOver } from '../../analysis/tracks/playhead.ts';
import { FINGERPRINT_STEPS, type Result } from '../../experiments/sweep/result.ts';
import type { SweepConfig } from './sweep-worker.ts';
import { WorkerProcess } from './worker-process.ts';

const MOST_RUNS = 8;

/**
 * Whether the model still gives the stored results. One that uses `Math.random` never does, so a model that does not
 * repeat its own result passes.
 */
export async function isModelUnchanged(finished: readonly Result[], config: SweepConfig): Promise<boolean> {
  const { imports = {} } = config.sweep;
  const good = finished.filter(({ error }) => error === undefined);
  const marked = good.filter(({ fingerprint }) => fingerprint !== undefined);
  // A folder from before there were fingerprints lists no imports either. One whole run is repeated, to check both.
  const isWhole = marked.length === 0;
  const sample = isWhole
    ? good.slice(0, Object.keys(imports).length > 0 ? 1 : 0)
    : spreadOver(marked.length, MOST_RUNS).map((n) => marked[n]);
  const signOf = ({ fingerprint, figures }: Result): unknown => (isWhole ? figures.radius : fingerprint);
  const worker = new WorkerProcess(config);
  const again = async ({ run }: Result): Promise<unknown> =>
    signOf((await worker.run({ run, mostSteps: isWhole ? undefined : FINGERPRINT_STEPS })).result);
  try {
    for (const result of sample) {
      const now = await again(result);
      if (now !== undefined && now !== signOf(result) && now === (await again(result))) return false;
    }
    return true;
  } finally {
    worker.end();
  }
}
