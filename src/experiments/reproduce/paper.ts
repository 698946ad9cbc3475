// What a file in ./papers says: a paper's claims, as data.
import type { Pattern } from '../../analysis/measures/measures.ts';
import type { ModelName } from '../../models/models.ts';
import type { Experiment } from './experiment.ts';

/** How our figure is taken from the runs. Names are those of a trace's series and totals. */
export type Figure =
  /** The mean over the window and the seeds. Of several experiments, the greatest. */
  | { readonly mean: string }
  /** The percentage of the time spent in a pattern. */
  | { readonly timeIn: Pattern }
  /** A total's mean over the seeds. */
  | { readonly total: string }
  /** A total's least or greatest value in any seed. */
  | { readonly extreme: 'least' | 'greatest'; readonly of: string }
  /** The mean of the two commonest counts, over the window and the seeds. The series `name0` is the share of 0. */
  | { readonly commonest: string }
  /** One total over another, pooled over the seeds. */
  | { readonly ratio: readonly [string, string]; readonly percent?: true }
  /** The exponent ν in count ∝ (π r²)^ν, where r is this series. */
  | { readonly growthWith: string }
  /** The percentage of the seeds whose means over the window are one of these patterns. */
  | { readonly seedsIn: readonly Pattern[] }
  /** The percentage of the seeds in which a total reaches a number. */
  | { readonly seedsWith: readonly [total: string, least: number] };

/** What the paper says of that figure. */
export type Statement =
  | { readonly value: number; readonly error?: number }
  /** Both ends are included. `words` are the paper's own sense, where the bounds are our reading of it. */
  | { readonly from?: number; readonly to?: number; readonly words?: string }
  /** Most seeds show it or, where the paper's parameters allow two patterns, a quarter of them. */
  | { readonly shows: string; readonly inQuarter?: true };

export type Runs = Experiment | readonly Experiment[];

/** A setting in which the claim is false, so that the same figure and statement must say no. */
export interface Control {
  readonly setting: string;
  readonly runs: Runs;
}

export interface Claim {
  readonly claim: string;
  readonly runs: Runs;
  readonly figure: Figure;
  readonly paper: Statement;
  readonly control: Control;
  /** Why it is known not to reproduce. Such a miss is reported, and does not fail the command. */
  readonly knownMiss?: string;
  /** Why our figure can neither agree nor miss. It is shown all the same. */
  readonly incomparable?: string;
}

/** A claim that the paper itself makes. */
export interface Result extends Claim {
  /** Its figure, table or section. */
  readonly source: string;
}

export interface Axis {
  readonly parameter: string;
  readonly values: readonly number[];
}

/** One run for each pair of values. The short form takes every other value. */
export interface PhaseDiagram {
  readonly runs: Experiment;
  readonly across: Axis;
  readonly up: Axis;
}

export interface Paper {
  readonly model: ModelName;
  /** What a reader must know of how its runs were made. */
  readonly method: string;
  readonly results: readonly Result[];
  /** What we expect of the model, and the paper does not state. These are counted apart. */
  readonly checks: readonly Claim[];
  readonly phases: PhaseDiagram;
}

/** The claim that most seeds show a pattern. */
export const shows = (...patterns: Pattern[]): Pick<Claim, 'figure' | 'paper'> => ({
  figure: { seedsIn: patterns },
  paper: { shows: patterns[0] },
});
