// `npm run hunts` measures the figures of predators.md, reef.md, ocean.md and models/pelagic.md in docs/reference.
// Name some after `--` to run only those.
import { mean, sum } from '../src/experiments/reproduce/statistics.ts';
import { MODEL_NAMES } from '../src/models/models.ts';
import { loadRapier } from '../src/simulation/rapier.ts';
import {
  SCHOOLS,
  attack,
  begin,
  crossCentre,
  crossVortex,
  hunted,
  preset,
  runFor,
  settled,
  timeToMill,
} from './hunt-trials.ts';
import { type Look, calmAndHunted, survey } from './ocean-trials.ts';

const RELEASED_KINDS = ['shark', 'sailfish', 'pack'] as const;
const seeds = (count: number): number[] => Array.from({ length: count }, (_, n) => n + 1);
const giant = (seed: number, changes = {}): object =>
  settled(preset('giant-vortex', { seed, ...changes }), 20);

function print(figures: Record<string, unknown>): void {
  const short = (value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toPrecision(3)) : value;
  console.log(JSON.stringify(figures, (_, value) => short(value)));
}

const LOOKS = [
  'neighbourAngle',
  'steep',
  'neighbourDistance',
  'unevenness',
  'speed',
  'fastest',
  'polarization',
  'largestGroup',
] as const;

const EXPERIMENTS: Record<string, () => void> = {
  /** The least, the mean and the greatest over every sample of five seeds. */
  pelagic() {
    const runs = seeds(5).map(calmAndHunted);
    for (const phase of ['calm', 'hunted', 'after'] as const) {
      const looks = runs.flatMap((run): Look[] => run[phase]);
      const span = (values: number[]): number[] => [Math.min(...values), mean(values), Math.max(...values)];
      print({
        phase,
        ...Object.fromEntries(LOOKS.map((name) => [name, span(looks.map((look) => look[name]))])),
      });
    }
  },

  ocean: () => print({ ...survey(begin(preset('ocean')), 30 * 60) }),

  sardineRun: () => print({ ...survey(begin(preset('sardine-run')), 1080) }),

  /** From four sides, both with the mill and against it. */
  crossing() {
    for (const seed of seeds(8)) {
      const offAxis = seed % 2 === 0 ? 5 : -5;
      const { clearWater, startleWave, escapes, simulation } = crossVortex(
        giant(seed),
        (Math.PI / 2) * Math.ceil(seed / 2),
        offAxis,
      );
      const { rotation, largestGroup } = runFor(simulation, 60).measure().measures;
      const patterns = [...new Set(escapes.map(({ pattern }) => pattern))];
      print({ seed, offAxis, clearWater, rotation, largestGroup, ...startleWave, patterns });
    }
  },

  siege() {
    for (const kinds of [['shark', 'shark', 'shark'], RELEASED_KINDS]) {
      for (const seed of seeds(5)) {
        const predators = kinds.map((kind) => ({ kind, at: 10, until: 310 }));
        const simulation = begin(preset('giant-vortex', { seed, predators }));
        const { attacks, caught, escapes } = hunted(simulation, 310);
        const patterns: Record<string, number> = {};
        for (const { pattern } of escapes) patterns[pattern] = (patterns[pattern] ?? 0) + 1;
        const { rotation } = simulation.measure().measures;
        print({
          kinds,
          seed,
          attacks,
          caught,
          rotation,
          secondsToMill: String(timeToMill(simulation, 120)),
          patterns,
        });
      }
    }
  },

  catches() {
    const schools = seeds(5).map((seed) => giant(seed));
    for (const kind of RELEASED_KINDS) {
      const trials = kind === 'sailfish' ? 60 : 20;
      const inSchool = seeds(trials).map((seed) =>
        attack({ ...schools[seed % 5], seed }, kind, kind === 'shark' ? 2 : 3),
      );
      const alone = seeds(100).map((seed) => attack(preset('giant-vortex', { seed, count: 1 }), kind, 1));
      for (const [prey, tallies] of Object.entries({ inSchool, alone })) {
        const [attacks, caught] = [
          sum(tallies.map((one) => one.attacks)),
          sum(tallies.map((one) => one.caught)),
        ];
        print({ kind, prey, attacks, caught, share: caught / attacks });
      }
    }
  },

  models() {
    for (const model of MODEL_NAMES) {
      const [file, seconds] = SCHOOLS[model];
      const schools = seeds(10).map((seed) => settled({ ...file, seed }, seconds));
      const [on, off] = [true, false].map((escape) =>
        schools.map((school, n) => crossCentre(school, n, escape)),
      );
      const [clearOn, clearOff] = [on, off].map((runs) => mean(runs.map(({ clearWater }) => clearWater)));
      const [named, namedOff] = [on, off].map((runs) =>
        runs.flatMap(({ escapes }) => escapes.map(({ pattern }) => pattern)),
      );
      print({ model, clearOn, clearOff, ratio: clearOn / clearOff, named: [...new Set(named)], namedOff });
    }
  },

  reef() {
    for (const avoidance of [true, false]) {
      const simulation = runFor(begin(preset('reef', { avoidance })), 200);
      const { measures, pattern } = simulation.measure();
      print({
        avoidance,
        pushedOut: String(simulation.world.reef!.pushes),
        pattern,
        rotation: measures.rotation,
      });
    }
  },
};

await loadRapier(() => import('@dimforge/rapier3d-compat'));
const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(EXPERIMENTS)) {
  if (!Object.hasOwn(EXPERIMENTS, name))
    throw new Error(`Choose from: ${Object.keys(EXPERIMENTS).join(', ')}.`);
  console.log(name);
  EXPERIMENTS[name]();
}
