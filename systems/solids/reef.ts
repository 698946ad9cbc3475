import type { Scale } from '../core/system.ts';
import type { Rapier } from './colliders.ts';
import { DistanceField } from './field.ts';
import type { Obstacle } from './obstacles.ts';
import { Rockfall } from './rockfall.ts';
import { Solids } from './solids.ts';

/** In body lengths: the field's cells, and how far from a solid a fish begins to turn. */
const CELL = 0.75;
export const NOTICED_AT = 4;

/** Everything solid in one world. */
export class Reef {
  readonly solids: Solids;
  readonly rockfall: Rockfall;
  /** Undefined if there are no obstacles. */
  field?: DistanceField;
  /** How many times a fish has had to be pushed out of a solid. */
  pushes = 0;
  private bodyLength = 0;

  constructor(rapier: Rapier, obstacles: readonly Obstacle[]) {
    this.solids = new Solids(rapier, obstacles);
    this.rockfall = new Rockfall(rapier, this.solids);
  }

  /** Builds the distance field for fish of this body length, unless it already has that one. */
  fit({ bodyLength }: Scale): void {
    if (bodyLength === this.bodyLength || this.solids.colliderSpecs.length === 0) return;
    this.bodyLength = bodyLength;
    this.field = new DistanceField(this.solids, CELL * bodyLength, NOTICED_AT * bodyLength);
  }

  dispose(): void {
    this.rockfall.dispose();
    this.solids.dispose();
  }
}
