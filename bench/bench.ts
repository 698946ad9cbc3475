// `npm run bench`. docs/performance.md gives the method.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { SUBJECTS, type Subject, sideFor } from './subjects.ts';
import type { Timing, Trial } from './trial.ts';

const COUNTS = [3000, 10_000, 100_000];
const PEER_COUNT = 10_000;
const PEER_CELLS = [4, 5, 6, 7, 8, 10, 12, 18];
/** Other work on the machine can only slow a trial, so each figure is the best of some rounds. */
const ROUNDS = 3;
const TRIAL = fileURLToPath(new URL('trial.js', import.meta.url));

function timeOnce(trial: Trial): Timing {
  console.error(
    `Timing ${trial.subject}, ${trial.count} fish${trial.cells ? `, ${trial.cells}³ cells` : ''}`,
  );
  return JSON.parse(
    execFileSync(process.execPath, [TRIAL, JSON.stringify(trial)], { encoding: 'utf8' }),
  ) as Timing;
}

function bestCells(count: number): number {
  const times = PEER_CELLS.map((cells) => timeOnce({ subject: 'yuka', count, cells }).milliseconds);
  return PEER_CELLS[times.indexOf(Math.min(...times))];
}

const subjects = Object.keys(SUBJECTS) as Subject[];
const peers = [3000, PEER_COUNT].map((count): Trial => ({ subject: 'yuka', count, cells: bestCells(count) }));
const trials: Trial[] = [
  ...peers,
  ...subjects.flatMap((subject) => COUNTS.map((count) => ({ subject, count }))),
];
const rounds = Array.from({ length: ROUNDS }, () => trials.map(timeOnce));

function timingOf(subject: Trial['subject'], count: number): Timing {
  const index = trials.findIndex((trial) => trial.subject === subject && trial.count === count);
  return {
    milliseconds: Math.min(...rounds.map((round) => round[index].milliseconds)),
    megabytes: Math.max(...rounds.map((round) => round[index].megabytes)),
  };
}

const ms = (subject: Trial['subject'], count: number): number => timingOf(subject, count).milliseconds;
const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

console.log(
  `\nMilliseconds a step, on one thread of ${cpus()[0].model.trim()}, Node ${process.versions.node}\n`,
);
row(
  '',
  ...COUNTS.map((count) => `${count.toLocaleString('en')} fish`),
  'Faster than Yuka at 10,000',
  'Cost of 10× the fish',
  'Peak memory',
);
row(...Array.from({ length: COUNTS.length + 4 }, () => '---'));
for (const subject of subjects) {
  row(
    subject,
    ...COUNTS.map((count) => ms(subject, count).toFixed(2)),
    `${(ms('yuka', PEER_COUNT) / ms(subject, PEER_COUNT)).toFixed(1)}×`,
    `${(ms(subject, 100_000) / ms(subject, 10_000)).toFixed(1)}×`,
    `${timingOf(subject, 100_000).megabytes.toFixed(0)} MB`,
  );
}
row('Yuka', ...peers.map(({ count }) => ms('yuka', count).toFixed(2)), '', '', '', '');
for (const { count, cells = 1 } of peers) {
  console.log(`\nYuka's best cell for ${count} fish has side ${(sideFor(count) / cells).toFixed(1)}.`);
}
