import * as z from 'zod/mini';
import type { Scenario } from '../scenario/scenario.ts';
import { Simulation } from '../simulation/simulation.ts';

export const RESULT = z.object({
  run: z.number(),
  seed: z.number(),
  /** The last step's measures, and the hunt's tally. A run that failed has an `error` instead. */
  figures: z.record(z.string(), z.number()),
  pattern: z.optional(z.string()),
  error: z.optional(z.string()),
});

export type Result = z.output<typeof RESULT>;

const STEPS_PER_CHECK = 50;

export function resultOf(run: number, scenario: Scenario, steps: number): Result {
  const { seed } = scenario;
  let simulation: Simulation | undefined;
  try {
    simulation = new Simulation(scenario);
    for (let done = 1; done <= steps; done++) {
      simulation.step();
      if (done === steps || done % STEPS_PER_CHECK === 0) simulation.checkFinite();
    }
    const { measures, pattern } = simulation.measure();
    return { run, seed, figures: { ...measures, ...simulation.world.tally }, pattern };
  } catch (error) {
    return { run, seed, figures: {}, error: error instanceof Error ? error.message : String(error) };
  } finally {
    simulation?.dispose();
  }
}
