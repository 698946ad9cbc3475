// Gathers the shadows of all schools into one square map around the camera.
import type { Triple } from '../../../systems/core/vector.ts';
import type { Shadow } from '../extract/shadow.ts';
import { SUN_SLANT } from './optics.ts';

export const SHADOW_TEXELS = 256;
/** The map's side is at least this many times the visibility. */
const SPAN = 4.4;
/** The map moves by whole texels, this many at a time, so that shadows do not shimmer as the camera moves. */
const STRIDE = 8;

export class ShadowMap {
  /**
   * Red is the share of sunlight that is blocked. Green is the mean height of the fish that block it, from the map's
   * lower face, and blue half the height that they span. Both are in sides of the map.
   */
  readonly texels = new Uint8Array(4 * SHADOW_TEXELS ** 2);
  /** The least corner of the cube that the map covers, on the axes of a `Shadow`, and then the cube's side. */
  window = [0, 0, 0, 1];
  private readonly moments = new Float32Array(3 * SHADOW_TEXELS ** 2);
  private shadows: readonly (Shadow | undefined)[] = [];

  /** Returns whether the map has changed. */
  gather(shadows: readonly (Shadow | undefined)[], [x, y, z]: Triple, visibility: number): boolean {
    const side = 2 ** (Math.ceil(4 * Math.log2(SPAN * visibility)) / 4);
    const stride = (STRIDE * side) / SHADOW_TEXELS;
    const middle = [x - SUN_SLANT[0] * z, y - SUN_SLANT[1] * z, z];
    const window = [...middle.map((part) => stride * Math.round(part / stride) - side / 2), side];
    if (areSame(window, this.window) && areSame(shadows, this.shadows)) return false;
    [this.window, this.shadows] = [window, shadows];
    for (const shadow of shadows) if (shadow) this.add(shadow);
    this.encode();
    return true;
  }

  private add({ origin, cell, columns, rows, moments }: Shadow): void {
    const { window, moments: sums } = this;
    const side = window[3];
    const texel = side / SHADOW_TEXELS;
    const base = (origin[2] - window[2]) / side;
    // The outermost texels stay empty, since a point beyond the map reads those.
    const [[left, right], [front, back]] = [columns, rows].map((cells, k) => [
      Math.max(1, Math.ceil((origin[k] - window[k]) / texel - 0.5)),
      Math.min(SHADOW_TEXELS - 1, (origin[k] + (cells - 1) * cell - window[k]) / texel - 0.5),
    ]);
    for (let row = front; row < back; row++)
      for (let column = left; column < right; column++) {
        const x = (window[0] + (column + 0.5) * texel - origin[0]) / cell;
        const y = (window[1] + (row + 0.5) * texel - origin[1]) / cell;
        const from = 3 * ((x | 0) + columns * (y | 0));
        const depth = bilinear(moments, from, 3 * columns, x % 1, y % 1);
        if (!(depth > 0)) continue;
        const first = bilinear(moments, from + 1, 3 * columns, x % 1, y % 1) / side;
        const second = bilinear(moments, from + 2, 3 * columns, x % 1, y % 1) / side ** 2;
        const at = 3 * (column + SHADOW_TEXELS * row);
        sums[at] += depth;
        sums[at + 1] += first + base * depth;
        sums[at + 2] += second + base * (2 * first + base * depth);
      }
  }

  /** Turns the moments into texels, and clears them. */
  private encode(): void {
    const { moments } = this;
    const texels = new Uint8ClampedArray(this.texels.buffer).fill(0);
    for (let from = 0, at = 0; from < moments.length; from += 3, at += 4) {
      const depth = moments[from];
      if (depth === 0) continue;
      const height = moments[from + 1] / depth;
      texels[at] = 255 * (1 - Math.exp(-depth));
      texels[at + 1] = 255 * height;
      // An even layer reaches √3 standard deviations from its middle.
      texels[at + 2] = 255 * Math.sqrt(3 * Math.max(0, moments[from + 2] / depth - height * height));
      moments[from] = moments[from + 1] = moments[from + 2] = 0;
    }
  }
}

const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, n) => item === b[n]);

function bilinear(moments: Float32Array, at: number, row: number, x: number, y: number): number {
  const front = moments[at] + x * (moments[at + 3] - moments[at]);
  const back = moments[at + row] + x * (moments[at + row + 3] - moments[at + row]);
  return front + y * (back - front);
}
