/** Swimmers at one moment, as plain arrays. Vectors are packed as x, y, z; headings are unit vectors. */
export interface FishArrays {
  count: number;
  readonly id: Int32Array;
  readonly position: Float32Array;
  readonly heading: Float32Array;
  readonly speed: Float32Array;
}

export function emptyFishArrays(capacity: number): FishArrays {
  return {
    count: 0,
    id: new Int32Array(capacity),
    position: new Float32Array(3 * capacity),
    heading: new Float32Array(3 * capacity),
    speed: new Float32Array(capacity),
  };
}

/** A copy of several, one after another. */
export function joinFish(parts: readonly FishArrays[]): FishArrays {
  const all = emptyFishArrays(parts.reduce((sum, { count }) => sum + count, 0));
  for (const { count, id, position, heading, speed } of parts) {
    all.id.set(id.subarray(0, count), all.count);
    all.speed.set(speed.subarray(0, count), all.count);
    all.position.set(position.subarray(0, 3 * count), 3 * all.count);
    all.heading.set(heading.subarray(0, 3 * count), 3 * all.count);
    all.count += count;
  }
  return all;
}

export function isFinite({ count, position, speed }: FishArrays): boolean {
  let sum = 0;
  for (let n = 0; n < count; n++)
    sum += position[3 * n] + position[3 * n + 1] + position[3 * n + 2] + speed[n];
  return Number.isFinite(sum);
}
