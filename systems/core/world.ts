import {
  type ComponentRef,
  addEntity,
  createWorld as createEntities,
  observe,
  onAdd,
  onRemove,
  query,
} from 'bitecs';
import { type Clock, startClock } from './clock.ts';
import type { Scale } from './scale.ts';
import type { School } from './school.ts';

/** A query's entities. The list is replaced when they change, so it can be walked while some are removed. */
export type Query = () => readonly number[];

/**
 * A bitECS world of schools and of whatever they share, such as predators and rocks. Each feature adds its components
 * and queries to it, in ../engine.ts. Only the lead thread has one.
 */
export interface World<Components = unknown> {
  readonly seed: number;
  /** The side of the periodic box that everything is in, or 0. */
  readonly period: number;
  /** The height of the water's surface, or Infinity. */
  readonly surface: number;
  /** How many of its units of length make a metre. */
  metre: number;
  readonly clock: Clock;
  /** Its units and its time step. Rocks and the diver are sized by its body length. */
  scale: Scale;
  readonly School: (School & Components)[];
  /** In the order of their places. */
  readonly schools: Query;
}

export type WorldOptions = Pick<World, 'seed' | 'period' | 'surface' | 'metre' | 'scale'>;

export function emptyWorld<Components>(options: WorldOptions): World<Components> {
  const world = createEntities({ ...options, clock: startClock(), School: [] as (School & Components)[] });
  return Object.assign(world, {
    schools: orderedQuery(world, [world.School], (entity) => world.School[entity].place),
  });
}

/** Adds a school, or replaces the one in its place. */
export function setSchool<Components>(world: World<Components>, school: School & Components): void {
  world.School[world.schools().at(school.place) ?? addEntity(world, world.School)] = school;
}

export const entityOf = (world: World, { place }: School): number => world.schools()[place];

export const schoolAt = <Components>(world: World<Components>, place: number): School & Components =>
  world.School[world.schools()[place]];

/**
 * The entities that have these components, by rising `rank`. bitECS's own order depends on what was removed before,
 * which a saved state does not keep. The result is cached, since a query allocates.
 */
export function orderedQuery(
  world: object,
  components: ComponentRef[],
  rank: (entity: number) => number,
): Query {
  let found: readonly number[] | undefined;
  for (const change of [onAdd, onRemove]) observe(world, change(...components), () => (found = undefined));
  return () => (found ??= Array.from(query(world, components)).toSorted((a, b) => rank(a) - rank(b)));
}
