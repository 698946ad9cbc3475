import { Vector, type VectorColumns } from '../core/vector.ts';

const heading = new Vector();

/** Lays a fish or a predator in the plane z = 0. No system of a planar model takes it out again. */
export function flatten(
  { Position, Heading }: Record<'Position' | 'Heading', VectorColumns>,
  entity: number,
): void {
  Position.z[entity] = 0;
  if (Heading.z[entity] === 0) return;
  if (!heading.set(Heading.x[entity], Heading.y[entity], 0).normalise()) heading.set(1, 0, 0);
  heading.store(Heading, entity);
}
