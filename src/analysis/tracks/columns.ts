// Finds the column that a flag names, or the only one that could be meant.
import { InputError, match, quote, suggest } from '../../scenario/input-error.ts';
import { COLUMN_FLAGS, type Flag, type Hints, isNone } from './hints.ts';

/** Two columns with one name. The first is read, and the second must agree with it. */
export interface Repeat {
  readonly flag: Flag;
  readonly columns: readonly [number, number];
}

const REPEATABLE: readonly Flag[] = ['time', 'frame', 'id'];

/** Advice lists the columns of up to so many fish, and abridges more if they are evenly spaced. */
const LISTED = 6;

/** In the form that a flag takes. */
export function listOfNumbers(numbers: readonly number[]): string {
  const [first, second] = numbers;
  const isEven = numbers.every((number, n) => number === first + n * (second - first));
  return (numbers.length > LISTED && isEven ? [first, second, '...', numbers.at(-1)] : numbers).join();
}

export class Columns {
  readonly names: readonly string[];
  readonly repeats: Repeat[] = [];
  private readonly hints: Hints;
  /** The columns that flags name, which can be nothing else. */
  private readonly taken: ReadonlySet<number>;

  constructor(names: readonly string[], hints: Hints) {
    this.names = names;
    this.hints = hints;
    this.taken = new Set(COLUMN_FLAGS.flatMap((flag) => this.named(flag)));
  }

  /** The columns that a flag names: one, or a list such as 2,4,6 or 2,4,...,20. */
  named(flag: Flag): number[] {
    const hint = this.hints[flag];
    if (hint === undefined || isNone(hint)) return [];
    const isWhole = !hint.includes(',') || match(hint, this.names) !== undefined;
    const columns: number[] = [];
    const items = isWhole ? [hint] : hint.split(',');
    items.forEach((item, n) => {
      const step = columns.at(-1) - columns.at(-2);
      if (!/^\s*(\.\.\.|…)\s*$/.test(item) || !(step > 0)) return void columns.push(this.find(flag, item));
      const end = n + 1 < items.length ? this.find(flag, items[n + 1]) : this.names.length;
      for (let next = columns.at(-1) + step; next < end; next += step) columns.push(next);
    });
    return columns;
  }

  /** The column that the flag names, or else the only candidate that no other flag has taken. */
  choose(flag: Flag, what: string, candidates: readonly number[]): number | undefined {
    if (this.hints[flag] !== undefined) {
      const named = this.named(flag);
      if (named.length > 1)
        throw new InputError(`--${flag} names ${named.length} columns, but takes one here.`);
      return named[0];
    }
    const left = this.free(candidates);
    if (left.length > 1 && !this.isRepeat(flag, left))
      throw new InputError(`${this.list(left.slice(0, 8))} could each be ${what}. Name one with --${flag}.`);
    return left[0];
  }

  free(columns: readonly number[]): number[] {
    return columns.filter((column) => !this.taken.has(column));
  }

  where(test: (name: string) => boolean): number[] {
    return this.names.flatMap((name, column) => (test(name) ? [column] : []));
  }

  /** The columns whose names rank highest, above 0. */
  best(rankOf: (name: string) => number): number[] {
    const ranks = this.names.map(rankOf);
    const best = Math.max(1, ...new Set(ranks));
    return ranks.flatMap((rank, column) => (rank === best ? [column] : []));
  }

  /** Each by its name or, if that does not tell it from the others, by its number. */
  list(columns: readonly number[]): string {
    return columns
      .map((column) => {
        const name = this.names[column];
        if (name === '') return `column ${column + 1}`;
        return this.called(name).length > 1 ? `${quote(name)} (column ${column + 1})` : quote(name);
      })
      .join(', ');
  }

  private called(name: string): number[] {
    return this.where((given) => match(name, [given]) !== undefined);
  }

  private isRepeat(flag: Flag, [first, ...others]: readonly number[]): boolean {
    const same = this.called(this.names[first]);
    if (!REPEATABLE.includes(flag) || !others.every((column) => same.includes(column))) return false;
    if (!this.repeats.some((repeat) => repeat.flag === flag))
      this.repeats.push(...others.map((other): Repeat => ({ flag, columns: [first, other] })));
    return true;
  }

  private find(flag: Flag, name: string): number {
    const found = this.called(name);
    if (found.length === 1 || (found.length > 1 && this.isRepeat(flag, found))) return found[0];
    if (found.length > 1)
      throw new InputError(
        `${found.length} columns have the name ${quote(name)}. Give --${flag} the number of one: ${found
          .slice(0, 8)
          .map((column) => column + 1)
          .join(', ')}.`,
      );
    const { length } = this.names;
    if (/^\s*\d+\s*$/.test(name) && Number(name) >= 1 && Number(name) <= length) return Number(name) - 1;
    const numbers = `a number from 1 to ${length}.`;
    const remedy = this.names.some(Boolean)
      ? suggest(name, this.names.slice(0, 40), `Or give ${numbers}`).replaceAll(/\p{Cc}/gu, '?')
      : `It has no header, so give ${numbers}`;
    throw new InputError(`--${flag} names ${quote(name)}, which is not a column. ${remedy}`);
  }
}
