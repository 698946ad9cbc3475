// Copies a world's lasting state to plain data, and back.
import type { Column } from '../../systems/core/memory.ts';
import { spawnPredator } from '../../systems/core/spawn.ts';
import type { World } from '../../systems/core/world.ts';
import {
  type ColumnTypes,
  FISH_COLUMNS,
  PREDATOR_COLUMNS,
  decodeColumns,
  encodeColumn,
  isRequired,
} from '../scenario/saved-columns.ts';
import type { SavedStart, SavedTable, Scenario } from '../scenario/scenario.ts';

export type SavedWorld = Pick<
  SavedStart,
  'clock' | 'fish' | 'predators' | 'hunt' | 'fright' | 'diver' | 'lastDrop'
>;

/**
 * Maps stored names to the engine's. Saved states keep the names of the first release, and their hashes depend on
 * them.
 */
const ENGINE_NAMES: Partial<Record<string, string>> = {
  Surveyed: 'TriangulatedPosition',
  Quarry: 'SchoolEstimate',
  Station: 'OrbitDirection',
  Helm: 'PlayerControl',
  isHeld: 'isPlayed',
};

function columnOf(world: World, name: string): Column {
  const [component, column] = name.split('.').map((stored) => ENGINE_NAMES[stored] ?? stored);
  return (world as unknown as Record<string, Record<string, Column>>)[component][column];
}

function saveColumns(world: World, entities: ArrayLike<number>, types: ColumnTypes): SavedTable['columns'] {
  const save = ([name, type]: [string, ColumnTypes[string]]): [string, string][] => {
    const column = columnOf(world, name);
    const values = new type(entities.length);
    for (let n = 0; n < values.length; n++) values[n] = column[entities[n]];
    return isRequired(name) || values.some((value) => value !== 0) ? [[name, encodeColumn(values)]] : [];
  };
  return Object.fromEntries(Object.entries(types).flatMap(save));
}

export function saveWorld(world: World): SavedWorld {
  const { count, predators, nextId, stock, tally, fright, diver, reef } = world;
  const fish = world.FishList.fish.subarray(0, count);
  return {
    clock: { ...world.clock },
    fish: { count, nextId: nextId.fish, columns: saveColumns(world, fish, FISH_COLUMNS) },
    predators: {
      count: predators.length,
      nextId: nextId.predator,
      columns: saveColumns(world, predators, PREDATOR_COLUMNS),
    },
    ...((tally.attacks > 0 || stock > count) && { hunt: { stock, ...tally } }),
    ...(fright > 0 && { fright }),
    ...(diver && { diver: [diver.position.x, diver.position.y, diver.position.z] }),
    ...(reef?.rockfall.rocks.length && { lastDrop: reef.rockfall.lastDrop }),
  };
}

function fill(world: World, entities: ArrayLike<number>, saved: Map<string, Column>): void {
  for (const [name, values] of saved) {
    const column = columnOf(world, name);
    for (let n = 0; n < values.length; n++) column[entities[n]] = values[n];
  }
}

/** The world must have just spawned as many fish as were saved. The diver and the rocks are left to the caller. */
export function restoreWorld(world: World, { clock, fish, predators, hunt, fright = 0 }: SavedWorld): void {
  for (let n = 0; n < predators.count; n++) spawnPredator(world);
  fill(world, world.FishList.fish, decodeColumns(fish, FISH_COLUMNS, 'start.fish'));
  fill(world, world.predators, decodeColumns(predators, PREDATOR_COLUMNS, 'start.predators'));
  Object.assign(world.clock, clock);
  world.fright = fright;
  if (hunt) Object.assign(world.tally, { attacks: hunt.attacks, caught: hunt.caught });
  Object.assign(world.nextId, { fish: fish.nextId, predator: predators.nextId });
}

/** Sixteen hexadecimal digits that stand for a state: two FNV-1a sums, with different primes, of how it is saved. */
export function hashOf(start: Scenario['start']): string {
  const text = JSON.stringify(start);
  const sum = (prime: number): string => {
    let bits = 0x811c9dc5;
    for (let at = 0; at < text.length; at++) bits = Math.imul(bits ^ text.charCodeAt(at), prime);
    return (bits >>> 0).toString(16).padStart(8, '0');
  };
  return sum(0x01000193) + sum(0x5bd1e995);
}
