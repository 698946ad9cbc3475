// Random patterns over a plane. They use only arithmetic and square roots, so every JavaScript engine gives the same bits.

/** One more than the largest of `bitsOf`. So few bits are a small integer in every engine, and are never boxed. */
const RANGE = 0x40000000;

function bitsOf(seed: number, i: number, j: number): number {
  let bits = Math.imul(i, 0x27d4eb2f) ^ Math.imul(j, 0x165667b1) ^ Math.imul(seed, 0x9e3779b9);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 2;
}

/** A number in [0, 1) that depends only on three whole numbers. */
export const hash = (seed: number, i: number, j: number): number => bitsOf(seed, i, j) / RANGE;

/** A stream of numbers in [0, 1) for one cell of a grid. */
export function drawsFor(seed: number, i: number, j: number): () => number {
  const key = bitsOf(seed, i, j);
  let count = 0;
  return () => hash(key, count++, seed);
}

/** Rises smoothly from 0 at one edge to 1 at the other, in either order. */
export function ramp(zeroAt: number, oneAt: number, value: number): number {
  const share = Math.min(1, Math.max(0, (value - zeroAt) / (oneAt - zeroAt)));
  return share * share * (3 - 2 * share);
}

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

export const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** Smooth noise from −1 to 1, with features of size 1. */
export function noise(seed: number, x: number, y: number): number {
  const i = Math.floor(x);
  const j = Math.floor(y);
  const across = ramp(0, 1, x - i);
  const near = mix(bitsOf(seed, i, j), bitsOf(seed, i + 1, j), across);
  const far = mix(bitsOf(seed, i, j + 1), bitsOf(seed, i + 1, j + 1), across);
  return (2 / RANGE) * mix(near, far, ramp(0, 1, y - j)) - 1;
}

/** Noise from −1 to 1 with finer features too. Each layer is turned, so that no grid shows. */
export const roughNoise = (seed: number, x: number, y: number): number =>
  0.57 * noise(seed, 0.92 * x + 0.39 * y, 0.92 * y - 0.39 * x) +
  0.29 * noise(seed + 1, 1.5 * x - 1.4 * y, 1.5 * y + 1.4 * x) +
  0.14 * noise(seed + 2, 4.2 * x + 0.9 * y, 4.2 * y - 0.9 * x);

/** Domes of heights up to 1, with creases between them. The share `filled` of the cells of size 1 have one. */
export function domes(seed: number, x: number, y: number, filled = 1): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  let highest = 0;
  for (let j = row - 1; j <= row + 1; j++) {
    for (let i = column - 1; i <= column + 1; i++) {
      const bits = bitsOf(seed, i | 0, j | 0);
      const draw = bits / RANGE;
      if (draw >= filled) continue;
      const size = 0.55 + (0.45 * draw) / filled;
      const dx = i + (bits & 0xfffff) / 0x100000 - x;
      const dy = j + (bits & 0x3ff) / 0x400 - y;
      highest = Math.max(highest, size - (1.4 * (dx * dx + dy * dy)) / size);
    }
  }
  return highest;
}
