// Makes the world that a scenario starts with, and fits it to new rules.
import { startEpoch } from '../../systems/core/clock.ts';
import { MemoryError } from '../../systems/core/memory.ts';
import { Purpose, random } from '../../systems/core/random.ts';
import { capacityFor } from '../../systems/core/schedule.ts';
import { type SchoolOptions, placeSchool } from '../../systems/core/school.ts';
import { livingFish, spawnFish } from '../../systems/core/spawn.ts';
import { ROUNDING } from '../../systems/core/world-schedule.ts';
import { setSchool } from '../../systems/core/world.ts';
import { type FullSchool, type FullWorld, createSchool, createWorld } from '../../systems/engine.ts';
import { queuePredator } from '../../systems/predation/predator-injection.ts';
import { fitPrey } from '../../systems/predation/prey.ts';
import { clearSolids } from '../../systems/solids/avoidance.ts';
import { diverPosition, placeDiver } from '../../systems/solids/components.ts';
import { Reef } from '../../systems/solids/reef.ts';
import { periodOf } from '../../systems/space/boundary/boundary.ts';
import { flatten } from '../../systems/space/plane.ts';
import { compose } from '../models/compose.ts';
import { MODELS } from '../models/models.ts';
import { InputError } from '../scenario/input-error.ts';
import { maxPredatorsOf } from '../scenario/limits.ts';
import {
  type SavedSchool,
  type Scenario,
  type SchoolKeys,
  savedWorldOf,
  schoolsOf,
  stockOf,
} from '../scenario/scenario.ts';
import { terrainOf } from '../scenario/terrain-schema.ts';
import {
  hasLifelikeHunters,
  metreOf,
  modelScaleOf,
  placementOf,
  worldPeriodOf,
  worldScaleOf,
} from '../scenario/units.ts';
import { loadedRapier } from './rapier.ts';
import { restoreSchool, restoreWorld } from './snapshot.ts';
import { drawSpeeds, placeGiven, placeInShape } from './starts.ts';

const LITTLE_MEMORY = 64 * 2 ** 20;

/** `threads` gives, for each school, how many threads are to share its memory. */
export function populate(scenario: Scenario, threads: readonly number[]): FullWorld {
  const { seed, obstacles } = scenario;
  const scale = worldScaleOf(scenario);
  const surface = (scenario.schools && scenario.surface) ?? Infinity;
  const world = createWorld(
    { seed, period: worldPeriodOf(scenario), surface, metre: metreOf(scenario), scale },
    { maxPredators: maxPredatorsOf(scenario), hasLifelikeHunters: hasLifelikeHunters(scenario) },
  );
  const saved = savedWorldOf(scenario);
  if (saved) restoreWorld(world, saved);
  const terrain = terrainOf(scenario.schools && scenario.terrain);
  if (obstacles.length > 0 || terrain || saved?.lastDrop)
    world.reef = new Reef(loadedRapier(), obstacles, world, terrain);
  if (saved?.lastDrop) {
    world.reef!.rockfall.begin(saved.lastDrop);
    world.reef!.rockfall.advance(world.clock.time / scale.timePerSecond);
  }
  placeDiver(world, saved?.diver);
  schoolsOf(scenario).forEach((keys, place) =>
    addSchool(world, scenario, keys, { place, threads: threads[place] }),
  );
  fitWorld(world, scenario);
  for (const predator of scenario.predators) queuePredator(world, predator);
  return world;
}

/** Adds a school with these keys to a scenario's world, or replaces the one in its place. */
export function addSchool(
  world: FullWorld,
  scenario: Scenario,
  keys: SchoolKeys,
  { place, threads }: { readonly place: number; readonly threads: number },
): void {
  const { count, params, boundary, start } = keys;
  const model = MODELS[keys.model];
  const scale = model.scale(params);
  const school = reserve({
    place,
    scale,
    seed: keys.seed ?? derivedSeed(world.seed, place),
    stock: stockOf(keys),
    capacityPerFish: capacityFor(compose(model, keys)),
    period: periodOf(boundary),
    partition: { part: 0, parts: threads },
    walkThreads: scenario.schools ? 1 : threads,
  });
  setSchool(world, school);
  fitPrey(world, school, scale.sight);
  spawnFish(school, count);
  if (start.kind === 'saved') restoreSchool(school, start, world);
  else if (start.kind === 'fish') placeGiven(school, start, scale);
  else placeInShape(school, start, { ...keys, setup: model.setup, scale });
  fitSchool(world, school, keys, start.kind === 'saved' ? start.pace : scale);
}

const derivedSeed = (seed: number, place: number): number =>
  Math.floor(
    random
      .open({ seed, clock: { step: 0 } }, Purpose.schoolSeed)
      .about(place)
      .uniform() *
      2 ** 30,
  );

function reserve(options: SchoolOptions): FullSchool {
  try {
    return createSchool(options);
  } catch (error) {
    // If even so small an allocation fails, the count is not the cause.
    if (!(error instanceof MemoryError) || error.bytes < LITTLE_MEMORY) throw error;
    const { stock, partition } = options;
    const threads = partition.parts > 1 ? ` on ${partition.parts} threads` : '';
    const need = `${stock} fish${threads} need ${inGibibytes(error.bytes)} of WebAssembly memory`;
    throw new InputError(`count is too large: ${need}, which cannot be had.`, { cause: error });
  }
}

export const inGibibytes = (bytes: number): string => `${Number((bytes / 2 ** 30).toPrecision(3))} GiB`;

/** Updates a school for new rules: their time step, speeds, plane and body length. `fitWorld` must follow. */
export function fitSchool(
  world: FullWorld,
  school: FullSchool,
  keys: SchoolKeys,
  before: SavedSchool['pace'],
): void {
  const scale = modelScaleOf(keys);
  placeSchool(school, scale, placementOf(keys));
  if (before.dt !== scale.dt) startEpoch(school.clock);
  // A school that is more than a step from the world's time, as one from another world is, goes on from that time.
  const now = world.clock.time / school.placement.time;
  const stepsBehind = (now - school.clock.time) / scale.dt;
  if (stepsBehind > 1 || stepsBehind < -2 * ROUNDING) startEpoch(school.clock, now);
  const speedsChanged = before.cruiseSpeed !== scale.cruiseSpeed || before.spread !== scale.spread;
  if (speedsChanged && scale.speeds !== 'free') drawSpeeds(school);
  if (scale.isPlanar) {
    for (const fish of livingFish(school)) flatten(school, fish);
    school.Startle.z.fill(0);
  }
  clearSolids(school, world);
  school.isTriangulated = false;
}

/** Updates what depends on the schools' scales: the world's own, and those of predators, the diver and the solids. */
export function fitWorld(world: FullWorld, scenario: Scenario): void {
  const schools = world.schools().map((entity) => world.School[entity]);
  world.scale = worldScaleOf(scenario);
  world.metre = metreOf(scenario);
  if (!scenario.schools) Object.assign(world.clock, schools[0].clock);
  if (world.scale.isPlanar) for (const predator of world.predators()) flatten(world, predator);
  schoolsOf(scenario).forEach(({ startle }, place) =>
    fitPrey(world, schools[place], startle.sight ?? schools[place].scale.sight),
  );
  placeDiver(world, diverPosition(world));
  world.reef?.fit(schools.map(({ worldScale }) => worldScale.bodyLength));
}
