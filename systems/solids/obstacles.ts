import type { Triple } from '../core/vector.ts';

/** A fixed solid, in the model's units. */
export type Obstacle =
  | { readonly kind: 'sphere'; readonly centre: Triple; readonly radius: number }
  | { readonly kind: 'box'; readonly centre: Triple; readonly size: Triple }
  | { readonly kind: 'capsule'; readonly from: Triple; readonly to: Triple; readonly radius: number }
  | { readonly kind: 'mesh'; readonly vertices: readonly Triple[]; readonly triangles: readonly Triple[] }
  /** Everything below a height. */
  | { readonly kind: 'floor'; readonly height: number }
  | Boulder
  | Arch;

/** A weathered rock that fits in a box. Its shape is drawn from the seed. */
export interface Boulder {
  readonly kind: 'boulder';
  readonly centre: Triple;
  readonly size: Triple;
  readonly seed: number;
}

/** A bow of rock that stands on two feet, and rises `height` above them. */
export interface Arch {
  readonly kind: 'arch';
  readonly from: Triple;
  readonly to: Triple;
  readonly height: number;
  readonly radius: number;
  readonly seed: number;
}

/** A closed surface: vertices packed as x, y, z, and triangles that run anticlockwise seen from outside. */
export interface Surface {
  readonly vertices: Float32Array;
  readonly triangles: Uint32Array;
}
