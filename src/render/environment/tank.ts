import { Material } from '@babylonjs/core/Materials/material';
import fragment from './shaders/tank.fragment.glsl?raw';
import vertex from './shaders/tank.vertex.glsl?raw';
import type { Drawn, Water } from './water.ts';

/** The outline of a box boundary. Its uniform `box` is the middle and the side. */
export function addTank(water: Water): Drawn {
  const tank = water.add('tank', { vertex, fragment, uniforms: ['box'], isTranslucent: true });
  // A corner's three bits are its x, y and z. An edge joins corners that differ in one.
  const corners = [0, 1, 2, 3, 4, 5, 6, 7];
  const bits = [1, 2, 4];
  tank.mesh
    .setVerticesData(
      'position',
      corners.flatMap((corner) => bits.map((bit) => (corner & bit ? 0.5 : -0.5))),
    )
    .setIndices(
      corners.flatMap((corner) => bits.flatMap((bit) => (corner & bit ? [] : [corner, corner | bit]))),
      corners.length,
    );
  tank.material.fillMode = Material.LineListDrawMode;
  return tank;
}
