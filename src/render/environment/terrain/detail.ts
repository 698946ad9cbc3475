import type { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Quality } from '../../../content/display-options.ts';

/** How finely a terrain is drawn. */
export interface Detail {
  /** Along the side of a patch of ground. It is even. */
  readonly cells: number;
  /** The most samples of the ground's texture for a pixel that sees it at a glancing angle. */
  readonly anisotropy: number;
  /** In its own radii: how far off a coral has its fine mesh, and how far off it is drawn at all. */
  readonly fineWithin: number;
  readonly drawnWithin: number;
  /** The most triangles of fine corals, and of coarse ones. */
  readonly coralTriangles: readonly [number, number];
  /** The most fronds of kelp. */
  readonly fronds: number;
}

export const DETAILS: Record<Quality, Detail> = {
  low: {
    cells: 8,
    anisotropy: 1,
    fineWithin: 10,
    drawnWithin: 52,
    coralTriangles: [70_000, 125_000],
    fronds: 190,
  },
  medium: {
    cells: 12,
    anisotropy: 2,
    fineWithin: 15,
    drawnWithin: 72,
    coralTriangles: [180_000, 250_000],
    fronds: 300,
  },
  high: {
    cells: 16,
    anisotropy: 4,
    fineWithin: 20,
    drawnWithin: 95,
    coralTriangles: [330_000, 370_000],
    fronds: 420,
  },
};

export interface Outlook {
  readonly eye: Vector3;
  /** In metres: the distance at which the water hides everything. */
  readonly range: number;
  readonly detail: Detail;
}
