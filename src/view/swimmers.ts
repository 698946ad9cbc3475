import { Buffer } from '@babylonjs/core/Buffers/buffer';
import { Vector3, Vector4 } from '@babylonjs/core/Maths/math.vector';
import vertex from '../../assets/shaders/swimmer.vertex.glsl?raw';
import { type Outline, buildBody } from './body.ts';
import { POSE_FLOATS, type Stage } from './frame.ts';
import type { Drawn, Look, Water } from './water.ts';

export interface Species extends Pick<Look, 'fragment' | 'uniforms' | 'isTranslucent'> {
  readonly name: string;
  readonly outline: Outline;
  /** In the model's body lengths, and the share by which it varies. */
  readonly length: number;
  readonly variety: number;
  /** The x of the outline that sits at the swimmer's position. */
  readonly pivot: number;
  /** How far the tail swings to each side, as a share of the length. */
  readonly swing: number;
  readonly beatsUpAndDown?: boolean;
}

const ENDS = ['Before', 'After'];

/** All the swimmers of one species, as instances of one mesh: one draw call, and no work here for each. */
export class Swimmers {
  readonly drawn: Drawn;
  private readonly species: Species;
  private buffers: Buffer[] = [];
  private capacity = 0;
  private readonly build = new Vector4();

  constructor(water: Water, species: Species) {
    this.species = species;
    this.drawn = water.add(species.name, {
      ...species,
      vertex,
      attributes: ['normal', 'skin', ...ENDS.flatMap((end) => [`place${end}`, `turn${end}`])],
      uniforms: ['blend', 'period', 'build', 'stroke', ...(species.uniforms ?? [])],
    });
    const { positions, normals, skin, indices } = buildBody(species.outline);
    const { mesh, material } = this.drawn;
    mesh
      .setVerticesData('position', positions)
      .setVerticesData('normal', normals)
      .setVerticesData('skin', skin, false, 2);
    mesh.setIndices(indices).setEnabled(false);
    material.forceDepthWrite = true;
    material.setVector3('stroke', species.beatsUpAndDown ? new Vector3(0, 0, 1) : new Vector3(0, 1, 0));
  }

  /** Sends the two sets of poses to blend between. */
  setPoses(before: Float32Array, after: Float32Array, count: number): void {
    const { mesh } = this.drawn;
    // With no instances, Babylon would draw the bare mesh once.
    mesh.setEnabled(count > 0);
    if (count === 0) return;
    if (count > this.capacity) this.reserve(count);
    mesh.forcedInstanceCount = count;
    [before, after].forEach((poses, end) => {
      // The buffer keeps its own copy, from which Babylon restores it when the graphics context is lost.
      const kept = this.buffers[end].getData() as Float32Array;
      kept.set(poses.subarray(0, POSE_FLOATS * count));
      this.buffers[end].update(kept);
    });
  }

  update(blend: number, { bodyLength, period }: Stage): void {
    const { length, variety, pivot, swing } = this.species;
    this.drawn.material
      .setFloat('blend', blend)
      .setFloat('period', period)
      .setVector4('build', this.build.set(length * bodyLength, variety, pivot, swing));
  }

  private reserve(capacity: number): void {
    const { mesh } = this.drawn;
    const outgrown = this.buffers;
    this.capacity = capacity;
    this.buffers = ENDS.map((end) => {
      const buffer = new Buffer(
        mesh.getEngine(),
        new Float32Array(POSE_FLOATS * capacity),
        true,
        POSE_FLOATS,
        false,
        true,
      );
      mesh.setVerticesBuffer(buffer.createVertexBuffer(`place${end}`, 0, 4));
      mesh.setVerticesBuffer(buffer.createVertexBuffer(`turn${end}`, 4, 4));
      return buffer;
    });
    for (const buffer of outgrown) buffer.dispose();
  }
}
