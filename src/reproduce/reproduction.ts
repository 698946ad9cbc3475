// Which runs a paper needs, and what they come to.
import type { Pattern } from '../measure/measures.ts';
import { type Experiment, type Form, inForm, plansOf } from './experiment.ts';
import { type Outcome, estimate, patternOf } from './figures.ts';
import type { Axis, Claim, Paper } from './paper.ts';
import { type Estimate, sum } from './statistics.ts';
import type { Plan, Trace } from './trace.ts';
import { type Verdict, estimateInWords, statementInWords, verdictOn } from './verdict.ts';

export interface Finding {
  readonly claim: Claim;
  readonly outcomes: readonly Outcome[];
  readonly runs: number;
  readonly ours: Estimate;
  readonly verdict: Verdict;
  readonly words: { readonly paper: string; readonly ours: string };
}

export interface Phases {
  readonly across: Axis;
  readonly up: Axis;
  /** By the value up, then the value across. */
  readonly patterns: readonly (readonly Pattern[])[];
}

export interface Reproduction {
  readonly paper: Paper;
  readonly findings: readonly Finding[];
  readonly phases: Phases;
}

const experimentsOf = ({ runs }: Claim, form: Form): Experiment[] =>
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
    ...paper.claims.flatMap((claim) => experimentsOf(claim, form)),
    ...gridOf(paper, form).cells.flat(),
  ]);
  return [...new Map(experiments.flatMap(plansOf).map((plan) => [JSON.stringify(plan), plan])).values()];
}

export function reproduce(paper: Paper, form: Form, traceOf: (plan: Plan) => Trace): Reproduction {
  const findings = paper.claims.map((claim): Finding => {
    const outcomes = experimentsOf(claim, form).map((experiment) => ({
      ...experiment,
      traces: plansOf(experiment).map(traceOf),
    }));
    const runs = sum(outcomes.map(({ seeds }) => seeds));
    const ours = estimate(claim.figure, outcomes);
    const words = { paper: statementInWords(claim.paper), ours: estimateInWords(claim.paper, ours, runs) };
    return { claim, outcomes, runs, ours, verdict: verdictOn(claim, ours), words };
  });
  const { across, up, cells } = gridOf(paper, form);
  const patterns = cells.map((row) => row.map((cell) => patternOf(traceOf(plansOf(cell)[0]), cell)));
  return { paper, findings, phases: { across, up, patterns } };
}
