import { MAX_THREADS } from '../../systems/backends/wasm/layout.ts';
import { MAX_SCHOOLS } from '../../systems/engine.ts';

/** Past these, input is refused before any work is done. docs/reference/scenarios.md lists them. */
export const LIMITS = {
  /** Of the whole world. */
  count: 1_000_000,
  schools: MAX_SCHOOLS,
  /** What the page will try to draw. */
  pageCount: 200_000,
  /** Fish times the neighbours that each can attend to. */
  links: 32_000_000,
  fileBytes: 256 * 1024 * 1024,
  pageFileBytes: 64 * 1024 * 1024,
  /** Of the scenario in a link, unpacked. */
  linkBytes: 1024 * 1024,
  /** Of an exhibit, a lesson, or a scenario that an exhibit names. */
  contentBytes: 16 * 1024 * 1024,
  logoBytes: 2 * 1024 * 1024,
  /** Of a sweep. */
  combinations: 10_000,
  runs: 100_000,
  steps: 1e10,
  /** Of the files of real tracks. A position is one fish in one frame. */
  trackBytes: 4 * 1024 * 1024 * 1024,
  positions: 30_000_000,
  pagePositions: 5_000_000,
  /** The identities in real tracks that event detection can follow. */
  watched: 100_000,
  /** In characters. */
  trackRow: 4_000_000,
  threads: MAX_THREADS,
  nesting: 16,
  /** In one list or object, and in a whole file. The largest scenario that the other limits allow has fewer. */
  jsonEntries: 1_000_000,
  jsonContainers: 4_000_000,
  jsonValues: 16_000_000,
  /** In the list, and in the water at once. */
  predators: 10_000,
  maxPredators: 256,
  /** A player's number. */
  player: 1_000_000,
  commands: 200_000,
  obstacles: 200,
  /** Of all the meshes together. */
  triangles: 200_000,
  /** Of an obstacle's coordinates and sizes. Rapier's float32 would be too coarse beyond it. */
  solid: 1e5,
  /** Of a terrain: its features' distance from the origin and its heights, in metres, and how many it has of each kind. */
  terrain: { reach: 10_000, height: 1000, features: 16 },
  seed: 2 ** 32 - 1,
  /** Of a coordinate. Its square must stay within float32. */
  coordinate: 1e15,
  /** Of a box, a tether or a start. */
  size: [0.001, 1e9],
  /** Of a fish and of a school's centre, in metres. */
  bodyLength: [0.001, 100],
  centre: 1e5,
  speed: 1e6,
  time: 1e12,
} as const;

/** How many predators are in the water at once, where a scenario does not say. */
export const maxPredatorsOf = ({
  maxPredators,
  schools,
}: {
  maxPredators?: number;
  schools?: unknown;
}): number => maxPredators ?? (schools ? 32 : 8);
