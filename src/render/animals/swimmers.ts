import { Vector4 } from '@babylonjs/core/Maths/math.vector';
import type { Stroke } from '../../scenario/species-schema.ts';
import type { Drawn, MaterialSpec, Water } from '../environment/water.ts';
import { Instances } from '../instances.ts';
import type { Body } from './body.ts';
import swim from './shaders/swim.glsl?raw';

export interface SwimmerSpec extends MaterialSpec {
  readonly stroke: Omit<Stroke, 'stride' | 'rocking'>;
  /** The attributes of a pose, each of four floats. The shader has each twice, ending in `Before` and in `After`. */
  readonly pose: readonly string[];
}

/** Draws many swimmers as instances of one mesh: one draw call, and no per-swimmer work in JavaScript. */
export class Swimmers {
  readonly drawn: Drawn;
  private readonly before: Instances;
  private readonly after: Instances;
  private hasPoses = false;

  constructor(water: Water, name: string, { stroke, pose, ...spec }: SwimmerSpec) {
    const [before, after] = ['Before', 'After'].map((end) => pose.map((attribute) => attribute + end));
    this.drawn = water.add(name, {
      ...spec,
      vertex: swim + spec.vertex,
      attributes: ['normal', 'skin', ...(spec.attributes ?? []), ...before, ...after],
      uniforms: ['blend', 'period', 'stroke', 'wavelength', 'flutter', ...(spec.uniforms ?? [])],
    });
    const { mesh, material } = this.drawn;
    material.forceDepthWrite = true;
    material
      .setVector4('stroke', new Vector4(stroke.sway, stroke.pivot, stroke.wave, stroke.twist))
      .setFloat('wavelength', stroke.wavelength)
      .setFloat('flutter', stroke.flutter);
    this.before = new Instances(mesh, before);
    this.after = new Instances(mesh, after);
  }

  get hasBody(): boolean {
    return this.drawn.mesh.getTotalIndices() > 0;
  }

  setBody({ attributes, indices }: Body): void {
    const { mesh } = this.drawn;
    const vertices = attributes.position.length / 3;
    for (const [name, values] of Object.entries(attributes))
      mesh.setVerticesData(name, values, false, values.length / vertices);
    mesh.setIndices(indices);
  }

  /** Sends the two sets of poses to blend between. */
  setPoses(before: Float32Array, after: Float32Array): void {
    this.hasPoses = after.length > 0;
    this.before.send(before);
    this.after.send(after);
  }

  update(blend: number, period: number, isInSight = true): void {
    this.drawn.mesh.setEnabled(this.hasPoses && isInSight);
    this.drawn.material.setFloat('blend', blend).setFloat('period', period);
  }
}
