// Reading columns, and small SIMD operations on four lanes.
import { Heading_x, Heading_y, Heading_z, Position_x, Position_y, Position_z, period } from './columns';

/** Two fish with a smaller squared distance are at one point, and do not sense each other. */
export const COINCIDENT_SQUARED: f32 = 1e-12;

export function intAt(column: usize, row: i32): i32 {
  return load<i32>(column + (usize(row) << 2));
}

export function setInt(column: usize, row: i32, value: i32): void {
  store<i32>(column + (usize(row) << 2), value);
}

export function setFloat(column: usize, row: i32, value: f32): void {
  store<f32>(column + (usize(row) << 2), value);
}

export function doubleAt(column: usize, row: i32): f64 {
  return load<f64>(column + (usize(row) << 3));
}

export function setDouble(column: usize, row: i32, value: f64): void {
  store<f64>(column + (usize(row) << 3), value);
}

/** One row of three columns, as (x, y, z, 0). */
export function vectorAt(x: usize, y: usize, z: usize, row: i32): v128 {
  const offset = usize(row) << 2;
  const withY = v128.load32_lane(y + offset, v128.load32_zero(x + offset), 1);
  return v128.load32_lane(z + offset, withY, 2);
}

export function positionOf(fish: i32): v128 {
  return inline.always(vectorAt(Position_x, Position_y, Position_z, fish));
}

export function headingOf(fish: i32): v128 {
  return inline.always(vectorAt(Heading_x, Heading_y, Heading_z, fish));
}

/** Four rows of one column. `rows` is the address of their four indices. */
export function pick(column: usize, rows: usize): v128 {
  let values = v128.load32_zero(column + (load<usize>(rows) << 2));
  values = v128.load32_lane(column + (load<usize>(rows, 4) << 2), values, 1);
  values = v128.load32_lane(column + (load<usize>(rows, 8) << 2), values, 2);
  return v128.load32_lane(column + (load<usize>(rows, 12) << 2), values, 3);
}

/**
 * `to − from`, by the shortest way round a periodic box. A hot loop is inlined twice with `wraps` as a constant, which
 * takes the test out of it.
 */
export function offsetTo(to: v128, from: v128): v128 {
  return inline.always(offsetIn(period > 0, to, from));
}

export function offsetIn(wraps: bool, to: v128, from: v128): v128 {
  const offset = f32x4.sub(to, from);
  if (!wraps) return offset;
  const side = f32x4.splat(period);
  return f32x4.sub(offset, f32x4.mul(side, f32x4.nearest(f32x4.div(offset, side))));
}

/** The dot products of four pairs of vectors. */
export function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by)), f32x4.mul(az, bz));
}

/** The length of (x, y, z, 0), in every lane. */
export function lengthOf(vector: v128): v128 {
  const squares = f32x4.mul(vector, vector);
  const pairs = f32x4.add(squares, f32x4.shuffle(squares, squares, 1, 0, 3, 2));
  return f32x4.sqrt(f32x4.add(pairs, f32x4.shuffle(pairs, pairs, 2, 3, 0, 1)));
}

/** (Σa, Σb, Σc, Σd), each sum taken over the four lanes. */
export function totals(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = f32x4.add(f32x4.shuffle(a, b, 0, 4, 1, 5), f32x4.shuffle(a, b, 2, 6, 3, 7));
  const cd = f32x4.add(f32x4.shuffle(c, d, 0, 4, 1, 5), f32x4.shuffle(c, d, 2, 6, 3, 7));
  return f32x4.add(f32x4.shuffle(ab, cd, 0, 1, 4, 5), f32x4.shuffle(ab, cd, 2, 3, 6, 7));
}
