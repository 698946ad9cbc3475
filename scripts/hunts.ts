// `npm run hunts` measures the figures of docs/reference/predators.md and docs/reference/reef.md.
// Name some after `--` to run only those.
import { mean, sum } from '../src/experiments/reproduce/statistics.ts';
import { MODEL_NAMES } from '../src/models/models.ts';
import { loadRapier } from '../src/simulation/rapier.ts';
import { KIND_NAMES } from '../systems/predation/kinds.ts';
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

const seeds = (count: number): number[] => Array.from({ length: count }, (_, n) => n + 1);
const giant = (seed: number, changes = {}): object =>
  settled(preset('giant-vortex', { seed, ...changes }), 20);

function print(figures: Record<string, unknown>): void {
  const short = (value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toPrecision(3)) : value;
  console.log(JSON.stringify(figures, (_, value) => short(value)));
}

const EXPERIMENTS: Record<string, () => void> = {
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
    for (const kinds of [['shark', 'shark', 'shark'], KIND_NAMES]) {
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
    for (const kind of KIND_NAMES) {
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
