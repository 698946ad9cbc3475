import * as z from 'zod/mini';
import { isBuiltIn } from '../../models/models.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { Simulation } from '../../simulation/simulation.ts';

export const RESULT = z.object({
  run: z.number(),
  seed: z.number(),
  /** The last step's measures, and the hunt's tally. A run that failed has an `error` instead. */
  figures: z.record(z.string(), z.number()),
  pattern: z.optional(z.string()),
  error: z.optional(z.string()),
  /** For a user's model, the hash of the state after its first steps. */
  fingerprint: z.optional(z.string()),
});

export type Result = z.output<typeof RESULT>;

const STEPS_PER_CHECK = 50;
export const FINGERPRINT_STEPS = 20;

/** It matches the error message, because that is all that a stored result has. */
const MACHINE_FAILURE =
  /cannot be had|out of memory|allocation failed|(could not|cannot) allocate|\bE(NOMEM|AGAIN|MFILE|NFILE|IO|STALE|NOSPC)\b/i;

/** Whether a run failed for want of memory or the like, and may well succeed another time. */
export const isMachineFailure = ({ error = '' }: Result): boolean => MACHINE_FAILURE.test(error);

export const failureOf = (run: number, seed: number, error: unknown): Result => ({
  run,
  seed,
  figures: {},
  error: error instanceof Error ? error.message : String(error),
});

/** `between` is called after every step. */
export function resultOf(run: number, scenario: Scenario, steps: number, between: () => void): Result {
  const { seed, model } = scenario;
  let simulation: Simulation | undefined;
  let fingerprint: string | undefined;
  try {
    simulation = new Simulation(scenario);
    for (let done = 1; done <= steps; done++) {
      simulation.step();
      if (done === steps || done % STEPS_PER_CHECK === 0) simulation.checkFinite();
      if (done === Math.min(steps, FINGERPRINT_STEPS) && !isBuiltIn(model)) fingerprint = simulation.hash();
      between();
    }
    const { measures, pattern } = simulation.measure();
    return { run, seed, figures: { ...measures, ...simulation.world.tally }, pattern, fingerprint };
  } catch (error) {
    return failureOf(run, seed, error);
  } finally {
    simulation?.dispose();
  }
}
