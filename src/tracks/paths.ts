// Each fish's rows in order of time, and how far fish usually move.
import { type Sorted, sortBy } from './sorted.ts';
import { median } from './tracks.ts';

/** The usual step is taken from about so many. */
const SAMPLE = 20_000;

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

  /** The median step of a fish that moves, or 0 if none does. */
  usualStep(rows: Int32Array = this.order, isLeftOut?: (row: number) => boolean): number {
    const { id } = this.sorted;
    const stride = Math.ceil(rows.length / SAMPLE);
    const steps: number[] = [];
    for (let n = 1; n < rows.length; n += stride) {
      const [from, to] = [rows[n - 1], rows[n]];
      const step = id[from] !== id[to] || isLeftOut?.(from) || isLeftOut?.(to) ? 0 : this.step(from, to);
      if (step > 0) steps.push(step);
    }
    return median(steps) ?? 0;
  }
}

/** The least and the most along each axis. */
export function boundsOf(
  { position }: Sorted,
  counts?: (at: number) => boolean,
): Record<'least' | 'most', number[]> {
  const [least, most] = [Infinity, -Infinity].map((end) => [end, end, end]);
  for (let at = 0; at < position.length; at++) {
    const axis = at % 3;
    if ((position[at] >= least[axis] && position[at] <= most[axis]) || counts?.(at) === false) continue;
    least[axis] = Math.min(least[axis], position[at]);
    most[axis] = Math.max(most[axis], position[at]);
  }
  return { least, most };
}
