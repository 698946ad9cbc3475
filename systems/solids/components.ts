import { addEntity, removeEntity } from 'bitecs';
import { type Triple, Vector } from '../core/vector.ts';
import { type Query, type World, orderedQuery } from '../core/world.ts';
import type { Reef } from './reef.ts';
import type { HasRocks, Rock } from './rockfall.ts';
import type { Ball } from './solids.ts';

/** In body lengths. */
const DIVER_RADIUS = 1.5;

/** What the solids add to a world. */
export interface HasSolids extends HasRocks {
  /** Undefined until the world has something solid. */
  reef?: Reef;
  /** A visitor in the water, whom the fish avoid. */
  readonly Diver: Ball[];
  readonly divers: Query;
}

export type SolidsWorld = World & HasSolids;

export function withSolids<W extends World>(world: W): W & HasSolids {
  const components = { Rock: [] as Rock[], Diver: [] as Ball[] };
  return Object.assign(world, components, {
    reef: undefined,
    rocks: orderedQuery(world, [components.Rock], (rock) => components.Rock[rock].body),
    divers: orderedQuery(world, [components.Diver], () => 0),
  });
}

/** With no position, the diver leaves the water. */
export function placeDiver(world: SolidsWorld, position?: Triple): void {
  for (const diver of world.divers()) removeEntity(world, diver);
  if (!position) return;
  const radius = DIVER_RADIUS * world.scale.bodyLength;
  world.Diver[addEntity(world, world.Diver)] = { position: new Vector().set(...position), radius };
}

export function diverPosition({ Diver, divers }: HasSolids): Triple | undefined {
  return divers().map((diver): Triple => Diver[diver].position.toTriple())[0];
}
