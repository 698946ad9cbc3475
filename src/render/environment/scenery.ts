// The backdrop and the drifting specks.
import { Material } from '@babylonjs/core/Materials/material';
import backdropFragment from './shaders/backdrop.fragment.glsl?raw';
import backdropVertex from './shaders/backdrop.vertex.glsl?raw';
import motesFragment from './shaders/motes.fragment.glsl?raw';
import motesVertex from './shaders/motes.vertex.glsl?raw';
import type { Drawn, Water } from './water.ts';

const MOTES = 1500;
/** The side of the cube of specks, in body lengths. */
const MOTE_FIELD = 40;

export class Scenery {
  private readonly backdrop: Drawn;
  private readonly motes: Drawn;

  constructor(water: Water) {
    this.backdrop = water.add('backdrop', {
      vertex: backdropVertex,
      fragment: backdropFragment,
      uniforms: ['shafts'],
    });
    this.backdrop.mesh.setVerticesData('position', [-1, -1, 0, 3, -1, 0, -1, 3, 0]).setIndices([0, 1, 2], 3);
    this.backdrop.material.disableDepthWrite = true;

    this.motes = water.add('motes', {
      vertex: motesVertex,
      fragment: motesFragment,
      uniforms: ['side'],
      isTranslucent: true,
    });
    this.motes.mesh.setVerticesData('position', Array.from({ length: 3 * MOTES }, Math.random));
    this.motes.mesh.isUnIndexed = true;
    this.motes.material.fillMode = Material.PointListDrawMode;
  }

  update(bodyLength: number, shafts: number): void {
    this.backdrop.material.setInt('shafts', shafts);
    this.motes.material.setFloat('side', MOTE_FIELD * bodyLength);
  }
}
