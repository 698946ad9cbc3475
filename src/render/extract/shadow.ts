import type { Triple } from '../../../systems/core/vector.ts';

/** A map of a school as the sun sees it. A point is on it where its ray of sun crosses the plane z = 0. */
export interface Shadow {
  /** The middle of the first cell, and the height from which `moments` are taken. */
  readonly origin: Triple;
  readonly cell: number;
  readonly columns: number;
  readonly rows: number;
  /** For each cell: the optical depth, and its first and second moments of height. */
  readonly moments: Float32Array;
}
