// Experiments on `pelagic` and the ocean. `npm run hunts` runs them at length, and the tests run short forms.
import type { Measures } from '../src/analysis/measures/measures.ts';
import { mean } from '../src/experiments/reproduce/statistics.ts';
import type { SchoolRun } from '../src/simulation/school-run.ts';
import type { Simulation } from '../src/simulation/simulation.ts';
import { Vector } from '../systems/core/vector.ts';
import { KIND_NAMES } from '../systems/predation/kinds.ts';
import { Gap } from '../systems/solids/solids.ts';
import { begin, runFor } from './hunt-trials.ts';

/** A frame's measures, its fastest fish, and the 95th percentile of the nearest neighbour's distance over the 5th. */
export type Look = Measures & { readonly fastest: number; readonly unevenness: number };

function lookAt(school: SchoolRun): Look {
  const { measures } = school.measure();
  const fish = school.fish();
  const nearest = school.spatialMetrics.nearest(fish);
  const [own, other] = [new Vector(), new Vector()];
  const gaps = Float64Array.from({ length: fish.count }, (_, n) =>
    other.unpack(fish.position, nearest[n]).addScaled(own.unpack(fish.position, n), -1).length(),
  ).toSorted();
  return {
    ...measures,
    fastest: fish.speed.subarray(0, fish.count).reduce((a, b) => Math.max(a, b), 0),
    unevenness: gaps[Math.floor(0.95 * fish.count)] / gaps[Math.floor(0.05 * fish.count)],
  };
}

/** A look each second: while calm, from a pack's first strike to its last, and from a minute after it has left. */
export function calmAndHunted(seed: number): Record<'calm' | 'hunted' | 'after', Look[]> {
  const [settled, arrives, leaves] = [10, 30, 120];
  const simulation = begin({
    model: 'pelagic',
    seed,
    predators: [{ kind: 'pack', at: arrives, until: leaves }],
  });
  const [looks, attacks]: [Look[], number[]] = [[], []];
  while (looks.length < leaves + 65) {
    looks.push(lookAt(runFor(simulation, 1).schools[0]));
    attacks.push(simulation.tally.attacks);
  }
  const [first, last] = [attacks.findIndex((count) => count > 0), attacks.indexOf(attacks.at(-1))];
  return {
    calm: looks.slice(settled, arrives),
    hunted: looks.slice(first, last + 1),
    after: looks.slice(leaves + 59),
  };
}

export interface SchoolSurvey {
  readonly name: string;
  /** Of the samples in which no hunter is after it, the share with the pattern that its label names. */
  readonly withPattern: number;
  /** In metres: the farthest that a fish went from its `centre` on the level, and the lowest and highest. */
  readonly farthest: number;
  readonly lowest: number;
  readonly highest: number;
  readonly fewest: number;
}

export interface Survey {
  readonly schools: readonly SchoolSurvey[];
  /** Sightings of a fish inside a solid, or above the surface. */
  readonly inSolids: number;
  readonly catches: Readonly<Record<string, number>>;
  /** For each hunt of the first school, the most seconds on end with `rotation` over 0.5. */
  readonly secondsAsBall: readonly number[];
}

const point = new Vector();
const gap = new Gap();

/** Follows one school through a run. */
class SchoolLog {
  readonly hadPattern: number[] = [];
  readonly secondsAsBall: number[] = [];
  inSolids = 0;
  readonly extremes = { farthest: 0, lowest: Infinity, highest: -Infinity, fewest: Infinity };
  private readonly school: SchoolRun;
  /** The seconds for which it has been a ball, while it is hunted. */
  private streak?: number;

  constructor(school: SchoolRun) {
    this.school = school;
  }

  /** Called each second. */
  sample({ world }: Simulation): void {
    const { school, secondsAsBall } = this;
    const { pattern, measures } = school.measure();
    if (!world.predators().some((predator) => world.Predator.school[predator] === school.place)) {
      this.hadPattern.push(Number(pattern === school.keys.pattern));
      return (this.streak = undefined);
    }
    if (this.streak === undefined) secondsAsBall.push(0);
    this.streak = measures.rotation > 0.5 ? (this.streak ?? 0) + 1 : 0;
    // Samples a second apart span one second less than their number.
    secondsAsBall.push(Math.max(secondsAsBall.pop()!, this.streak - 1));
  }

  locate({ world: { reef, surface } }: Simulation): void {
    const { school, extremes } = this;
    const { count, position } = school.fish();
    const [x, y] = school.keys.centre!;
    extremes.fewest = Math.min(extremes.fewest, count);
    for (let n = 0; n < count; n++) {
      point.unpack(position, n);
      extremes.farthest = Math.max(extremes.farthest, Math.hypot(point.x - x, point.y - y));
      extremes.lowest = Math.min(extremes.lowest, point.z);
      extremes.highest = Math.max(extremes.highest, point.z);
      if (point.z > surface || (reef && reef.solids.measure(point, 0.01, gap).distance < 0)) this.inSolids++;
    }
  }
}

/** Runs a world of schools. It measures them each second, and checks where every fish is each five. */
export function survey(simulation: Simulation, seconds: number): Survey {
  const { world, schools } = simulation;
  const logs = schools.map((school) => new SchoolLog(school));
  const hunters = new Map<number, { kind: string; catches: number }>();
  const countCatches = (): void => {
    const { id, kind, catches } = world.Predator;
    for (const hunter of world.predators())
      hunters.set(id[hunter], { kind: KIND_NAMES[kind[hunter]], catches: catches[hunter] });
  };
  for (let second = 1; second <= seconds; second++) {
    runFor(simulation, 1, countCatches);
    for (const log of logs) log.sample(simulation);
    if (second % 5 === 0) for (const log of logs) log.locate(simulation);
  }
  const catches: Record<string, number> = {};
  for (const hunter of hunters.values()) catches[hunter.kind] = (catches[hunter.kind] ?? 0) + hunter.catches;
  return {
    schools: logs.map(({ hadPattern, extremes }, place) => ({
      name: schools[place].keys.name!,
      withPattern: mean(hadPattern),
      ...extremes,
    })),
    inSolids: logs.reduce((sum, { inSolids }) => sum + inSolids, 0),
    catches,
    secondsAsBall: logs[0].secondsAsBall,
  };
}
