// One fish can be inspected. The systems then record what it senses, in columns that none of them reads.
import type { KernelLayout } from '../backends/wasm/layout.ts';
import type { Column, Columns } from './memory.ts';

/** The bits of `Watch.roles`: what each other fish is to the watched one. The kernels set the first five. */
export const Role = {
  /** A search found it. With no other role, it is in the blind cone, or the fish already has its most neighbours. */
  inRange: 1,
  repels: 2,
  aligns: 4,
  attracts: 8,
  hidden: 16,
  /** It is among the fish's felt links, and among its seen links. */
  felt: 32,
  seen: 64,
} as const;

export interface Senses {
  readonly kind: 'zones' | 'nearest' | 'cells' | 'everyone' | 'shades' | 'caps';
  readonly radii?: { readonly repulsion?: number; readonly alignment?: number; readonly attraction?: number };
  /** In degrees. */
  readonly fieldOfView?: number;
}

/** Copies the watched fish's retina, before the next fish overwrites it. */
export function noteRetina(Watch: Columns<KernelLayout>['Watch'], picture: Column): void {
  Watch.retina.set(picture);
  Watch.retinaLength[0] = picture.length;
}
