// Obstacles as Rapier's colliders. Rapier is large, so the caller loads it on demand and passes it in.
import type RapierModule from '@dimforge/rapier3d-compat';
import type { ColliderDesc } from '@dimforge/rapier3d-compat';
import { type Triple, Vector } from '../core/vector.ts';
import { closeSurface } from './closing.ts';
import type { Obstacle, Surface } from './obstacles.ts';
import { arch, boulder } from './surfaces.ts';

export type Rapier = typeof RapierModule;

/** An obstacle's collider, and a box that holds it. */
export interface ColliderSpec {
  readonly collider: ColliderDesc;
  readonly low: Triple;
  readonly high: Triple;
}

/** The triangle surface of a mesh, a boulder or an arch. */
export function surfaceOf(obstacle: Extract<Obstacle, { kind: 'mesh' | 'boulder' | 'arch' }>): Surface {
  if (obstacle.kind === 'boulder') return boulder(obstacle);
  if (obstacle.kind === 'arch') return arch(obstacle);
  const closing = closeSurface(obstacle.vertices, obstacle.triangles);
  if ('fault' in closing) throw new RangeError(`a mesh is broken: ${closing.fault}`);
  return closing.surface;
}

const eachAxis = (coordinate: (axis: number) => number): Triple => [
  coordinate(0),
  coordinate(1),
  coordinate(2),
];

export function colliderSpecOf(rapier: Rapier, obstacle: Obstacle): ColliderSpec {
  const { ColliderDesc, HalfSpace } = rapier;
  const centred = (collider: ColliderDesc, centre: Triple, half: Triple): ColliderSpec => ({
    collider: collider.setTranslation(...centre),
    low: eachAxis((k) => centre[k] - half[k]),
    high: eachAxis((k) => centre[k] + half[k]),
  });
  switch (obstacle.kind) {
    case 'sphere':
      return centred(
        ColliderDesc.ball(obstacle.radius),
        obstacle.centre,
        eachAxis(() => obstacle.radius),
      );
    case 'box': {
      const half = eachAxis((k) => obstacle.size[k] / 2);
      return centred(ColliderDesc.cuboid(...half), obstacle.centre, half);
    }
    case 'capsule': {
      const { from, to, radius } = obstacle;
      const half = eachAxis((k) => (to[k] - from[k]) / 2);
      const axis = new Vector().set(...half);
      const collider = ColliderDesc.capsule(axis.length(), radius).setRotation(turnFromY(axis));
      const centre = eachAxis((k) => from[k] + half[k]);
      return centred(
        collider,
        centre,
        eachAxis((k) => Math.abs(half[k]) + radius),
      );
    }
    case 'floor': {
      const collider = new ColliderDesc(new HalfSpace({ x: 0, y: 0, z: 1 })).setTranslation(
        0,
        0,
        obstacle.height,
      );
      return { collider, low: eachAxis(() => -Infinity), high: [Infinity, Infinity, obstacle.height] };
    }
    default:
      return meshSpecOf(rapier, surfaceOf(obstacle));
  }
}

export function meshSpecOf(
  { ColliderDesc, TriMeshFlags }: Rapier,
  { vertices, triangles }: Surface,
): ColliderSpec {
  const extreme = (pick: typeof Math.min): Triple =>
    eachAxis((k) =>
      vertices.reduce((best, coordinate, n) => (n % 3 === k ? pick(best, coordinate) : best), vertices[k]),
    );
  const collider = ColliderDesc.trimesh(vertices, triangles, TriMeshFlags.ORIENTED);
  return { collider, low: extreme(Math.min), high: extreme(Math.max) };
}

/** Rapier's capsule lies along y. This is the shortest turn from there to the line of `axis`. */
function turnFromY(axis: Vector): { x: number; y: number; z: number; w: number } {
  if (!axis.normalise()) axis.set(0, 1, 0);
  if (axis.y < 0) axis.scale(-1);
  const scale = 1 / Math.sqrt(2 + 2 * axis.y);
  return { x: axis.z * scale, y: 0, z: -axis.x * scale, w: (1 + axis.y) * scale };
}
