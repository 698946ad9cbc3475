// The ground as triangles on a lattice. It is made a tile at a time, when something first comes there, so it has no edge.
// A tile depends only on where it is, so the order of making them changes no bit.
import type { Surface } from '../obstacles.ts';
import { type Coral, SOLID_CORALS, TILE, coralsOnPinnacles, coralsOnTile } from './corals.ts';
import { Spot, survey } from './relief.ts';
import type { Terrain } from './terrain.ts';
import { Thicket } from './thicket.ts';

/** The lattice's spacing, in metres. */
export const GROUND_CELL = 0.25;
const CELL_BITS = 31 - Math.clz32(TILE / GROUND_CELL);
const CELLS = 1 << CELL_BITS;
const NODES = CELLS + 1;
/** Tiles are kept in a square table of this side, which wraps round. So memory is bounded, however far fish go. */
const KEPT = 64;
/** Beyond this many metres from the origin, the lattice's numbers overflow. Only `heightAt` works there. */
export const FARTHEST = 1 << 28;

export interface Tile {
  readonly i: number;
  readonly j: number;
  readonly heights: Float32Array;
  readonly lowest: number;
  readonly highest: number;
  /** Made when it is first needed. */
  thicket: Thicket | undefined;
}

/** Two triangles for each square of a lattice with so many cells a side. They meet along the rising diagonal. */
export function latticeTriangles(cells: number): Uint32Array {
  const corners = [0, 1, cells + 2, 0, cells + 2, cells + 1];
  return Uint32Array.from({ length: 6 * cells * cells }, (_, n) => {
    const square = Math.floor(n / 6);
    return square + Math.floor(square / cells) + corners[n % 6];
  });
}

/** No ground of a tile is higher within `reach` of a place, which is measured from the tile's corner. */
export function highestNear({ heights, highest }: Tile, x: number, y: number, reach: number): number {
  if (reach > 4 * GROUND_CELL) return highest;
  const firstOf = (along: number): number => Math.max(0, Math.floor((along - reach) / GROUND_CELL));
  const lastOf = (along: number): number => Math.min(CELLS, Math.ceil((along + reach) / GROUND_CELL));
  let found = -Infinity;
  for (let row = firstOf(y); row <= lastOf(y); row++)
    for (let column = firstOf(x); column <= lastOf(x); column++)
      found = Math.max(found, heights[row * NODES + column]);
  return found;
}

const spot = new Spot();
const slotOf = (i: number, j: number): number => (j & (KEPT - 1)) * KEPT + (i & (KEPT - 1));

export class Ground {
  readonly terrain: Terrain;
  private readonly tiles = Array.from<Tile | undefined>({ length: KEPT * KEPT });
  private readonly pinnacleCorals: Coral[];
  private readonly triangles = latticeTriangles(CELLS);

  constructor(terrain: Terrain) {
    this.terrain = terrain;
    this.pinnacleCorals = coralsOnPinnacles(terrain, SOLID_CORALS);
  }

  /** The height of the sand or rock, without the pinnacles and corals that stand on it. */
  heightAt(x: number, y: number): number {
    const across = x / GROUND_CELL;
    const along = y / GROUND_CELL;
    const column = Math.floor(across) | 0;
    const row = Math.floor(along) | 0;
    const { heights } = this.tileAt(column >> CELL_BITS, row >> CELL_BITS);
    const node = (row & (CELLS - 1)) * NODES + (column & (CELLS - 1));
    const u = across - Math.floor(across);
    const v = along - Math.floor(along);
    const first = heights[node];
    const last = heights[node + NODES + 1];
    const between = heights[u > v ? node + 1 : node + NODES];
    return first + Math.max(u, v) * (between - first) + Math.min(u, v) * (last - between);
  }

  tileAt(i: number, j: number): Tile {
    const tile = this.tiles[slotOf(i, j)];
    return tile !== undefined && tile.i === i && tile.j === j ? tile : this.makeTile(i, j);
  }

  /** The solid corals whose centres are over a tile. */
  thicketOf(tile: Tile): Thicket {
    return (tile.thicket ??= this.growThicket(tile));
  }

  /** A tile's triangles, with x and y measured from its corner. The surface is open. */
  surfaceOf({ heights }: Tile): Surface {
    const vertices = new Float32Array(3 * heights.length);
    heights.forEach((height, node) =>
      vertices.set([(node % NODES) * GROUND_CELL, Math.floor(node / NODES) * GROUND_CELL, height], 3 * node),
    );
    return { vertices, triangles: this.triangles };
  }

  private growThicket({ i, j }: Tile): Thicket {
    const onPinnacles = this.pinnacleCorals.filter(
      ({ position: { x, y } }) => Math.floor(x / TILE) === i && Math.floor(y / TILE) === j,
    );
    return new Thicket([...coralsOnTile(this.terrain, [i, j], SOLID_CORALS), ...onPinnacles]);
  }

  private makeTile(i: number, j: number): Tile {
    const heights = new Float32Array(NODES * NODES);
    for (let node = 0; node < heights.length; node++) {
      const x = TILE * i + GROUND_CELL * (node % NODES);
      const y = TILE * j + GROUND_CELL * Math.floor(node / NODES);
      heights[node] = survey(this.terrain, x, y, spot).height;
    }
    const tile = {
      i,
      j,
      heights,
      lowest: Math.min(...heights),
      highest: Math.max(...heights),
      thicket: undefined,
    };
    return (this.tiles[slotOf(i, j)] = tile);
  }
}
