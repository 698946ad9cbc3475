/** A smaller group is a few strays, and not a flock. */
const SMALLEST_FLOCK = 5;

function tally<Key>(keys: Iterable<Key>): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/**
 * How many merges lie between two labellings of the same fish by group. A flock has gone into the later group that
 * holds most of its fish, and each further flock that has gone into one group is a merge. A split is a merge backward.
 */
export function countMerges(before: Int32Array, after: Int32Array): number {
  const sizes = tally(before);
  const base = 1 + after.reduce((most, label) => Math.max(most, label), 0);
  const shared = tally(Array.from(before, (label, fish) => label * base + after[fish]));
  const destinations = [...shared]
    .filter(([pair, count]) => {
      const size = sizes.get(Math.floor(pair / base))!;
      return size >= SMALLEST_FLOCK && 2 * count > size;
    })
    .map(([pair]) => pair % base);
  return destinations.length - new Set(destinations).size;
}
