// What a step costs in each model, beside Yuka; where that time goes; and a triangulation, beside the one on npm.
import { writeFileSync } from 'node:fs';
import { sum } from '../src/experiments/reproduce/statistics.ts';
import { schoolsOf } from '../src/scenario/scenario.ts';
import { plotSteps } from './plot.ts';
import { timeAll, timeOnce } from './rounds.ts';
import { SUBJECTS, type Subject, scenarioOf, sideFor } from './subjects.ts';
import { figure, printTable, series } from './table.ts';
import type { Trial } from './trial.ts';

const PEER = { counts: [1000, 10_000], cellSides: [2, 3, 3.6, 4.5, 6, 8] };
const POINTS = 2000;
const PLOT = 'docs/pictures/performance.svg';

const subjects = Object.keys(SUBJECTS) as Subject[];
const isSynchronous = (subject: Subject): boolean => schoolsOf(scenarioOf(subject, 1))[0].update === 'sync';
const threadsOf = (subject: Subject): number[] => (isSynchronous(subject) ? [1, 2] : [1]);

/** With the cells that suit it best. */
function peerTrial(count: number): Trial {
  const trials = PEER.cellSides.map((side): Trial => ({
    subject: 'yuka',
    count,
    cells: Math.round(sideFor(count) / side),
  }));
  const times = trials.map((trial) => timeOnce(trial).milliseconds);
  return trials[times.indexOf(Math.min(...times))];
}

export function benchSteps(): void {
  const ours = subjects.flatMap((subject) =>
    SUBJECTS[subject].counts.flatMap((count) =>
      threadsOf(subject).map((threads) => ({ subject, count, threads })),
    ),
  );
  // Those that are compared are timed close together.
  const timingOf = timeAll([...PEER.counts.map(peerTrial), ...ours].toSorted((a, b) => a.count - b.count));
  const rowsOf = (subject: Subject): string[][] =>
    SUBJECTS[subject].counts.map((count, n, counts) => {
      const { milliseconds, megabytes } = timingOf(subject, count);
      const over = (other: Trial['subject'], fish: number, threads?: number): number =>
        timingOf(other, fish, threads).milliseconds / milliseconds;
      return [
        n === 0 ? subject : '',
        figure(count),
        figure(milliseconds),
        PEER.counts.includes(count) ? `${figure(over('yuka', count))}×` : '',
        counts[n - 1] === count / 10 ? `${figure(1 / over(subject, count / 10))}×` : '',
        isSynchronous(subject) ? `${figure(1 / over(subject, count, 2))}×` : '',
        `${figure(megabytes)} MB`,
      ];
    });
  const peerRows = PEER.counts.map((count, n) => [
    n === 0 ? 'Yuka' : '',
    figure(count),
    figure(timingOf('yuka', count).milliseconds),
    '',
    '',
    '',
    '',
  ]);
  printTable(
    [
      'Model',
      'Fish',
      'Milliseconds a step',
      'Faster than Yuka',
      'Cost of 10× the fish',
      'Two threads are faster',
      'Peak memory',
    ],
    [...subjects.flatMap(rowsOf), ...peerRows],
  );

  const lineOf = (subject: Trial['subject'], counts: number[], threads?: number): [number, number][] =>
    counts.map((count) => [count, timingOf(subject, count, threads).milliseconds]);
  const curves = subjects.map((name) => ({
    name,
    lines: threadsOf(name).map((threads) => lineOf(name, SUBJECTS[name].counts, threads)),
  }));
  writeFileSync(PLOT, plotSteps([...curves, { name: 'Yuka', lines: [lineOf('yuka', PEER.counts)] }]));
  console.log(`\nThe plot is in ${PLOT}.`);
}

export function benchSystems(): void {
  const trials = subjects
    .filter(isSynchronous)
    .map((subject) => ({ subject, count: subject === 'optic-flow' ? 1000 : 10_000, isProfiled: true }));
  const timingOf = timeAll(trials);
  const shares = trials.map(({ subject, count }) => timingOf(subject, count).shares);
  const names = [...new Set(shares.flatMap((share) => Object.keys(share)))].filter((name) =>
    shares.some((share) => share[name] >= 0.005),
  );
  const percent = (share = 0): string => (share >= 0.005 ? `${Math.round(100 * share)}%` : '');
  printTable(
    ['Set', ...trials.map(({ subject }) => subject)],
    [
      ...names.map((name) => [name, ...shares.map((share) => percent(share[name]))]),
      ['The rest', ...shares.map((share) => percent(1 - sum(names.map((name) => share[name] ?? 0))))],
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
