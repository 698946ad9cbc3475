import type { Update } from '../../systems/schedule.ts';
import type { Triple } from '../../systems/world/vector.ts';
import type { Arrival, Clock } from '../../systems/world/world.ts';
import type { Settings } from '../models/compose.ts';
import type { Headings } from '../models/model.ts';
import type { ModelName } from '../models/models.ts';

export const VERSION = 1;

/** Fish placed at random in a shape. A size that is left out follows from the model's density. */
export interface ShapedStart {
  readonly kind: 'sphere' | 'mill' | 'cube' | 'cylinder';
  readonly headings?: Headings;
  readonly radius?: number;
  readonly size?: number;
  readonly height?: number;
}

export interface GivenStart {
  readonly kind: 'fish';
  readonly position: readonly Triple[];
  readonly velocity: readonly Triple[];
}

/** Entities' columns by `Component.column`, each as little-endian bytes in base 64. */
export interface SavedTable {
  readonly count: number;
  readonly nextId: number;
  readonly columns: Readonly<Record<string, string | undefined>>;
}

/** Where an earlier run stopped. */
export interface SavedStart {
  readonly kind: 'saved';
  readonly model: ModelName;
  readonly clock: Readonly<Clock>;
  /** What the run's clock and speeds were set by, so that a change to them can be told. */
  readonly pace: { readonly dt: number; readonly cruiseSpeed: number; readonly spread: number };
  readonly fish: SavedTable;
  readonly predators: SavedTable;
}

export type Start = ShapedStart | GivenStart | SavedStart;

export interface PredatorPlan extends Arrival {
  readonly kind: 'shark';
}

/** A checked scenario with its defaults filled in. Written as JSON, it reads back as itself. */
export interface Scenario extends Settings {
  readonly version: typeof VERSION;
  readonly title?: string;
  readonly description?: string;
  readonly model: ModelName;
  readonly seed: number;
  readonly count: number;
  readonly update: Update;
  readonly start: Start;
  readonly predators: readonly PredatorPlan[];
}
