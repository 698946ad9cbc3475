// In a table with a row for each part of the body, which part to follow.
import { keyOf } from './names.ts';
import { partRank } from './points.ts';

/** So many names are remembered. */
const MOST = 1000;

export class PartRanks {
  /** In the order of the file. */
  readonly names: string[] = [];
  /** The same without their letter case and punctuation. */
  private readonly keys: string[] = [];
  private readonly ranks = new Map<string, number>();
  private readonly wanted?: string;

  constructor(wanted?: string) {
    this.wanted = wanted === undefined ? undefined : keyOf(wanted);
  }

  /** The lower, the better. It is Infinity for a part that must not be followed. */
  of(name: string): number {
    const known = this.ranks.get(name);
    if (known !== undefined || this.ranks.size >= MOST) return known ?? Infinity;
    // A slice of the file's text would keep all that text in memory.
    const copy = Array.from(name).join('');
    const key = keyOf(copy);
    if (!this.keys.includes(key)) {
      this.keys.push(key);
      this.names.push(copy);
    }
    const rank =
      this.wanted === undefined
        ? MOST * partRank(key || '-') + this.keys.indexOf(key)
        : key === this.wanted
          ? 0
          : Infinity;
    this.ranks.set(copy, rank);
    return rank;
  }

  nameOf(rank: number): string | undefined {
    return rank < Infinity ? this.names.find((name) => this.ranks.get(name) === rank) : undefined;
  }
}
