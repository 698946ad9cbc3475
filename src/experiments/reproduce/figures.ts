// From an experiment's traces to our figure.
import type { Measures, Pattern } from '../../analysis/measures/measures.ts';
import { MODELS, type ModelName } from '../../models/models.ts';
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

/** The seeds that an experiment's figures are taken from. */
export const countedIn = (outcome: Outcome): Trace[] =>
  outcome.traces.filter((trace) => !outcome.only || patternOf(trace, outcome) === outcome.only);

function commonestOf(name: string, seeds: readonly Record<string, number>[]): number {
  if (seeds.length === 0) return NaN;
  const shares: [count: number, share: number][] = [];
  for (let count = 0; name + count in seeds[0]; count++)
    shares.push([count, mean(seeds.map((means) => means[name + count]))]);
  const [[first], [second]] = shares.toSorted((a, b) => b[1] - a[1]);
  // The mean of two counts that are apart could pass for that of two that are not.
  return Math.abs(first - second) === 1 ? (first + second) / 2 : NaN;
}

function figureOf(figure: Exclude<Figure, { growthWith: string }>, outcome: Outcome): Estimate {
  const traces = countedIn(outcome);
  const over = (of: (trace: Trace) => number | boolean): Estimate =>
    meanOf(traces.map((trace) => Number(of(trace))));
  if ('mean' in figure) return over((trace) => meansOf(trace, outcome)[figure.mean]);
  if ('total' in figure) return over(({ totals }) => totals[figure.total]);
  if ('extreme' in figure) {
    const pick = figure.extreme === 'least' ? Math.min : Math.max;
    return { value: pick(...traces.map(({ totals }) => totals[figure.of])), error: NaN };
  }
  if ('commonest' in figure) {
    const seeds = traces.map((trace) => meansOf(trace, outcome));
    return { value: commonestOf(figure.commonest, seeds), error: NaN };
  }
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
