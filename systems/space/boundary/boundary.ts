/** The water's edge. A box is a cube of side `size`, and like the tether it is centred on the origin. */
export type Boundary =
  | { readonly kind: 'open' }
  | { readonly kind: 'box' | 'periodic'; readonly size: number }
  | { readonly kind: 'tether'; readonly radius: number };

/** The distance after which space repeats, or 0 where it does not. */
export const periodOf = (boundary: Boundary): number => (boundary.kind === 'periodic' ? boundary.size : 0);
