import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from '../src/experiments/reproduce/statistics.ts';
import type { Timing, Trial } from './trial.ts';

/** A machine's speed wanders. So the trials take turns, and each figure is the median of its rounds. */
const ROUNDS = 5;
/** A trial that has taken this many milliseconds in all skips the remaining rounds. */
const MOST_SPENT = 22_000;
const TRIAL = fileURLToPath(new URL('trial.js', import.meta.url));

export function timeOnce(trial: Trial): Timing {
  console.error(`Timing ${Object.values(trial).join(', ')}`);
  return JSON.parse(
    execFileSync(process.execPath, [TRIAL, JSON.stringify(trial)], { encoding: 'utf8' }),
  ) as Timing;
}

/** Runs the trials, and returns a function that looks up one's timing. */
export function timeAll(
  trials: readonly Trial[],
): (subject: Trial['subject'], count: number, threads?: number) => Timing {
  const timings = trials.map((): Timing[] => []);
  const spent = trials.map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    trials.forEach((trial, n) => {
      if (spent[n] >= MOST_SPENT) return;
      const started = performance.now();
      timings[n].push(timeOnce(trial));
      spent[n] += performance.now() - started;
    });
  }
  return (subject, count, threads = 1) => {
    const rounds =
      timings[
        trials.findIndex(
          (trial) => trial.subject === subject && trial.count === count && (trial.threads ?? 1) === threads,
        )
      ];
    const middle = median(rounds.map(({ milliseconds }) => milliseconds));
    return {
      ...rounds.find(({ milliseconds }) => milliseconds === middle)!,
      megabytes: Math.max(...rounds.map(({ megabytes }) => megabytes)),
    };
  };
}
