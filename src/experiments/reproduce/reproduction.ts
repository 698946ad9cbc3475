// Which runs a paper needs, and what they come to.
import type { Pattern } from '../../analysis/measures/measures.ts';
import { type Experiment, type Form, inForm, plansOf } from './experiment.ts';
import { type Outcome, countedIn, estimate, patternOf } from './figures.ts';
import type { Axis, Claim, Paper, Runs } from './paper.ts';
import { type Estimate, sum } from './statistics.ts';
import type { Plan, Trace } from './trace.ts';
import { type Judgement, estimateInWords, judge } from './verdict.ts';

/** A claim's figure in one setting. */
export interface Measurement extends Estimate {
  readonly outcomes: readonly Outcome[];
  readonly runs: number;
  readonly words: string;
}

export interface Finding extends Judgement {
  readonly claim: Claim;
  /** Where the paper states it. A check of our own has none. */
  readonly source?: string;
  readonly ours: Measurement;
  readonly control: Measurement;
}

export interface Phases {
  readonly across: Axis;
  readonly up: Axis;
  /** By the value up, then the value across. */
  readonly patterns: readonly (readonly Pattern[])[];
}

export interface Reproduction {
  readonly paper: Paper;
  readonly results: readonly Finding[];
  readonly checks: readonly Finding[];
  readonly phases: Phases;
}

const experimentsOf = (runs: Runs, form: Form): Experiment[] =>
  [runs].flat().map((experiment) => inForm(experiment, form));

function gridOf({ phases }: Paper, form: Form): Omit<Phases, 'patterns'> & { cells: Experiment[][] } {
  const thinned = (axis: Axis): Axis =>
    form === 'quick' ? { ...axis, values: axis.values.filter((_, n) => n % 2 === 0) } : axis;
  const [across, up] = [phases.across, phases.up].map(thinned);
  const runs = inForm(phases.runs, form);
  const cell = (x: number, y: number): Experiment => {
    const params = { ...(runs.scenario.params as object), [across.parameter]: x, [up.parameter]: y };
    return { ...runs, scenario: { ...runs.scenario, params } };
  };
  return { across, up, cells: up.values.map((y) => across.values.map((x) => cell(x, y))) };
}

/** Each plan once, however many claims share it. */
export function plansFor(papers: readonly Paper[], form: Form): Plan[] {
  const experiments = papers.flatMap((paper) => [
    ...[...paper.results, ...paper.checks]
      .flatMap(({ runs, control }) => [runs, control.runs])
      .flatMap((runs) => experimentsOf(runs, form)),
    ...gridOf(paper, form).cells.flat(),
  ]);
  return [...new Map(experiments.flatMap(plansOf).map((plan) => [JSON.stringify(plan), plan])).values()];
}

/** A figure of a pattern says nothing where no seed shows that pattern. */
function absenceIn({ outcomes }: Measurement): string | undefined {
  const empty = outcomes.find((outcome) => countedIn(outcome).length === 0);
  return empty && `No seed ends as a ${empty.only}, so there is none to measure.`;
}

export function reproduce(paper: Paper, form: Form, traceOf: (plan: Plan) => Trace): Reproduction {
  const measure = ({ figure }: Claim, setting: Runs): Measurement => {
    const outcomes = experimentsOf(setting, form).map((experiment) => ({
      ...experiment,
      traces: plansOf(experiment).map(traceOf),
    }));
    const runs = sum(outcomes.map(({ seeds }) => seeds));
    const found = estimate(figure, outcomes);
    return { ...found, outcomes, runs, words: estimateInWords(figure, found, runs) };
  };
  const findingOn = (claim: Claim, source?: string): Finding => {
    const [ours, control] = [claim.runs, claim.control.runs].map((runs) => measure(claim, runs));
    const incomparable = claim.incomparable ?? absenceIn(ours);
    return { claim, source, ours, control, ...judge({ ...claim, incomparable }, ours, control) };
  };
  const results = paper.results.map((result) => findingOn(result, result.source));
  const checks = paper.checks.map((check) => findingOn(check));
  const { across, up, cells } = gridOf(paper, form);
  const patterns = cells.map((row) => row.map((cell) => patternOf(traceOf(plansOf(cell)[0]), cell)));
  return { paper, results, checks, phases: { across, up, patterns } };
}
