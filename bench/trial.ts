// Times one subject in a process of its own, so that the peak memory is its alone.
import { nodeThreads } from '../src/cli/workers/threads.ts';
import { Simulation } from '../src/simulation/simulation.ts';
import { SORT_EVERY } from '../systems/core/row-sorting.ts';
import { profiledStep } from './profile.ts';
import { type Step, type Subject, scenarioOf } from './subjects.ts';
import { ourTriangulation, peerTriangulation } from './triangulation.ts';

export interface Trial {
  readonly subject: Subject | 'yuka' | 'triangulation' | 'delaunay-triangulate';
  readonly count: number;
  readonly threads?: number;
  readonly isProfiled?: boolean;
  /** The number of Yuka's cells along one side. */
  readonly cells?: number;
}

export interface Timing {
  readonly milliseconds: number;
  readonly megabytes: number;
  /** Of a profiled trial: each system set's share of the time. */
  readonly shares: Record<string, number>;
}

/** The timed steps include one re-sort of the rows, and leave the school about as uniform as it started. */
const TIMED = { steps: SORT_EVERY, milliseconds: 2500 };
const WARM_UP = { count: 2500, milliseconds: 400 };

const spent: Record<string, number> = {};

async function setUpFor({
  subject,
  threads = 1,
  isProfiled,
  cells = 1,
}: Trial): Promise<(count: number) => Step> {
  if (subject === 'triangulation') return ourTriangulation;
  if (subject === 'delaunay-triangulate') return peerTriangulation;
  if (subject === 'yuka') {
    const { yukaStep } = await import('./yuka.ts');
    return (count) => yukaStep(count, cells);
  }
  if (isProfiled) return (count) => profiledStep(scenarioOf(subject, count), spent);
  return (count) => {
    const simulation = new Simulation(scenarioOf(subject, count), nodeThreads(threads));
    return () => simulation.step();
  };
}

/** The milliseconds that some steps take, and their number. It stops when there are enough or the time is up. */
function time(step: Step, milliseconds: number, steps = Infinity): [number, number] {
  const started = performance.now();
  let taken = 0;
  for (; taken < steps && performance.now() < started + milliseconds; taken++) step();
  return [performance.now() - started, taken];
}

const trial = JSON.parse(process.argv[2]) as Trial;
const setUp = await setUpFor(trial);
// The JIT is warmed up on another, small school, so that the timed one is timed from its start.
time(setUp(Math.min(WARM_UP.count, trial.count / 2)), WARM_UP.milliseconds);
const step = setUp(trial.count);
// The first steps start the workers and page the memory in.
time(step, TIMED.milliseconds, 3);
for (const name in spent) spent[name] = 0;
const [total, steps] = time(step, TIMED.milliseconds, TIMED.steps);
const timing: Timing = {
  milliseconds: total / steps,
  megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
  shares: Object.fromEntries(
    Object.entries(spent).map(([name, milliseconds]) => [name, milliseconds / total]),
  ),
};
console.log(JSON.stringify(timing));
