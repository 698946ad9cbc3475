// The entry of the threads that a sweep's runs are shared among.
import { hasSolids } from '../../scenario/scenario.ts';
import { loadRapier } from '../../simulation/rapier.ts';
import { type Result, resultOf } from '../../sweep/result.ts';
import { type Sweep, runAt } from '../../sweep/sweep.ts';
import { loadModelFile } from '../model-file.ts';

export interface Brief {
  readonly sweep: Sweep;
  readonly modelFile?: string;
}

export default async function work({
  sweep,
  modelFile,
  run,
}: Brief & { readonly run: number }): Promise<Result> {
  await loadModelFile(modelFile);
  const scenario = runAt(sweep, run);
  if (hasSolids(scenario)) await loadRapier(() => import('@dimforge/rapier3d-compat'));
  return resultOf(run, scenario, sweep.steps);
}
