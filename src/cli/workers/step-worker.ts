// A thread that shares the steps of a run.
import { parentPort } from 'node:worker_threads';
import { runWorker } from '../../simulation/worker-pool.ts';

parentPort!.on('message', runWorker);
