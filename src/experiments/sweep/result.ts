import * as z from 'zod/mini';
import { isBuiltIn } from '../../models/models.ts';
import { type Scenario, schoolsOf } from '../../scenario/scenario.ts';
import { Simulation } from '../../simulation/simulation.ts';

export const RESULT = z.object({
  run: z.number(),
  seed: z.number(),
  /** The last step's measures, and the hunt's tally. A run that failed has an `error` instead. */
  figures: z.record(z.string(), z.number()),
  pattern: z.optional(z.string()),
  /** Of a world of `schools`. Their figures are among the others, as `schools.<name>.<figure>`. */
  schools: z.optional(z.array(z.object({ name: z.string(), pattern: z.string() }))),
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

export const schoolKey = (name: string, figure: string): string => `schools.${name}.${figure}`;

function outcomeOf({
  scenario,
  schools,
  tally,
}: Simulation): Pick<Result, 'figures' | 'pattern' | 'schools'> {
  const readings = schools.map((school) => school.measure());
  const figures: Result['figures'] = { ...readings[0].measures, ...tally };
  const named = scenario.schools?.map(({ name }, place) => {
    const { count, measures, pattern } = readings[place];
    for (const [figure, value] of Object.entries({ count, caught: schools[place].prey.caught, ...measures }))
      figures[schoolKey(name, figure)] = value;
    return { name, pattern };
  });
  return { figures, pattern: readings[0].pattern, schools: named };
}

/** `between` is called after every step. */
export function resultOf(run: number, scenario: Scenario, steps: number, between: () => void): Result {
  const { seed } = scenario;
  const hasOwnModel = schoolsOf(scenario).some(({ model }) => !isBuiltIn(model));
  let simulation: Simulation | undefined;
  let fingerprint: string | undefined;
  try {
    simulation = new Simulation(scenario);
    for (let done = 1; done <= steps; done++) {
      simulation.step();
      if (done === steps || done % STEPS_PER_CHECK === 0) simulation.checkFinite();
      if (done === Math.min(steps, FINGERPRINT_STEPS) && hasOwnModel) fingerprint = simulation.hash();
      between();
    }
    return { run, seed, ...outcomeOf(simulation), fingerprint };
  } catch (error) {
    return failureOf(run, seed, error);
  } finally {
    simulation?.dispose();
  }
}
