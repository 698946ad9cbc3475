// Kernels in which a fish senses every other fish, however far away it is.
import { gatherSeen } from './caps';
import {
  Attention_alignment,
  Attention_attraction,
  Grid_heading,
  Grid_slot,
  Retina_caps,
  Search_hits,
} from './columns';
import { slotPosition } from './grid';
import { COINCIDENT_SQUARED, intAt, lengthOf, offsetTo, totals } from './lanes';

/** A smaller sum of weights gives a mean of zero. */
const MIN_WEIGHT: f32 = 1e-12;

function headingIn(slot: i32): v128 {
  return f32x4.replace_lane(v128.load(Grid_heading + (usize(slot) << 4)), 3, 0);
}

function dot3(a: v128, b: v128): f32 {
  const products = f32x4.mul(a, b);
  return f32x4.extract_lane(inline.always(totals(products, products, products, products)), 0);
}

function scaled(vector: v128, factor: f32): v128 {
  return f32x4.mul(vector, f32x4.splat(factor));
}

/** Stores a weighted mean in the format of a zone sum, with a count of 1. */
function storeMean(column: usize, fish: i32, sum: v128, weight: f32): void {
  const mean = weight < MIN_WEIGHT ? f32x4.splat(0) : scaled(sum, 1 / weight);
  v128.store(column + (usize(fish) << 4), f32x4.replace_lane(mean, 3, 1));
}

/**
 * Sets each listed fish's attraction to the mean direction of the others, weighted by b · d, and its alignment to
 * their mean heading, weighted by b / d². Here b = 1 + blindness · cos ψ, at the angle ψ from straight ahead.
 */
export function weighAllPairs(list: usize, from: i32, to: i32, blindness: f32, radius: f32): void {
  for (let n = from; n < to; n++) {
    const fish = intAt(list, n);
    const own = intAt(Grid_slot, fish);
    const eye = slotPosition(own);
    const heading = headingIn(own);
    let offsets = f32x4.splat(0);
    let headings = offsets;
    let farWeight: f32 = 0;
    let nearWeight: f32 = 0;
    for (let hit = 0, hits = gatherSeen(own, Infinity, radius); hit < hits; hit++) {
      const slot = intAt(Search_hits, hit);
      const offset = inline.always(offsetTo(inline.always(slotPosition(slot)), eye));
      const distance = f32x4.extract_lane(inline.always(lengthOf(offset)), 0);
      if (!(distance * distance > COINCIDENT_SQUARED)) continue;
      const inverse: f32 = 1 / distance;
      const acuity: f32 = 1 + blindness * inline.always(dot3(offset, heading)) * inverse;
      offsets = f32x4.add(offsets, scaled(offset, acuity));
      farWeight += acuity * distance;
      headings = f32x4.add(headings, scaled(inline.always(headingIn(slot)), acuity * inverse * inverse));
      nearWeight += acuity * inverse * inverse;
    }
    storeMean(Attention_attraction, fish, offsets, farWeight);
    storeMean(Attention_alignment, fish, headings, nearWeight);
  }
}

/**
 * Fills `Retina_caps` with the bodies of radius 1 that a fish sees, and returns their number. A cap is eight floats:
 * its direction and the sine of its half-angle, then that direction's rate and the rate of that sine's logarithm.
 */
export function castCaps(fish: i32): i32 {
  const own = intAt(Grid_slot, fish);
  const eye = slotPosition(own);
  let caps = 0;
  for (let hit = 0, hits = gatherSeen(own, Infinity, 1); hit < hits; hit++) {
    const slot = intAt(Search_hits, hit);
    const offset = inline.always(offsetTo(inline.always(slotPosition(slot)), eye));
    const distance = f32x4.extract_lane(inline.always(lengthOf(offset)), 0);
    if (!(distance * distance > COINCIDENT_SQUARED)) continue;
    const inverse: f32 = 1 / distance;
    const direction = scaled(offset, inverse);
    const velocity = f32x4.sub(inline.always(headingIn(slot)), inline.always(headingIn(own)));
    const receding = inline.always(dot3(velocity, direction));
    const drift = scaled(f32x4.sub(velocity, scaled(direction, receding)), inverse);
    const cap = Retina_caps + (usize(caps++) << 5);
    v128.store(cap, f32x4.replace_lane(direction, 3, distance > 1 ? inverse : 1));
    v128.store(cap, f32x4.replace_lane(drift, 3, distance > 1 ? -receding * inverse : 0), 16);
  }
  return caps;
}
