import { Constants } from '@babylonjs/core/Engines/constants';
import type { Water } from '../environment/water.ts';
import { Instances } from '../instances.ts';
import fragment from './shaders/stroke.fragment.glsl?raw';
import vertex from './shaders/stroke.vertex.glsl?raw';

const ATTRIBUTES = ['start', 'end', 'ink'];

/** Draws a `Pen`'s lines, at a steady width on screen. Those that are `inFront` show through everything. */
export function addStrokes(water: Water, name: string, inFront: boolean): Instances {
  const { mesh, material } = water.add(name, {
    vertex,
    fragment,
    attributes: ATTRIBUTES,
    isTranslucent: true,
  });
  mesh.setVerticesData('position', [0, -1, 0, 1, -1, 0, 1, 1, 0, 0, 1, 0]).setIndices([0, 1, 2, 0, 2, 3], 4);
  if (inFront) {
    material.depthFunction = Constants.ALWAYS;
    mesh.alphaIndex = Infinity;
  }
  return new Instances(mesh, ATTRIBUTES);
}
