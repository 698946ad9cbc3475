import type { Command } from 'commander';
import type { Measures, Pattern } from '../measure/measures.ts';
import { LIMITS } from '../scenario/limits.ts';
import { parseOverride } from '../scenario/override.ts';
import { hasSolids } from '../scenario/scenario.ts';
import { loadRapier } from '../simulation/rapier.ts';
import { Simulation } from '../simulation/simulation.ts';
import { tidyTime } from './csv.ts';
import { EventLog, type EventSummary } from './event-log.ts';
import { HuntLog, type HuntSummary, describeHunt } from './hunt-log.ts';
import { loadScenario } from './load.ts';
import { repeated, wholeNumber } from './options.ts';
import { Progress } from './progress.ts';
import { type OutputPaths, Recorder } from './recorder.ts';

const MOST_STEPS = 1e10;
/** A run that has blown up stays so, which is why it is enough to look this often. */
const STEPS_PER_CHECK = 50;

interface RunOptions extends OutputPaths {
  readonly steps: number;
  readonly every: number;
  readonly seed?: number;
  readonly set?: readonly string[];
  readonly json?: boolean;
}

interface Summary extends HuntSummary {
  readonly steps: number;
  readonly time: number;
  readonly count: number;
  readonly pattern: Pattern;
  readonly metrics: Measures;
  readonly stepSeconds: number;
  readonly hash: string;
  readonly events?: EventSummary;
}

export function addRun(program: Command): void {
  program
    .command('run')
    .description('run a scenario and measure it')
    .argument('<scenario>', 'a preset, a scenario file or a saved state')
    .option('--steps <N>', 'how many steps to take', wholeNumber('--steps', [0, MOST_STEPS]), 1000)
    .option('--seed <S>', 'the seed, in place of the scenario’s', wholeNumber('--seed', [0, LIMITS.seed]))
    .option('--set <key.path=value>', 'change a key of the scenario; may be repeated', repeated)
    .option('--tracks <FILE>', 'write every fish’s position and velocity as CSV')
    .option('--predator-tracks <FILE>', 'write the predators’ in the same form')
    .option('--metrics <FILE>', 'write the measures as CSV')
    .option(
      '--every <K>',
      'write every K-th step, with the first and the last',
      wholeNumber('--every', [1, MOST_STEPS]),
      1,
    )
    .option(
      '--events <FILE>',
      'watch for counter-rotations, merges, splits and switches, and write them as CSV',
    )
    .option('--save <FILE>', 'write the end state, from which a run can go on')
    .option('--json', 'print the result as one JSON object')
    .action(async (source: string, options: RunOptions) => {
      const summary = await run(source, options);
      console.log(options.json ? JSON.stringify(summary) : describe(summary));
    });
}

async function run(source: string, options: RunOptions): Promise<Summary> {
  const overrides = (options.set ?? []).map(parseOverride);
  if (options.seed !== undefined) overrides.push({ path: ['seed'], value: options.seed });
  const scenario = loadScenario(source, overrides);
  const recorder = new Recorder(options, source);
  if (hasSolids(scenario)) await loadRapier(() => import('@dimforge/rapier3d-compat'));
  const simulation = new Simulation(scenario);
  const log = options.events === undefined ? undefined : new EventLog(simulation);
  const hunt = new HuntLog(simulation);
  const stepSeconds = advance(simulation, { recorder, log, hunt }, options);
  const events = log?.finish();
  const { measures, pattern } = simulation.measure();
  recorder.finish(simulation, events?.csv);
  const { clock, count } = simulation.world;
  return {
    steps: options.steps,
    time: tidyTime(clock.time),
    count,
    ...hunt.finish(),
    pattern,
    metrics: measures,
    stepSeconds,
    hash: simulation.hash(),
    events: events?.summary,
  };
}

interface Watchers {
  readonly recorder: Recorder;
  readonly log?: EventLog;
  readonly hunt: HuntLog;
}

/** Returns the seconds spent stepping. */
function advance(
  simulation: Simulation,
  { recorder, log, hunt }: Watchers,
  { steps, every }: RunOptions,
): number {
  const progress = new Progress(steps, 'steps');
  let stepping = 0;
  recorder.record(simulation);
  try {
    for (let done = 1; done <= steps; done++) {
      const started = performance.now();
      simulation.step();
      stepping += performance.now() - started;
      if (done === steps || done % STEPS_PER_CHECK === 0) simulation.checkFinite();
      if (done === steps || simulation.world.clock.step % every === 0) recorder.record(simulation);
      log?.step();
      hunt.step();
      progress.update(done);
    }
  } finally {
    progress.clear();
  }
  return stepping / 1000;
}

function describe(summary: Summary): string {
  const { steps, time, count, pattern, metrics, events, stepSeconds } = summary;
  const figures = Object.entries<number | null>({ ...metrics, ...events });
  const rows = figures.map(
    ([name, value]) => `  ${name.padEnd(20)}${value === null ? '–' : Number(value.toFixed(3))}`,
  );
  const heading = `${pattern}: ${count} fish at time ${time}, after ${steps} steps in ${stepSeconds.toFixed(2)} s`;
  return [heading, ...rows, ...describeHunt(summary)].join('\n');
}
