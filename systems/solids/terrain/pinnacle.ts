import { cos, sin } from '../../backends/wasm/functions.ts';
import type { Vector } from '../../core/vector.ts';
import type { Surface } from '../obstacles.ts';
import { lathe } from '../surfaces.ts';
import { domes, lengthOf, noise, roughNoise } from './noise.ts';
import { Spot, survey } from './relief.ts';
import type { Pinnacle, Terrain } from './terrain.ts';

const [RINGS, SIDES] = [130, 40];
/** Below the shoulder, the radius grows by this much for each metre down. */
const FLARE = 0.3;
/** How far its foot goes into the ground, in metres. */
const BURIED = 3;

/** Its radius at a height, without its ledges and knobs. */
export function girthAt({ top, radius, shoulder }: Pinnacle, height: number): number {
  const down = Math.max(0, top - height) / radius;
  const below = Math.max(0, shoulder - height);
  return (1.3 * radius * down) / (down + 1.5) + FLARE * (lengthOf(below, radius) - radius);
}

/** The height at a place of a smooth shape that holds it, with its ledges and corals. Far off, that is under the ground. */
export function heightOfPinnacle({ centre, top, radius, shoulder }: Pinnacle, x: number, y: number): number {
  const beyond = lengthOf(x - centre[0], y - centre[1]) - 1.8 * radius - 1;
  return beyond <= 0 ? top + 1 : shoulder - beyond / (1.3 * FLARE);
}

/** Sets `out` to the point of its side at a height and an angle. */
export function onPinnacle(
  pinnacle: Pinnacle,
  seed: number,
  height: number,
  round: number,
  out: Vector,
): Vector {
  const { centre, top, radius } = pinnacle;
  const [east, north] = [cos(round), sin(round)];
  const down = (top - height) / radius;
  // Each pattern is read along a circle that drifts with depth, so it has no seam.
  const ribs = roughNoise(seed, 1.3 * east + 0.22 * down, 1.3 * north - 0.13 * down);
  const ledges = noise(seed + 3, 1.3 * down + 0.7 * east, 0.9 * north);
  const knobs = domes(seed + 4, 1.5 * east + 1.1 * down, 1.5 * north + 0.8 * down);
  const girth = girthAt(pinnacle, height);
  const bulge = noise(seed + 5, 0.6 * down, 0.5);
  const reach =
    girth * (0.92 + 0.36 * ribs) + Math.min(girth, radius) * (0.3 * ledges + 0.26 * knobs + 0.12 * bulge);
  const [x, y] = [6, 7].map((pattern) => 0.3 * radius * noise(seed + pattern, 0.33 * down, 0.5));
  return out.set(centre[0] + x + reach * east, centre[1] + y + reach * north, height);
}

/** The height of its foot: under the lowest ground round it. */
export function footOf(pinnacle: Pinnacle, terrain: Terrain): number {
  const [x, y] = pinnacle.centre;
  const spot = survey(terrain, x, y, new Spot());
  const reach = 1.5 * girthAt(pinnacle, spot.height);
  const around = [-reach, 0, reach].flatMap((dx) =>
    [-reach, 0, reach].map((dy) => survey(terrain, x + dx, y + dy, spot).height),
  );
  return Math.min(...around, pinnacle.top - pinnacle.radius) - BURIED;
}

/** A closed surface for each of a terrain's pinnacles. Its rings are closest at the top. */
export const pinnacleSurfaces = (terrain: Terrain): Surface[] =>
  terrain.pinnacles.map((pinnacle, n) => {
    const { centre, top } = pinnacle;
    const foot = footOf(pinnacle, terrain);
    return lathe(RINGS, SIDES, (out, along, round) => {
      const height = top + (foot - top) * along * (0.15 + 0.85 * along);
      return along === 1
        ? out.set(...centre, foot)
        : onPinnacle(pinnacle, terrain.seed + n, height, round, out);
    });
  });
