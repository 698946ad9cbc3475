// The backdrop, the drifting specks and the outline of a box boundary.
import { Material } from '@babylonjs/core/Materials/material';
import type { SceneInfo } from '../frame.ts';
import backdropFragment from './shaders/backdrop.fragment.glsl?raw';
import backdropVertex from './shaders/backdrop.vertex.glsl?raw';
import motesFragment from './shaders/motes.fragment.glsl?raw';
import motesVertex from './shaders/motes.vertex.glsl?raw';
import tankFragment from './shaders/tank.fragment.glsl?raw';
import tankVertex from './shaders/tank.vertex.glsl?raw';
import type { Drawn, Water } from './water.ts';

const MOTES = 1500;
/** The side of the cube of specks, in body lengths. */
const MOTE_FIELD = 40;

export class Scenery {
  private readonly backdrop: Drawn;
  private readonly motes: Drawn;
  private readonly tank: Drawn;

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

    this.tank = water.add('tank', {
      vertex: tankVertex,
      fragment: tankFragment,
      uniforms: ['side'],
      isTranslucent: true,
    });
    // A corner's three bits are its x, y and z. An edge joins corners that differ in one.
    const corners = [0, 1, 2, 3, 4, 5, 6, 7];
    const bits = [1, 2, 4];
    this.tank.mesh
      .setVerticesData(
        'position',
        corners.flatMap((corner) => bits.map((bit) => (corner & bit ? 0.5 : -0.5))),
      )
      .setIndices(
        corners.flatMap((corner) => bits.flatMap((bit) => (corner & bit ? [] : [corner, corner | bit]))),
        corners.length,
      );
    this.tank.material.fillMode = Material.LineListDrawMode;
  }

  update({ bodyLength, box }: SceneInfo, shafts: number): void {
    this.backdrop.material.setInt('shafts', shafts);
    this.motes.material.setFloat('side', MOTE_FIELD * bodyLength);
    this.tank.material.setFloat('side', box);
    this.tank.mesh.setEnabled(box > 0);
  }
}
