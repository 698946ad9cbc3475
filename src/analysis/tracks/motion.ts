// Gives every position a heading and a speed.
import { Vector } from '../../../systems/core/vector.ts';
import { NEIGHBOURING } from './paths.ts';
import { MARK, type Sorted } from './sorted.ts';
import { FAR } from './store.ts';
import type { Tracks } from './tracks.ts';

/** For each row, the same fish's row in the frame before and in the frame after, or else the row itself. */
function linksOf(
  { times, starts, id, names }: Sorted,
  interval: number,
): [before: Int32Array, after: Int32Array] {
  const [before, after] = [0, 1].map(() => id.map((_, row) => row));
  const latest = new Int32Array(names.length).fill(-1);
  times.forEach((time, frame) => {
    const follows = frame > 0 && time - times[frame - 1] <= NEIGHBOURING * interval;
    for (let row = starts[frame]; row < starts[frame + 1]; row++) {
      const last = latest[id[row]];
      if (follows && last >= starts[frame - 1]) {
        before[row] = last;
        after[last] = row;
      }
      latest[id[row]] = row;
    }
  });
  return [before, after];
}

/** Positions that are far from the origin are taken from one near the first, and so stay exact enough as float32. */
function nearOrigin(position: Sorted['position']): Float32Array {
  if (position instanceof Float32Array) return position;
  const origin = position
    .slice(0, 3)
    .map((value) => (Math.abs(value) > FAR ? FAR * Math.round(value / FAR) : 0));
  return new Float32Array(position.map((value, at) => value - origin[at % 3]));
}

/**
 * A velocity that the file lacks is the central difference of positions or, beside a gap, the one-sided one. None is taken
 * across a gap or a jump. A fish that is still keeps its heading, and one that has none is left out of its frame.
 */
export function withMotion(sorted: Sorted, interval: number): Pick<Tracks, 'starts' | 'rows'> {
  const { times, starts, id, marks, velocity: heading } = sorted;
  const position = nearOrigin(sorted.position);
  const [before, after] = linksOf(sorted, interval);
  const speed = new Float32Array(id.length);
  const [way, from] = [new Vector(), new Vector()];
  times.forEach((_, frame) => {
    for (let row = starts[frame]; row < starts[frame + 1]; row++) {
      if (Number.isNaN(way.unpack(heading, row).length())) {
        const first = marks[row] & MARK.afterJump ? row : before[row];
        const last = marks[after[row]] & MARK.afterJump ? row : after[row];
        const span = times[frame + Number(last !== row)] - times[frame - Number(first !== row)];
        way
          .unpack(position, last)
          .addScaled(from.unpack(position, first), -1)
          .scale(1 / span);
      }
      const length = way.length();
      // With no step on either side, it has the speed of the frame before, or else of the one after.
      speed[row] = !Number.isNaN(length) || before[row] === row ? length : speed[before[row]];
      if (length > 0) way.scale(1 / length);
      else if (before[row] === row) way.set(NaN, NaN, NaN);
      else way.unpack(heading, before[row]);
      way.pack(heading, row);
    }
  });
  for (let row = id.length - 1; row >= 0; row--) {
    if (Number.isNaN(heading[3 * row])) way.unpack(heading, after[row]).pack(heading, row);
    if (Number.isNaN(speed[row])) speed[row] = speed[after[row]] || 0;
  }

  let kept = 0;
  const keptStarts = starts.map((first, frame) => {
    const start = kept;
    for (let row = first; row < (starts[frame + 1] ?? 0); row++) {
      if (Number.isNaN(heading[3 * row])) continue;
      id[kept] = id[row];
      speed[kept] = speed[row];
      way.unpack(position, row).pack(position, kept);
      way.unpack(heading, row).pack(heading, kept++);
    }
    return start;
  });
  return { starts: keptStarts, rows: { id, position, heading, speed } };
}
