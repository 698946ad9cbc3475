import { Constants } from '@babylonjs/core/Engines/constants';
import { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture';
import { Vector2, Vector3, Vector4 } from '@babylonjs/core/Maths/math.vector';
import { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { Scene } from '@babylonjs/core/scene';
import type { Frame, SceneInfo } from '../frame.ts';
import { SEA_VISIBILITY, SUNWARD, SUN_SLANT, opticsAt } from './optics.ts';
import waterSource from './shaders/water.glsl?raw';
import { SHADOW_TEXELS, ShadowMap } from './shadow-map.ts';
import { shelfAround } from './shelf.ts';

/** The direction of the sun, from under the water. */
export const SUN = new Vector3(...SUNWARD);

/** The swell's angle goes round once in this many seconds, so a shader never sees a large time. */
const SWELL_SECONDS = 400;
/** With reduced motion, the water moves at this share of its speed. */
const CALM = 0.25;
/** Where a world has no surface, the drawn one stays clear: this far above every school, and above the camera. */
const SURFACE = { radii: 1.3, bodyLengths: 10, overEye: 5, lagSeconds: 4 };
/** The lens stops down by this much toward the sun, and opens by this much toward the deep. */
const METERING = { sun: 1.1, down: 0.4 };
/** While fish are tinted, the exposure is this over deep water and over a shelf, so that every tint stands out. */
const BEHIND_TINTS = { deep: 0.38, shelf: 0.23 };

const ACROSS_SUN = SUN.cross(Vector3.Right()).normalize();
const SUN_AXES = [ACROSS_SUN, SUN.cross(ACROSS_SUN), SUN].flatMap((axis) => axis.asArray());
const PRELUDE = `const float SEA_VISIBILITY = float(${SEA_VISIBILITY});
const vec2 SUN_SLANT = vec2(${SUN_SLANT.join()});
const mat3 SUN_AXES = mat3(${SUN_AXES.join()});
${waterSource}`;
const UNIFORMS = [
  'view projection viewProjection eye sunward visibility swell surface picture bodyLength metre',
  'downFade directFade veilFade haze eyeLight shelf exposure glitter shadowWindow',
].flatMap((names) => names.split(' '));

export interface MaterialSpec {
  readonly vertex: string;
  readonly fragment: string;
  /** Besides `position`. */
  readonly attributes?: readonly string[];
  /** Besides the camera's matrices and those of the water. */
  readonly uniforms?: readonly string[];
  readonly isTranslucent?: boolean;
}

export interface Drawn {
  readonly mesh: Mesh;
  readonly material: ShaderMaterial;
}

export interface ViewState {
  readonly eye: Vector3;
  readonly ahead: Vector3;
  readonly visibility: number;
  /** The length by which specks and the grain of sand are sized. */
  readonly bodyLength: number;
  /** The clock for the water's animation. */
  readonly seconds: number;
  /** Its width and height in pixels. */
  readonly picture: readonly [number, number];
}

/** Creates every mesh with the shared underwater lighting, and keeps those uniforms up to date. */
export class Water {
  readonly scene: Scene;
  /** With reduced motion, nothing glints or twinkles, and the waves are slow. */
  reducesMotion = false;
  private readonly materials: ShaderMaterial[] = [];
  private readonly maps = new Map<string, BaseTexture>();
  private readonly shadows = new ShadowMap();
  private readonly shadowTexture: RawTexture;
  private fitted?: { readonly height: number; readonly seconds: number };

  constructor(scene: Scene) {
    this.scene = scene;
    this.shadowTexture = RawTexture.CreateRGBATexture(
      this.shadows.texels,
      SHADOW_TEXELS,
      SHADOW_TEXELS,
      scene,
      false,
      false,
      Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
    );
    this.share('shadowMap', this.shadowTexture);
  }

  add(name: string, spec: MaterialSpec): Drawn {
    const material = new ShaderMaterial(
      name,
      this.scene,
      { vertexSource: PRELUDE + spec.vertex, fragmentSource: PRELUDE + spec.fragment },
      {
        attributes: ['position', ...(spec.attributes ?? [])],
        uniforms: [...UNIFORMS, ...(spec.uniforms ?? [])],
        needAlphaBlending: spec.isTranslucent ?? false,
      },
    );
    material.backFaceCulling = false;
    for (const [sampler, map] of this.maps) material.setTexture(sampler, map);
    this.materials.push(material.setVector3('sunward', SUN));
    const mesh = new Mesh(name, this.scene);
    mesh.material = material;
    // The shaders place every vertex, so a mesh's own bounds say nothing of where it is.
    mesh.alwaysSelectAsActiveMesh = true;
    mesh.isPickable = false;
    return { mesh, material };
  }

  /** Disposes of a mesh, its material and that material's own textures. */
  remove({ mesh, material }: Drawn): void {
    this.materials.splice(this.materials.indexOf(material), 1);
    const shared = new Set(this.maps.values());
    for (const texture of material.getActiveTextures()) if (!shared.has(texture)) texture.dispose();
    mesh.dispose();
    material.dispose();
  }

  /** Gives every material one of the maps that water.glsl reads. */
  share(sampler: string, map: BaseTexture): void {
    map.anisotropicFilteringLevel = 1;
    this.maps.set(sampler, map);
    for (const material of this.materials) material.setTexture(sampler, map);
  }

  /** Called for a new scenario, so that the surface jumps to its new height. */
  restart(): void {
    this.fitted = undefined;
  }

  update(view: ViewState, sceneInfo: SceneInfo, frame: Frame): void {
    const { eye, ahead, visibility, bodyLength, seconds, picture } = view;
    const { shadows, reducesMotion } = this;
    if (shadows.gather(frame, eye.asArray(), visibility)) this.shadowTexture.update(shadows.texels);

    const isFitted = sceneInfo.surface === undefined;
    const surface = sceneInfo.surface ?? this.fitSurface(view, sceneInfo, frame);
    const shelf = shelfAround(eye.asArray(), sceneInfo, surface, visibility);
    const { haze, ...colours } = opticsAt({ visibility, isFitted, depth: surface - eye.z, shelf: shelf[2] });
    const isTinted = frame.colouring !== 'natural' || frame.selected?.mind !== undefined;
    const { deep, shelf: shallow } = BEHIND_TINTS;
    const exposure = isTinted
      ? deep + shelf[2] * (shallow - deep)
      : 1 + METERING.down * Math.max(0, -ahead.z);
    const floats = Object.entries({
      visibility,
      bodyLength,
      surface,
      haze,
      metre: sceneInfo.metre,
      glitter: reducesMotion ? 0 : 1,
      swell: 2 * Math.PI * ((((reducesMotion ? CALM : 1) * seconds) / SWELL_SECONDS) % 1),
      exposure: exposure / (1 + METERING.sun * Math.max(0, ahead.dot(SUN)) ** 3),
    });
    const vectors = Object.entries({ ...colours, shelf }).map(
      ([name, parts]) => [name, new Vector3(...parts)] as const,
    );
    const [window, size] = [Vector4.FromArray(shadows.window), new Vector2(...picture)];
    for (const material of this.materials) {
      material.setVector3('eye', eye).setVector4('shadowWindow', window).setVector2('picture', size);
      for (const [name, value] of floats) material.setFloat(name, value);
      for (const [name, value] of vectors) material.setVector3(name, value);
    }
  }

  private fitSurface({ eye, bodyLength, seconds }: ViewState, sceneInfo: SceneInfo, frame: Frame): number {
    const heights = sceneInfo.schools.map(({ bodyLength: length }, place) => {
      const { centre, radius } = frame.schools[place].focus;
      return centre[2] + SURFACE.radii * Math.max(radius, length) + SURFACE.bodyLengths * length;
    });
    const wanted = Math.max(...heights);
    const last = this.fitted ?? { height: wanted, seconds };
    const height = wanted + (last.height - wanted) * Math.exp((last.seconds - seconds) / SURFACE.lagSeconds);
    this.fitted = { height, seconds };
    return Math.max(height, eye.z + SURFACE.overEye * bodyLength);
  }
}
