// Draws a terrain: its ground, its reef's life and its kelp. Its life is chosen afresh whenever the eye has moved a little.
import { Constants } from '@babylonjs/core/Engines/constants';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture';
import type { Observer } from '@babylonjs/core/Misc/observable';
import type { AbstractEngine } from '@babylonjs/core/Engines/abstractEngine';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Quality } from '../../../content/display-options.ts';
import type { Terrain } from '../../../../systems/solids/terrain/terrain.ts';
import { showOnlyOutside } from '../solid-meshes.ts';
import type { Drawn, Water } from '../water.ts';
import { CRUST_TEXELS, paintCrust } from './crust.ts';
import { DETAILS, type Outlook } from './detail.ts';
import { GROUND_ATTRIBUTES, GroundMesh } from './ground-mesh.ts';
import { Kelp } from './kelp.ts';
import { ReefLife } from './reef-life.ts';
import { ShadeMap } from './shade-map.ts';
import fragment from './shaders/ground.fragment.glsl?raw';
import vertex from './shaders/ground.vertex.glsl?raw';

/** In visibilities: where the water hides the ground, and the smaller things on it. */
const [GROUND_RANGE, LIFE_RANGE] = [2.8, 2.3];
/** In metres: how far the eye moves before the choice is made again, and the most that life is drawn to. */
const [STRIDE, FARTHEST_LIFE] = [0.6, 80];

export interface SeabedView {
  readonly eye: Vector3;
  readonly visibility: number;
  readonly quality: Quality;
}

let crustTexels: Uint8Array | undefined;

export class TerrainView {
  readonly terrain: Terrain;
  private readonly water: Water;
  private readonly ground: Drawn;
  private readonly groundMesh: GroundMesh;
  private readonly life: ReefLife;
  private readonly kelp: Kelp;
  private readonly shades: ShadeMap;
  private readonly crust: RawTexture;
  private readonly onRestored: Observer<AbstractEngine>;
  private chosenFor?: Outlook;

  constructor(terrain: Terrain, water: Water) {
    const { scene } = water;
    this.terrain = terrain;
    this.water = water;
    this.life = new ReefLife(terrain, water);
    this.kelp = new Kelp(terrain, water);
    this.shades = new ShadeMap(scene);
    this.ground = water.add('ground', {
      vertex,
      fragment,
      attributes: GROUND_ATTRIBUTES,
      uniforms: ['shadeWindow'],
    });
    showOnlyOutside(this.ground);
    this.groundMesh = new GroundMesh(terrain, this.ground.mesh);
    const crust = (this.crust = RawTexture.CreateRGBATexture(
      (crustTexels ??= paintCrust()),
      CRUST_TEXELS,
      CRUST_TEXELS,
      scene,
    ));
    crust.wrapU = crust.wrapV = Constants.TEXTURE_WRAP_ADDRESSMODE;
    this.ground.material
      .setTexture('shadeMap', this.shades.texture)
      .setVector3('shadeWindow', this.shades.window);
    for (const { material } of [this.ground, ...this.life.batches.map(({ drawn }) => drawn)])
      material.setTexture('crust', crust);
    // Instances are not kept, so a new graphics context has none.
    this.onRestored = scene.getEngine().onContextRestoredObservable.add(() => (this.chosenFor = undefined));
  }

  update({ eye, visibility, quality }: SeabedView): void {
    const { chosenFor: last, shades } = this;
    const outlook = { eye: eye.clone(), range: GROUND_RANGE * visibility, detail: DETAILS[quality] };
    this.groundMesh.update(outlook);
    const isNear = last && Vector3.Distance(eye, last.eye) + Math.abs(outlook.range - last.range) < STRIDE;
    if (isNear && outlook.detail === last.detail) return;
    this.chosenFor = outlook;
    this.crust.anisotropicFilteringLevel = outlook.detail.anisotropy;
    const nearer = { ...outlook, range: Math.min(LIFE_RANGE * visibility, FARTHEST_LIFE) };
    shades.clear(eye);
    this.life.update(nearer, shades);
    this.kelp.update(nearer, shades);
    shades.send();
  }

  dispose(): void {
    const { batches } = this.life;
    this.onRestored.remove();
    for (const drawn of [this.ground, this.kelp.drawn, ...batches.map((batch) => batch.drawn)])
      this.water.remove(drawn);
  }
}
