import type { Rapier } from './colliders.ts';
import { DistanceField } from './field.ts';
import type { Obstacle } from './obstacles.ts';
import { type HasRocks, Rockfall } from './rockfall.ts';
import { Solids } from './solids.ts';
import type { Ground } from './terrain/ground.ts';
import { GroundSolid } from './terrain/ground-solid.ts';
import type { Terrain } from './terrain/terrain.ts';

/** In body lengths: the field's cells, and how far from a solid a fish begins to turn. */
const CELL = 0.75;
export const NOTICED_AT = 4;
/** In metres: the finest cell over a terrain. A school roams so much of one that a finer field would not fit in memory. */
const TERRAIN_CELL = 0.4;

/** Everything solid in one world, in the world's units. */
export class Reef {
  readonly solids: Solids;
  readonly rockfall: Rockfall;
  readonly ground?: Ground;
  /** A distance field for each body length among the schools. There are none if only dropped rocks are solid. */
  fields = new Map<number, DistanceField>();
  /** How many times a fish has had to be pushed out of a solid. */
  pushes = 0;

  constructor(rapier: Rapier, obstacles: readonly Obstacle[], world: HasRocks, terrain?: Terrain) {
    this.solids = new Solids(rapier, obstacles, terrain && new GroundSolid(rapier, terrain));
    this.ground = this.solids.seaFloor?.ground;
    this.rockfall = new Rockfall(rapier, this.solids, world);
  }

  /** Keeps or builds the fields for these body lengths, and drops the others. */
  fit(bodyLengths: readonly number[]): void {
    const { solids, fields, ground } = this;
    if (solids.colliderSpecs.length === 0 && !ground) return;
    const finest = ground ? TERRAIN_CELL : 0;
    const fieldFor = (length: number): DistanceField =>
      fields.get(length) ?? new DistanceField(solids, Math.max(CELL * length, finest), NOTICED_AT * length);
    this.fields = new Map(Array.from(new Set(bodyLengths), (length) => [length, fieldFor(length)]));
  }

  dispose(): void {
    this.rockfall.dispose();
    this.solids.dispose();
  }
}
