// Times one subject in a process of its own, so that the peak memory is its alone.
import { SUBJECTS, type Step, type Subject } from './subjects.ts';
import { ourTriangulation, peerTriangulation } from './triangulation.ts';

export interface Trial {
  readonly subject: Subject | 'yuka' | 'triangulation' | 'delaunay-triangulate';
  readonly count: number;
  /** Yuka's, along one side. */
  readonly cells?: number;
}

export interface Timing {
  readonly milliseconds: number;
  readonly megabytes: number;
}

/** So few steps are timed that the school is still about as uniform as it started. Slow subjects take fewer. */
const TIMED = { steps: 15, milliseconds: 2500 };
const WARM_UP = { count: 500, milliseconds: 500 };

async function setUpFor({ subject, cells = 1 }: Trial): Promise<(count: number) => Step> {
  if (subject === 'triangulation') return ourTriangulation;
  if (subject === 'delaunay-triangulate') return peerTriangulation;
  if (subject !== 'yuka') return SUBJECTS[subject];
  const { yukaStep } = await import('./yuka.ts');
  return (count) => yukaStep(count, cells);
}

/** The times of some steps, until there are enough or the time is up. */
function time(step: Step, milliseconds: number, steps = Infinity): number[] {
  const times: number[] = [];
  for (const end = performance.now() + milliseconds; times.length < steps && performance.now() < end;) {
    const started = performance.now();
    step();
    times.push(performance.now() - started);
  }
  return times;
}

const trial = JSON.parse(process.argv[2]) as Trial;
const setUp = await setUpFor(trial);
// The code is compiled on another, small school, so that the timed one is timed from its start.
time(setUp(WARM_UP.count), WARM_UP.milliseconds);
const times = time(setUp(trial.count), TIMED.milliseconds, TIMED.steps).toSorted((a, b) => a - b);
const timing: Timing = {
  milliseconds: times[times.length >> 1],
  megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
};
console.log(JSON.stringify(timing));
