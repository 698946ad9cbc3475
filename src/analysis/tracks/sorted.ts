// Positions in order of time and fish, before they have headings.

/** What is known of a row, as bits. */
export const MARK = {
  lowScore: 1,
  /** Its score is low, but the user has asked for it, so it is no wild point either. */
  wanted: 2,
  /** No velocity is taken between this row and the same fish's row before it. */
  afterJump: 4,
  /** It is from a last line with no line break. */
  unended: 8,
} as const;

export interface Sorted {
  readonly times: Float64Array;
  /** The first row of each frame, and then the number of rows. */
  readonly starts: Int32Array;
  readonly id: Int32Array;
  /** In doubles only if some are far from the origin. */
  readonly position: Float32Array | Float64Array;
  /** NaN where the file gives none. */
  readonly velocity: Float32Array;
  readonly marks: Uint8Array;
  readonly names: readonly string[];
}

/** A stable counting sort of the items, or of all numbers below `keys.length`. It also returns where each key starts. */
export function sortBy(
  keys: Int32Array,
  kinds: number,
  items?: Int32Array,
): [order: Int32Array, starts: Int32Array] {
  const { length } = keys;
  const starts = new Int32Array(kinds + 1);
  for (let n = 0; n < length; n++) starts[keys[n] + 1]++;
  for (let key = 0; key < kinds; key++) starts[key + 1] += starts[key];
  const [next, order] = [starts.slice(), new Int32Array(length)];
  for (let n = 0; n < length; n++) {
    const item = items ? items[n] : n;
    order[next[keys[item]]++] = item;
  }
  return [order, starts];
}

/** Removes rows in place, and the fish that have none left. */
export function without(sorted: Sorted, isGap: (row: number) => boolean): Sorted {
  const { id, position, velocity, marks, names } = sorted;
  const isSeen = new Uint8Array(names.length);
  let kept = 0;
  const starts = sorted.starts.map((first, frame) => {
    const [start, end] = [kept, sorted.starts[frame + 1] ?? 0];
    for (let row = first; row < end; row++) {
      if (isGap(row)) continue;
      isSeen[id[row]] = 1;
      if (kept < row) {
        id[kept] = id[row];
        marks[kept] = marks[row];
        for (let k = 0; k < 3; k++) {
          position[3 * kept + k] = position[3 * row + k];
          velocity[3 * kept + k] = velocity[3 * row + k];
        }
      }
      kept++;
    }
    return start;
  });
  if (isSeen.includes(0)) {
    let seen = 0;
    const ranks = Int32Array.from(isSeen, (one) => (seen += one) - 1);
    for (let row = 0; row < kept; row++) id[row] = ranks[id[row]];
  }
  return {
    times: sorted.times,
    starts,
    id: id.subarray(0, kept),
    position: position.subarray(0, 3 * kept),
    velocity: velocity.subarray(0, 3 * kept),
    marks: marks.subarray(0, kept),
    names: names.filter((_, fish) => isSeen[fish]),
  };
}
