// Occlusion in three dimensions. A body of radius R at distance d covers a cap of half-angle asin(R/d) on the sphere
// round the eye, or a hemisphere if it overlaps the eye. It is hidden if its centre lies inside a larger cap.
import {
  Attention_link,
  Attention_linkCount,
  Attention_linkStart,
  Grid_slot,
  Search_hits,
  Search_point,
  Sight_body,
  Sight_isHidden,
  Sort_key,
  Sort_order,
} from './columns';
import { gather, slotPosition } from './grid';
import { IN_RANGE, isWatched, noteHidden, noteRoles } from './inspection';
import {
  COINCIDENT_SQUARED,
  doubleAt,
  intAt,
  lengthOf,
  offsetTo,
  positionOf,
  setDouble,
  setInt,
} from './lanes';
import { ownSeenStart, setSeenLinks } from './links';
import { sortByKey } from './sort';

/**
 * Returns (x, y, z) of a body's direction, and the larger of its distance and its radius. A body at the eye's own
 * position has no direction, and an infinite distance.
 */
function bodyAt(offset: v128, radius: f32): v128 {
  const lengths = inline.always(lengthOf(offset));
  const length = f32x4.extract_lane(lengths, 0);
  if (!(length * length > COINCIDENT_SQUARED)) return f32x4(0, 0, 0, Infinity);
  return f32x4.replace_lane(f32x4.div(offset, lengths), 3, max(length, radius));
}

/** The squared chord across a cap's half-angle. Unlike a cosine, it keeps its precision for small caps. */
function squaredChord(body: v128, radius: f32): f32 {
  const sine = radius / f32x4.extract_lane(body, 3);
  return (2 * sine * sine) / (1 + sqrt<f32>(1 - sine * sine));
}

function covers(cap: v128, chord: f32, body: v128): i32 {
  const gap = f32x4.sub(cap, body);
  const squares = f32x4.mul(gap, gap);
  const apart =
    f32x4.extract_lane(squares, 0) + f32x4.extract_lane(squares, 1) + f32x4.extract_lane(squares, 2);
  return i32(apart < chord) & i32(f32x4.extract_lane(gap, 3) < 0);
}

function hitBody(hit: i32): v128 {
  return v128.load(Sight_body + (usize(hit) << 4));
}

/**
 * Sets `Sight_isHidden`, by slot, for the hits of a search round slot `own`. The hits are sorted by height along one
 * axis, since a cap can only cover those within one chord of its own height. The axis is skew, so that the heights
 * differ in a flat school too.
 */
function markHidden(own: i32, count: i32, radius: f32): void {
  const eye = slotPosition(own);
  for (let hit = 0; hit < count; hit++) {
    const slot = intAt(Search_hits, hit);
    const body = inline.always(
      bodyAt(inline.always(offsetTo(inline.always(slotPosition(slot)), eye)), radius),
    );
    v128.store(Sight_body + (usize(hit) << 4), body);
    setDouble(
      Sort_key,
      hit,
      0.6 * f32x4.extract_lane(body, 0) +
        0.48 * f32x4.extract_lane(body, 1) +
        0.64 * f32x4.extract_lane(body, 2),
    );
    setInt(Sight_isHidden, slot, 0);
  }
  sortByKey(count);
  for (let rank = 0; rank < count; rank++) {
    const hit = intAt(Sort_order, rank);
    const cap = hitBody(hit);
    const chord = inline.always(squaredChord(cap, radius));
    const height = doubleAt(Sort_key, hit);
    const reach = f64(sqrt(chord)) + 1e-6;
    for (let way = -1; way <= 1; way += 2) {
      for (let next = rank + way; u32(next) < u32(count); next += way) {
        const other = intAt(Sort_order, next);
        if (abs(doubleAt(Sort_key, other) - height) > reach) break;
        if (inline.always(covers(cap, chord, hitBody(other))))
          setInt(Sight_isHidden, intAt(Search_hits, other), 1);
      }
    }
  }
}

/** As `gather`, but without the fish that are hidden by bodies of this radius. A radius of 0 hides none. */
export function gatherSeen(own: i32, limit: f32, radius: f32): i32 {
  const count = gather(own, limit);
  const watched = inline.always(isWatched(own));
  if (watched) for (let hit = 0; hit < count; hit++) noteRoles(intAt(Search_hits, hit), IN_RANGE);
  if (radius === 0) return count;
  markHidden(own, count, radius);
  let kept = 0;
  for (let hit = 0; hit < count; hit++) {
    const slot = intAt(Search_hits, hit);
    setInt(Search_hits, kept, slot);
    kept += 1 - intAt(Sight_isHidden, slot);
    if (watched && intAt(Sight_isHidden, slot)) noteHidden(slot);
  }
  v128.store(Search_hits + (usize(kept) << 2), i32x4.splat(own));
  return kept;
}

/** A squared search limit that includes everything up to `distance`, whatever the rounding. */
function limitFor(distance: f32): f32 {
  return 1.0001 * distance * distance + 2 * COINCIDENT_SQUARED;
}

/** Sets each listed fish's seen links to those of its links that no fish hides. */
export function hideLinks(list: usize, from: i32, to: i32, radius: f32): void {
  for (let n = from; n < to; n++) {
    const fish = intAt(list, n);
    const start = intAt(Attention_linkStart, fish);
    const end = start + intAt(Attention_linkCount, fish);
    let farthest: f32 = 0;
    for (let link = start; link < end; link++) {
      const offset = offsetTo(positionOf(intAt(Attention_link, link)), positionOf(fish));
      farthest = max(farthest, f32x4.extract_lane(lengthOf(offset), 0));
    }
    const own = intAt(Grid_slot, fish);
    markHidden(own, gather(own, limitFor(farthest)), radius);
    const seen = ownSeenStart(fish);
    let count = 0;
    for (let link = start; link < end; link++) {
      const other = intAt(Attention_link, link);
      if (!intAt(Sight_isHidden, intAt(Grid_slot, other))) setInt(Attention_link, seen + count++, other);
    }
    setSeenLinks(fish, seen, count);
  }
}

/** Whether any fish hides `Search_point`, such as a predator, from this fish. */
export function isHidden(fish: i32, radius: f32): bool {
  const own = intAt(Grid_slot, fish);
  const eye = slotPosition(own);
  const body = bodyAt(offsetTo(v128.load(Search_point), eye), radius);
  const distance = f32x4.extract_lane(body, 3);
  if (distance === Infinity) return false;
  for (let hit = gather(own, limitFor(distance)) - 1; hit >= 0; hit--) {
    const cap = bodyAt(offsetTo(slotPosition(intAt(Search_hits, hit)), eye), radius);
    if (covers(cap, squaredChord(cap, radius), body)) return true;
  }
  return false;
}
