import type { FishArrays } from '../measures/fish-arrays.ts';

/** Fish that were filmed, frame by frame. A row is one fish in one frame, and a fish that was not seen has none. */
export interface Tracks {
  readonly times: Float64Array;
  /** The first row of each frame, and then the number of rows. */
  readonly starts: Int32Array;
  /** Each row's `id` is a place in `names`. They rise within a frame. */
  readonly rows: Omit<FishArrays, 'count'>;
  readonly names: readonly string[];
  readonly dimensions: 2 | 3;
  /** The usual time from one frame to the next. */
  readonly interval: number;
  /** What the times are in. Those that `baitball run` wrote are in its model's units. */
  readonly unit: 'seconds' | 'frames' | 'model';
  /** The file was cut off within its last frame, which therefore lacks some of its fish. */
  readonly isLastFrameCut: boolean;
  /** How the file was read, in sentences. */
  readonly notes: readonly string[];
}

/** It shares the tracks' memory. */
export function frameOf(
  { starts, rows: { id, position, heading, speed } }: Tracks,
  frame: number,
): FishArrays {
  const [from, to] = [starts[frame], starts[frame + 1]];
  return {
    count: to - from,
    id: id.subarray(from, to),
    position: position.subarray(3 * from, 3 * to),
    heading: heading.subarray(3 * from, 3 * to),
    speed: speed.subarray(from, to),
  };
}

export const median = (values: ArrayLike<number>): number | undefined =>
  Float64Array.from(values).toSorted()[values.length >> 1];

/** Up to so many numbers below `count`, evenly spread. */
export const spreadOver = (count: number, most: number): number[] =>
  Array.from({ length: Math.min(count, most) }, (_, n) =>
    count <= most ? n : Math.round((n * (count - 1)) / (most - 1)),
  );
