// The triangles that solids are drawn with.
import { Constants } from '@babylonjs/core/Engines/constants';
import { VertexData } from '@babylonjs/core/Meshes/mesh.vertexData';
import { type Triple, Vector } from '../../../systems/core/vector.ts';
import { surfaceOf } from '../../../systems/solids/colliders.ts';
import type { Obstacle, Surface } from '../../../systems/solids/obstacles.ts';
import { lathe, onUnitSphere } from '../../../systems/solids/surfaces.ts';
import type { Drawn } from './water.ts';

export type RockShape = Exclude<Obstacle, { kind: 'floor' }>;

/** A corner's three bits are its x, y and z. */
const BOX_FACES = [0, 2, 3, 1, 4, 5, 7, 6, 0, 1, 5, 4, 2, 6, 7, 3, 0, 4, 6, 2, 1, 3, 7, 5];

function capsule(from: Triple, to: Triple, radius: number): Surface {
  const axis = new Vector().set(...to).addScaled(new Vector().set(...from), -1);
  if (!axis.normalise()) axis.set(0, 0, 1);
  const first = new Vector().set(1, 0, 0).makeAcross(axis);
  const second = new Vector().copy(axis).cross(first);
  return lathe(24, 40, (out, along, round) => {
    const { x, y, z } = onUnitSphere(out, along, round).scale(radius);
    return out
      .set(...(along < 0.5 ? to : from))
      .addScaled(first, x)
      .addScaled(second, y)
      .addScaled(axis, z);
  });
}

function box(centre: Triple, size: Triple): Surface {
  const vertices = Float32Array.from({ length: 24 }, (_, n) => {
    const axis = n % 3;
    return centre[axis] + size[axis] * (((Math.floor(n / 3) >> axis) & 1) - 0.5);
  });
  const triangles = [0, 4, 8, 12, 16, 20].flatMap((face) =>
    [0, 1, 2, 0, 2, 3].map((corner) => BOX_FACES[face + corner]),
  );
  return { vertices, triangles: Uint32Array.from(triangles) };
}

/** Gives each triangle corners of its own, so that edges stay sharp. */
const faceted = ({ vertices, triangles }: Surface): Surface => ({
  vertices: Float32Array.from(
    { length: 3 * triangles.length },
    (_, n) => vertices[3 * triangles[Math.floor(n / 3)] + (n % 3)],
  ),
  triangles: triangles.map((_, n) => n),
});

export function drawnSurface(solid: RockShape): Surface {
  switch (solid.kind) {
    case 'sphere':
      return capsule(solid.centre, solid.centre, solid.radius);
    case 'capsule':
      return capsule(solid.from, solid.to, solid.radius);
    case 'box':
      return faceted(box(solid.centre, solid.size));
    case 'mesh':
      return faceted(surfaceOf(solid));
    default:
      return surfaceOf(solid);
  }
}

/** Merges surfaces into one mesh. */
export function joinSurfaces(surfaces: readonly Surface[]): VertexData {
  const positions: number[] = [];
  const indices: number[] = [];
  for (const { vertices, triangles } of surfaces) {
    for (const corner of triangles) indices.push(positions.length / 3 + corner);
    for (const coordinate of vertices) positions.push(coordinate);
  }
  const normals: number[] = [];
  VertexData.ComputeNormals(positions, indices, normals, { useRightHandedSystem: true });
  return Object.assign(new VertexData(), { positions, indices, normals });
}

/** Skips the triangles that face away. Seen from outside, a surface's triangles run anticlockwise. */
export function showOnlyOutside({ material }: Drawn): void {
  material.backFaceCulling = true;
  material.sideOrientation = Constants.MATERIAL_CounterClockWiseSideOrientation;
}

/** Spheres, each x, y, z and radius, that approximate a solid for its shadow. */
export function shadesOf(solid: RockShape, { vertices }: Surface): number[][] {
  if (solid.kind === 'arch') {
    const { from, to, height, radius } = solid;
    return [0, 0.3, 0.5, 0.7, 1].map((along) => {
      const [x, y, z] = from.map(
        (coordinate, k) => coordinate + ((to[k] - coordinate) * (1 - Math.cos(Math.PI * along))) / 2,
      );
      return [x, y, z + height * Math.sin(Math.PI * along), 1.7 * radius];
    });
  }
  const [low, high] = [Math.min, Math.max].map((pick) =>
    [0, 1, 2].map((k) =>
      vertices.reduce((best, coordinate, n) => (n % 3 === k ? pick(best, coordinate) : best), vertices[k]),
    ),
  );
  return [
    [
      ...low.map((coordinate, k) => (coordinate + high[k]) / 2),
      Math.sqrt((high[0] - low[0]) * (high[1] - low[1])) / 2,
    ],
  ];
}
