// The entry of the processes that a sweep's runs are shared among.
import { type Result, resultOf } from '../../experiments/sweep/result.ts';
import { type Sweep, runAt, stepsOfRun } from '../../experiments/sweep/sweep.ts';
import { reasonOf } from '../exit.ts';
import { modelDigests, openModelFile } from '../io/model-file.ts';
import { loadSolidsFor } from '../solids.ts';
import { exitIfOrphaned } from './orphan.ts';

export interface SweepConfig {
  readonly sweep: Sweep;
  readonly modelFile?: string;
}

export interface Task {
  readonly run: number;
  /** If given, the run is cut short after this many steps. */
  readonly mostSteps?: number;
}

/** A string says why the run could not be started. */
export type Reply = Result | string;

async function load({ sweep: { model, imports }, modelFile }: SweepConfig): Promise<void> {
  await openModelFile(modelFile);
  if (JSON.stringify(modelDigests()) !== JSON.stringify({ model, imports }))
    throw new Error('the model was changed while the sweep was running.');
}

async function answer(
  config: SweepConfig,
  loaded: Promise<void>,
  { run, mostSteps = Infinity }: Task,
): Promise<Reply> {
  await loaded;
  const scenario = runAt(config.sweep, run);
  await loadSolidsFor(scenario);
  return resultOf(run, scenario, Math.min(mostSteps, stepsOfRun(config.sweep, scenario)), exitIfOrphaned);
}

// The first message is the `SweepConfig`, and each of the others a task.
process.once('message', (config: SweepConfig) => {
  let loaded: Promise<void> | undefined;
  process.on('message', (task: Task) => {
    void answer(config, (loaded ??= load(config)), task)
      .catch((error: unknown) => reasonOf(error))
      .then((reply) => process.send!(reply, () => {}));
  });
});
process.on('disconnect', () => process.exit());
