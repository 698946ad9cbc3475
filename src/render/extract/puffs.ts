// What animals leave in the water: a catch's scales, and a plunge's bubbles. They are only visual.
import type { Triple } from '../../../systems/core/vector.ts';

/** How long each sort lasts, and how many there can be. When there are more, the oldest go. */
const SORTS = { scales: { seconds: 4, most: 24 }, bubbles: { seconds: 5, most: 140 } };
type Sort = keyof typeof SORTS;

/** Its specks lie within `radius` of the line from `start` to `finish`. */
export interface Puff {
  readonly start: Triple;
  readonly finish?: Triple;
  readonly radius: number;
  /** The share of its specks that are shown. */
  readonly density?: number;
}

export class Puffs {
  private readonly puffs: Record<Sort, (Puff & { born: number; seed: number })[]> = {
    scales: [],
    bubbles: [],
  };
  private now = 0;
  private seed = 0;

  advance(seconds: number): void {
    this.now += seconds;
  }

  add(sort: Sort, puff: Puff): void {
    this.seed = (this.seed + Math.SQRT2) % 1;
    this.puffs[sort].push({ ...puff, born: this.now, seed: this.seed });
  }

  /** Twelve floats a puff: its start and age, its finish and radius, and then 1 for bubbles, its life, a seed and its density. */
  rows(): Float32Array {
    const { puffs, now } = this;
    const rows = (Object.keys(SORTS) as Sort[]).flatMap((sort) => {
      const { seconds, most } = SORTS[sort];
      puffs[sort] = puffs[sort].slice(-most).filter(({ born }) => now - born < seconds);
      const nature = [Number(sort === 'bubbles'), seconds];
      return puffs[sort].map(({ start, finish = start, radius, density = 1, born, seed }) =>
        [start, now - born, finish, radius, nature, seed, density].flat(),
      );
    });
    return Float32Array.from(rows.flat());
  }
}
