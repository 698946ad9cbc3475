// What a step costs in each model, beside Yuka; and a triangulation, beside the one on npm.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { SUBJECTS, type Subject, sideFor } from './subjects.ts';
import { figure, printTable, series } from './table.ts';
import type { Timing, Trial } from './trial.ts';

const COUNTS = [3000, 10_000, 100_000];
/** Every fish of this model looks at every other. */
const OPTIC_FLOW_COUNTS = [100, 300, 3000];
const PEER_CELLS = [4, 5, 6, 7, 8, 10, 12, 18];
const POINTS = 2000;
/** Other work on the machine can only slow a trial, so each figure is the best of some rounds. */
const ROUNDS = 3;
const TRIAL = fileURLToPath(new URL('trial.js', import.meta.url));

function timeOnce(trial: Trial): Timing {
  console.error(`Timing ${trial.subject}, ${trial.count}${trial.cells ? `, ${trial.cells}³ cells` : ''}`);
  return JSON.parse(
    execFileSync(process.execPath, [TRIAL, JSON.stringify(trial)], { encoding: 'utf8' }),
  ) as Timing;
}

function bestCells(count: number): number {
  const times = PEER_CELLS.map((cells) => timeOnce({ subject: 'yuka', count, cells }).milliseconds);
  return PEER_CELLS[times.indexOf(Math.min(...times))];
}

/** Runs the trials, and returns the way to look one up. */
function timeAll(trials: Trial[]): (subject: Trial['subject'], count: number) => Timing {
  const rounds = Array.from({ length: ROUNDS }, () => trials.map(timeOnce));
  return (subject, count) => {
    const index = trials.findIndex((trial) => trial.subject === subject && trial.count === count);
    return {
      milliseconds: Math.min(...rounds.map((round) => round[index].milliseconds)),
      megabytes: Math.max(...rounds.map((round) => round[index].megabytes)),
    };
  };
}

const countsOf = (subject: Subject): number[] => (subject === 'optic-flow' ? OPTIC_FLOW_COUNTS : COUNTS);

export function benchSteps(): void {
  const subjects = Object.keys(SUBJECTS) as Subject[];
  const peers = COUNTS.slice(0, 2).map((count): Trial => ({
    subject: 'yuka',
    count,
    cells: bestCells(count),
  }));
  const timingOf = timeAll([
    ...peers,
    ...subjects.flatMap((subject) => countsOf(subject).map((count) => ({ subject, count }))),
  ]);
  const ms = (subject: Trial['subject'], count: number): number => timingOf(subject, count).milliseconds;

  function modelRow(subject: Subject): string[] {
    const counts = countsOf(subject);
    const [, some, most] = counts;
    return [
      subject,
      series(counts),
      series(counts.map((count) => ms(subject, count))),
      counts === COUNTS ? `${figure(ms('yuka', some) / ms(subject, some))}×` : '',
      `${figure(ms(subject, most) / ms(subject, some))}×`,
      `${figure(timingOf(subject, most).megabytes)} MB`,
    ];
  }

  printTable(
    [
      'Model',
      'Fish',
      'Milliseconds a step',
      'Faster than Yuka at 10,000',
      'Cost of 10× the fish',
      'Peak memory',
    ],
    [
      ...subjects.map(modelRow),
      [
        `Yuka, cells of side ${series(peers.map(({ count, cells = 1 }) => sideFor(count) / cells))}`,
        series(peers.map(({ count }) => count)),
        series(peers.map(({ count }) => ms('yuka', count))),
        '',
        '',
        '',
      ],
    ],
  );
}

export function benchTriangulation(): void {
  const trials: Trial[] = [
    { subject: 'triangulation', count: POINTS },
    { subject: 'triangulation', count: 10 * POINTS },
    { subject: 'delaunay-triangulate', count: POINTS },
  ];
  const timingOf = timeAll(trials);
  const [ours, ourLarger, theirs] = trials.map(({ subject, count }) => timingOf(subject, count).milliseconds);
  printTable(
    ['Triangulation', 'Points', 'Milliseconds', 'Faster than the peer', 'Cost of 10× the points'],
    [
      [
        'Baitball',
        series([POINTS, 10 * POINTS]),
        series([ours, ourLarger]),
        `${figure(theirs / ours)}×`,
        `${figure(ourLarger / ours)}×`,
      ],
      ['delaunay-triangulate', figure(POINTS), figure(theirs), '', ''],
    ],
  );
}
