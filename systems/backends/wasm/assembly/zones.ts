// Sums over the three metric zones around each fish.
import { gatherSeen } from './caps';
import {
  Attention_alignment,
  Attention_attraction,
  Attention_repulsion,
  Grid_heading,
  Grid_slot,
  Grid_x,
  Grid_y,
  Grid_z,
  Search_hits,
} from './columns';
import { isWatched, noteZones } from './inspection';
import { COINCIDENT_SQUARED, dot, intAt, offsetTo, pick, totals } from './lanes';

function headingAt(hit: usize): v128 {
  return v128.load(Grid_heading + (load<usize>(hit) << 4));
}

/** The sum of the headings of those among four hits whose lane of `chosen` is set. */
function sumHeadings(hits: usize, chosen: v128): v128 {
  const a = v128.and(headingAt(hits), i32x4.shuffle(chosen, chosen, 0, 0, 0, 0));
  const b = v128.and(headingAt(hits + 4), i32x4.shuffle(chosen, chosen, 1, 1, 1, 1));
  const c = v128.and(headingAt(hits + 8), i32x4.shuffle(chosen, chosen, 2, 2, 2, 2));
  const d = v128.and(headingAt(hits + 12), i32x4.shuffle(chosen, chosen, 3, 3, 3, 3));
  return f32x4.add(f32x4.add(a, b), f32x4.add(c, d));
}

/**
 * Fills the zone sums of `Attention` for the listed fish. `zones` is the address of seven floats, which
 * `encodeZones` in ../../../sensing/neighbourhood/zones.ts writes and explains. Given a body's `radius`, it sums those in
 * sight, and leaves repulsion as it was.
 */
export function sumZones(list: usize, from: i32, to: i32, zones: usize, radius: f32): void {
  const repulsionLimit = v128.load32_splat(zones, 0);
  const alignmentLimit = v128.load32_splat(zones, 4);
  const attractionStart = v128.load32_splat(zones, 8);
  const attractionLimit = v128.load32_splat(zones, 12);
  const taper = v128.load32_splat(zones, 16);
  const coneCosine = v128.load32_splat(zones, 20);
  const one = f32x4.splat(1);
  const byOffset = f32x4.eq(v128.load32_splat(zones, 24), one);
  const coincident = f32x4.splat(COINCIDENT_SQUARED);
  const limit = max(max(load<f32>(zones, 0), load<f32>(zones, 4)), load<f32>(zones, 12));
  const hasInnerZones = max(load<f32>(zones, 0), load<f32>(zones, 4)) > 0;

  for (let n = from; n < to; n++) {
    const fish = intAt(list, n);
    const own = intAt(Grid_slot, fish);
    const end = Search_hits + (usize(inline.always(gatherSeen(own, limit, radius))) << 2);
    const x = v128.load32_splat(Grid_x + (usize(own) << 2));
    const y = v128.load32_splat(Grid_y + (usize(own) << 2));
    const z = v128.load32_splat(Grid_z + (usize(own) << 2));
    const ex = v128.load32_splat(Grid_heading + (usize(own) << 4), 0);
    const ey = v128.load32_splat(Grid_heading + (usize(own) << 4), 4);
    const ez = v128.load32_splat(Grid_heading + (usize(own) << 4), 8);

    const watched = inline.always(isWatched(own));
    let headings = f32x4.splat(0);
    let repelX = headings;
    let repelY = headings;
    let repelZ = headings;
    let repelCount = headings;
    let attractX = headings;
    let attractY = headings;
    let attractZ = headings;
    let attractCount = headings;
    for (let hits = Search_hits; hits < end; hits += 16) {
      const dx = inline.always(offsetTo(inline.always(pick(Grid_x, hits)), x));
      const dy = inline.always(offsetTo(inline.always(pick(Grid_y, hits)), y));
      const dz = inline.always(offsetTo(inline.always(pick(Grid_z, hits)), z));
      const squared = inline.always(dot(dx, dy, dz, dx, dy, dz));
      const distance = f32x4.sqrt(squared);
      const inverse = f32x4.div(one, distance);
      const apart = f32x4.gt(squared, coincident);
      const ahead = inline.always(dot(dx, dy, dz, ex, ey, ez));
      const seen = v128.and(apart, f32x4.ge(ahead, f32x4.mul(coneCosine, distance)));

      const repels = v128.and(apart, f32x4.lt(squared, repulsionLimit));
      const aligns = v128.and(seen, f32x4.lt(squared, alignmentLimit));
      if (hasInnerZones) {
        const push = v128.and(repels, f32x4.sub(inverse, taper));
        repelX = f32x4.add(repelX, f32x4.mul(push, dx));
        repelY = f32x4.add(repelY, f32x4.mul(push, dy));
        repelZ = f32x4.add(repelZ, f32x4.mul(push, dz));
        repelCount = f32x4.add(repelCount, v128.and(repels, one));
        headings = f32x4.add(headings, inline.always(sumHeadings(hits, aligns)));
      }

      const inShell = v128.and(f32x4.ge(squared, attractionStart), f32x4.lt(squared, attractionLimit));
      const attracts = v128.and(seen, inShell);
      const pull = v128.and(attracts, v128.bitselect(one, inverse, byOffset));
      attractX = f32x4.add(attractX, f32x4.mul(pull, dx));
      attractY = f32x4.add(attractY, f32x4.mul(pull, dy));
      attractZ = f32x4.add(attractZ, f32x4.mul(pull, dz));
      attractCount = f32x4.add(attractCount, v128.and(attracts, one));
      if (watched) noteZones(hits, repels, aligns, attracts);
    }
    const row = usize(fish) << 4;
    if (radius === 0)
      v128.store(Attention_repulsion + row, inline.always(totals(repelX, repelY, repelZ, repelCount)));
    v128.store(Attention_alignment + row, headings);
    v128.store(Attention_attraction + row, inline.always(totals(attractX, attractY, attractZ, attractCount)));
  }
}
