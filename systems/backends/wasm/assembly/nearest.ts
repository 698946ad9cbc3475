// Links from each fish to its nearest neighbours.
import { gatherSeen } from './caps';
import {
  Attention_link,
  Attention_reach,
  Grid_fish,
  Grid_slot,
  Grid_x,
  Grid_y,
  Grid_z,
  Search_hits,
  Search_keys,
  Search_filtered,
} from './columns';
import { cellAt, gridVersion, fishCount, hasDrifted, slotPosition } from './grid';
import { isWatched } from './inspection';
import { COINCIDENT_SQUARED, dot, intAt, offsetTo, pick, setFloat, setInt } from './lanes';
import { ownSeenStart, setLinks, setSeenLinks } from './links';
import { buildTree, searchTree, slotInTree } from './tree';

/** A search first tries this multiple of the squared distance at which the last one ended. */
const REACH_MARGIN: f32 = 1.3;
/** With about so many fish in one cell, the tree is quicker than the grid. */
const CROWD = 128;

let checkedVersion = 0;
let isCrowded = false;

/** Whether the k-d tree would be quicker than the present grid. If so, the tree is built before this returns. */
function prefersTree(): bool {
  if (hasDrifted()) return false;
  if (checkedVersion === gridVersion) return isCrowded;
  checkedVersion = gridVersion;
  isCrowded = false;
  for (let slot = CROWD; slot < fishCount() && !isCrowded; slot += CROWD)
    isCrowded = cellAt(slotPosition(slot - CROWD)) === cellAt(slotPosition(slot));
  if (isCrowded) buildTree(fishCount());
  return isCrowded;
}

/** As `linkNearest`, and with the same result. */
function linkByTree(fish: i32, start: i32, capacity: i32, limit: f32): i32 {
  const found = searchTree(intAt(Grid_slot, fish), capacity, limit, false);
  for (let n = 0; n < found; n++)
    setInt(Attention_link, start + n, intAt(Grid_fish, intAt(Search_keys, 2 * n)));
  return found;
}

/**
 * Gives each hit a key, with its squared distance in the high half and its slot in the low half, and returns
 * the keys' end. Read as doubles, the keys are all different and sort by distance. A hit at the fish's own
 * point gets 0.
 */
function writeKeys(own: i32, count: i32): usize {
  const x = v128.load32_splat(Grid_x + (usize(own) << 2));
  const y = v128.load32_splat(Grid_y + (usize(own) << 2));
  const z = v128.load32_splat(Grid_z + (usize(own) << 2));
  const end = Search_hits + (usize(count) << 2);
  let keys = Search_keys;
  for (let hits = Search_hits; hits < end; hits += 16, keys += 32) {
    const dx = inline.always(offsetTo(inline.always(pick(Grid_x, hits)), x));
    const dy = inline.always(offsetTo(inline.always(pick(Grid_y, hits)), y));
    const dz = inline.always(offsetTo(inline.always(pick(Grid_z, hits)), z));
    const squared = inline.always(dot(dx, dy, dz, dx, dy, dz));
    const apart = f32x4.gt(squared, f32x4.splat(COINCIDENT_SQUARED));
    const low = v128.and(apart, v128.load(hits));
    const high = v128.and(apart, squared);
    v128.store(keys, i32x4.shuffle(low, high, 0, 4, 1, 5));
    v128.store(keys, i32x4.shuffle(low, high, 2, 6, 3, 7), 16);
  }
  return keys;
}

/** The smallest key above `floor`, in both lanes, or `none`. */
function nextKey(end: usize, floor: v128, none: v128): v128 {
  // Two running minima, so that neither waits for the other.
  let best = none;
  let rival = none;
  for (let keys = Search_keys; keys < end; keys += 32) {
    // A key at or under the floor gets every bit set. That is a NaN, which `pmin` passes over.
    const first = v128.load(keys);
    const second = v128.load(keys, 16);
    best = f64x2.pmin(best, v128.or(first, f64x2.le(first, floor)));
    rival = f64x2.pmin(rival, v128.or(second, f64x2.le(second, floor)));
  }
  best = f64x2.pmin(best, rival);
  return f64x2.pmin(best, f64x2.shuffle(best, best, 1, 0));
}

/**
 * Links a fish to its nearest under `limit`, from link `start` on, and stores the last one's squared distance in
 * `Attention_reach`. Returns their number.
 */
function linkNearest(fish: i32, start: i32, capacity: i32, limit: f32, radius: f32): i32 {
  const own = intAt(Grid_slot, fish);
  const end = inline.always(writeKeys(own, inline.always(gatherSeen(own, limit, radius))));
  const none = f64x2.splat(Infinity);
  let key = f64x2.splat(0);
  for (let found = 0; found < capacity; found++) {
    key = inline.always(nextKey(end, key, none));
    if (f64x2.extract_lane(key, 0) === Infinity) return found;
    setInt(Attention_link, start + found, intAt(Grid_fish, i32x4.extract_lane(key, 0)));
  }
  if (radius === 0) setFloat(Attention_reach, fish, f32x4.extract_lane(key, 1));
  return capacity;
}

/**
 * Links each listed fish to at most `capacity` others with a squared distance under `limit`, nearest first. Given a
 * body's `radius`, it chooses among those in sight, and sets the seen links alone.
 *
 * Neighbours are seldom much further off than in the last step, so it looks that far first. If it finds enough, they
 * are the nearest. If not, it looks the whole way.
 */
export function findNearest(list: usize, from: i32, to: i32, capacity: i32, limit: f32, radius: f32): void {
  const usesTree = radius === 0 && prefersTree();
  for (let n = from; n < to; n++) {
    const fish = intAt(list, n);
    if (radius > 0) {
      const seen = ownSeenStart(fish);
      setSeenLinks(fish, seen, linkNearest(fish, seen, capacity, limit, radius));
      continue;
    }
    const start = fish * capacity;
    if (usesTree && !isWatched(intAt(Grid_slot, fish))) {
      setLinks(fish, start, linkByTree(fish, start, capacity, limit));
      continue;
    }
    const guess = REACH_MARGIN * load<f32>(Attention_reach + (usize(fish) << 2));
    const isWorthTrying = guess > 0 && guess < limit && !inline.always(isWatched(intAt(Grid_slot, fish)));
    let found = isWorthTrying ? linkNearest(fish, start, capacity, guess, 0) : 0;
    if (found < capacity) {
      setFloat(Attention_reach, fish, 0);
      found = linkNearest(fish, start, capacity, limit, 0);
    }
    inline.always(setLinks(fish, start, found));
  }
}

/** Leaves in `Search_filtered`, for each slot, the slot of the nearest other fish at any distance, or its own if there is none. */
export function findClosest(count: i32): void {
  buildTree(count);
  for (let n = 0; n < count; n++) {
    const slot = slotInTree(n);
    setInt(Search_filtered, slot, searchTree(slot, 1, Infinity, true) > 0 ? intAt(Search_keys, 0) : slot);
  }
}
