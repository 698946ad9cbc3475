// A step worker: one of the extra threads that share each step of a run.
import { type WorkerConfig, runWorker } from '../simulation/worker-pool.ts';

addEventListener('message', ({ data }: MessageEvent<WorkerConfig>) => runWorker(data));
