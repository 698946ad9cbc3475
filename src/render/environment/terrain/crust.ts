// The one texture of a terrain, which repeats. Its colours are rock under a crust of living things, and its alpha is
// rippled sand. Both have their own shading painted in, so a shader needs no normals for them.
import { drawsFor, hash } from '../../../../systems/solids/terrain/noise.ts';

export const CRUST_TEXELS = 512;
const AREA = CRUST_TEXELS * CRUST_TEXELS;
/** Masks that wrap a coordinate, and a texel's index. */
const [WRAP, LAST] = [CRUST_TEXELS - 1, AREA - 1];
/** Limestone, turf, coralline algae and small colonies. The commoner are listed more often. */
const COLOURS = [
  [0.5, 0.45, 0.34],
  [0.62, 0.57, 0.46],
  [0.38, 0.33, 0.22],
  [0.3, 0.3, 0.13],
  [0.4, 0.38, 0.16],
  [0.34, 0.24, 0.15],
  [0.5, 0.28, 0.3],
  [0.58, 0.42, 0.2],
  [0.44, 0.38, 0.3],
  [0.75, 0.7, 0.6],
];
/** How many knobs there are of each radius, in texels. Each size grows on the larger ones. */
const KNOBS = [
  [90, 34],
  [420, 15],
  [2200, 6.5],
  [7000, 2.8],
];
const PEBBLES = [
  [26, 5],
  [420, 1.8],
];

const texelAt = (x: number, y: number): number => (y & WRAP) * CRUST_TEXELS + (x & WRAP);

/** Scatters uneven domes over `heights`, and tells `paint` each texel that one covers, with a number drawn for that dome. */
function scatter(
  heights: Float32Array,
  sizes: number[][],
  paint: (texel: number, draw: number) => void,
): void {
  const owners = new Float64Array(AREA);
  for (const [count, size] of sizes) {
    const below = heights.slice();
    for (let n = 0; n < count; n++) {
      const draw = drawsFor(count, n, 0);
      const [x, y] = [draw(), draw()].map((share) => Math.floor(share * CRUST_TEXELS));
      const [radius, stretch, skew, own] = [
        size * (0.55 + 0.7 * draw()),
        0.75 + 0.5 * draw(),
        draw() - 0.5,
        draw(),
      ];
      const rows = Math.floor(radius * stretch);
      for (let dy = -rows; dy <= rows; dy++) {
        const squared = radius * radius - (dy / stretch) * (dy / stretch);
        const half = Math.sqrt(squared) / stretch;
        for (let dx = Math.ceil(-half - skew * dy) | 0; dx < half - skew * dy; dx++) {
          const aside = (dx + skew * dy) * stretch;
          const texel = texelAt(x + dx, y + dy);
          const height = below[texel] + 0.8 * Math.sqrt(squared - aside * aside);
          if (!(height > heights[texel])) continue;
          heights[texel] = height;
          owners[texel] = own;
        }
      }
    }
    for (let texel = 0; texel < AREA; texel++) if (heights[texel] > below[texel]) paint(texel, owners[texel]);
  }
}

/** How brightly each texel is lit: less in a hollow, and on a slope that faces away from the sun. `reaches` are in texels. */
function shadingOf(heights: Float32Array, reaches: readonly number[]): Float32Array {
  const hidden = new Float32Array(AREA);
  for (const reach of reaches) {
    const weight = 1 / (reach + 2);
    const rows = reach * CRUST_TEXELS;
    for (let texel = 0; texel < AREA; texel++) {
      const height = heights[texel];
      const east = heights[(texel + reach) & LAST] - height;
      const west = heights[(texel - reach) & LAST] - height;
      const north = heights[(texel + rows) & LAST] - height;
      const south = heights[(texel - rows) & LAST] - height;
      // Adding its own size keeps a rise and cancels a fall, with no branch.
      const sunward = west + Math.abs(west) + north + Math.abs(north);
      hidden[texel] += weight * (0.75 * sunward + 0.5 * (east + Math.abs(east) + south + Math.abs(south)));
    }
  }
  for (let texel = 0; texel < AREA; texel++)
    hidden[texel] = 1 / (1 + hidden[texel] * (0.04 + 0.05 * hidden[texel]));
  return hidden;
}

const SINES = Float32Array.from({ length: 8 * CRUST_TEXELS }, (_, n) =>
  Math.sin((Math.PI * n) / (4 * CRUST_TEXELS)),
);
/** Of an angle in texels, of which the texture's side is one turn. */
const sine = (angle: number): number => SINES[(8 * angle) & (SINES.length - 1)];

/** From 0 in a trough to 1 on a crest. Crests are sharp, wander, and fork where two sets of ripples meet. */
function rippleAt(x: number, y: number): number {
  const wander = 106 * sine(2 * y + 81 * sine(x)) + 49 * sine(5 * y - 2 * x) + 20 * sine(11 * y + 3 * x);
  const share = 0.5 + 0.5 * sine(x - y + 98 * sine(2 * y + x));
  const wave = share * sine(13 * x + 3 * y + wander) + (1 - share) * sine(15 * x + 2 * y + wander);
  return 1 - Math.sqrt(0.5 - 0.495 * wave);
}

function paintRock(texels: Uint8ClampedArray): void {
  const [heights, colours] = [new Float32Array(AREA), new Float32Array(3 * AREA).fill(0.3)];
  scatter(heights, KNOBS, (texel, draw) => {
    const colour = COLOURS[Math.floor(draw * COLOURS.length)];
    for (let k = 0; k < 3; k++) colours[3 * texel + k] += 0.6 * (colour[k] - colours[3 * texel + k]);
  });
  const shading = shadingOf(heights, [2, 6, 18]);
  for (let texel = 0; texel < AREA; texel++) {
    const light = (1.35 + 0.5 * hash(0, texel, 0)) * shading[texel];
    for (let k = 0; k < 3; k++) texels[4 * texel + k] = 255 * Math.sqrt(light * colours[3 * texel + k]);
  }
}

function paintSand(texels: Uint8ClampedArray): void {
  const [heights, tones] = [new Float32Array(AREA), new Float32Array(AREA)];
  for (let texel = 0; texel < AREA; texel++) {
    heights[texel] = 7 * rippleAt(texel & WRAP, Math.floor(texel / CRUST_TEXELS));
    tones[texel] = 0.56 + 0.036 * heights[texel];
  }
  scatter(heights, PEBBLES, (texel, draw) => (tones[texel] = 0.3 + 0.7 * draw));
  const shading = shadingOf(heights, [3]);
  for (let texel = 0; texel < AREA; texel++) {
    const slope = heights[(texel + 1) & LAST] - heights[(texel - 1) & LAST];
    texels[4 * texel + 3] =
      (214 + 82 * hash(1, texel, 0)) * tones[texel] * shading[texel] * (1 + 0.16 * slope);
  }
}

/** Red, green, blue and alpha. Colours are stored as their square roots, which keeps the dark ones smooth. */
export function paintCrust(): Uint8Array {
  const texels = new Uint8ClampedArray(4 * AREA);
  paintRock(texels);
  paintSand(texels);
  return new Uint8Array(texels.buffer);
}
