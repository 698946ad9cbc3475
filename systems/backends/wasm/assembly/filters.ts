// Broad-phase filters. Each lists in `Search_filtered` the few fish that need an exact test, and may list extra ones.
import {
  OpenWater_clearance,
  OpenWater_x,
  OpenWater_y,
  OpenWater_z,
  Position_x,
  Position_y,
  Position_z,
  Search_filtered,
  Search_point,
} from './columns';
import { dot, intAt, offsetTo, pick, setInt } from './lanes';

/** As `pick`, but in one load if the four rows are consecutive, as they are until a fish is caught. */
function fourOf(column: usize, rows: usize): v128 {
  const first = load<i32>(rows);
  const isRun = i32x4.all_true(i32x4.eq(v128.load(rows), i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3))));
  return isRun ? v128.load(column + (usize(first) << 2)) : inline.always(pick(column, rows));
}

/** Appends those of the four fish at `rows` whose bit is set. Returns the new count. */
function keep(rows: usize, mask: i32, count: i32): i32 {
  for (; mask !== 0; mask &= mask - 1) setInt(Search_filtered, count++, intAt(rows, ctz(mask)));
  return count;
}

/** The last few, which do not fill four lanes, are all kept. */
function keepRest(list: usize, from: i32, to: i32, count: i32): i32 {
  return keep(list + (usize(from) << 2), (1 << (to - from)) - 1, count);
}

/** The fish within `radius` of `Search_point`. */
export function filterNear(list: usize, from: i32, to: i32, radius: f32): i32 {
  const x = v128.load32_splat(Search_point);
  const y = v128.load32_splat(Search_point + 4);
  const z = v128.load32_splat(Search_point + 8);
  const limit = f32x4.splat(1.01 * radius * radius);
  let count = 0;
  for (; from + 4 <= to; from += 4) {
    const rows = list + (usize(from) << 2);
    const dx = inline.always(offsetTo(inline.always(fourOf(Position_x, rows)), x));
    const dy = inline.always(offsetTo(inline.always(fourOf(Position_y, rows)), y));
    const dz = inline.always(offsetTo(inline.always(fourOf(Position_z, rows)), z));
    const isNear = f32x4.le(inline.always(dot(dx, dy, dz, dx, dy, dz)), limit);
    count = inline.always(keep(rows, i32x4.bitmask(isNear), count));
  }
  return keepRest(list, from, to, count);
}

function offsetFrom(position: usize, open: usize, rows: usize): v128 {
  return f32x4.sub(inline.always(fourOf(position, rows)), inline.always(fourOf(open, rows)));
}

/** The fish that may be within `distance` of the obstacles, judged by each one's cached `OpenWater` ball. */
export function filterNearSolids(list: usize, from: i32, to: i32, distance: f32): i32 {
  let count = 0;
  for (; from + 4 <= to; from += 4) {
    const rows = list + (usize(from) << 2);
    const dx = inline.always(offsetFrom(Position_x, OpenWater_x, rows));
    const dy = inline.always(offsetFrom(Position_y, OpenWater_y, rows));
    const dz = inline.always(offsetFrom(Position_z, OpenWater_z, rows));
    const spare = f32x4.sub(inline.always(fourOf(OpenWater_clearance, rows)), f32x4.splat(distance));
    const isClear = f32x4.lt(inline.always(dot(dx, dy, dz, dx, dy, dz)), f32x4.mul(spare, f32x4.abs(spare)));
    count = inline.always(keep(rows, i32x4.bitmask(isClear) ^ 15, count));
  }
  return keepRest(list, from, to, count);
}
