// The shape of the ground: a function of x and y that has no edge.
import { domes, lengthOf, mix, noise, ramp, roughNoise } from './noise.ts';
import type { DropOff, KelpForest, ReefPatch, Terrain } from './terrain.ts';

/** The most by which lumps of rock and scattered heads rise above what they stand on, in metres. */
const LUMPS = 1.1;
const LEDGES = 9;
/** Each pattern adds one of these to the terrain's seed. */
const Pattern = { banks: 0, outline: 10, ridges: 20, crests: 30, edge: 40, heads: 50, lumps: 60 } as const;

/** The ground at one place. Its shares run from 0 to 1. */
export class Spot {
  height = NaN;
  /** How much of it is rock and not sand. */
  rock = NaN;
  /** How well corals grow there. */
  life = NaN;
  /** How much of the sky it sees: less in a crevice, or at the foot of a ridge. */
  open = NaN;
}

/** No ground is higher, pinnacles and corals aside. */
export const highestOf = ({ level, relief, reefs }: Terrain): number =>
  Math.max(level + relief + LUMPS, ...reefs.map(({ top }) => top));

export function survey(terrain: Terrain, x: number, y: number, spot: Spot): Spot {
  const { seed, level, relief, heads, drop, reefs, kelp } = terrain;
  const fall = drop ? fallAt(drop, seed, x, y) : -Infinity;
  const wobble = roughNoise(seed + Pattern.outline, x / 4, y / 4);
  let height = level + relief * roughNoise(seed + Pattern.banks, x / 13, y / 13);
  let rock = ramp(-0.32, -0.08, fall + 0.2 * wobble) * ramp(1.1, 0.85, fall);
  let shade = 0;
  if (drop) height += (drop.bottom - level) * ramp(0, 1, stepped(fall, wobble));

  let forest = 0;
  for (let n = 0; n < kelp.length; n++) {
    height -= kelp[n].hollow * ramp(1.8, 0.7, reachIn(kelp[n], x, y));
    forest = Math.max(forest, ramp(1.3, 0.9, reachIn(kelp[n], x, y) + 0.35 * wobble));
  }
  const head = domes(seed + Pattern.heads, x / 2.6 + 0.2 * wobble, y / 2.6, 0.25 * heads);
  rock = Math.max(rock, forest * ramp(-0.45, -0.1, wobble), ramp(0.1, 0.5, head));

  const base = height;
  for (let n = 0; n < reefs.length; n++) {
    const rise = riseOf(reefs[n], seed + 100 * n, x, y, wobble);
    if (rise <= 0) continue;
    const crest = 0.8 + 0.2 * noise(seed + Pattern.crests, x / 5, y / 5);
    height = Math.max(height, mix(base, reefs[n].top - LUMPS, ramp(0.15, 1, rise) * crest));
    rock = Math.max(rock, ramp(0.08, 0.3, rise));
    shade = Math.max(shade, 0.3 * ramp(0, 0.25, rise) * ramp(0.7, 0.25, rise));
  }

  if (rock > 0) {
    const large = domes(seed + Pattern.lumps, x / 1.9 + 0.3 * wobble, y / 1.9);
    const small = domes(seed + Pattern.lumps + 1, x / 0.8, y / 0.8 + 0.5 * wobble);
    height += rock * LUMPS * (0.7 * large + 0.3 * small);
    shade += rock * (0.4 * ramp(0.5, 0, large) + 0.25 * ramp(0.55, 0.1, small));
  }
  spot.height = height;
  spot.rock = rock;
  spot.life = rock * (1 - forest) * ramp(0.8, 0.2, fall);
  spot.open = 1 - Math.min(0.75, shade);
  return spot;
}

/** Breaks the drop into ledges. */
function stepped(fall: number, wobble: number): number {
  if (fall < -0.5 || fall > 1.5) return fall;
  const steps = LEDGES * fall + 0.6 * wobble;
  const within = steps - Math.floor(steps);
  return fall + (ramp(0.1, 0.9, within) - within) / LEDGES;
}

/** The distance from a forest's centre, in its radii. */
const reachIn = ({ centre, radius }: KelpForest, x: number, y: number): number =>
  lengthOf(x - centre[0], y - centre[1]) / radius;

/** How far down the drop a place is: 0 at its edge, and 1 at its foot. The wall has buttresses and gullies. */
function fallAt({ edge, toward, width }: DropOff, seed: number, x: number, y: number): number {
  const past = ((x - edge[0]) * toward[0] + (y - edge[1]) * toward[1]) / lengthOf(toward[0], toward[1]);
  const fall = past / width;
  if (fall < -1 || fall > 2) return fall;
  const winding = 0.22 * roughNoise(seed + Pattern.edge, (1.8 * x) / width, (1.8 * y) / width);
  return fall + winding + 0.08 - 0.16 * domes(seed + Pattern.edge + 5, (4 * x) / width, (4 * y) / width);
}

/** From 0 on the sand to 1 on top of a reef's ridges. */
function riseOf(
  { centre, size, cover }: ReefPatch,
  seed: number,
  x: number,
  y: number,
  wobble: number,
): number {
  const reach = 2 * lengthOf((x - centre[0]) / size[0], (y - centre[1]) / size[1]);
  if (reach > 1.5) return 0;
  // Its rim is a few metres wide, however large it is.
  const rim = Math.min(0.6, 9 / Math.min(size[0], size[1]));
  const within = ramp(1.1, 1.1 - rim, reach + 0.4 * rim * wobble);
  const ridges = roughNoise(seed + Pattern.ridges, x / 8, y / 4.5) + 2 * (cover - 0.5);
  return within * ramp(-0.3, 0.45, ridges);
}
