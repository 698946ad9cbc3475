// One run of an experiment, and what is kept of it.
import type { Measures, Pattern } from '../../analysis/measures/measures.ts';
import { checkScenario } from '../../scenario/check.ts';
import { Simulation } from '../../simulation/simulation.ts';
import { mean } from './statistics.ts';
import { WATCHERS, type Watcher, type WatcherName } from './watchers.ts';

export interface Plan {
  /** A scenario file, less its version. */
  readonly scenario: Readonly<Record<string, unknown>>;
  readonly steps: number;
  /** Steps between samples. */
  readonly every: number;
  /** If given, the run goes on past `steps` until its outer radius has settled, but no further than this. */
  readonly settleBy?: number;
  readonly watch?: readonly WatcherName[];
}

export interface Trace {
  /** Each kept measure at each sample, and `t`. */
  readonly series: Record<string, number[]>;
  readonly patterns: Pattern[];
  /** What the watchers counted over the whole run. */
  readonly totals: Record<string, number>;
}

/** The measures that a trace keeps. A change to this list, or to its order, starts every kept run afresh. */
const KEPT = [
  'polarization',
  'rotation',
  'radius',
  'aspect',
  'outerRadius',
  'innerRadius',
  'groups',
  'largestGroup',
  'tilt',
  'inertiaRatio',
  'coverage',
  'opacity',
] as const satisfies readonly (keyof Measures)[];

/** The radius has settled when its means over the last two spells of so many samples differ by under this share. */
const SETTLED = { samples: 50, share: 0.02 };

function hasSettled(radii: readonly number[]): boolean {
  const { samples, share } = SETTLED;
  return Math.abs(mean(radii.slice(-samples)) / mean(radii.slice(-2 * samples, -samples)) - 1) < share;
}

export function runPlan({ scenario, steps, every, settleBy = steps, watch = [] }: Plan): Trace {
  const simulation = new Simulation(checkScenario({ version: 1, ...scenario }));
  const { clock } = simulation.world;
  const watchers = watch.map((name): Watcher => WATCHERS[name](simulation));
  const { series, patterns, totals }: Trace = { series: {}, patterns: [], totals: {} };
  while (clock.step < steps || (clock.step < settleBy && !hasSettled(series.outerRadius))) {
    for (let n = 0; n < every; n++) {
      simulation.step();
      for (const watcher of watchers) watcher.step?.();
    }
    simulation.checkFinite();
    const reading = simulation.measure();
    const sample: Record<string, number> = { t: clock.time };
    for (const name of KEPT) {
      const value = reading.measures[name];
      if (value !== undefined) sample[name] = value;
    }
    for (const watcher of watchers) Object.assign(sample, watcher.sample?.());
    for (const [name, value] of Object.entries(sample))
      (series[name] ??= []).push(Number(value.toPrecision(6)));
    patterns.push(reading.pattern);
  }
  for (const watcher of watchers) Object.assign(totals, watcher.totals?.());
  return { series, patterns, totals };
}
