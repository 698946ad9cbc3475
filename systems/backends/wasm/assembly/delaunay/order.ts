// The order of insertion (Amenta, Choi and Rote 2003): random rounds that grow eightfold, so that no input is slow,
// and within a round along Morton's curve, so that each point is found near the last.
import {
  Sort_key,
  Sort_order,
  TriangulatedPosition_x,
  TriangulatedPosition_y,
  TriangulatedPosition_z,
} from '../columns';
import { intAt, setDouble, vectorAt } from '../lanes';
import { sortByKey } from '../sort';
import { pointOf } from './predicates';

const CELLS: f32 = 65535;
/** 2⁴⁸: sixteen bits of each axis. */
const CURVE_LENGTH: f64 = 281474976710656;
/** The first round has at most about this many points. */
const FIRST_ROUND: f64 = 64;

function triangulatedPosition(fish: i32): v128 {
  return vectorAt(TriangulatedPosition_x, TriangulatedPosition_y, TriangulatedPosition_z, fish);
}

/** Puts two zeros between the bits of a 16-bit number. */
function spaceOut(cell: i32): u64 {
  let bits = u64(cell);
  bits = (bits | (bits << 16)) & 0x0000ff0000ff;
  bits = (bits | (bits << 8)) & 0x00f00f00f00f;
  bits = (bits | (bits << 4)) & 0x0c30c30c30c3;
  return (bits | (bits << 2)) & 0x249249249249;
}

/** Makes the fish into vertices, in the order to insert them. Returns false if a position is not finite. */
export function orderVertices(list: usize, count: i32): bool {
  let low = f32x4.splat(Infinity);
  let high = f32x4.splat(-Infinity);
  for (let n = 0; n < count; n++) {
    const position = triangulatedPosition(intAt(list, n));
    if (!i32x4.all_true(f32x4.lt(f32x4.abs(position), f32x4.splat(Infinity)))) return false;
    low = f32x4.pmin(low, position);
    high = f32x4.pmax(high, position);
  }
  const sides = f32x4.sub(high, low);
  const longest = max(
    f32x4.extract_lane(sides, 0),
    max(f32x4.extract_lane(sides, 1), f32x4.extract_lane(sides, 2)),
  );
  for (let n = 0; n < count; n++) {
    const share = f32x4.div(f32x4.sub(triangulatedPosition(intAt(list, n)), low), f32x4.splat(longest));
    const cell = i32x4.trunc_sat_f32x4_s(f32x4.mul(share, f32x4.splat(CELLS)));
    const x = spaceOut(i32x4.extract_lane(cell, 0));
    const along =
      x | (spaceOut(i32x4.extract_lane(cell, 1)) << 1) | (spaceOut(i32x4.extract_lane(cell, 2)) << 2);
    // Each round takes the range of keys that is its share of the points, which keeps the keys evenly spread.
    const draw = f64(u32(n + 1) * 0x9e3779b9) / 4294967296;
    let end: f64 = 1;
    while (draw < end / 8 && end * count > FIRST_ROUND) end /= 8;
    setDouble(Sort_key, n, (end / 8) * (1 + (7 * f64(along)) / CURVE_LENGTH));
  }
  sortByKey(count);
  for (let vertex = 0; vertex < count; vertex++) {
    const fish = intAt(list, intAt(Sort_order, vertex));
    v128.store(pointOf(vertex), i32x4.replace_lane(triangulatedPosition(fish), 3, fish));
  }
  return true;
}
