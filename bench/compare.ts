// A step beside the release's, and a world beside its schools alone.
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { median } from '../src/analysis/tracks/tracks.ts';
import { sum } from '../src/experiments/reproduce/statistics.ts';
import { checkScenario } from '../src/scenario/check.ts';
import { stepsForSeconds } from '../src/scenario/units.ts';
import type { Contender } from './contender.ts';
import { RELEASE, releasedFile } from './release.ts';
import { SUBJECTS, type Subject } from './subjects.ts';
import { figure, printTable } from './table.ts';

/** A machine's speed wanders by more than the differences that matter here. So the two take short turns. */
const TURNS = { warmUp: 10, timed: 20 };
/** The compiler's choices differ a little from thread to thread, so each round has new ones. */
const ROUNDS = 3;
const LIBRARY = 'dist/library/index.js';
const OURS = pathToFileURL(LIBRARY).href;

async function takeTurn(worker: Worker): Promise<number> {
  worker.postMessage('step');
  return (await once(worker, 'message'))[0] as number;
}

/** The medians of our milliseconds for a turn, and of their ratio to the peer's in the same turn. */
async function compare(ours: Contender, peer: Contender): Promise<{ milliseconds: number; ratio: string }> {
  const turns: [ours: number, peer: number][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const workers = [ours, peer].map(
      (workerData) => new Worker(new URL('contender.js', import.meta.url), { workerData }),
    );
    for (let turn = -TURNS.warmUp; turn < TURNS.timed; turn++) {
      const times: [number, number] = [0, 0];
      for (const n of turn % 2 === 0 ? [0, 1] : [1, 0]) times[n] = await takeTurn(workers[n]);
      if (turn >= 0) turns.push(times);
    }
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return {
    milliseconds: median(turns.map(([own]) => own))!,
    ratio: `${median(turns.map(([own, other]) => own / other))!.toFixed(2)}×`,
  };
}

/** A small count, where a step's fixed costs show, and a large one. Each has the steps for a turn of about 30 ms. */
// prettier-ignore
const SIZES: Record<Subject, [count: number, steps: number][]> = {
  vicsek: [[300, 150], [10_000, 12]],
  'giant-vortex': [[300, 300], [10_000, 10]],
  vortex: [[300, 100], [10_000, 3]],
  'three-zone': [[100, 300], [10_000, 1]],
  'three-zone, sync': [[100, 500], [10_000, 2]],
  voronoi: [[100, 120], [10_000, 1]],
  'optic-flow': [[50, 300], [1000, 1]],
};

export async function benchRelease(): Promise<void> {
  const released = pathToFileURL(releasedFile(LIBRARY)).href;
  const rows: string[][] = [];
  for (const subject of Object.keys(SIZES) as Subject[])
    for (const [count, steps] of SIZES[subject]) {
      const runs = [[{ version: 1, ...SUBJECTS[subject].file(count), count }, steps]] as const;
      const { milliseconds, ratio } = await compare({ library: OURS, runs }, { library: released, runs });
      rows.push([subject, figure(count), figure(milliseconds / steps), ratio]);
    }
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
  'Five models': PAPERS,
  'Five small schools': PAPERS.map((school) => ({ ...school, count: 100 })),
};

/** A turn is one simulated second. */
const secondOf = (...files: object[]): Contender => ({
  library: OURS,
  runs: files
    .map((file) => ({ version: 1, ...file }))
    .map((file) => [file, stepsForSeconds(checkScenario(file), 1)]),
});

export async function benchWorld(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, schools] of Object.entries(WORLDS)) {
    // They are near enough to give way to each other.
    const placed = schools.map((school, place) => ({ ...school, seed: 1, centre: [8 * place, 0, 0] }));
    const { milliseconds, ratio } = await compare(secondOf({ schools: placed }), secondOf(...schools));
    rows.push([name, figure(sum(schools.map(({ count }) => count))), figure(milliseconds), ratio]);
  }
  printTable(['World', 'Fish', 'Milliseconds for a simulated second', 'Ratio to its schools alone'], rows);
}
