// The corals, sponges and rubble round the camera. Only the large ones are solid.
import {
  type Coral,
  SMALLEST_SOLID,
  SOLID_CORALS,
  type Scatter,
  TILE,
  coralsOnPinnacles,
  coralsOnTile,
} from '../../../../systems/solids/terrain/corals.ts';
import { drawsFor, hash, ramp } from '../../../../systems/solids/terrain/noise.ts';
import type { Spot } from '../../../../systems/solids/terrain/relief.ts';
import { forSquaresNear, offsetToSquare } from '../../../../systems/solids/terrain/squares.ts';
import type { Terrain } from '../../../../systems/solids/terrain/terrain.ts';
import type { Water } from '../water.ts';
import { RecentCache } from './cache.ts';
import { CoralBatch, VARIANTS, shapeNumberOf } from './coral-batch.ts';
import { type Family, RUBBLE, kindFor } from './coral-kinds.ts';
import type { Outlook } from './detail.ts';
import type { ShadeMap } from './shade-map.ts';

interface Layer extends Scatter {
  readonly chanceAt?: (spot: Spot) => number;
  readonly isRubble?: boolean;
}

const LAYERS: readonly Layer[] = [
  SOLID_CORALS,
  { pattern: 80, density: 8, radii: [0.16, SMALLEST_SOLID] },
  { pattern: 82, density: 12, radii: [0.07, 0.16] },
  {
    pattern: 84,
    density: 9,
    radii: [0.035, 0.2],
    // Most lies at the foot of the rock.
    chanceAt: ({ rock, life, open }) =>
      0.035 + 3 * rock * (1 - rock) + 0.5 * (rock - life) + (1 - rock) * (1 - open) * 4,
    isRubble: true,
  },
];
/** In metres: the side of a stand, in which many corals are of one kind and colour. */
const STAND = 2.2;
/** A coral shades the ground within this share of the distance to which it is drawn. */
const SHADED_WITHIN = 0.7;

interface Growth {
  readonly family: Family;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly radius: number;
  /** Its attributes. */
  readonly row: Float32Array;
}

function growthOf({ position: { x, y, z }, radius, seed, outward }: Coral, { isRubble }: Layer): Growth {
  const draw = drawsFor(seed, 0, 0);
  const stand = hash(Math.floor(z / STAND), Math.floor(x / STAND + draw()), Math.floor(y / STAND + draw()));
  const choice = draw() < 0.5 ? stand : draw();
  const kind = isRubble ? RUBBLE : kindFor(choice, outward !== undefined);
  const brightness = 0.75 + 0.35 * draw();
  const colour = kind.colours[Math.floor(choice * 1e4) % kind.colours.length].map(
    (part) => part * brightness,
  );
  const lean = (outward ?? [0, 0]).map(
    (part) => (kind.family === 'massive' ? 0.4 : 0.9) * part + 0.4 * (draw() - 0.5),
  );
  const shape = shapeNumberOf(kind, Math.floor(VARIANTS * draw()));
  const row = Float32Array.of(
    x,
    y,
    z,
    radius,
    shape,
    2 * Math.PI * draw(),
    ...lean,
    ...colour,
    kind.maze ?? 0,
  );
  return { family: kind.family, x, y, z, radius, row };
}

export class ReefLife {
  readonly batches: readonly CoralBatch[];
  private readonly terrain: Terrain;
  /** For each family, its fine batch and its coarse one. */
  private readonly families: Record<Family, readonly [CoralBatch, CoralBatch]>;
  private readonly onPinnacles: readonly Growth[];
  private readonly tiles = new RecentCache<Growth[]>();

  constructor(terrain: Terrain, water: Water) {
    const pairOf = (family: Family): [CoralBatch, CoralBatch] => [
      new CoralBatch(water, family, true),
      new CoralBatch(water, family, false),
    ];
    const fans = new CoralBatch(water, 'fans', true);
    this.terrain = terrain;
    this.families = { massive: pairOf('massive'), branching: pairOf('branching'), fans: [fans, fans] };
    this.batches = [...new Set(Object.values(this.families).flat())];
    this.onPinnacles = LAYERS.filter(({ isRubble }) => !isRubble).flatMap((layer) =>
      coralsOnPinnacles(terrain, layer).map((coral) => growthOf(coral, layer)),
    );
  }

  /** Those that look largest are served first, until the triangles run out. */
  update(outlook: Outlook, shades: ShadeMap): void {
    const { fineWithin, drawnWithin, coralTriangles } = outlook.detail;
    let [fineLeft, coarseLeft] = coralTriangles;
    let reach = 0;
    for (const rank of this.inSight(outlook)) {
      const shade = ramp(SHADED_WITHIN * drawnWithin, 0.6 * SHADED_WITHIN * drawnWithin, reach);
      for (const { family, row, x, y, radius } of rank) {
        const [fine, coarse] = this.families[family];
        const isFine = reach < fineWithin && fineLeft >= fine.triangles;
        if (isFine) fineLeft -= fine.triangles;
        else if ((coarseLeft -= coarse.triangles) < 0) break;
        (isFine ? fine : coarse).add(row);
        if (shade > 0) shades.add(x, y, radius, shade * (family === 'fans' ? 0.25 : 0.68));
      }
      if (coarseLeft < 0) break;
      reach++;
    }
    for (const batch of this.batches) batch.send(reach);
  }

  /** Grouped by their distance from the eye, in whole radii of their own. */
  private inSight({ eye, range, detail: { drawnWithin } }: Outlook): Growth[][] {
    const ranks = Array.from({ length: drawnWithin }, (): Growth[] => []);
    // A tile's growths come largest first, so the search of a far one ends early.
    const look = (growths: readonly Growth[], leastDistance: number): void => {
      for (const growth of growths) {
        const { x, y, z, radius } = growth;
        if (radius * drawnWithin < leastDistance) break;
        const distance = Math.sqrt((x - eye.x) ** 2 + (y - eye.y) ** 2 + (z - eye.z) ** 2);
        if (distance < range && distance < radius * drawnWithin)
          ranks[Math.floor(distance / radius)]?.push(growth);
      }
    };
    look(this.onPinnacles, 0);
    for (const layer of LAYERS) {
      const reach = Math.min(range, drawnWithin * layer.radii[1]);
      forSquaresNear(eye, reach, TILE, (i, j) => {
        const distance = Math.hypot(...offsetToSquare(eye, TILE, i, j));
        if (distance > reach) return;
        const grow = (): Growth[] =>
          coralsOnTile(this.terrain, [i, j], layer, layer.chanceAt)
            .map((coral) => growthOf(coral, layer))
            .toSorted((a, b) => b.radius - a.radius);
        look(this.tiles.get(`${layer.pattern} ${i} ${j}`, grow), distance);
      });
    }
    this.tiles.nextRound();
    return ranks;
  }
}
