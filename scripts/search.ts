// `npm run search -- vicsek` or `-- voronoi`: the searches for the two large misses of docs/research/reproduction.md.
import { meansOf, patternOf } from '../src/experiments/reproduce/figures.ts';
import { runPlan } from '../src/experiments/reproduce/trace.ts';
import { Purpose, random } from '../systems/core/random.ts';

type File = Record<string, unknown>;

const SETTINGS = 300;
const SHOWN = ['polarization', 'rotation', 'largestGroup', 'radius', 'aspect', 'coverage'];

/** Runs a scenario, prints a line on its last third, and returns that third's means. */
function tryOut(scenario: File, steps: number): Record<string, number> {
  const experiment = { scenario, steps, every: 100, seeds: 1, last: Math.round(steps / 300) };
  const trace = runPlan(experiment);
  const means = meansOf(trace, experiment);
  const figures = SHOWN.filter((name) => name in means).map((name) => `${name} ${means[name].toFixed(2)}`);
  console.log([patternOf(trace, experiment), ...figures, JSON.stringify(scenario)].join('\t'));
  return means;
}

/** A setting drawn at random, in turn in a box, in the round tank that a tether makes, and in open water. */
function vicsekSetting(number: number): File {
  random.open({ seed: number, clock: { step: 0 } }, Purpose.start);
  const between = (least: number, most: number): number =>
    Number((least * (most / least) ** random.uniform()).toPrecision(2));
  const size = between(4, 24);
  const params = {
    radius: between(0.3, 2),
    cohesion: between(0.005, 3),
    cohesionRange: between(1, 20),
    separation: between(0.05, 2),
    separationDistance: between(0.2, 1.5),
    speed: between(0.02, 0.2),
    wallDistance: between(0.5, size / 2),
    wallStrength: between(0.01, 1),
  };
  const boundary = [{ kind: 'box', size }, { kind: 'tether', radius: size / 4 }, { kind: 'open' }][
    number % 3
  ];
  return { model: 'vicsek', params, boundary, start: { kind: 'cube', size: Math.min(size, 10) } };
}

/** Looks for one group that rotates. The best settings are then run for longer, with new seeds. */
function searchVicsek(): void {
  const tried = Array.from({ length: SETTINGS }, (_, number) => {
    const scenario = vicsekSetting(number);
    const { rotation, largestGroup } = tryOut(scenario, 2100);
    return { scenario, score: largestGroup > 0.9 ? rotation : 0 };
  });
  console.log('\nThe best six, again:');
  for (const { scenario } of tried.toSorted((a, b) => b.score - a.score).slice(0, 6)) {
    for (const seed of [2, 3, 4]) tryOut({ ...scenario, seed }, 6000);
  }
}

/** Changes one thing at a time about Liu's bait ball: what the paper leaves open, and the settings of its films. */
function searchVoronoi(): void {
  const dense = { kind: 'cube', size: 20 };
  const changes: (File & { params?: File })[] = [
    { start: dense },
    { start: dense, params: { noise: 0 } },
    { start: dense, params: { alignment: 1.3 } },
    ...[1, 1.15].map((alignment) => ({ params: { alignment } })),
    // The last two read the noise as a step's angle that is scaled by dt, or not scaled at all.
    ...[0.5, 0.02, 2].map((noise) => ({ params: { noise } })),
    { start: { kind: 'sphere', radius: 5, headings: 'circling' } },
    { update: 'async' },
    { params: { refreshEvery: 100 } },
    // The first reads the repulsion as a rate.
    ...[0.01, 10].map((repulsion) => ({ params: { repulsion } })),
    ...[0.1, 0.13, 0.18].map((repulsionRange) => ({ params: { repulsionRange } })),
  ];
  for (const change of changes) {
    const params = { alignment: 0.9, refreshEvery: 10, ...change.params };
    for (const seed of [1, 2]) tryOut({ model: 'voronoi', count: 400, ...change, params, seed }, 18_000);
  }
}

const search = new Map([
  ['vicsek', searchVicsek],
  ['voronoi', searchVoronoi],
]).get(process.argv[2]);
if (!search) throw new Error('Say which search to run: vicsek or voronoi.');
search();
