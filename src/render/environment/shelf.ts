// How shallow the sea is around the camera. A pale floor near the surface turns the water turquoise.
import type { Triple } from '../../../systems/core/vector.ts';
import type { SceneInfo } from '../frame.ts';
import { groundHeight } from './ground-height.ts';

/** In visibilities below the surface: a floor above the first counts in full, and one below the second not at all. */
const DEPTHS = { shallow: 0.75, deep: 1.7 };
/** The floor is sampled on rings of these radii, in visibilities. */
const RINGS = [0.5, 0.9, 1.3];
const SPOKES = 8;
/** At 2 the result would be the best fit. More makes the water beyond an edge fully blue. */
const CONTRAST = 3;

/** The uniform `shelf` of water.glsl: how the share of shallow floor changes with the bearing, and then its mean. */
export function shelfAround(
  [x, y]: Triple,
  sceneInfo: SceneInfo,
  surface: number,
  visibility: number,
): Triple {
  const floorAt = floorOf(sceneInfo);
  const count = RINGS.length * SPOKES;
  let [alongX, alongY, mean] = [0, 0, 0];
  for (let n = 0; n < count; n++) {
    const [cosine, sine] = [Math.cos, Math.sin].map((part) => part((2 * Math.PI * n) / count));
    const radius = visibility * RINGS[n % RINGS.length];
    const depth = (surface - floorAt(x + radius * cosine, y + radius * sine)) / visibility;
    const share = Math.min(1, Math.max(0, (DEPTHS.deep - depth) / (DEPTHS.deep - DEPTHS.shallow))) / count;
    alongX += CONTRAST * share * cosine;
    alongY += CONTRAST * share * sine;
    mean += share;
  }
  return [alongX, alongY, mean];
}

function floorOf({ obstacles, terrain }: SceneInfo): (x: number, y: number) => number {
  const level = Math.max(...obstacles.map((solid) => (solid.kind === 'floor' ? solid.height : -Infinity)));
  return (x, y) => Math.max(level, groundHeight(terrain, x, y));
}
