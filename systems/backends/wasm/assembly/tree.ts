// A k-d tree over the grid's slots. It finds nearest neighbours at a cost that does not depend on how the fish lie,
// where the grid is slow for a crowd in one cell, or for a fish far from all others.
//
// A point is (x, y, z, slot). Node n has the children 2n and 2n + 1, which halve its run of points.
import { Search_keys, Tree_bounds, Tree_points, period } from './columns';
import { slotPosition } from './grid';
import { COINCIDENT_SQUARED, offsetTo } from './lanes';

/** The size of `Tree_bounds` in `kernelLayout` depends on this. */
const LEAF_POINTS = 16;

let pointCount = 0;

function pointAt(n: i32): usize {
  return Tree_points + (usize(n) << 4);
}

function boundsOf(node: i32): usize {
  return Tree_bounds + (usize(node) << 5);
}

/** Hoare's selection: reorders the points from `first` to `last`, so that the one at `middle` divides them along an axis. */
function partition(first: usize, last: usize, middle: usize, axis: usize): void {
  while (first < last) {
    const pivot = load<f32>(middle + axis);
    let up = first;
    let down = last;
    do {
      while (load<f32>(up + axis) < pivot) up += 16;
      while (load<f32>(down + axis) > pivot) down -= 16;
      if (up > down) break;
      const point = v128.load(up);
      v128.store(up, v128.load(down));
      v128.store(down, point);
      up += 16;
      down -= 16;
    } while (up <= down);
    if (down < middle) first = up;
    if (middle < up) last = down;
  }
}

function buildNode(node: i32, from: i32, to: i32): void {
  let low = f32x4.splat(Infinity);
  let high = f32x4.splat(-Infinity);
  for (let at = pointAt(from), end = pointAt(to); at < end; at += 16) {
    low = f32x4.pmin(low, v128.load(at));
    high = f32x4.pmax(high, v128.load(at));
  }
  v128.store(boundsOf(node), low);
  v128.store(boundsOf(node), high, 16);
  if (to - from <= LEAF_POINTS) return;
  const size = f32x4.sub(high, low);
  const x = f32x4.extract_lane(size, 0);
  const y = f32x4.extract_lane(size, 1);
  const z = f32x4.extract_lane(size, 2);
  const middle = (from + to) >> 1;
  partition(pointAt(from), pointAt(to - 1), pointAt(middle), z > max(x, y) ? 8 : y > x ? 4 : 0);
  buildNode(2 * node, from, middle);
  buildNode(2 * node + 1, middle, to);
}

export function buildTree(count: i32): void {
  pointCount = count;
  for (let slot = 0; slot < count; slot++)
    v128.store(pointAt(slot), f32x4.replace_lane(inline.always(slotPosition(slot)), 3, f32(slot)));
  buildNode(1, 0, count);
}

/** The slot of the n-th point. Searches in this order are quickest. */
export function slotInTree(n: i32): i32 {
  return i32(load<f32>(pointAt(n), 12));
}

// The state of the current search.
let centre = f32x4(0, 0, 0, 0);
let ownSlot = 0;
let wanted = 0;
let found = 0;
/** A point is passed over if its squared distance is no more than this. */
let tooNear: f32 = 0;
/** Only a smaller key can improve the result. */
let worstKey: u64 = 0;

/** Summed in the order of `dot`, so that the tree and the grid find the same bits. */
function squaredLength(offset: v128): f32 {
  const squares = f32x4.mul(offset, offset);
  return f32x4.extract_lane(squares, 0) + f32x4.extract_lane(squares, 1) + f32x4.extract_lane(squares, 2);
}

/** Keys sort by distance, and then by slot. */
function keyOf(squared: f32, slot: i32): u64 {
  return (u64(reinterpret<u32>(squared)) << 32) | u64(slot);
}

/** A bit mask of the axes on which a box reaches round the centre, or round one of its periodic images. */
function surrounds(low: v128, high: v128): v128 {
  if (period === 0) return v128.and(f32x4.le(low, centre), f32x4.le(centre, high));
  const side = f32x4.splat(period);
  return f32x4.le(
    f32x4.ceil(f32x4.div(f32x4.sub(low, centre), side)),
    f32x4.floor(f32x4.div(f32x4.sub(high, centre), side)),
  );
}

/** A lower bound on the key of any point in the node that the search could accept. */
function leastKey(node: i32): u64 {
  const low = v128.load(boundsOf(node));
  const high = v128.load(boundsOf(node), 16);
  const toLow = f32x4.abs(inline.always(offsetTo(low, centre)));
  const toHigh = f32x4.abs(inline.always(offsetTo(high, centre)));
  const least = inline.always(
    squaredLength(v128.andnot(f32x4.pmin(toLow, toHigh), inline.always(surrounds(low, high)))),
  );
  const isAllTooNear =
    least <= tooNear && squaredLength(f32x4.pmax(f32x4.pmax(toLow, toHigh), f32x4.sub(high, low))) <= tooNear;
  return isAllTooNear ? u64.MAX_VALUE : inline.always(keyOf(least, i32(f32x4.extract_lane(low, 3))));
}

function insertKey(key: u64): void {
  if (found < wanted) found++;
  const last = Search_keys + (usize(found - 1) << 3);
  let at = last;
  for (; at > Search_keys && load<u64>(at - 8) > key; at -= 8) store<u64>(at, load<u64>(at - 8));
  store<u64>(at, key);
  if (found === wanted) worstKey = load<u64>(last);
}

function searchNode(node: i32, from: i32, to: i32): void {
  if (to - from <= LEAF_POINTS) {
    for (let n = from; n < to; n++) {
      const squared = inline.always(squaredLength(inline.always(offsetTo(v128.load(pointAt(n)), centre))));
      if (reinterpret<u32>(squared) > u32(worstKey >> 32)) continue;
      const slot = slotInTree(n);
      const key = keyOf(squared, slot);
      if (key < worstKey && squared > tooNear && slot !== ownSlot) insertKey(key);
    }
    return;
  }
  const middle = (from + to) >> 1;
  const left = inline.always(leastKey(2 * node));
  const right = inline.always(leastKey(2 * node + 1));
  if (left < right && left < worstKey) searchNode(2 * node, from, middle);
  if (right < worstKey) searchNode(2 * node + 1, middle, to);
  if (left >= right && left < worstKey) searchNode(2 * node, from, middle);
}

/**
 * Finds up to `capacity` others with a squared distance under `limit` from slot `own`, and returns their number. Those
 * at its very point count only if `withCoincident`. They are left in `Search_keys`, nearest first, each as its slot and
 * then its squared distance.
 */
export function searchTree(own: i32, capacity: i32, limit: f32, withCoincident: bool): i32 {
  centre = slotPosition(own);
  ownSlot = own;
  wanted = capacity;
  found = 0;
  tooNear = withCoincident ? -1 : COINCIDENT_SQUARED;
  worstKey = keyOf(limit, 0);
  if (capacity > 0) searchNode(1, 0, pointCount);
  return found;
}
