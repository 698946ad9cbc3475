import { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import { Vector3, Vector4 } from '@babylonjs/core/Maths/math.vector';
import { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { Scene } from '@babylonjs/core/scene';
import waterSource from '../../assets/shaders/water.glsl?raw';
import type { Frame, Stage } from './frame.ts';

/** A school casts its full shade once its count is this many times its squared radius, in body lengths. */
const SOLID = 50;
/** The swell's angle goes round once in this many seconds, so a shader never sees a large time. */
const SWELL_SECONDS = 400;

export interface Look {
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

/** Everything is drawn in the water's light: this makes the meshes, and keeps their shaders told of it. */
export class Water {
  readonly scene: Scene;
  private readonly materials: ShaderMaterial[] = [];
  private readonly eye = new Vector3();
  private readonly school = new Vector4();

  constructor(scene: Scene) {
    this.scene = scene;
  }

  add(name: string, look: Look): Drawn {
    const material = new ShaderMaterial(
      name,
      this.scene,
      { vertexSource: waterSource + look.vertex, fragmentSource: waterSource + look.fragment },
      {
        attributes: ['position', ...(look.attributes ?? [])],
        uniforms: [
          'view',
          'projection',
          'viewProjection',
          'eye',
          'visibility',
          'swell',
          'bodyLength',
          'school',
          'thickness',
          ...(look.uniforms ?? []),
        ],
        needAlphaBlending: look.isTranslucent ?? false,
      },
    );
    material.backFaceCulling = false;
    this.materials.push(material);
    const mesh = new Mesh(name, this.scene);
    mesh.material = material;
    // The shaders place every vertex, so a mesh's own bounds say nothing of where it is.
    mesh.alwaysSelectAsActiveMesh = true;
    mesh.isPickable = false;
    return { mesh, material };
  }

  /** Tells the shaders of the school, which shades itself and what lies under it. */
  shade({ bodyLength }: Stage, { count, focus }: Frame): void {
    const radius = Math.max(focus.radius, bodyLength);
    const thickness = Math.min(1, (count * (bodyLength / radius) ** 2) / SOLID);
    this.school.set(...focus.centre, radius);
    for (const material of this.materials) {
      material
        .setFloat('bodyLength', bodyLength)
        .setVector4('school', this.school)
        .setFloat('thickness', thickness);
    }
  }

  update(eye: Vector3, visibility: number, seconds: number): void {
    this.eye.copyFrom(eye);
    const swell = 2 * Math.PI * ((seconds / SWELL_SECONDS) % 1);
    for (const material of this.materials) {
      material.setVector3('eye', this.eye).setFloat('visibility', visibility).setFloat('swell', swell);
    }
  }
}
