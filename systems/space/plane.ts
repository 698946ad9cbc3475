import { Vector } from '../core/vector.ts';
import type { World } from '../core/world.ts';

const heading = new Vector();

/** Lays a fish or a predator in the plane z = 0. No system of a planar model takes it out again. */
export function flatten({ Position, Heading, Startle }: World, entity: number): void {
  Position.z[entity] = 0;
  Startle.z[entity] = 0;
  if (Heading.z[entity] === 0) return;
  if (!heading.set(Heading.x[entity], Heading.y[entity], 0).normalise()) heading.set(1, 0, 0);
  heading.store(Heading, entity);
}
