import type { FishArrays } from './fish-arrays.ts';

/**
 * Gives each fish a slot that it keeps for life. Its index in a school's arrays is not stable, because a catch shifts
 * every later fish down by one. Checkpoints store the slots under the key `seats`.
 */
export class StableSlots {
  /** The slots that the last call emptied. */
  readonly left: number[] = [];
  private readonly ids: Int32Array;
  private readonly seats: Int32Array;
  private readonly free: number[] = [];
  private count = 0;
  private used = 0;

  constructor(capacity: number) {
    this.ids = new Int32Array(capacity);
    this.seats = new Int32Array(capacity);
  }

  /**
   * The slot of each fish, in the school's order. Ids must rise, and a new fish must have a higher one than all
   * before.
   */
  assign({ id, count }: FishArrays): Int32Array {
    const { ids, seats, free, left } = this;
    left.length = 0;
    let n = 0;
    for (let old = 0; old < this.count; old++) {
      if (n < count && ids[old] === id[n]) seats[n++] = seats[old];
      else left.push(seats[old]);
    }
    for (const slot of left) free.push(slot);
    // Reuse the slot that has been empty longest, so that nothing of its last fish is still in progress.
    for (; n < count; n++) seats[n] = this.used < seats.length ? this.used++ : free.shift()!;
    ids.set(id.subarray(0, count));
    this.count = count;
    return seats.subarray(0, count);
  }

  save(): { ids: Int32Array; seats: Int32Array; free: number[]; count: number; used: number } {
    const { ids, seats, free, count, used } = this;
    return { ids, seats, free, count, used };
  }

  restore(state: ReturnType<StableSlots['save']>): void {
    Object.assign(this, state);
  }
}
