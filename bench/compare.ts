// A step beside the release's, and a world beside its schools alone. Both read `stepSeconds` from the built command.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from '../src/experiments/reproduce/statistics.ts';
import { OURS, inScratch } from './command.ts';
import { RELEASE, releasedCommand } from './release.ts';
import { SUBJECTS, type Subject } from './subjects.ts';
import { figure, printTable } from './table.ts';

/** Whatever else the machine does can only slow a run, so the least time of the rounds stands. */
const ROUNDS = 7;

interface Run {
  readonly command?: string;
  readonly file: object;
  readonly length: readonly ['--steps' | '--seconds', number];
}

/** The seconds that each run spends in its steps, on one thread. They take turns. */
function timeRuns(runs: readonly Run[]): number[] {
  const least = runs.map(() => Infinity);
  inScratch((folder) => {
    const path = join(folder, 'scenario.json');
    for (let round = 0; round < ROUNDS; round++) {
      runs.forEach(({ command = OURS, file, length }, n) => {
        writeFileSync(path, JSON.stringify({ version: 1, ...file }));
        const args = [command, 'run', path, ...length.map(String), '--threads', '1', '--json'];
        const { stepSeconds } = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as {
          stepSeconds: number;
        };
        least[n] = Math.min(least[n], stepSeconds);
      });
    }
  });
  return least;
}

/** A small count, where a step's fixed costs show, and a large one. Each has the steps for about a second. */
const SIZES: Record<Subject, [count: number, steps: number][]> = {
  vicsek: [
    [300, 20_000],
    [10_000, 600],
  ],
  'giant-vortex': [
    [300, 10_000],
    [10_000, 300],
  ],
  vortex: [
    [300, 3000],
    [10_000, 100],
  ],
  'three-zone': [
    [100, 8000],
    [10_000, 40],
  ],
  'three-zone, sync': [
    [100, 10_000],
    [10_000, 50],
  ],
  voronoi: [
    [100, 4000],
    [10_000, 30],
  ],
  'optic-flow': [
    [50, 8000],
    [1000, 40],
  ],
};

export function benchRelease(): void {
  const commands = [OURS, releasedCommand()];
  const rows = (Object.keys(SIZES) as Subject[]).flatMap((subject) =>
    SIZES[subject].map(([count, steps]) => {
      const file = { ...SUBJECTS[subject].file(count), count };
      const [ours, released] = timeRuns(
        commands.map((command) => ({ command, file, length: ['--steps', steps] })),
      );
      return [subject, figure(count), figure((1000 * ours) / steps), `${(ours / released).toFixed(2)}×`];
    }),
  );
  printTable(['Model', 'Fish', 'Milliseconds a step', `Ratio to ${RELEASE}`], rows);
}

const PAPERS = [
  { model: 'vicsek', count: 300 },
  { model: 'three-zone', count: 100 },
  { model: 'vortex', count: 3000, params: { integrator: 'heun', dt: 0.02 } },
  { model: 'voronoi', count: 100 },
  { model: 'optic-flow', count: 50 },
];

const WORLDS = {
  'Five models': { schools: PAPERS, seconds: 40 },
  'Five small schools': { schools: PAPERS.map((school) => ({ ...school, count: 100 })), seconds: 60 },
};

export function benchWorld(): void {
  const rows = Object.entries(WORLDS).map(([name, { schools, seconds }]) => {
    const length = ['--seconds', seconds] as const;
    // They are near enough to give way to each other.
    const placed = schools.map((school, place) => ({ ...school, seed: 1, centre: [8 * place, 0, 0] }));
    const [world, ...alone] = timeRuns([{ schools: placed }, ...schools].map((file) => ({ file, length })));
    const count = sum(schools.map((school) => school.count));
    return [name, figure(count), figure((1000 * world) / seconds), `${(world / sum(alone)).toFixed(2)}×`];
  });
  printTable(['World', 'Fish', 'Milliseconds for a simulated second', 'Ratio to its schools alone'], rows);
}
