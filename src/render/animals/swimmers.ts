import { Vector3, Vector4 } from '@babylonjs/core/Maths/math.vector';
import type { Drawn, MaterialSpec, Water } from '../environment/water.ts';
import { Instances } from '../instances.ts';
import { type Outline, buildBody } from './body.ts';
import vertex from './shaders/swimmer.vertex.glsl?raw';

export interface Species extends Pick<MaterialSpec, 'fragment' | 'uniforms' | 'isTranslucent'> {
  readonly name: string;
  readonly outline: Outline;
  /** In its school's body lengths or its prey's, and the fraction by which it varies. */
  readonly length: number;
  readonly variety: number;
  /** The x of the outline that sits at the swimmer's position. */
  readonly pivot: number;
  /** How far the tail swings to each side, as a fraction of the length. */
  readonly swing: number;
  readonly beatsUpAndDown?: boolean;
  readonly isPredator?: boolean;
}

const attributesOf = (end: string): string[] => [`place${end}`, `turn${end}`, `look${end}`];

/** Draws all swimmers of one species as instances of one mesh: one draw call, and no per-swimmer work in JavaScript. */
export class Swimmers {
  readonly drawn: Drawn;
  private readonly before: Instances;
  private readonly after: Instances;

  constructor(water: Water, species: Species) {
    this.drawn = water.add(species.name, {
      ...species,
      vertex: `const bool IS_PREDATOR = ${species.isPredator ?? false};\n${vertex}`,
      attributes: ['normal', 'skin', ...attributesOf('Before'), ...attributesOf('After')],
      uniforms: ['blend', 'period', 'build', 'stroke', 'cut', 'clearing', ...(species.uniforms ?? [])],
    });
    const { positions, normals, skin, indices } = buildBody(species.outline);
    const { mesh, material } = this.drawn;
    mesh
      .setVerticesData('position', positions)
      .setVerticesData('normal', normals)
      .setVerticesData('skin', skin, false, 2);
    mesh.setIndices(indices);
    material.forceDepthWrite = true;
    material.setVector4('build', new Vector4(species.length, species.variety, species.pivot, species.swing));
    material.setVector3('stroke', species.beatsUpAndDown ? new Vector3(0, 0, 1) : new Vector3(0, 1, 0));
    this.before = new Instances(mesh, attributesOf('Before'));
    this.after = new Instances(mesh, attributesOf('After'));
  }

  /** Sends the two sets of poses to blend between. */
  setPoses(before: Float32Array, after: Float32Array): void {
    this.before.send(before);
    this.after.send(after);
  }

  update(blend: number, period: number): void {
    this.drawn.material.setFloat('blend', blend).setFloat('period', period);
  }
}
