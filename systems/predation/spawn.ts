import { addComponent, addEntity, hasComponent, removeComponent, removeEntity } from 'bitecs';
import type { Column } from '../core/memory.ts';
import type { HuntWorld } from './components.ts';

const PREDATOR_COMPONENTS = [
  'Predator',
  'Position',
  'Heading',
  'Speed',
  'Steering',
  'PreviousPosition',
  'SchoolEstimate',
  'OrbitDirection',
] as const;

export const isPlayed = (world: HuntWorld, predator: number): boolean =>
  hasComponent(world, predator, world.PlayerControl);

/**
 * Adds a blank predator with a new id, and returns its entity. At the limit, it first removes the oldest that nobody
 * plays. If all are played it adds none, and returns 0.
 */
export function spawnPredator(world: HuntWorld): number {
  if (world.predators().length >= world.maxPredators) {
    const oldest = world.predators().find((predator) => !isPlayed(world, predator));
    if (oldest === undefined) return 0;
    removePredator(world, oldest);
  }
  const predator = addEntity(world, ...PREDATOR_COMPONENTS.map((name) => world[name]));
  for (const name of [...PREDATOR_COMPONENTS, 'PlayerControl'] as const)
    for (const column of Object.values<Column>(world[name])) column[predator] = 0;
  world.Predator.id[predator] = world.nextPredatorId++;
  return predator;
}

export function removePredator(world: HuntWorld, predator: number): void {
  removePlayer(world, predator);
  removeEntity(world, predator);
}

/** Adds the predator's owner as its player. */
export function spawnPlayer(world: HuntWorld, predator: number): void {
  const player = addEntity(world, world.Player);
  world.Player.id[player] = world.Predator.owner[predator];
  world.Player.predator[player] = predator;
  addComponent(world, predator, world.PlayerControl);
}

/** Removes a predator's player, if it has one. */
export function removePlayer(world: HuntWorld, predator: number): void {
  for (const player of world.players())
    if (world.Player.predator[player] === predator) removeEntity(world, player);
  removeComponent(world, predator, world.PlayerControl);
}
