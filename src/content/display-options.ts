// The display options that a file or a link can set.
import * as z from 'zod/mini';
import { type Field, number, variant } from '../scenario/fields.ts';

export const QUALITIES = ['low', 'medium', 'high'] as const;
export type Quality = (typeof QUALITIES)[number];

export const COLOURINGS = ['natural', 'heading', 'speed', 'group', 'startle', 'circling'] as const;
export type Colouring = (typeof COLOURINGS)[number];

export const PROJECTIONS = ['flat', 'dome', 'panorama'] as const;

/** In degrees: a dome's field of view, and how far it leans down at the front. */
export type Projection =
  | { readonly kind: 'flat' }
  | { readonly kind: 'panorama' }
  | { readonly kind: 'dome'; readonly aperture: number; readonly tilt: number };

const kinds = variant({
  flat: {},
  panorama: {},
  dome: { aperture: z._default(number([120, 270]), 180), tilt: z._default(number([0, 90]), 0) },
});

/** A string is short for `{ kind }`. */
export const projection: Field<Projection> = z.pipe(
  z.transform((input) => (typeof input === 'string' ? { kind: input } : input)),
  kinds,
);
