// Experiments on the hunt. `npm run hunts` runs them at length, and the tests run short forms.
import type { FishArrays } from '../src/analysis/measures/fish-arrays.ts';
import { shapeOf } from '../src/analysis/measures/shape.ts';
import { HuntLog, type HuntSummary } from '../src/cli/run/hunt-log.ts';
import { mean } from '../src/experiments/reproduce/statistics.ts';
import type { ModelName } from '../src/models/models.ts';
import { checkScenario } from '../src/scenario/check.ts';
import { presetFile } from '../src/scenario/presets.ts';
import { Simulation } from '../src/simulation/simulation.ts';
import { stepsOf } from '../systems/core/scale.ts';
import { Vector } from '../systems/core/vector.ts';
import { Phase } from '../systems/predation/kinds.ts';

export const preset = (name: string, changes: object = {}): object => ({
  ...(presetFile(name) as object),
  ...changes,
});

export const begin = (file: object): Simulation => new Simulation(checkScenario({ version: 1, ...file }));

export function runFor(simulation: Simulation, seconds: number, afterStep?: () => void): Simulation {
  for (let n = stepsOf(seconds, simulation.scale); n > 0; n--) {
    simulation.step();
    afterStep?.();
  }
  return simulation;
}

/** The saved state after `seconds`, as a scenario to continue from. */
export const settled = (file: object, seconds: number): object => runFor(begin(file), seconds).save();

export function hunted(simulation: Simulation, seconds: number, afterStep?: () => void): HuntSummary {
  const log = new HuntLog(simulation, simulation.schools[0]);
  runFor(simulation, seconds, () => {
    log.step();
    afterStep?.();
  });
  return log.finish();
}

const centreAndRadius = (school: FishArrays): { centroid: Vector; radius: number } =>
  shapeOf({ school, members: Int32Array.from({ length: school.count }, (_, n) => n), period: 0 });

function distancesFrom(point: Vector, { count, position }: FishArrays): Float64Array {
  const offset = new Vector();
  return Float64Array.from({ length: count }, (_, n) =>
    offset.unpack(position, n).addScaled(point, -1).length(),
  );
}

const least = (values: Float64Array): number => values.reduce((a, b) => Math.min(a, b), Infinity);

export interface Crossing extends HuntSummary {
  /** In body lengths. */
  readonly clearWater: number;
  readonly simulation: Simulation;
}

/**
 * A shark crosses a vortex at speed 3, `offAxis` to the left of its axis, heading `bearing` radians from x. Clear
 * water is its mean distance to the nearest fish while more than 150 are within 5 of it.
 */
export function crossVortex(file: object, bearing: number, offAxis = 5): Crossing {
  const { centroid } = centreAndRadius(begin(file).fish());
  const [x, y] = [Math.cos(bearing), Math.sin(bearing)];
  const position = [centroid.x - 22 * x - offAxis * y, centroid.y - 22 * y + offAxis * x, centroid.z];
  const simulation = begin({
    ...file,
    predators: [{ position, heading: [x, y, 0], speed: 3, tactic: 'straight' }],
  });
  const gaps: number[] = [];
  const summary = hunted(simulation, 15, () => {
    if (simulation.world.clock.step % 5 !== 0) return;
    const distances = distancesFrom(
      new Vector().unpack(simulation.predators().position, 0),
      simulation.fish(),
    );
    if (distances.filter((distance) => distance < 5).length > 150) gaps.push(least(distances));
  });
  return { ...summary, clearWater: mean(gaps) / simulation.scale.bodyLength, simulation };
}

/** A school of each model, and the seconds that it takes to gather. */
export const SCHOOLS: Record<ModelName, readonly [file: object, seconds: number]> = {
  vicsek: [preset('vicsek-school'), 200],
  'three-zone': [{ model: 'three-zone' }, 60],
  vortex: [preset('giant-vortex', { count: 2000, params: { integrator: 'heun', dt: 0.02 } }), 5],
  voronoi: [{ model: 'voronoi' }, 40],
  'optic-flow': [{ model: 'optic-flow' }, 200],
  pelagic: [{ model: 'pelagic', count: 1000 }, 10],
};

/**
 * A shark holds its course through the point where the undisturbed school's centre would be. It is inside while it
 * is within that school's mean radius of the point. Gives its mean distance to the nearest fish meanwhile.
 */
export function crossCentre(file: object, bearing: number, escape: boolean): Crossing {
  const calm = begin(file);
  const { bodyLength, cruiseSpeed, timePerSecond, sight } = calm.scale;
  const speed = 3 * cruiseSpeed;
  const way = 1.5 * centreAndRadius(calm.fish()).radius + 1.5 * sight * bodyLength;
  const seconds = way / speed / timePerSecond;
  const { centroid, radius } = centreAndRadius(runFor(calm, seconds).fish());
  const [x, y] = [Math.cos(bearing), Math.sin(bearing)];
  const position = [centroid.x - way * x, centroid.y - way * y, centroid.z];
  const predators = [{ position, heading: [x, y, 0], speed, tactic: 'straight', until: 1e9 }];
  const simulation = begin({ ...file, escape, predators });
  const gaps: number[] = [];
  const summary = hunted(simulation, 2 * seconds, () => {
    const shark = new Vector().unpack(simulation.predators().position, 0);
    if (new Vector().copy(shark).addScaled(centroid, -1).length() > radius) return;
    gaps.push(least(distancesFrom(shark, simulation.fish())));
  });
  return { ...summary, clearWater: mean(gaps) / bodyLength, simulation };
}

/** Counts the attacks and catches of one predator. It stops after `attacks` attacks, or when no fish is left. */
export function attack(file: object, kind: string, attacks: number): { attacks: number; caught: number } {
  const simulation = begin({ ...file, predators: [{ kind, until: 1e9 }] });
  const { world } = simulation;
  const isOver = (): boolean =>
    simulation.count === 0 ||
    (simulation.tally.attacks >= attacks &&
      world.predators().every((one) => world.Predator.phase[one] !== Phase.strike));
  while (!isOver()) simulation.step();
  return simulation.tally;
}

/** Seconds until 95% of the fish are one group with a rotation over 0.65, or Infinity past `patience`. */
export function timeToMill(simulation: Simulation, patience: number): number {
  for (let seconds = 0; seconds <= patience; seconds += 5) {
    const { rotation, largestGroup } = simulation.measure().measures;
    if (rotation > 0.65 && largestGroup >= 0.95) return seconds;
    runFor(simulation, 5);
  }
  return Infinity;
}
