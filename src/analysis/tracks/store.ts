// Holds positions as they are read, in any order, and then sorts them by time and by fish.
import { numberIn } from '../../scenario/fields.ts';
import { InputError, quote } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { MARK, type Sorted, sortBy, without } from './sorted.ts';

/** Rows are kept in blocks of 2¹⁴, so that nothing is copied as the store grows. */
const SHIFT = 14;
const LAST = (1 << SHIFT) - 1;
/** Coordinates beyond this, such as a map's, are too coarse as float32 until they are taken from an origin nearby. */
export const FAR = 1e5;
/** Many trackers give this identity to whatever they detect but cannot follow. */
const UNTRACKED = '-1';

interface Block {
  /** A place in `times`. */
  readonly moment: Int32Array;
  readonly fish: Int32Array;
  readonly line: Uint32Array;
  readonly marks: Uint8Array;
  /** Position, then velocity. */
  values: Float32Array | Float64Array;
}

/** Two rows have the same fish and the same time. */
export class TwiceError extends InputError {}

export interface Stored {
  readonly sorted: Sorted;
  readonly hasDepth: boolean;
  /** How many rows were left out as being of no fish in particular. */
  readonly untracked: number;
  /** The last lines that were left out, since their identity or time was cut short. */
  readonly cutLines: readonly number[];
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
  count = 0;
  /** The time of each run of rows that share one, and its frame number if the file has both. */
  readonly times: number[] = [];
  readonly frames: number[] = [];
  private readonly limit: number;
  private readonly blocks: Block[] = [];
  /** Each fish's number, under its name and under any other spelling of that. */
  private readonly numbers = new Map<string, number>();
  private readonly names: string[] = [];
  /** Rows whose identity or time may be cut short. */
  private readonly doubted = new Set<number>();
  private hasFar = false;

  constructor(limit: number) {
    this.limit = limit;
  }

  knows(name: string): boolean {
    return this.numbers.has(name);
  }

  /** The rows that follow are at this time. A frame counts even if no fish is seen in it. */
  setTime(time: number, frame?: number): void {
    const { times, frames } = this;
    const isSame = time === times[times.length - 1] && (frame === undefined || frame === frames.at(-1));
    if (isSame) return;
    if (frame !== undefined) frames.push(frame);
    if (times.push(time + 0) > this.limit) this.overflow();
  }

  add(name: string, values: Float64Array, line: number, marks: number): void {
    if (this.count >= this.limit) this.overflow();
    const at = this.count & LAST;
    const block = (this.blocks[this.count++ >> SHIFT] ??= {
      moment: new Int32Array(LAST + 1),
      fish: new Int32Array(LAST + 1),
      line: new Uint32Array(LAST + 1),
      marks: new Uint8Array(LAST + 1),
      values: new Float32Array(6 * (LAST + 1)),
    });
    block.moment[at] = this.times.length - 1;
    block.fish[at] = this.numbers.get(name) ?? this.meet(name);
    block.line[at] = line;
    block.marks[at] = marks;
    for (let k = 0; k < 6; k++) {
      if (Math.abs(values[k]) > FAR) this.widen(block, values[k], k, line);
      block.values[6 * at + k] = values[k];
    }
  }

  /** The latest row is left out if its fish turns out to be in that frame already. */
  doubtLatest(): void {
    this.doubted.add(this.count - 1);
  }

  /** It empties the store. `moments` has a time for each of `times`. Where some positions have a z, those without one are gaps. */
  finish(moments: Float64Array): Stored {
    const { blocks, count } = this;
    const times = moments.toSorted().filter((time, n, all) => n === 0 || time !== all[n - 1]);
    const frameOf = Int32Array.from(moments, (time) => placeIn(times, time));
    const byRank = this.names
      .map((_, n) => n)
      .toSorted((a, b) => byName(this.names[a], this.names[b]) || (this.names[a] < this.names[b] ? -1 : 1));
    const names = byRank.map((fish) => this.names[fish]);
    const ranks = new Int32Array(byRank.length);
    byRank.forEach((fish, rank) => (ranks[fish] = rank));

    // One array serves for each key in turn, and then for the ids.
    const id = new Int32Array(count);
    for (let row = 0; row < count; row++) id[row] = ranks[blocks[row >> SHIFT].fish[row & LAST]];
    const [byFish] = sortBy(id, ranks.length);
    for (let row = 0; row < count; row++) id[row] = frameOf[blocks[row >> SHIFT].moment[row & LAST]];
    const [order, starts] = sortBy(id, times.length, byFish);

    const position = new (this.hasFar ? Float64Array : Float32Array)(3 * count);
    const [velocity, marks] = [new Float32Array(3 * count), new Uint8Array(count)];
    let hasDepth = false;
    for (let n = 0; n < count; n++) {
      const [block, at] = [blocks[order[n] >> SHIFT], order[n] & LAST];
      id[n] = ranks[block.fish[at]];
      marks[n] = block.marks[at];
      for (let k = 0; k < 3; k++) {
        position[3 * n + k] = block.values[6 * at + k];
        velocity[3 * n + k] = block.values[6 * at + 3 + k];
      }
      hasDepth ||= !Number.isNaN(position[3 * n + 2]);
    }
    if (!hasDepth) for (let n = 0; n < count; n++) position[3 * n + 2] = velocity[3 * n + 2] = 0;

    const all = { times, starts, id, position, velocity, marks, names };
    const isFlat = (row: number): boolean => Number.isNaN(position[3 * row + 2]);
    const { cut, nobody } = this.checkRepeats(all, order, isFlat);
    const cutLines = Array.from(cut, (row) => this.lineOf(order[row]));
    blocks.length = 0;
    let untracked = 0;
    const sorted = without(
      all,
      (row) =>
        (id[row] === nobody && ++untracked > 0) ||
        isFlat(row) ||
        (marks[row] >= MARK.unended && cut.has(row)),
    );
    return { sorted, hasDepth, untracked, cutLines };
  }

  private checkRepeats(
    { starts, id, names }: Sorted,
    order: Int32Array,
    isGap: (row: number) => boolean,
  ): { cut: Set<number>; nobody: number } {
    const found = { cut: new Set<number>(), nobody: -1 };
    for (let frame = 0; frame + 1 < starts.length; frame++)
      for (let row = starts[frame], last = -1; row < starts[frame + 1]; row++) {
        if (isGap(row)) continue;
        if (last < 0 || id[row] !== id[last]) last = row;
        else if (this.doubted.has(order[row])) found.cut.add(row);
        else if (names[id[row]] === UNTRACKED) found.nobody = id[row];
        else this.refuseTwice(names[id[row]], order[last], order[row]);
      }
    return found;
  }

  private widen(block: Block, value: number, k: number, line: number): void {
    if (Math.abs(value) > LIMITS.coordinate)
      throw new InputError(
        `line ${line} has ${value}, which is past the limit of ±${LIMITS.coordinate.toExponential()}. If it means no position, give --missing ${value}.`,
      );
    if (k >= 3 || block.values instanceof Float64Array) return;
    block.values = Float64Array.from(block.values);
    this.hasFar = true;
  }

  /** 3, 3.0 and 3,0 are one fish. */
  private meet(spelling: string): number {
    // A slice of the file's text would keep all that text in memory.
    const copy = Array.from(spelling).join('');
    const name = /^-?\d{1,15}[.,]0*$/.test(copy) ? String(numberIn(copy.replace(',', '.'))) : copy;
    const number = this.numbers.get(name) ?? this.names.push(name) - 1;
    if (number >= LIMITS.count)
      throw new InputError(
        `it has more than the limit of ${LIMITS.count} identities. Check which column --id is.`,
      );
    this.numbers.set(name, number).set(copy, number);
    return number;
  }

  private lineOf(row: number): number {
    return this.blocks[row >> SHIFT].line[row & LAST];
  }

  private refuseTwice(name: string, ...rows: number[]): never {
    const [first, second] = rows.map((row) => this.lineOf(row));
    const who = name === '' ? 'a fish' : `fish ${quote(name)}`;
    throw new TwiceError(`${who} is in one frame twice, on lines ${first} and ${second}.`);
  }

  private overflow(): never {
    throw new InputError(`it has more than the limit of ${this.limit} positions.`);
  }
}
