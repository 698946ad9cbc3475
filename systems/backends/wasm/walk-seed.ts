// The triangulation locates each point by a random walk. Its course sets the order of a fish's links, and so which of
// two equally startled neighbours the fish copies.
//
// The first release seeded that walk with the point's address in memory. Its runs must keep their bits, so this works
// out what that address was, whatever the layout is now. The address depended on the number of threads, so
// `threads` is the real number in a scenario with one `model`, and 1 in a world of `schools`.

const padded = (bytes: number): number => 64 * (Math.ceil(bytes / 64) + 1);
const total = (sizes: readonly number[]): number => sizes.reduce((sum, bytes) => sum + padded(bytes), 0);

export function walkSeed(rows: number, links: number, threads: number): number {
  const columns = (count: number, rowBytes: number): number[] =>
    Array.from({ length: count }, () => rowBytes * rows);
  const shared = [
    ...columns(26, 4),
    ...columns(4, 16),
    64 * rows,
    8 * links,
    32 * links,
    4 * (8 * rows + 4097),
    2048,
    4,
    4,
  ];
  const eachThread = [...columns(7, 4), ...[8, 8, 16, 32, 56, 64].map((rowBytes) => rowBytes * rows), 28, 16];
  return 65_536 + total(shared) + threads * total(eachThread);
}
