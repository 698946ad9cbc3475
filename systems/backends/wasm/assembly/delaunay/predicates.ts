// The triangulation's two geometric predicates. Each is evaluated in doubles where that is certain to be right, and
// otherwise exactly. The error bounds scale with the extent on each axis, so a flat school needs no extra exact work.
import { Mesh_point } from '../columns';
import { exactOrientation, exactlyInSphere } from './exact';

/** Rounding, as a share of the product of the extents: about twice the bounds of Melquiond and Pion (2007). */
const ORIENTATION_ERROR: f64 = 1e-14;
const SPHERE_ERROR: f64 = 2.5e-13;

/** A vertex's address: x, y, z, and the fish's entity. */
export function pointOf(vertex: i32): usize {
  return Mesh_point + (usize(vertex) << 4);
}

export function coordinates(point: usize): v128 {
  return v128.and(v128.load(point), i32x4(-1, -1, -1, 0));
}

function extent(point: usize, origin: usize): v128 {
  return f32x4.abs(f32x4.sub(inline.always(coordinates(point)), inline.always(coordinates(origin))));
}

function boxVolume(sides: v128): f64 {
  return (
    f64(f32x4.extract_lane(sides, 0)) * f64(f32x4.extract_lane(sides, 1)) * f64(f32x4.extract_lane(sides, 2))
  );
}

/** 1 if `d` is on the side from which a, b, c run anticlockwise, −1 if on the other, and 0 if in their plane. */
export function orientation(a: usize, b: usize, c: usize, d: usize): i32 {
  const x = f64(load<f32>(a));
  const y = f64(load<f32>(a, 4));
  const z = f64(load<f32>(a, 8));
  const bx = load<f32>(b) - x, by = load<f32>(b, 4) - y, bz = load<f32>(b, 8) - z; // prettier-ignore
  const cx = load<f32>(c) - x, cy = load<f32>(c, 4) - y, cz = load<f32>(c, 8) - z; // prettier-ignore
  const dx = load<f32>(d) - x, dy = load<f32>(d, 4) - y, dz = load<f32>(d, 8) - z; // prettier-ignore
  const volume = bx * (cy * dz - cz * dy) + by * (cz * dx - cx * dz) + bz * (cx * dy - cy * dx);
  const sides = f32x4.pmax(
    f32x4.pmax(inline.always(extent(b, a)), inline.always(extent(c, a))),
    inline.always(extent(d, a)),
  );
  const error = ORIENTATION_ERROR * inline.always(boxVolume(sides));
  if (abs(volume) > error) return volume > 0 ? 1 : -1;
  return error === 0 ? 0 : exactOrientation(a, b, c, d);
}

/** Whether a point is strictly inside the sphere through four corners of positive orientation. */
export function inSphere(a: usize, b: usize, c: usize, d: usize, point: usize): bool {
  const x = f64(load<f32>(point));
  const y = f64(load<f32>(point, 4));
  const z = f64(load<f32>(point, 8));
  const ax = load<f32>(a) - x, ay = load<f32>(a, 4) - y, az = load<f32>(a, 8) - z; // prettier-ignore
  const bx = load<f32>(b) - x, by = load<f32>(b, 4) - y, bz = load<f32>(b, 8) - z; // prettier-ignore
  const cx = load<f32>(c) - x, cy = load<f32>(c, 4) - y, cz = load<f32>(c, 8) - z; // prettier-ignore
  const dx = load<f32>(d) - x, dy = load<f32>(d, 4) - y, dz = load<f32>(d, 8) - z; // prettier-ignore
  const ab = ax * by - bx * ay;
  const ac = ax * cy - cx * ay;
  const ad = ax * dy - dx * ay;
  const bc = bx * cy - cx * by;
  const bd = bx * dy - dx * by;
  const cd = cx * dy - dx * cy;
  const inside =
    (ax * ax + ay * ay + az * az) * (bz * cd - cz * bd + dz * bc) -
    (bx * bx + by * by + bz * bz) * (az * cd - cz * ad + dz * ac) +
    ((cx * cx + cy * cy + cz * cz) * (az * bd - bz * ad + dz * ab) -
      (dx * dx + dy * dy + dz * dz) * (az * bc - bz * ac + cz * ab));

  const sides = f32x4.pmax(
    f32x4.pmax(inline.always(extent(a, point)), inline.always(extent(b, point))),
    f32x4.pmax(inline.always(extent(c, point)), inline.always(extent(d, point))),
  );
  const pairs = f32x4.pmax(sides, f32x4.shuffle(sides, sides, 1, 0, 3, 2));
  const longest = f64(f32x4.extract_lane(f32x4.pmax(pairs, f32x4.shuffle(pairs, pairs, 2, 3, 0, 1)), 0));
  const error = SPHERE_ERROR * inline.always(boxVolume(sides)) * longest * longest;
  return abs(inside) > error ? inside > 0 : exactlyInSphere(a, b, c, d, point);
}
