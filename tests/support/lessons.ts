import { type Gauges, GoalTracker, gaugesOf } from '../../src/content/goal-tracker.ts';
import { type Setting, rulesFor, scenarioWith } from '../../src/content/lesson-settings.ts';
import type { LessonStep } from '../../src/content/lesson.ts';
import { builtInLessons } from '../../src/content/lessons.ts';
import { FrameBuilder } from '../../src/render/extract/frame-builder.ts';
import type { Scenario } from '../../src/scenario/scenario.ts';
import { Simulation } from '../../src/simulation/simulation.ts';

export const LESSONS = await builtInLessons('en');

/** For each step, a setting of its controls that a learner might try, and that must not pass it. */
export const MISTAKES: Record<string, Setting[][]> = {
  'three-rules': [
    [true, true],
    [true, false],
    [false, true, true],
  ],
  noise: [[0.4], [0.1], [0.5]],
  mill: [[9], [1.5], [0.3]],
  'giant-vortex': [[6], [12]],
  sight: [[0.01], [0.01], [0.5]],
  safety: [[2], [30], [false]],
};

/** The right answer must pass within this many seconds of real time. */
export const PATIENCE = 20;
/** In seconds: the time between two frames on a slow screen, and between two of the page's measurements. */
const [FRAME, READING] = [0.05, 0.25];

export const solutionOf = ({ controls }: LessonStep): Setting[] => controls.map(({ solution }) => solution);

/** Whether a change starts the run again, so that its moment makes no difference. */
export const startsAgain = ({ restarts, controls }: LessonStep): boolean =>
  restarts || controls.some(({ kind }) => kind === 'count');

function swim(simulation: Simulation, seconds: number): void {
  const { dt, timePerSecond } = simulation.scale;
  for (let n = Math.round((seconds * timePerSecond) / dt); n > 0; n--) simulation.step();
}

function opened(step: LessonStep, scenario: Scenario): Simulation {
  const simulation = new Simulation(scenario);
  swim(simulation, step.settle);
  return simulation;
}

/** A step's school, after a learner has watched it for `wait` seconds and then made these settings. */
function afterActing(step: LessonStep, settings: Setting[] | undefined, wait: number): Simulation {
  if (settings && startsAgain(step)) return opened(step, scenarioWith(step, settings));
  const simulation = opened(step, step.scenario);
  swim(simulation, wait * step.speed);
  settings?.forEach((setting, n) => {
    simulation.send({ kind: 'rules', ...rulesFor(step.controls[n], setting, simulation.scenario) });
    simulation.step();
  });
  return simulation;
}

/**
 * The seconds from making some settings, or none, until the step is passed. It is Infinity if that takes longer than
 * `patience`. Seconds are those of real time at the step's speed.
 */
export function secondsToPass(
  step: LessonStep,
  settings: Setting[] | undefined,
  { wait = 0, patience = PATIENCE } = {},
): number {
  const simulation = afterActing(step, settings, wait);
  const [frameBuilder, goalTracker] = [new FrameBuilder(simulation), new GoalTracker(step)];
  const viewOptions = { colouring: step.colouring, hasTrails: false, showsMind: false, reducesMotion: false };
  const now = (): number => simulation.world.clock.time / simulation.scale.timePerSecond;
  const start = now();
  let { measures } = simulation.measure();
  let gauges: Gauges | undefined;
  for (let frames = 1; frames * FRAME < patience; frames++) {
    swim(simulation, start + frames * FRAME * step.speed - now());
    if (frames % (READING / FRAME) === 0) ({ measures } = simulation.measure());
    const frame = frameBuilder.frame({ stamp: 0, viewOptions, isPaused: false });
    gauges = gaugesOf(measures, frame.schools[0], gauges);
    if (goalTracker.observe(gauges, now()) === 1) return frames * FRAME;
  }
  return Infinity;
}
