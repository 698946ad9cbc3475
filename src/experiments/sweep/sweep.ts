// A sweep: every combination of some values, times some seeds. Its runs are numbered in the order of its table.
import { checkScenario } from '../../scenario/check.ts';
import { InputError } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { applyOverrides } from '../../scenario/override.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { stepsForSeconds } from '../../scenario/units.ts';
import { type Axis, labelOf } from './vary.ts';

/** All that decides a sweep's results. */
export interface Sweep {
  /** Before any key is varied, and as yet unchecked. */
  readonly scenario: unknown;
  readonly vary: readonly Axis[];
  readonly runs: number;
  readonly steps: number;
  /** If given, each run takes the steps that make up this time instead. */
  readonly seconds?: number;
  /** A digest of the user's model, if there is one. */
  readonly model?: string;
  /** A digest of each file that the model imports. The first release's folders have none. */
  readonly imports?: Readonly<Record<string, string>>;
}

export const combinationsOf = ({ vary }: Sweep): number =>
  vary.reduce((product, { values }) => product * values.length, 1);
export const sizeOf = (sweep: Sweep): number => combinationsOf(sweep) * sweep.runs;

/** The last key changes fastest. */
export function valuesAt({ vary }: Sweep, combination: number): unknown[] {
  let rest = combination;
  return vary
    .toReversed()
    .map(({ values }) => {
      const value = values[rest % values.length];
      rest = Math.floor(rest / values.length);
      return value;
    })
    .toReversed();
}

export function scenarioAt(sweep: Sweep, combination: number): Scenario {
  const values = valuesAt(sweep, combination);
  try {
    return checkScenario(
      applyOverrides(
        sweep.scenario,
        sweep.vary.map(({ key }, n) => ({ path: key.split('.'), value: values[n] })),
      ),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const settings = sweep.vary.map(({ key }, n) => `${key}=${labelOf(values[n]).slice(0, 60)}`);
    throw new InputError(`with ${settings.join(' and ').replaceAll(/\p{Cc}/gu, '?')}, ${error.message}`, {
      cause: error,
    });
  }
}

/** Every combination has the same seeds: the scenario's, and those after it. */
export function runAt(sweep: Sweep, run: number): Scenario {
  const scenario = scenarioAt(sweep, Math.floor(run / sweep.runs));
  return { ...scenario, seed: (scenario.seed + (run % sweep.runs)) % (LIMITS.seed + 1) };
}

export const stepsOfRun = ({ steps, seconds }: Sweep, scenario: Scenario): number =>
  seconds === undefined ? steps : stepsForSeconds(scenario, seconds);

/** Checks every combination, and passes each one's scenario to `visit`. */
export function checkSweep(sweep: Sweep, visit: (scenario: Scenario) => void): void {
  const keys = sweep.vary.map(({ key }) => key.toLowerCase());
  const twice = keys.find((key, n) => keys.some((other, m) => m !== n && `${other}.`.startsWith(`${key}.`)));
  if (twice !== undefined) throw new InputError(`--vary has ${twice} twice.`);
  if (keys.includes('seed'))
    throw new InputError('the seed cannot be varied. Give --runs, and --seed for the first.');
  const combinations = combinationsOf(sweep);
  if (combinations > LIMITS.combinations)
    throw new InputError(`--vary makes ${combinations} combinations. The limit is ${LIMITS.combinations}.`);
  if (sizeOf(sweep) > LIMITS.runs)
    throw new InputError(`that makes ${sizeOf(sweep)} runs. The limit is ${LIMITS.runs}.`);
  for (let n = 0; n < combinations; n++) visit(scenarioAt(sweep, n));
}
