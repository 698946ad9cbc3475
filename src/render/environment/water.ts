import { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import { Vector2, Vector3, Vector4 } from '@babylonjs/core/Maths/math.vector';
import { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { Scene } from '@babylonjs/core/scene';
import type { Frame, SceneInfo } from '../frame.ts';
import waterSource from './shaders/water.glsl?raw';

/** The direction of the sun, from under the water. */
export const SUN = new Vector3(-0.26, 0.12, 0.958).normalize();

/** A school casts its full shade once its count is this many times its squared radius, in body lengths. */
const SOLID = 50;
/** The swell's angle goes round once in this many seconds, so a shader never sees a large time. */
const SWELL_SECONDS = 400;
/** No model has a water surface, so the drawn one stays clear: this far above every school, and above the camera. */
const SURFACE = { radii: 1.3, bodyLengths: 10, overEye: 5, lagSeconds: 4 };
const SUN_DIMMING = 1.1;
const UNIFORMS =
  'view projection viewProjection eye sunward visibility swell surface picture bodyLength school thickness exposure glitter'.split(
    ' ',
  );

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
  /** The length by which specks, caustics and the grain of sand are sized. */
  readonly bodyLength: number;
  /** The clock for the water's animation. */
  readonly seconds: number;
  /** Its width and height in pixels. */
  readonly picture: readonly [number, number];
}

/** Creates every mesh with the shared underwater lighting, and keeps those uniforms up to date. */
export class Water {
  readonly scene: Scene;
  /** With reduced motion, nothing glints or twinkles. */
  reducesMotion = false;
  private readonly materials: ShaderMaterial[] = [];
  private surface?: { readonly height: number; readonly seconds: number };

  constructor(scene: Scene) {
    this.scene = scene;
  }

  add(name: string, spec: MaterialSpec): Drawn {
    const material = new ShaderMaterial(
      name,
      this.scene,
      { vertexSource: waterSource + spec.vertex, fragmentSource: waterSource + spec.fragment },
      {
        attributes: ['position', ...(spec.attributes ?? [])],
        uniforms: [...UNIFORMS, ...(spec.uniforms ?? [])],
        needAlphaBlending: spec.isTranslucent ?? false,
      },
    );
    material.backFaceCulling = false;
    this.materials.push(material.setVector3('sunward', SUN));
    const mesh = new Mesh(name, this.scene);
    mesh.material = material;
    // The shaders place every vertex, so a mesh's own bounds say nothing of where it is.
    mesh.alwaysSelectAsActiveMesh = true;
    mesh.isPickable = false;
    return { mesh, material };
  }

  remove({ mesh, material }: Drawn): void {
    this.materials.splice(this.materials.indexOf(material), 1);
    mesh.dispose(false, true);
  }

  /** Called for a new scenario, so that the surface jumps to its new height. */
  restart(): void {
    this.surface = undefined;
  }

  /** Only the chosen school casts a shadow in the water. */
  update(
    { eye, ahead, visibility, bodyLength, seconds, picture }: ViewState,
    sceneInfo: SceneInfo,
    { schools }: Frame,
  ): void {
    const { count, focus } = schools[sceneInfo.chosen];
    const radius = Math.max(focus.radius, sceneInfo.bodyLength);
    const heights = sceneInfo.schools.map(({ bodyLength: length }, place) => {
      const own = schools[place].focus;
      return own.centre[2] + SURFACE.radii * Math.max(own.radius, length) + SURFACE.bodyLengths * length;
    });
    const wanted = Math.max(...heights);
    const last = this.surface ?? { height: wanted, seconds };
    this.surface = {
      height: wanted + (last.height - wanted) * Math.exp((last.seconds - seconds) / SURFACE.lagSeconds),
      seconds,
    };
    const floats = {
      visibility,
      bodyLength,
      glitter: this.reducesMotion ? 0 : 1,
      swell: 2 * Math.PI * ((seconds / SWELL_SECONDS) % 1),
      surface: Math.max(this.surface.height, eye.z + SURFACE.overEye * bodyLength),
      exposure: 1 / (1 + SUN_DIMMING * Math.max(0, ahead.dot(SUN)) ** 3),
      thickness: Math.min(1, (count * (sceneInfo.bodyLength / radius) ** 2) / SOLID),
    };
    const [school, size] = [new Vector4(...focus.centre, radius), new Vector2(...picture)];
    for (const material of this.materials) {
      material.setVector3('eye', eye).setVector4('school', school).setVector2('picture', size);
      for (const [name, value] of Object.entries(floats)) material.setFloat(name, value);
    }
  }
}
