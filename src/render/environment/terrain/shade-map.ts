// The shade that corals and kelp cast on the ground round the camera, seen from above.
import { Constants } from '@babylonjs/core/Engines/constants';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Scene } from '@babylonjs/core/scene';
import { SUN } from '../water.ts';

const TEXELS = 384;
/** In metres. */
const TEXEL = 0.12;
/** A shade's radius, and how far it lies from its caster along the sun's slant. Both are in the caster's radii. */
const [SPREAD, OFFSET] = [1.3, 0.6];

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

  /** Shades the ground under a caster of this size. `depth` is the share of the light that it takes at its middle. */
  add(east: number, north: number, size: number, depth: number): void {
    const { texels, window } = this;
    const x = (east - OFFSET * size * SUN.x - window.x) / TEXEL - 0.5;
    const y = (north - OFFSET * size * SUN.y - window.y) / TEXEL - 0.5;
    const radius = (SPREAD * size) / TEXEL;
    const perArea = 1 / (radius * radius);
    const left = Math.max(0, Math.ceil(x - radius)) | 0;
    const right = Math.min(TEXELS - 1, Math.floor(x + radius)) | 0;
    const top = Math.min(TEXELS - 1, Math.floor(y + radius)) | 0;
    for (let row = Math.max(0, Math.ceil(y - radius)) | 0; row <= top; row++) {
      const onRow = 1 - (row - y) * (row - y) * perArea;
      for (let column = left; column <= right; column++) {
        const inside = onRow - (column - x) * (column - x) * perArea;
        if (inside > 0) texels[row * TEXELS + column] *= 1 - depth * inside * inside * (3 - 2 * inside);
      }
    }
  }

  send(): void {
    this.texture.update(this.texels);
  }
}
