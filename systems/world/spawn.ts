import { addEntity, removeEntity } from 'bitecs';
import type { Column } from '../kernels/arena.ts';
import { MAX_PREDATORS, type World } from './world.ts';

type Component =
  'Fish' | 'Predator' | 'Position' | 'Heading' | 'Speed' | 'Surveyed' | 'FastStart' | 'Startle';

/** The components that last from one step to the next. With the clock, they are the whole state of a run. */
const FISH_STATE: readonly Component[] = [
  'Fish',
  'Position',
  'Heading',
  'Speed',
  'Surveyed',
  'FastStart',
  'Startle',
];
const PREDATOR_STATE: readonly Component[] = ['Predator', 'Position', 'Heading', 'Speed'];

/** Adds fish with new ids to the end of the roster. Everything else about them is zero. */
export function spawnFish(world: World, count: number): void {
  const components = [...FISH_STATE.map((name) => world[name]), world.Attention];
  for (let n = 0; n < count; n++) {
    const fish = addEntity(world, ...components);
    world.Fish.id[fish] = world.nextId.fish++;
    world.Roster.fish[world.count++] = fish;
  }
}

/** Adds a predator with a new id, and returns its entity. */
export function spawnPredator(world: World): number {
  if (world.predators.length === MAX_PREDATORS) removePredator(world, world.predators[0]);
  const predator = addEntity(world, ...PREDATOR_STATE.map((name) => world[name]));
  world.Predator.id[predator] = world.nextId.predator++;
  world.predators.push(predator);
  return predator;
}

export function removePredator(world: World, predator: number): void {
  // The next entity to be added takes over this row, and must find it blank.
  for (const name of PREDATOR_STATE)
    for (const column of Object.values<Column>(world[name])) column[predator] = 0;
  world.predators.splice(world.predators.indexOf(predator), 1);
  removeEntity(world, predator);
}
