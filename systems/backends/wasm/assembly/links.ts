// A fish has two runs of links: the neighbours that it feels (for repulsion), and those that it sees. Without occlusion
// they are the same run.
import {
  Attention_link,
  Attention_linkCount,
  Attention_linkOffset,
  Attention_linkStart,
  Attention_seenCount,
  Attention_seenStart,
  linkBudget,
} from './columns';
import { COINCIDENT_SQUARED, intAt, lengthOf, offsetTo, positionOf, setInt } from './lanes';

export function setLinks(fish: i32, start: i32, count: i32): void {
  setInt(Attention_linkStart, fish, start);
  setInt(Attention_linkCount, fish, count);
  inline.always(setSeenLinks(fish, start, count));
}

export function setSeenLinks(fish: i32, start: i32, count: i32): void {
  setInt(Attention_seenStart, fish, start);
  setInt(Attention_seenCount, fish, count);
}

/** Where a fish's seen links start when they are a separate run: at the same index in the columns' second half. */
export function ownSeenStart(fish: i32): i32 {
  return linkBudget + intAt(Attention_linkStart, fish);
}

function measureRun(position: v128, start: i32, count: i32): void {
  for (let link = start; link < start + count; link++) {
    const offset = inline.always(offsetTo(inline.always(positionOf(intAt(Attention_link, link))), position));
    const lengths = inline.always(lengthOf(offset));
    const length = f32x4.extract_lane(lengths, 0);
    const address = Attention_linkOffset + (usize(link) << 4);
    if (length * length > COINCIDENT_SQUARED)
      v128.store(address, f32x4.replace_lane(f32x4.div(offset, lengths), 3, length));
    else v128.store(address, f32x4(0, 0, 0, Infinity));
  }
}

/**
 * Gives each link of the listed fish its present direction and length. A link between fish at one point gets (0, 0,
 * 0, ∞).
 */
export function measureLinks(list: usize, from: i32, to: i32): void {
  for (let n = from; n < to; n++) {
    const fish = intAt(list, n);
    inline.always(
      measureRun(
        inline.always(positionOf(fish)),
        intAt(Attention_linkStart, fish),
        intAt(Attention_linkCount, fish),
      ),
    );
  }
}

export function measureSeenLinks(list: usize, from: i32, to: i32): void {
  for (let n = from; n < to; n++) {
    const fish = intAt(list, n);
    measureRun(positionOf(fish), intAt(Attention_seenStart, fish), intAt(Attention_seenCount, fish));
  }
}
