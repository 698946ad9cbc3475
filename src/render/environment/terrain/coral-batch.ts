import { Constants } from '@babylonjs/core/Engines/constants';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture';
import { drawsFor } from '../../../../systems/solids/terrain/noise.ts';
import { Instances } from '../../instances.ts';
import { joinSurfaces, showOnlyOutside } from '../solid-meshes.ts';
import type { Drawn, Water } from '../water.ts';
import { CORAL_KINDS, type CoralKind, type Family } from './coral-kinds.ts';
import fragment from './shaders/coral.fragment.glsl?raw';
import vertex from './shaders/coral.vertex.glsl?raw';
import unseen from './shaders/unseen.glsl?raw';

/** How many differently drawn shapes each kind has. */
export const VARIANTS = 3;
/** coral.vertex.glsl explains them. */
const ATTRIBUTES = ['place', 'form', 'tint'];
export const CORAL_FLOATS = 4 * ATTRIBUTES.length;

const kindsOf = (family: Family): CoralKind[] => CORAL_KINDS.filter((kind) => kind.family === family);

/** The place of a kind's variant among its family's shapes. */
export const shapeNumberOf = (kind: CoralKind, variant: number): number =>
  VARIANTS * kindsOf(kind.family).indexOf(kind) + variant;

/** Draws corals of one family, fine or coarse, in one call. A texture has the vertices of each shape. */
export class CoralBatch {
  readonly drawn: Drawn;
  /** Of one coral. */
  readonly triangles: number;
  private readonly instances: Instances;
  private readonly rows: Float32Array[] = [];

  constructor(water: Water, family: Family, isFine: boolean) {
    const meshes = kindsOf(family).flatMap(({ shape }, kind) =>
      Array.from({ length: VARIANTS }, (_, variant) =>
        joinSurfaces(shape(drawsFor(0, kind, variant), isFine)),
      ),
    );
    const { positions, indices } = meshes[0];
    const vertices = positions!.length / 3;
    const texels = new Float32Array(4 * vertices * 2 * meshes.length);
    meshes
      .flatMap((mesh) => [mesh.positions!, mesh.normals!])
      .forEach((row, y) =>
        row.forEach((value, n) => (texels[4 * (y * vertices + Math.floor(n / 3)) + (n % 3)] = value)),
      );
    const { TEXTURE_NEAREST_SAMPLINGMODE: nearest, TEXTURETYPE_FLOAT: floats } = Constants;
    const shapes = RawTexture.CreateRGBATexture(
      texels,
      vertices,
      2 * meshes.length,
      water.scene,
      false,
      false,
      nearest,
      floats,
    );

    const head = (family === 'fans' ? '#define IS_FAN\n' : '') + (isFine ? '#define IS_FINE\n' : '');
    this.drawn = water.add(`${family} corals`, {
      vertex: head + unseen + vertex,
      fragment: head + fragment,
      attributes: ATTRIBUTES,
      uniforms: ['drawnWithin'],
    });
    const numbers = Array.from({ length: vertices }, (_, n) => [n, 0, 0]).flat();
    this.drawn.mesh.setVerticesData('position', numbers).setIndices(indices!, vertices);
    this.drawn.material.setTexture('shapes', shapes);
    if (family !== 'fans') showOnlyOutside(this.drawn);
    this.triangles = indices!.length / 3;
    this.instances = new Instances(this.drawn.mesh, ATTRIBUTES);
  }

  add(row: Float32Array): void {
    this.rows.push(row);
  }

  /** Shows the corals that were added since the last call. */
  send(drawnWithin: number): void {
    const joined = new Float32Array(CORAL_FLOATS * this.rows.length);
    this.rows.splice(0).forEach((row, n) => joined.set(row, CORAL_FLOATS * n));
    this.instances.send(joined);
    this.drawn.material.setFloat('drawnWithin', drawnWithin);
  }
}
