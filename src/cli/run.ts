import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import type { Measures, Pattern } from '../measure/measures.ts';
import { checkScenario } from '../scenario/check.ts';
import { LIMITS } from '../scenario/limits.ts';
import { type Scenario, hasSolids } from '../scenario/scenario.ts';
import { CounterRotationWatch } from '../simulation/events.ts';
import { loadRapier } from '../simulation/rapier.ts';
import { Simulation } from '../simulation/simulation.ts';
import { threadsFor, whyAlone } from '../simulation/team.ts';
import { tidyTime } from './csv.ts';
import { EventLog, type EventSummary, describeFigures } from './event-log.ts';
import { HuntLog, type HuntSummary, describeHunt } from './hunt-log.ts';
import { type ScenarioOptions, loadUnchecked, withScenarioOptions } from './load.ts';
import { checkMemory } from './memory.ts';
import { withModelFile } from './model-file.ts';
import { wholeNumber } from './options.ts';
import { Progress } from './progress.ts';
import { type OutputPaths, Recorder } from './recorder.ts';
import { nodeThreads } from './threads.ts';

/** A run that has blown up stays so, which is why it is enough to look this often. */
const STEPS_PER_CHECK = 50;

interface RunOptions extends OutputPaths, ScenarioOptions {
  readonly every: number;
  readonly threads?: number;
  readonly json?: boolean;
}

interface Summary extends HuntSummary {
  readonly steps: number;
  readonly time: number;
  readonly count: number;
  readonly pattern: Pattern;
  readonly metrics: Measures;
  readonly stepSeconds: number;
  readonly threads: number;
  readonly hash: string;
  readonly events?: EventSummary;
}

export function addRun(program: Command): void {
  withModelFile(withScenarioOptions(program.command('run')))
    .description('run a scenario and measure it')
    .option(
      '--threads <T>',
      'how many threads share each step (default: those that pay)',
      wholeNumber('--threads', [1, LIMITS.threads]),
    )
    .option(
      '--tracks <FILE>',
      'write every fish’s position and velocity: CSV, or extended XYZ if it ends in .xyz',
    )
    .option('--predator-tracks <FILE>', 'write the predators’ in the same form')
    .option('--metrics <FILE>', 'write the measures as CSV')
    .option(
      '--every <K>',
      'write every K-th step, with the first and the last',
      wholeNumber('--every', [1, LIMITS.steps]),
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
  const scenario = checkScenario(loadUnchecked(source, options));
  checkMemory(scenario);
  const recorder = new Recorder(options, source, scenario);
  if (hasSolids(scenario)) await loadRapier(() => import('@dimforge/rapier3d-compat'));
  const simulation = new Simulation(scenario, nodeThreads(chooseThreads(scenario, options)));
  // This waits for the helpers, so that their start is not timed.
  const { threads } = simulation;
  const log =
    options.events === undefined ? undefined : new EventLog(simulation, new CounterRotationWatch(simulation));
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
    threads,
    hash: simulation.hash(),
    events: events?.summary,
  };
}

function chooseThreads(scenario: Scenario, { threads }: RunOptions): number {
  if (threads === undefined) return threadsFor(scenario, availableParallelism());
  const reason = whyAlone(scenario);
  if (threads === 1 || !reason) return threads;
  console.error(`baitball: ${reason}, so it stays on one thread.`);
  return 1;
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
  const heading = `${pattern}: ${count} fish at time ${time}, after ${steps} steps in ${stepSeconds.toFixed(2)} s`;
  return [heading, ...describeFigures({ ...metrics, ...events }), ...describeHunt(summary)].join('\n');
}
