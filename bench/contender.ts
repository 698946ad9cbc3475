// A thread that holds some simulations, made by one build of the library, and times a few of their steps on request.
import { parentPort, workerData } from 'node:worker_threads';
import type * as Library from '../src/library/index.ts';

export interface Contender {
  /** The URL of a built library. */
  readonly library: string;
  /** Each scenario, with the steps that it takes in a turn. */
  readonly runs: readonly (readonly [file: object, steps: number])[];
}

const { library, runs } = workerData as Contender;
const { simulate } = (await import(library)) as typeof Library;
const simulations = await Promise.all(runs.map(([file]) => simulate(file as Library.WorldFile)));

parentPort!.on('message', () => {
  const started = performance.now();
  simulations.forEach((simulation, n) => simulation.step(runs[n][1]));
  parentPort!.postMessage(performance.now() - started);
});
