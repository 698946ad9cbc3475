// Holds positions as they are read, in any order, and then sorts them by time and by fish.
import { numberIn } from '../scenario/fields.ts';
import { InputError, quote } from '../scenario/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';

/** Rows are kept in blocks of 2¹⁴, so that nothing is copied as the store grows. */
const SHIFT = 14;
const LAST = (1 << SHIFT) - 1;
/** Coordinates beyond this, such as a map's, are taken from an origin nearby, since they are kept as float32. */
const FAR = 1e5;

interface Block {
  readonly time: Float64Array;
  readonly fish: Int32Array;
  readonly line: Uint32Array;
  /** Position, then velocity. */
  readonly values: Float32Array;
}

export interface Sorted {
  readonly times: Float64Array;
  readonly starts: Int32Array;
  readonly id: Int32Array;
  readonly position: Float32Array;
  /** NaN where the file gives none. */
  readonly velocity: Float32Array;
  readonly names: string[];
}

/** A stable counting sort of the items, which also returns where each key starts. */
function sortBy(
  items: Int32Array,
  keys: number,
  keyOf: (item: number) => number,
): [order: Int32Array, starts: Int32Array] {
  const starts = new Int32Array(keys + 1);
  const found = items.map(keyOf);
  for (const key of found) starts[key + 1]++;
  for (let key = 0; key < keys; key++) starts[key + 1] += starts[key];
  const [next, order] = [starts.slice(), new Int32Array(items.length)];
  items.forEach((item, n) => (order[next[found[n]]++] = item));
  return [order, starts];
}

function placeIn(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Fish 2 comes before fish 10. */
const byName = new Intl.Collator('en', { numeric: true }).compare;

export class Store {
  /** How many positions have a z. */
  deep = 0;
  count = 0;
  private readonly limit: number;
  private readonly blocks: Block[] = [];
  private readonly frames: number[] = [];
  /** Each fish's number, under its name and under any other spelling of that. */
  private readonly numbers = new Map<string, number>();
  private readonly names: string[] = [];
  private origin?: number[];

  constructor(limit: number) {
    this.limit = limit;
  }

  knows(name: string): boolean {
    return this.numbers.has(name);
  }

  /** A frame counts even if no fish is seen in it. */
  addFrame(time: number): void {
    if (time !== this.frames.at(-1) && this.frames.push(time + 0) > this.limit) this.overflow();
  }

  add(time: number, name: string, values: Float64Array, line: number): void {
    if (this.count >= this.limit) this.overflow();
    const at = this.count++ & LAST;
    if (at === 0)
      this.blocks.push({
        time: new Float64Array(LAST + 1),
        fish: new Int32Array(LAST + 1),
        line: new Uint32Array(LAST + 1),
        values: new Float32Array(6 * (LAST + 1)),
      });
    const block = this.blocks.at(-1);
    const origin = (this.origin ??= Array.from(values, (value, k) =>
      k < 3 && Math.abs(value) > FAR ? FAR * Math.round(value / FAR) : 0,
    ));
    block.time[at] = time;
    block.fish[at] = this.numbers.get(name) ?? this.meet(name);
    block.line[at] = line;
    for (let k = 0; k < 6; k++) {
      if (Math.abs(values[k]) > LIMITS.coordinate)
        throw new InputError(
          `line ${line} has ${values[k]}, which is past the limit of ±${LIMITS.coordinate.toExponential()}.`,
        );
      block.values[6 * at + k] = values[k] - origin[k];
    }
    if (!Number.isNaN(values[2])) this.deep++;
  }

  /** It empties the store. Where some positions have a z, those without one are gaps. */
  finish(): Sorted {
    const { blocks, count } = this;
    const times = Float64Array.from(this.frames.splice(0))
      .toSorted()
      .filter((time, n, all) => n === 0 || time !== all[n - 1]);
    const byRank = this.names
      .map((_, n) => n)
      .toSorted((a, b) => byName(this.names[a], this.names[b]) || (this.names[a] < this.names[b] ? -1 : 1));
    const ranks = new Int32Array(byRank.length);
    byRank.forEach((fish, rank) => (ranks[fish] = rank));
    const rankOf = (row: number): number => ranks[blocks[row >> SHIFT].fish[row & LAST]];
    const all = new Int32Array(count).map((_, row) => row);
    const whole =
      this.deep > 0 && this.deep < count
        ? all.filter((row) => !Number.isNaN(blocks[row >> SHIFT].values[6 * (row & LAST) + 2]))
        : all;
    const [byFish] = sortBy(whole, ranks.length, rankOf);
    const timeOf = (row: number): number => blocks[row >> SHIFT].time[row & LAST];
    const [order, starts] = sortBy(byFish, times.length, (row) => placeIn(times, timeOf(row)));

    const names = byRank.map((fish) => this.names[fish]);
    const id = order.map(rankOf);
    const [position, velocity] = [0, 1].map(() => new Float32Array(3 * order.length));
    order.forEach((row, n) => {
      if (n > 0 && id[n] === id[n - 1] && timeOf(row) === timeOf(order[n - 1]))
        this.refuseTwice(names[id[n]], order[n - 1], row);
      const { values } = blocks[row >> SHIFT];
      for (let k = 0; k < (this.deep > 0 ? 3 : 2); k++) {
        position[3 * n + k] = values[6 * (row & LAST) + k];
        velocity[3 * n + k] = values[6 * (row & LAST) + 3 + k];
      }
    });
    blocks.length = 0;
    return { times, starts, id, position, velocity, names };
  }

  /** 3, 3.0 and 3,0 are one fish. */
  private meet(spelling: string): number {
    // A slice of the file's text would keep all that text in memory.
    const copy = Array.from(spelling).join('');
    const name = /^\d{1,15}[.,]0*$/.test(copy) ? String(numberIn(copy.replace(',', '.'))) : copy;
    const number = this.numbers.get(name) ?? this.names.push(name) - 1;
    if (number >= LIMITS.count)
      throw new InputError(
        `it has more than the limit of ${LIMITS.count} identities. Check which column --id is.`,
      );
    this.numbers.set(name, number).set(copy, number);
    return number;
  }

  private refuseTwice(name: string, ...rows: number[]): never {
    const [first, second] = rows.map((row) => this.blocks[row >> SHIFT].line[row & LAST]);
    const who = name === '' ? 'a fish' : `fish ${quote(name)}`;
    throw new InputError(
      `${who} is in one frame twice, on lines ${first} and ${second}. If other columns hold the identity or the time, name them with --id, --time or --frame.`,
    );
  }

  private overflow(): never {
    throw new InputError(`it has more than the limit of ${this.limit} positions.`);
  }
}
