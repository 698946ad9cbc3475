// Copies the lasting state of a school or a world to plain data, and back.
import type { Column } from '../../systems/core/memory.ts';
import { livingFish } from '../../systems/core/spawn.ts';
import { entityOf } from '../../systems/core/world.ts';
import type { FullSchool, FullWorld } from '../../systems/engine.ts';
import { isPlayed, spawnPlayer, spawnPredator } from '../../systems/predation/spawn.ts';
import { diverPosition } from '../../systems/solids/components.ts';
import type { ModelName } from '../models/models.ts';
import {
  type ColumnTypes,
  FISH_COLUMNS,
  PREDATOR_COLUMNS,
  decodeColumns,
  encodeColumn,
  isRequired,
} from '../scenario/saved-columns.ts';
import type { SavedSchool, SavedTable, SavedWorld } from '../scenario/scenario.ts';

/**
 * Maps stored names to the engine's. Saved states keep the names of the first release, and their hashes depend on
 * them.
 */
const ENGINE_NAMES: Partial<Record<string, string>> = {
  Surveyed: 'TriangulatedPosition',
  Quarry: 'SchoolEstimate',
  Station: 'OrbitDirection',
  Helm: 'PlayerControl',
};

/** The stored column that says whether a predator has `PlayerControl`. The engine has no such column. */
const IS_PLAYED = 'Helm.isHeld';

function columnOf(holder: FullSchool | FullWorld, name: string): Column {
  const [component, column] = name.split('.');
  return (holder as unknown as Record<string, Record<string, Column>>)[ENGINE_NAMES[component] ?? component][
    column
  ];
}

function saveColumns(
  entities: ArrayLike<number>,
  types: ColumnTypes,
  columnNamed: (name: string) => ArrayLike<number>,
): SavedTable['columns'] {
  const save = ([name, type]: [string, ColumnTypes[string]]): [string, string][] => {
    const column = columnNamed(name);
    const values = new type(entities.length);
    for (let n = 0; n < values.length; n++) values[n] = column[entities[n]];
    return isRequired(name) || values.some((value) => value !== 0) ? [[name, encodeColumn(values)]] : [];
  };
  return Object.fromEntries(Object.entries(types).flatMap(save));
}

function fill(holder: FullSchool | FullWorld, entities: ArrayLike<number>, saved: Map<string, Column>): void {
  for (const [name, values] of saved) {
    if (name === IS_PLAYED) continue;
    const column = columnOf(holder, name);
    for (let n = 0; n < values.length; n++) column[entities[n]] = values[n];
  }
}

export function saveSchool(school: FullSchool, model: ModelName, world: FullWorld): SavedSchool {
  const { count, nextId, stock } = school;
  const { dt, cruiseSpeed, spread } = school.scale;
  const { attacks, caught } = world.Prey[entityOf(world, school)];
  const [fright] = school.Fear.fright;
  return {
    kind: 'saved',
    model,
    pace: { dt, cruiseSpeed, spread },
    clock: { ...school.clock },
    fish: {
      count,
      nextId,
      columns: saveColumns(livingFish(school), FISH_COLUMNS, (name) => columnOf(school, name)),
    },
    ...((attacks + caught > 0 || stock > count) && { hunt: { stock, attacks, caught } }),
    ...(fright > 0 && { fright }),
  };
}

/** The school must have just spawned as many fish as were saved. */
export function restoreSchool(
  school: FullSchool,
  { clock, fish, hunt, fright = 0 }: SavedSchool,
  world: FullWorld,
): void {
  fill(school, school.FishList.fish, decodeColumns(fish, FISH_COLUMNS, 'start.fish'));
  Object.assign(school.clock, clock);
  school.nextId = fish.nextId;
  school.Fear.fright[0] = fright;
  if (hunt)
    Object.assign(world.Prey[entityOf(world, school)], { attacks: hunt.attacks, caught: hunt.caught });
}

export function saveWorld(world: FullWorld): SavedWorld {
  const predators = world.predators();
  const played: number[] = [];
  for (const predator of predators) played[predator] = Number(isPlayed(world, predator));
  const columns = saveColumns(predators, PREDATOR_COLUMNS, (name) =>
    name === IS_PLAYED ? played : columnOf(world, name),
  );
  const diver = diverPosition(world);
  return {
    kind: 'saved',
    clock: { ...world.clock },
    predators: { count: predators.length, nextId: world.nextPredatorId, columns },
    ...(diver && { diver }),
    ...(world.rocks().length > 0 && { lastDrop: world.reef!.rockfall.lastDrop }),
  };
}

/** The diver and the rocks are left to the caller. */
export function restoreWorld(world: FullWorld, { clock, predators }: SavedWorld): void {
  const columns = decodeColumns(predators, PREDATOR_COLUMNS, 'start.predators');
  const entities = Array.from({ length: predators.count }, () => spawnPredator(world));
  fill(world, entities, columns);
  entities.forEach((predator, n) => columns.get(IS_PLAYED)![n] && spawnPlayer(world, predator));
  Object.assign(world.clock, clock);
  world.nextPredatorId = predators.nextId;
}

/** The one `start` of a scenario with a `model`. Its hash depends on the order of these keys. */
export function joined(
  { hunt, fright, ...school }: SavedSchool,
  { predators, ...world }: SavedWorld,
): SavedSchool & SavedWorld {
  return { ...school, predators, ...(hunt && { hunt }), ...(fright && { fright }), ...world };
}

/** Sixteen hexadecimal digits that stand for a state: two FNV-1a sums, with different primes, of how it is saved. */
export function hashOf(state: unknown): string {
  const text = JSON.stringify(state);
  const sum = (prime: number): string => {
    let bits = 0x811c9dc5;
    for (let at = 0; at < text.length; at++) bits = Math.imul(bits ^ text.charCodeAt(at), prime);
    return (bits >>> 0).toString(16).padStart(8, '0');
  };
  return sum(0x01000193) + sum(0x5bd1e995);
}
