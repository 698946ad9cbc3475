// A puff of scales marks each catch.
import { Material } from '@babylonjs/core/Materials/material';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Drawn, Water } from '../environment/water.ts';
import { PUFFS, type Puff } from '../frame.ts';
import fragment from './shaders/scales.fragment.glsl?raw';
import vertex from './shaders/scales.vertex.glsl?raw';

const SCALES = 90;

export class Puffs {
  readonly drawn: Drawn;

  constructor(water: Water) {
    this.drawn = water.add('scales', {
      vertex: `#define PUFFS ${PUFFS.most}\n${vertex}`,
      fragment,
      uniforms: ['puffs'],
      isTranslucent: true,
    });
    const scatter = (): number[] => Vector3.Random(-1, 1).normalize().scale(Math.random()).asArray();
    this.drawn.mesh.setVerticesData('position', Array.from({ length: SCALES * PUFFS.most }, scatter).flat());
    this.drawn.mesh.isUnIndexed = true;
    this.drawn.material.fillMode = Material.PointListDrawMode;
  }

  update(puffs: readonly Puff[]): void {
    const { mesh, material } = this.drawn;
    mesh.setEnabled(puffs.length > 0);
    if (puffs.length === 0) return;
    const values = Array.from({ length: PUFFS.most }, (_, n) =>
      n < puffs.length ? [...puffs[n].position, puffs[n].age] : [0, 0, 0, 1],
    );
    material.setArray4('puffs', values.flat());
  }
}
