// Times one subject in a process of its own, so that the peak memory is its alone.
import { SUBJECTS, type Step, type Subject } from './subjects.ts';

export interface Trial {
  readonly subject: Subject | 'yuka';
  readonly count: number;
  /** Yuka's, along one side. */
  readonly cells?: number;
}

export interface Timing {
  readonly milliseconds: number;
  readonly megabytes: number;
}

/** Few enough that the school is still about as uniform as it started. */
const TIMED_STEPS = 15;
const WARM_UP = { count: 1000, milliseconds: 500 };

const { subject, count, cells = 1 } = JSON.parse(process.argv[2]) as Trial;
const peer = subject === 'yuka' ? await import('./yuka.ts') : undefined;
const setUp = (fish: number): Step => peer?.yukaStep(fish, cells) ?? SUBJECTS[subject as Subject](fish);

function time(step: Step): number {
  const started = performance.now();
  step();
  return performance.now() - started;
}

// The code is compiled on another, small school, so that the timed one is timed from its start.
const warmUp = setUp(WARM_UP.count);
for (let spent = 0; spent < WARM_UP.milliseconds;) spent += time(warmUp);

const step = setUp(count);
const times = Array.from({ length: TIMED_STEPS }, () => time(step)).toSorted((a, b) => a - b);
const timing: Timing = {
  milliseconds: times[TIMED_STEPS >> 1],
  megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
};
console.log(JSON.stringify(timing));
