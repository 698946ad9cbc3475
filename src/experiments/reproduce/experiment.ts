import type { Pattern } from '../../analysis/measures/measures.ts';
import type { Plan } from './trace.ts';

/** A plan that is run with the seeds from 1 up. */
export interface Experiment extends Plan {
  readonly seeds: number;
  /** Figures are taken over so many of the last samples. Left out, all. */
  readonly last?: number;
  /** Figures are taken from the seeds that end in this pattern alone. */
  readonly only?: Pattern;
  /** What the short form does differently. */
  readonly quick?: Partial<Omit<Experiment, 'quick'>>;
}

export type Form = 'full' | 'quick';

export const inForm = (experiment: Experiment, form: Form): Experiment =>
  form === 'quick' ? { ...experiment, ...experiment.quick } : experiment;

export function plansOf({ scenario, seeds, steps, every, settleBy, watch }: Experiment): Plan[] {
  return Array.from({ length: seeds }, (_, n) => ({
    scenario: { ...scenario, seed: n + 1 },
    steps,
    every,
    settleBy,
    watch,
  }));
}
