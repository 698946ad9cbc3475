import { addEntity, removeEntity } from 'bitecs';
import type { Column } from './memory.ts';
import { Purpose, random } from './random.ts';
import type { Scale } from './system.ts';
import { MAX_PREDATORS, type World } from './world.ts';

/** The components that last from one step to the next. */
const SWIMMER_STATE = ['Position', 'Heading', 'Speed'] as const;
export const FISH_STATE = [
  'Fish',
  ...SWIMMER_STATE,
  'TriangulatedPosition',
  'FastStart',
  'Startle',
  'Newcomer',
] as const;
const PREDATOR_STATE = [
  'Predator',
  ...SWIMMER_STATE,
  'SchoolEstimate',
  'OrbitDirection',
  'PlayerControl',
] as const;

/** Adds fish with new ids to the end of `FishList.fish`. Everything else about them is zero. */
export function spawnFish(world: World, count: number): void {
  const components = [...FISH_STATE.map((name) => world[name]), world.Attention];
  for (let n = 0; n < count; n++) {
    const fish = addEntity(world, ...components);
    world.Fish.id[fish] = world.nextId.fish++;
    const { byRow } = world.FishList;
    let index = world.count;
    for (; index > 0 && byRow[index - 1] > fish; index--) byRow[index] = byRow[index - 1];
    byRow[index] = world.FishList.fish[world.count++] = fish;
  }
}

/** Draws a fish's cruise speed. Its ratio to the school's cruise speed is the same at every call. */
export function drawSpeed({ seed, Fish, Speed }: World, fish: number, { cruiseSpeed, spread }: Scale): void {
  const share = random.open({ seed, clock: START }, Purpose.speed).about(Fish.id[fish]).signed();
  Speed.value[fish] = Speed.cruise[fish] = cruiseSpeed * (1 + spread * share);
}

const START = { step: 0 };

/** The index in `FishList.fish` at which the fish with an id is, or would be. */
function indexOfId({ FishList, Fish, count }: World, id: number): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (Fish.id[FishList.fish[middle]] < id) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The entity of the fish with an id, or 0 if it is gone. Keep a fish's id from step to step, and never its entity. */
export function findFish(world: World, id: number): number {
  const index = indexOfId(world, id);
  return index < world.count && world.Fish.id[world.FishList.fish[index]] === id
    ? world.FishList.fish[index]
    : 0;
}

export function removeFish(world: World, fish: number): void {
  const index = indexOfId(world, world.Fish.id[fish]);
  const row = world.FishList.byRow.indexOf(fish);
  world.FishList.byRow.copyWithin(row, row + 1, world.count);
  world.FishList.fish.copyWithin(index, index + 1, world.count--);
  world.isTriangulated = false;
  remove(world, fish, FISH_STATE);
}

/**
 * Adds a predator with a new id, and returns its entity. At the limit, it first removes the oldest that no player
 * steers.
 */
export function spawnPredator(world: World): number {
  const { predators, PlayerControl } = world;
  if (predators.length === MAX_PREDATORS)
    removePredator(world, predators[PlayerControl.isPlayed[predators[0]] ? 1 : 0]);
  const predator = addEntity(world, ...PREDATOR_STATE.map((name) => world[name]));
  world.Predator.id[predator] = world.nextId.predator++;
  predators.push(predator);
  return predator;
}

export function removePredator(world: World, predator: number): void {
  world.predators.splice(world.predators.indexOf(predator), 1);
  remove(world, predator, PREDATOR_STATE);
}

function remove(world: World, entity: number, state: typeof FISH_STATE | typeof PREDATOR_STATE): void {
  // The next entity to be added takes over this row, and must find it blank.
  for (const name of state) for (const column of Object.values<Column>(world[name])) column[entity] = 0;
  removeEntity(world, entity);
}
