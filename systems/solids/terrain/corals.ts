// Where the large corals grow. They are solid, so the simulation and the drawing both take them from here.
import { Vector } from '../../core/vector.ts';
import type { Ball } from '../solids.ts';
import { drawsFor } from './noise.ts';
import { footOf, onPinnacle } from './pinnacle.ts';
import { Spot, survey } from './relief.ts';
import type { Terrain } from './terrain.ts';

/** The side of a tile: a square of the ground that is made when it is first needed. In metres. */
export const TILE = 8;
/** The radii of solid corals, in metres. Smaller ones are only drawn. */
export const [SMALLEST_SOLID, LARGEST_CORAL] = [0.3, 0.9];
const CORALS = 70;
/** Corals grow on a pinnacle as far as this many metres below its top. */
const SUNLIT = 22;

/** A coral fills at most the upper half of its ball, whose centre is on the rock. */
export interface Coral extends Ball {
  /** A whole number that chooses its shape and colour. */
  readonly seed: number;
  /** The level direction away from the wall that it grows on. */
  readonly outward?: readonly [number, number];
}

/** How to scatter corals: so many tries a square metre, with radii in a range. Small ones are the commonest. */
export interface Scatter {
  readonly pattern: number;
  readonly density: number;
  readonly radii: readonly [number, number];
}

export const SOLID_CORALS: Scatter = {
  pattern: CORALS,
  density: 1.9,
  radii: [SMALLEST_SOLID, LARGEST_CORAL],
};

function coralAt(position: Vector, { radii: [least, most] }: Scatter, draw: () => number): Coral {
  const size = draw();
  return { position, radius: least + (most - least) * size * size * size, seed: draw() * 0x40000000 };
}

/** The corals on the ground of the tile in column `i` and row `j`. `chanceAt` gives each try's chance. */
export function coralsOnTile(
  terrain: Terrain,
  [i, j]: readonly [number, number],
  scatter: Scatter,
  chanceAt = ({ life, open }: Spot): number => life * life * open,
): Coral[] {
  const side = Math.round(TILE * Math.sqrt(scatter.density));
  const spot = new Spot();
  const corals: Coral[] = [];
  // One try in each cell of a grid keeps them from heaping up.
  for (let cell = 0; cell < side * side; cell++) {
    const [column, row] = [side * i + (cell % side), side * j + Math.floor(cell / side)];
    const draw = drawsFor(terrain.seed + scatter.pattern, column, row);
    const [x, y] = [((column + draw()) * TILE) / side, ((row + draw()) * TILE) / side];
    if (draw() >= chanceAt(survey(terrain, x, y, spot))) continue;
    corals.push(coralAt(new Vector().set(x, y, spot.height), scatter, draw));
  }
  return corals;
}

export const coralsOnPinnacles = (terrain: Terrain, scatter: Scatter): Coral[] =>
  terrain.pinnacles.flatMap((pinnacle, n) => {
    const { centre, top, radius } = pinnacle;
    const depth = Math.min(SUNLIT, top - footOf(pinnacle, terrain));
    const count = Math.round(5 * Math.min(radius, 3) * depth * scatter.density);
    return Array.from({ length: count }, (_, index) => {
      const draw = drawsFor(terrain.seed + scatter.pattern + 1, n, index);
      const down = draw();
      const height = top - depth * down * (0.4 + 0.6 * down);
      const position = onPinnacle(pinnacle, terrain.seed + n, height, 2 * Math.PI * draw(), new Vector());
      const [x, y] = [position.x - centre[0], position.y - centre[1]];
      return { ...coralAt(position, scatter, draw), outward: [x / radius, y / radius] as const };
    });
  });
