// Post-processing for a flat display: glow, rays from the sun, vignette and grain.
import type { Camera } from '@babylonjs/core/Cameras/camera';
import { Constants } from '@babylonjs/core/Engines/constants';
import { ShaderStore } from '@babylonjs/core/Engines/shaderStore';
import type { Effect } from '@babylonjs/core/Materials/effect';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { PostProcess } from '@babylonjs/core/PostProcesses/postProcess';
import type { Level } from '../adaptive-quality.ts';
import { SUN } from '../environment/water.ts';
import composite from './shaders/composite.fragment.glsl?raw';
import brightPass from './shaders/bright-pass.fragment.glsl?raw';
import glowBlur from './shaders/glow-blur.fragment.glsl?raw';

Object.assign(ShaderStore.ShadersStore, {
  brightPassFragmentShader: brightPass,
  glowBlurFragmentShader: glowBlur,
  compositeFragmentShader: composite,
});

/** The glow's resolution along each side, as a fraction of the scene's. */
const GLOW_SIZE = 0.25;
/** How far it spreads, as a fraction of the picture's height. */
const GLOW_REACH = 0.028;

export class PostProcessing {
  private readonly camera: Camera;
  private passes: PostProcess[] = [];

  constructor(camera: Camera) {
    this.camera = camera;
  }

  setLevel({ resolution, samples, hasGlow }: Level): void {
    for (const pass of this.passes) pass.dispose(this.camera);
    this.passes = [];
    const small = resolution * GLOW_SIZE;
    if (hasGlow) {
      this.add('brightPass', resolution, (effect, { width, height }) =>
        effect.setFloat2('stride', 1 / width, 1 / height),
      );
      this.add('glowBlur', small, (effect, { aspectRatio }) =>
        effect
          .setFloat2('stride', GLOW_REACH / aspectRatio, GLOW_REACH)
          .setVector3('sun', this.sunOnScreen()),
      );
    }
    this.add('composite', hasGlow ? small : resolution, (effect) => {
      effect.setTextureFromPostProcess('water', this.passes[0]);
      effect.setFloat('glow', hasGlow ? 1 : 0);
    });
    this.passes[0].samples = samples;
  }

  /** `size` scales the pass's input texture, which the previous pass draws. */
  private add(name: string, size: number, prepare: (effect: Effect, pass: PostProcess) => unknown): void {
    const pass = new PostProcess(name, name, {
      uniforms: ['stride', 'sun', 'glow'],
      samplers: ['water'],
      size,
      camera: this.camera,
      samplingMode: Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
    });
    pass.onApplyObservable.add((effect) => prepare(effect, pass));
    this.passes.push(pass);
  }

  /** The sun's screen position from 0 to 1 and, in z, how directly the camera faces it. */
  private sunOnScreen(): Vector3 {
    const { x, y, z } = Vector3.TransformNormal(SUN, this.camera.getViewMatrix());
    const { m } = this.camera.getProjectionMatrix();
    const depth = Math.max(-z, 0.2);
    return new Vector3(0.5 + (m[0] * x) / depth / 2, 0.5 + (m[5] * y) / depth / 2, Math.max(0, -z) ** 2);
  }
}
