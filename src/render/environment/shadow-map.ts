// Gathers the shadows of all schools and hunters into one square map around the camera.
import type { Triple } from '../../../systems/core/vector.ts';
import type { Shadow } from '../extract/shadow.ts';
import { POSE, PREDATOR_POSE, type PredatorPose } from '../frame.ts';
import { SUN_SLANT } from './optics.ts';

export const SHADOW_TEXELS = 256;
/** The map's side is at least this many times the visibility. */
const SPAN = 4.4;
/** The map moves by whole texels, this many at a time, so that shadows do not shimmer as the camera moves. */
const STRIDE = 8;
/** A hunter's shadow is a Gaussian with these deviations, as shares of its length, and this optical depth in its middle. */
const HUNTER = { along: 0.19, across: 0.05, depth: 4 };

/** The part of a frame that casts shadows. */
export interface Casters {
  readonly schools: readonly { readonly shadow?: Shadow }[];
  readonly predators: readonly Pick<PredatorPose, 'pose' | 'length' | 'pivot' | 'isAirborne'>[];
}

export class ShadowMap {
  /**
   * Red is the share of sunlight that is blocked. Green is the mean height of the fish that block it, from the map's
   * lower face, and blue half the height that they span. Both are in sides of the map.
   */
  readonly texels = new Uint8Array(4 * SHADOW_TEXELS ** 2);
  /** The least corner of the cube that the map covers, on the axes of a `Shadow`, and then the cube's side. */
  window = [0, 0, 0, 1];
  private readonly moments = new Float32Array(3 * SHADOW_TEXELS ** 2);
  private casters?: Casters;

  /** Returns whether the map has changed. */
  gather(casters: Casters, eye: Triple, visibility: number): boolean {
    const side = 2 ** (Math.ceil(4 * Math.log2(SPAN * visibility)) / 4);
    const stride = (STRIDE * side) / SHADOW_TEXELS;
    const middle = [...onMap(eye), eye[2]];
    const window = [...middle.map((part) => stride * Math.round(part / stride) - side / 2), side];
    if (casters === this.casters && window.every((part, k) => part === this.window[k])) return false;
    [this.window, this.casters] = [window, casters];
    for (const { shadow } of casters.schools) if (shadow) this.addSchool(shadow);
    for (const hunter of casters.predators) if (!hunter.isAirborne) this.addHunter(hunter);
    this.encode();
    return true;
  }

  private addSchool({ origin, cell, columns, rows, moments }: Shadow): void {
    const { window, moments: sums } = this;
    const side = window[3];
    const texel = side / SHADOW_TEXELS;
    const base = (origin[2] - window[2]) / side;
    const [left, right] = this.texelsBetween(0, origin[0], origin[0] + (columns - 1) * cell);
    const [front, back] = this.texelsBetween(1, origin[1], origin[1] + (rows - 1) * cell);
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

  private addHunter({ pose, length, pivot }: Casters['predators'][number]): void {
    const { window, moments } = this;
    const texel = window[3] / SHADOW_TEXELS;
    const [i, j, k, w] = pose.subarray(POSE.turn);
    const heading = [w * w + i * i - j * j - k * k, 2 * (i * j + k * w), 2 * (i * k - j * w)];
    const middle = heading.map((part, axis) => pose[axis] - pivot * length * part);
    const [[x, y], [aheadX, aheadY]] = [middle, heading].map(onMap);
    const bearing = Math.atan2(aheadY, aheadX);
    const [cosine, sine] = [Math.cos(bearing), Math.sin(bearing)];
    // A shadow that is narrower than a texel is made wider and fainter, so that it moves smoothly.
    const width = HUNTER.across * length;
    const reach = Math.max(width, HUNTER.along * length * Math.hypot(aheadX, aheadY));
    const [along, across] = [reach, width].map((deviation) => Math.hypot(deviation, 0.6 * texel));
    const peak = (HUNTER.depth * pose[PREDATOR_POSE.presence] * reach * width) / (along * across);
    // It starts under the body, which would otherwise shade its own back.
    const below = (HUNTER.across + HUNTER.along * Math.abs(heading[2])) * 2 * length + texel;
    const height = (middle[2] - below - window[2]) / window[3];
    const [left, right] = this.texelsBetween(0, x - 3 * along, x + 3 * along);
    const [front, back] = this.texelsBetween(1, y - 3 * along, y + 3 * along);
    for (let row = front; row < back; row++)
      for (let column = left; column < right; column++) {
        const dx = window[0] + (column + 0.5) * texel - x;
        const dy = window[1] + (row + 0.5) * texel - y;
        const squared = ((dx * cosine + dy * sine) / along) ** 2 + ((dy * cosine - dx * sine) / across) ** 2;
        const depth = peak * Math.max(0, Math.exp(-squared / 2) - 0.01);
        const at = 3 * (column + SHADOW_TEXELS * row);
        moments[at] += depth;
        moments[at + 1] += depth * height;
        moments[at + 2] += depth * height * height;
      }
  }

  /** The bounds of a loop over the texels along an axis. The outermost stay empty, since points beyond read those. */
  private texelsBetween(axis: number, low: number, high: number): [number, number] {
    const { window } = this;
    const [first, end] = [low, high].map((part) => ((part - window[axis]) / window[3]) * SHADOW_TEXELS - 0.5);
    return [Math.max(1, Math.ceil(first)), Math.min(SHADOW_TEXELS - 1, end)];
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

const onMap = ([x, y, z]: readonly number[]): number[] => [x - SUN_SLANT[0] * z, y - SUN_SLANT[1] * z];

function bilinear(moments: Float32Array, at: number, row: number, x: number, y: number): number {
  const front = moments[at] + x * (moments[at + 3] - moments[at]);
  const back = moments[at + row] + x * (moments[at + row + 3] - moments[at + row]);
  return front + y * (back - front);
}
