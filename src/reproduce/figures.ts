// From an experiment's traces to our figure.
import type { Measures, Pattern } from '../measure/measures.ts';
import { MODELS, type ModelName } from '../models/models.ts';
import type { Experiment } from './experiment.ts';
import type { Figure } from './paper.ts';
import { type Estimate, mean, meanOf, ratioOf, slopeOf } from './statistics.ts';
import type { Trace } from './trace.ts';

/** An experiment, with a trace for each of its seeds. */
export interface Outcome extends Experiment {
  readonly traces: readonly Trace[];
}

/** A run's series, each averaged over the experiment's window. */
export function meansOf({ series }: Trace, { last = Infinity }: Experiment): Record<string, number> {
  return Object.fromEntries(
    Object.entries(series).map(([name, values]) => [name, mean(values.slice(-last))]),
  );
}

export function patternOf(trace: Trace, experiment: Experiment): Pattern {
  return MODELS[experiment.scenario.model as ModelName].pattern(
    meansOf(trace, experiment) as unknown as Measures,
  );
}

const inPercent = ({ value, error }: Estimate): Estimate => ({ value: 100 * value, error: 100 * error });

function figureOf(figure: Exclude<Figure, { growthWith: string }>, outcome: Outcome): Estimate {
  const { only } = outcome;
  const traces = outcome.traces.filter((trace) => !only || patternOf(trace, outcome) === only);
  const over = (of: (trace: Trace) => number | boolean): Estimate =>
    meanOf(traces.map((trace) => Number(of(trace))));
  if ('mean' in figure) return over((trace) => meansOf(trace, outcome)[figure.mean]);
  if ('total' in figure) return over(({ totals }) => totals[figure.total]);
  if ('timeIn' in figure) {
    return inPercent(
      over(({ patterns }) => mean(patterns.map((pattern) => Number(pattern === figure.timeIn)))),
    );
  }
  if ('seedsIn' in figure)
    return inPercent(over((trace) => figure.seedsIn.includes(patternOf(trace, outcome))));
  if ('seedsWith' in figure)
    return inPercent(over(({ totals }) => totals[figure.seedsWith[0]] >= figure.seedsWith[1]));
  const pairs = traces.map(({ totals }) => [totals[figure.ratio[0]], totals[figure.ratio[1]]] as const);
  const ratio = ratioOf(pairs);
  return figure.percent ? inPercent(ratio) : ratio;
}

/** Each run's area, π r², and its count. */
export function areasOf(radius: string, outcomes: readonly Outcome[]): [area: number, count: number][] {
  return outcomes.flatMap((outcome) =>
    outcome.traces.map((trace): [number, number] => [
      Math.PI * meansOf(trace, outcome)[radius] ** 2,
      Number(outcome.scenario.count),
    ]),
  );
}

export function estimate(figure: Figure, outcomes: readonly Outcome[]): Estimate {
  if ('growthWith' in figure) {
    return slopeOf(
      areasOf(figure.growthWith, outcomes).map(([area, count]) => [Math.log(area), Math.log(count)]),
    );
  }
  return outcomes
    .map((outcome) => figureOf(figure, outcome))
    .reduce((most, next) => (next.value > most.value ? next : most));
}
