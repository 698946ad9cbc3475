// The shade that corals and kelp cast on the ground round the camera, seen from above.
import { Constants } from '@babylonjs/core/Engines/constants';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Scene } from '@babylonjs/core/scene';
import { SUN } from '../water.ts';

const TEXELS = 512;
/** In metres. */
const TEXEL = 0.1;
/** A shade's radius, and how far it lies from its caster along the sun's slant. Both are in the caster's radii. */
const [SPREAD, OFFSET] = [1.35, 0.6];

export class ShadeMap {
  readonly texture: RawTexture;
  /** The map's lowest x and y, and its side. */
  readonly window = new Vector3(0, 0, TEXELS * TEXEL);
  /** The light that is left, from 0 to 255. */
  private readonly texels = new Uint8Array(TEXELS * TEXELS);

  constructor(scene: Scene) {
    const { TEXTURE_BILINEAR_SAMPLINGMODE: smooth, TEXTURETYPE_UNSIGNED_BYTE: bytes } = Constants;
    this.texture = RawTexture.CreateRTexture(this.texels, TEXELS, TEXELS, scene, false, false, smooth, bytes);
    this.texture.anisotropicFilteringLevel = 1;
  }

  /** The map moves by whole texels, so shades do not flicker. */
  clear(eye: Vector3): void {
    this.window.x = TEXEL * (Math.round(eye.x / TEXEL) - TEXELS / 2);
    this.window.y = TEXEL * (Math.round(eye.y / TEXEL) - TEXELS / 2);
    this.texels.fill(255);
  }

  /** `caster` begins with a position and a radius. `depth` is the share of the light that it takes at its middle. */
  add(caster: ArrayLike<number>, depth: number): void {
    const { texels, window } = this;
    const x = (caster[0] - OFFSET * caster[3] * SUN.x - window.x) / TEXEL - 0.5;
    const y = (caster[1] - OFFSET * caster[3] * SUN.y - window.y) / TEXEL - 0.5;
    const radius = (SPREAD * caster[3]) / TEXEL;
    const [left, right] = [Math.max(0, Math.ceil(x - radius)), Math.min(TEXELS - 1, x + radius)];
    for (let row = Math.max(0, Math.ceil(y - radius)); row <= Math.min(TEXELS - 1, y + radius); row++) {
      for (let column = left; column <= right; column++) {
        const inside = 1 - ((column - x) ** 2 + (row - y) ** 2) / (radius * radius);
        if (inside > 0) texels[row * TEXELS + column] *= 1 - depth * Math.min(1, 1.6 * inside * inside);
      }
    }
  }

  send(): void {
    this.texture.update(this.texels);
  }
}
