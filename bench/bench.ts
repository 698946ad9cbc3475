// `npm run bench`. docs/performance.md gives the method.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { timeHunt } from './hunt.ts';
import { SUBJECTS, type Subject, sideFor } from './subjects.ts';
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

const subjects = Object.keys(SUBJECTS) as Subject[];
const countsOf = (subject: Subject): number[] => (subject === 'optic-flow' ? OPTIC_FLOW_COUNTS : COUNTS);
const peers = COUNTS.slice(0, 2).map((count): Trial => ({ subject: 'yuka', count, cells: bestCells(count) }));
const trials: Trial[] = [
  ...peers,
  ...subjects.flatMap((subject) => countsOf(subject).map((count) => ({ subject, count }))),
  { subject: 'delaunay-triangulate', count: POINTS },
  { subject: 'triangulation', count: POINTS },
  { subject: 'triangulation', count: 10 * POINTS },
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
const figure = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');
const series = (values: number[]): string => values.map(figure).join(' / ');

function printTable(header: string[], rows: string[][]): void {
  console.log(
    `\n${[header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`,
  );
}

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

console.log(`\nOne thread of ${cpus()[0].model.trim()}, Node ${process.versions.node}`);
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

const [ours, ourLarger, theirs] = [
  ms('triangulation', POINTS),
  ms('triangulation', 10 * POINTS),
  ms('delaunay-triangulate', POINTS),
];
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

const [calm, hunted] = await timeHunt();
printTable(
  ['giant-vortex', 'Milliseconds a step', 'Added'],
  [
    ['In open water', figure(calm), ''],
    ['With three predators and the reef', figure(hunted), `${(100 * (hunted / calm - 1)).toFixed(0)}%`],
  ],
);
