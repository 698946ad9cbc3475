// A worker that shares the steps of a run.
import { type WorkerConfig, runWorker } from '../simulation/worker-pool.ts';

addEventListener('message', ({ data }: MessageEvent<WorkerConfig>) => runWorker(data));
