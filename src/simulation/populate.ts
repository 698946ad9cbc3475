// Makes the world that a scenario starts with.
import type { Capacity } from '../../systems/backends/wasm/layout.ts';
import { WHOLE, MemoryError } from '../../systems/core/memory.ts';
import { spawnFish } from '../../systems/core/spawn.ts';
import { type World, type WorldOptions, createWorld } from '../../systems/core/world.ts';
import { queuePredator } from '../../systems/predation/predator-injection.ts';
import { clearSolids } from '../../systems/solids/avoidance.ts';
import { Reef } from '../../systems/solids/reef.ts';
import { periodOf } from '../../systems/space/boundary/boundary.ts';
import { flatten } from '../../systems/space/plane.ts';
import type { ModelScale } from '../models/model.ts';
import { MODELS } from '../models/models.ts';
import { InputError } from '../scenario/input-error.ts';
import type { SavedStart, Scenario } from '../scenario/scenario.ts';
import { placeDiver } from './commands.ts';
import { loadedRapier } from './rapier.ts';
import { restoreWorld } from './snapshot.ts';
import { drawSpeeds, placeGiven, placeInShape } from './starts.ts';

const LITTLE_MEMORY = 64 * 2 ** 20;

export function populate(scenario: Scenario, capacityPerFish: Capacity, threads: number): World {
  const { seed, count, params, boundary, start, obstacles } = scenario;
  const model = MODELS[scenario.model];
  const scale = model.scale(params);
  const saved = start.kind === 'saved' ? start : undefined;
  const world = reserve({
    seed,
    capacity: saved?.hunt?.stock ?? count,
    capacityPerFish,
    period: periodOf(boundary),
    partition: { part: 0, parts: threads },
  });
  spawnFish(world, count);
  if (start.kind === 'saved') restoreWorld(world, start);
  else if (start.kind === 'fish') placeGiven(world, start, scale);
  else placeInShape(world, start, { boundary, params, setup: model.setup, scale });

  if (obstacles.length > 0 || saved?.lastDrop) world.reef = new Reef(loadedRapier(), obstacles);
  if (saved?.lastDrop) {
    world.reef!.rockfall.begin(saved.lastDrop);
    world.reef!.rockfall.advance(world.clock.time / scale.timePerSecond);
  }
  placeDiver(world, scale, saved?.diver);
  applyScale(world, saved?.pace ?? scale, scale);
  for (const predator of scenario.predators) queuePredator(world, predator);
  return world;
}

function reserve(options: WorldOptions): World {
  try {
    return createWorld(options);
  } catch (error) {
    // If even so small an allocation fails, the count is not the cause.
    if (!(error instanceof MemoryError) || error.bytes < LITTLE_MEMORY) throw error;
    const { capacity, partition: { parts } = WHOLE } = options;
    const threads = parts > 1 ? ` on ${parts} threads` : '';
    const need = `${capacity} fish${threads} need ${inGibibytes(error.bytes)} of WebAssembly memory`;
    throw new InputError(`count is too large: ${need}, which cannot be had.`, { cause: error });
  }
}

export const inGibibytes = (bytes: number): string => `${Number((bytes / 2 ** 30).toPrecision(3))} GiB`;

/** Updates a world for new rules: their time step, speeds, plane and body length. */
export function applyScale(world: World, before: SavedStart['pace'], after: ModelScale): void {
  const { clock, diver } = world;
  if (before.dt !== after.dt) Object.assign(clock, { epochStep: clock.step, epochTime: clock.time });
  const speedsChanged = before.cruiseSpeed !== after.cruiseSpeed || before.spread !== after.spread;
  if (speedsChanged && after.speeds !== 'free') drawSpeeds(world, after);
  if (after.isPlanar)
    for (const entity of [...world.FishList.fish.subarray(0, world.count), ...world.predators])
      flatten(world, entity);
  if (diver) placeDiver(world, after, [diver.position.x, diver.position.y, diver.position.z]);
  world.reef?.fit(after);
  clearSolids(world, after);
  world.isTriangulated = false;
}
