// The height of a scene's ground, for the page's main thread. It needs no Rapier, and a call takes about a microsecond.
import { LARGEST_CORAL } from '../../../systems/solids/terrain/corals.ts';
import { heightOfPinnacle } from '../../../systems/solids/terrain/pinnacle.ts';
import { Spot, survey } from '../../../systems/solids/terrain/relief.ts';
import { terrainOf } from '../../scenario/terrain-schema.ts';
import type { SceneInfo } from '../frame.ts';

const spot = new Spot();

/** Of the sand or rock. With no terrain, it is −Infinity. */
export function groundHeight(terrain: SceneInfo['terrain'], x: number, y: number): number {
  return terrain ? survey(terrainOf(terrain)!, x, y, spot).height : -Infinity;
}

/** Of the pinnacles too, and of the corals that may grow there. */
export function solidHeight(terrain: SceneInfo['terrain'], x: number, y: number): number {
  if (!terrain) return -Infinity;
  const reef = groundHeight(terrain, x, y) + spot.life * LARGEST_CORAL;
  return Math.max(reef, ...terrainOf(terrain)!.pinnacles.map((pinnacle) => heightOfPinnacle(pinnacle, x, y)));
}
