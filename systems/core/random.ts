import { operands, takeLog } from '../backends/wasm/functions.ts';
import type { Vector } from './vector.ts';

/** Each use of random numbers has a stream of its own, so that switching one on leaves the others as they were. */
export const Purpose = {
  start: 1,
  heading: 2,
  speed: 3,
  order: 4,
  noise: 5,
  predator: 6,
  bite: 7,
  restock: 8,
  rock: 9,
  prey: 10,
  schoolSeed: 11,
  individual: 12,
  tactic: 13,
  /** The rules of a user's model take this and the numbers after it. */
  own: 32,
} as const;
export type Purpose = (typeof Purpose)[keyof typeof Purpose];

interface SeedAndStep {
  readonly seed: number;
  readonly clock: { readonly step: number };
}

/** Half the range of `bits`. Loops divide by it themselves, since a non-integer return value may be boxed. */
const HALF = 0x20000000;
const GOLDEN_RATIO = 0x9e3779b9 | 0;

/** A one-to-one scramble of 32 bits: the finaliser of MurmurHash3. */
function mix(bits: number): number {
  const first = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/**
 * Random numbers that depend on the seed, the step, the purpose and an id, and on nothing drawn before. So fish can
 * draw in any order, and a saved run has no generator state to save.
 */
class KeyedRandom {
  /** Two words of key, the scrambled id, and the number of draws made. */
  private readonly words = new Int32Array(4);

  /** Starts the stream of a purpose in the present step. */
  open({ seed, clock }: SeedAndStep, purpose: Purpose): this {
    const { words } = this;
    words[0] = mix(mix(seed ^ Math.imul(purpose, GOLDEN_RATIO)) ^ clock.step);
    words[1] = mix(mix(clock.step ^ GOLDEN_RATIO ^ (purpose << 24)) ^ seed);
    return this.about(0);
  }

  /** Selects the numbers for one id, such as a fish's, within the open stream. */
  about(id: number): this {
    const { words } = this;
    words[2] = mix(id ^ words[0]);
    words[3] = 0;
    return this;
  }

  /** In [0, 1), with 30 random bits. */
  uniform(): number {
    return this.bits() / 0x40000000;
  }

  /** In [−1, 1). */
  signed(): number {
    return this.bits() / HALF - 1;
  }

  /** Three standard normals, by Marsaglia's polar method, which gives them in pairs. */
  normals(out: Vector): Vector {
    for (let pairs = 0; pairs < 2;) {
      const u = this.bits() / HALF - 1;
      const v = this.bits() / HALF - 1;
      const squared = u * u + v * v;
      if (squared === 0 || squared >= 1) continue;
      operands[0] = squared;
      takeLog();
      const scale = Math.sqrt((-2 * operands[0]) / squared);
      if (pairs++ === 0) out.z = u * scale;
      out.x = u * scale;
      out.y = v * scale;
    }
    return out;
  }

  /** A uniform unit vector, by Marsaglia's method. */
  direction(out: Vector): Vector {
    for (;;) {
      const u = this.bits() / HALF - 1;
      const v = this.bits() / HALF - 1;
      const squared = u * u + v * v;
      if (squared >= 1) continue;
      const across = 2 * Math.sqrt(1 - squared);
      out.x = u * across;
      out.y = v * across;
      out.z = 1 - 2 * squared;
      return out;
    }
  }

  /** Thirty bits, which fit a small integer in every JavaScript engine, so the result is not boxed. */
  private bits(): number {
    const { words } = this;
    const draw = mix((words[1] + Math.imul(words[3]++, GOLDEN_RATIO)) | 0);
    return mix((mix(words[2] ^ draw) + words[0]) | 0) >>> 2;
  }
}

/** It keeps nothing from one `open` to the next, so every school can share it. */
export const random = new KeyedRandom();
