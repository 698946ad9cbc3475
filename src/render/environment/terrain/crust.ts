// The one texture of a terrain, which repeats. Its colours are rock under a crust of living things, and its alpha is
// rippled sand. Both have their own shading painted in, so a shader needs no normals for them.
import { drawsFor, hash } from '../../../../systems/solids/terrain/noise.ts';

export const CRUST_TEXELS = 512;
const WRAP = CRUST_TEXELS - 1;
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
      const reach = Math.ceil(1.7 * radius);
      for (let dy = -reach; dy <= reach; dy++) {
        for (let dx = -reach; dx <= reach; dx++) {
          const inside = radius * radius - ((dx + skew * dy) * stretch) ** 2 - (dy / stretch) ** 2;
          if (inside <= 0) continue;
          const texel = texelAt(x + dx, y + dy);
          const height = below[texel] + 0.8 * Math.sqrt(inside);
          if (height <= heights[texel]) continue;
          heights[texel] = height;
          paint(texel, own);
        }
      }
    }
  }
}

/** How brightly a texel is lit: less in a hollow, and on a slope that faces away from the sun. */
function shadingAt(heights: Float32Array, x: number, y: number): number {
  const height = heights[texelAt(x, y)];
  let hidden = 0;
  for (let reach = 2; reach < 30; reach *= 3) {
    const around =
      Math.max(0, heights[texelAt(x + reach, y)] - height) +
      Math.max(0, heights[texelAt(x, y - reach)] - height) +
      1.5 * Math.max(0, heights[texelAt(x - reach, y)] - height) +
      1.5 * Math.max(0, heights[texelAt(x, y + reach)] - height);
    hidden += around / (reach + 2);
  }
  return 1 / (1 + 0.04 * hidden + 0.05 * hidden * hidden);
}

/** From 0 in a trough to 1 on a crest. Crests are sharp, wander, and fork where two sets of ripples meet. */
function rippleAt(x: number, y: number): number {
  const [u, v] = [(2 * Math.PI * x) / CRUST_TEXELS, (2 * Math.PI * y) / CRUST_TEXELS];
  const wander =
    1.3 * Math.sin(2 * v + Math.sin(u)) + 0.6 * Math.sin(5 * v - 2 * u) + 0.25 * Math.sin(11 * v + 3 * u);
  const share = 0.5 + 0.5 * Math.sin(u - v + 1.2 * Math.sin(2 * v + u));
  const wave = share * Math.sin(13 * u + 3 * v + wander) + (1 - share) * Math.sin(15 * u + 2 * v + wander);
  return 1 - Math.sqrt(0.5 - 0.495 * wave);
}

/** Red, green, blue and alpha. Colours are stored as their square roots, which keeps the dark ones smooth. */
export function paintCrust(): Uint8Array {
  const area = CRUST_TEXELS * CRUST_TEXELS;
  const [rock, colours] = [new Float32Array(area), new Float32Array(3 * area).fill(0.3)];
  scatter(rock, KNOBS, (texel, draw) => {
    const colour = COLOURS[Math.floor(draw * COLOURS.length)];
    for (let k = 0; k < 3; k++) colours[3 * texel + k] += 0.6 * (colour[k] - colours[3 * texel + k]);
  });
  const sand = Float32Array.from(
    rock,
    (_, texel) => 7 * rippleAt(texel & WRAP, Math.floor(texel / CRUST_TEXELS)),
  );
  const tones = sand.map((height) => 0.6 + 0.028 * height);
  scatter(sand, PEBBLES, (texel, draw) => (tones[texel] = 0.3 + 0.7 * draw));

  const texels = new Uint8ClampedArray(4 * area);
  for (let texel = 0; texel < area; texel++) {
    const [x, y] = [texel & WRAP, Math.floor(texel / CRUST_TEXELS)];
    const grain = 0.84 + 0.32 * hash(0, x, y);
    const light = 1.6 * grain * shadingAt(rock, x, y);
    for (let k = 0; k < 3; k++) texels[4 * texel + k] = 255 * Math.sqrt(light * colours[3 * texel + k]);
    const slope = sand[texelAt(x + 1, y)] - sand[texelAt(x - 1, y)];
    texels[4 * texel + 3] = 255 * grain * tones[texel] * shadingAt(sand, x, y) * (1 + 0.16 * slope);
  }
  return new Uint8Array(texels.buffer);
}
