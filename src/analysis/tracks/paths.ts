// Each fish's rows in order of time, and how far fish usually move.
import { type Sorted, sortBy } from './sorted.ts';

/** The usual step is taken from about so many. */
const SAMPLE = 20_000;
/** Two frames are neighbours if no more than so many usual intervals lie between them. */
export const NEIGHBOURING = 1.75;

export class Paths {
  readonly sorted: Sorted;
  /** Of each row. */
  readonly frame: Int32Array;
  private readonly interval: number;
  private readonly order: Int32Array;
  private readonly firsts: Int32Array;

  constructor(sorted: Sorted, interval: number) {
    const { id, starts, names, times } = (this.sorted = sorted);
    this.interval = interval;
    [this.order, this.firsts] = sortBy(id, names.length);
    this.frame = new Int32Array(id.length);
    times.forEach((_, frame) => this.frame.fill(frame, starts[frame], starts[frame + 1]));
  }

  of(fish: number): Int32Array {
    return this.order.subarray(this.firsts[fish], this.firsts[fish + 1]);
  }

  distance(from: number, to: number): number {
    const { position } = this.sorted;
    const x = position[3 * to] - position[3 * from];
    const y = position[3 * to + 1] - position[3 * from + 1];
    const z = position[3 * to + 2] - position[3 * from + 2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The usual intervals between two rows, and at least 1. */
  span(from: number, to: number): number {
    const { times } = this.sorted;
    return Math.max(1, Math.abs(times[this.frame[to]] - times[this.frame[from]]) / this.interval);
  }

  /** The distance in one interval. It is 0 if either row is past the end of its path. */
  step(from?: number, to?: number): number {
    return from === undefined || to === undefined ? 0 : this.distance(from, to) / this.span(from, to);
  }

  /**
   * The median step of a fish that moves, or 0 if none does. Where positions are so coarse that most steps are 0, it is
   * one of the shortest. Steps across gaps count only if there are no others.
   */
  usualStep(rows: Int32Array = this.order, isLeftOut = (_row: number): boolean => false): number {
    const { id } = this.sorted;
    const stride = Math.ceil(rows.length / SAMPLE);
    const [steps, across]: number[][] = [[], []];
    for (let n = 1; n < rows.length; n += stride) {
      const to = rows[n];
      if (isLeftOut(to)) continue;
      let k = n - 1;
      while (k >= 0 && isLeftOut(rows[k]) && id[rows[k]] === id[to]) k--;
      if (k < 0 || id[rows[k]] !== id[to]) continue;
      (this.span(rows[k], to) < NEIGHBOURING ? steps : across).push(this.distance(rows[k], to));
    }
    const all = steps.some(Boolean) ? steps : across;
    const moving = Float64Array.from(all.filter(Boolean)).toSorted();
    return moving[Math.floor(moving.length ** 2 / all.length / 2)] ?? 0;
  }

  /** The cosine of the turn that a fish makes at the middle one of three rows. */
  straightness(from: number, at: number, to: number): number {
    const [first, second, both] = [this.distance(from, at), this.distance(at, to), this.distance(from, to)];
    return (both ** 2 - first ** 2 - second ** 2) / (2 * first * second);
  }
}

export type Bounds = Record<'least' | 'most', number[]>;

/** The least and the most along each axis. */
export function boundsOf({ position }: Sorted, counts?: (at: number) => boolean): Bounds {
  const [least, most] = [Infinity, -Infinity].map((end) => [end, end, end]);
  for (let at = 0; at < position.length; at++) {
    const axis = at % 3;
    if ((position[at] >= least[axis] && position[at] <= most[axis]) || counts?.(at) === false) continue;
    least[axis] = Math.min(least[axis], position[at]);
    most[axis] = Math.max(most[axis], position[at]);
  }
  return { least, most };
}
