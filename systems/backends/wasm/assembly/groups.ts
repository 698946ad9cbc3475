// Connected groups of fish, by union-find over the grid's slots.
import { Search_group, Search_groupSize, Search_hits, Search_keys } from './columns';
import { gather } from './grid';
import { intAt, setInt } from './lanes';

function rootOf(slot: i32): i32 {
  let parent = intAt(Search_group, slot);
  while (parent !== slot) {
    const grandparent = intAt(Search_group, parent);
    setInt(Search_group, slot, grandparent);
    slot = parent;
    parent = grandparent;
  }
  return slot;
}

/** Joins a slot with all those near it, and returns the root of their group. */
function joinAround(slot: i32, limit: f32): i32 {
  let root = rootOf(slot);
  for (let hit = gather(slot, limit) - 1; hit >= 0; hit--) {
    const parent = intAt(Search_group, intAt(Search_hits, hit));
    if (parent === root) continue;
    const other = inline.always(rootOf(parent));
    if (other === root) continue;
    const size = intAt(Search_groupSize, root);
    const otherSize = intAt(Search_groupSize, other);
    const larger = otherSize > size ? other : root;
    setInt(Search_group, root + other - larger, larger);
    setInt(Search_groupSize, larger, size + otherSize);
    root = larger;
  }
  return root;
}

/**
 * Links fish whose squared distance is under `limit`. Leaves in `Search_group` the root of each slot's group,
 * and in `Search_groupSize` each root's size.
 *
 * A cheap pass at `nearLimit` builds the bulk of the largest group. A link that is still missing has an end
 * outside that bulk, so only those fish search the full distance.
 */
export function linkGroups(count: i32, nearLimit: f32, limit: f32): void {
  for (let slot = 0; slot < count; slot++) {
    setInt(Search_group, slot, slot);
    setInt(Search_groupSize, slot, 1);
  }
  let bulk = 0;
  for (let slot = 0; slot < count && intAt(Search_groupSize, bulk) < count; slot++) {
    const root = joinAround(slot, nearLimit);
    if (intAt(Search_groupSize, root) > intAt(Search_groupSize, bulk)) bulk = root;
  }
  if (nearLimit < limit) {
    // Membership is settled first: a fish that joins the bulk in this pass must still search for itself.
    bulk = rootOf(bulk);
    for (let slot = 0; slot < count; slot++) setInt(Search_keys, slot, i32(rootOf(slot) === bulk));
    for (let slot = 0; slot < count; slot++) if (!intAt(Search_keys, slot)) joinAround(slot, limit);
  }
  for (let slot = 0; slot < count; slot++) setInt(Search_group, slot, rootOf(slot));
}
