// Occlusion in the plane (Castro, Ruffier and Eloy 2024). Each body of radius 1 covers an arc of the retina, and arcs
// that overlap merge into one shade. An edge is a unit vector in the fish's frame, so only a shade needs an angle.
import { Grid_heading, Grid_slot, Retina_shades, Sight_arcs, Sort_key, Sort_order } from './columns';
import { slotPosition } from './grid';
import { COINCIDENT_SQUARED, doubleAt, intAt, offsetTo, setDouble } from './lanes';
import { sortByKey } from './sort';

/** An arc is two edges, and an edge is four doubles: ahead, left, its rate of turn and its pseudo-angle. */
const EDGE_BYTES: usize = 32;
const RATE = 16;
const PSEUDO_ANGLE = 24;
/** The pseudo-angle of one full turn round the retina. */
const FULL_TURN: f64 = 4;
/** A shade is seven doubles: its half-width h, cos h, sin h, cos c and sin c of its centre, and its two edges' rates. */
const SHADE_BYTES: usize = 56;
/** A shade so thin that its edges differ only by rounding is not seen. */
const THINNEST: f64 = 1e-12;

function startOf(arc: i32): usize {
  return Sight_arcs + usize(arc) * 2 * EDGE_BYTES;
}

function pseudoAngleOf(edge: usize): f64 {
  return load<f64>(edge, PSEUDO_ANGLE);
}

/** The pseudo-angle grows with the true angle, from 0 astern to FULL_TURN astern, and is cheaper to compute. */
function setEdge(edge: usize, ahead: f64, left: f64, rate: f64): void {
  store<f64>(edge, ahead);
  store<f64>(edge, left, 8);
  store<f64>(edge, rate, RATE);
  store<f64>(edge, 2 + copysign(1 - ahead / (abs(ahead) + abs(left)), left), PSEUDO_ANGLE);
}

/** Finds the arc of every other fish, and returns their number. */
function castArcs(own: i32, count: i32): i32 {
  const eye = slotPosition(own);
  const ex = f64(load<f32>(Grid_heading + (usize(own) << 4)));
  const ey = f64(load<f32>(Grid_heading + (usize(own) << 4), 4));
  let arcs = 0;
  for (let slot = 0; slot < count; slot++) {
    const offset = inline.always(offsetTo(inline.always(slotPosition(slot)), eye));
    const x = f64(f32x4.extract_lane(offset, 0));
    const y = f64(f32x4.extract_lane(offset, 1));
    const squared = x * x + y * y;
    if (!(squared > COINCIDENT_SQUARED)) continue;
    const ux = load<f32>(Grid_heading + (usize(slot) << 4)) - ex;
    const uy = load<f32>(Grid_heading + (usize(slot) << 4), 4) - ey;
    const ahead = x * ex + y * ey;
    const left = y * ex - x * ey;
    const perSquare = 1 / squared;
    // The distance to where the line of sight touches the body. A body that overlaps the eye covers a half plane.
    const tangent = squared > 1 ? sqrt(squared - 1) : 0;
    const scale = squared > 1 ? perSquare : sqrt(perSquare);
    const drift = (x * uy - y * ux) * perSquare;
    const shrink = squared > 1 ? ((x * ux + y * uy) * perSquare) / tangent : 0;
    const start = startOf(arcs);
    const end = start + EDGE_BYTES;
    inline.always(
      setEdge(start, (ahead * tangent + left) * scale, (left * tangent - ahead) * scale, drift + shrink),
    );
    inline.always(
      setEdge(end, (ahead * tangent - left) * scale, (left * tangent + ahead) * scale, drift - shrink),
    );
    if (pseudoAngleOf(end) < pseudoAngleOf(start) - 1)
      store<f64>(end, pseudoAngleOf(end) + FULL_TURN, PSEUDO_ANGLE);
    setDouble(Sort_key, arcs++, pseudoAngleOf(start));
  }
  return arcs;
}

function setShade(index: i32, halfWidth: f64, cos: f64, sin: f64, ahead: f64, left: f64): usize {
  const shade = Retina_shades + usize(index) * SHADE_BYTES;
  store<f64>(shade, halfWidth);
  store<f64>(shade, cos, 8);
  store<f64>(shade, sin, 16);
  store<f64>(shade, ahead, 24);
  store<f64>(shade, left, 32);
  v128.store(shade, f64x2.splat(0), 40);
  return shade;
}

/** Writes the shade between two edges whose pseudo-angles are `width` apart. Returns 1, or 0 if it is too thin to see. */
function addShade(index: i32, start: usize, end: usize, width: f64): i32 {
  const x = load<f64>(start);
  const y = load<f64>(start, 8);
  const endX = load<f64>(end);
  const endY = load<f64>(end, 8);
  const sin = sqrt((endX - x) * (endX - x) + (endY - y) * (endY - y)) / 2;
  const cos = copysign(sqrt((endX + x) * (endX + x) + (endY + y) * (endY + y)) / 2, FULL_TURN / 2 - width);
  if (sin < THINNEST && cos > 0) return 0;
  const shade = setShade(index, Math.atan2(sin, cos), cos, sin, x * cos - y * sin, y * cos + x * sin);
  store<f64>(shade, load<f64>(start, RATE), 40);
  store<f64>(shade, load<f64>(end, RATE), 48);
  return 1;
}

/** Fills `Retina_shades` with what one of `count` fish in the grid sees, and returns the number of shades. */
export function castShades(fish: i32, count: i32): i32 {
  const arcs = castArcs(intAt(Grid_slot, fish), count);
  if (arcs === 0) return 0;
  sortByKey(arcs);

  // A sweep round the retina that starts in a gap meets each shade whole. An arc that passes astern also covers the
  // start of the next turn.
  let reach = -Infinity;
  for (let arc = 0; arc < arcs; arc++) {
    const past = pseudoAngleOf(startOf(arc) + EDGE_BYTES) - FULL_TURN;
    if (past > reach) reach = past;
  }
  let first = 0;
  for (; first < arcs && doubleAt(Sort_key, intAt(Sort_order, first)) <= reach; first++) {
    reach = max(reach, pseudoAngleOf(startOf(intAt(Sort_order, first)) + EDGE_BYTES));
  }
  if (first === arcs) {
    setShade(0, Math.PI, -1, 0, 1, 0);
    return 1;
  }

  let shades = 0;
  let start = startOf(intAt(Sort_order, first));
  let end = start + EDGE_BYTES;
  reach = pseudoAngleOf(end);
  for (let rank = first + 1; rank < first + arcs; rank++) {
    const lap = rank < arcs ? 0 : FULL_TURN;
    const next = startOf(intAt(Sort_order, rank < arcs ? rank : rank - arcs));
    if (lap === 0 && pseudoAngleOf(next) > reach) {
      shades += addShade(shades, start, end, reach - pseudoAngleOf(start));
      start = next;
    }
    if (start !== next && pseudoAngleOf(next + EDGE_BYTES) + lap <= reach) continue;
    end = next + EDGE_BYTES;
    reach = pseudoAngleOf(end) + lap;
  }
  return shades + addShade(shades, start, end, reach - pseudoAngleOf(start));
}
