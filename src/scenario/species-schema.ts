// The format of a file in assets/species. docs/reference/species.md describes it.
import * as z from 'zod/mini';
import { type Field, described, list, number, readBy, record, schemaOf, through, triple } from './fields.ts';
import { quote } from './input-error.ts';

const MOST_ENTRIES = 64;

/** A list that must pass a test as a whole. */
function listThat<Item>(item: Field<Item>, fault: string, test: (items: Item[]) => boolean): Field<Item[]> {
  const entries = list(item, MOST_ENTRIES);
  const field = readBy((input, refuse) => {
    const items = through(entries, input, refuse);
    return !Array.isArray(items) || test(items) ? items : refuse(fault);
  });
  return described(field, () => schemaOf(entries));
}

const falls = (values: number[]): boolean => values.every((value, n) => n === 0 || value < values[n - 1]);

const colour = readBy((input, refuse) =>
  typeof input === 'string' && /^#[\da-f]{6}$/i.test(input)
    ? input
    : refuse(`must be a colour such as "#20a0ff", not ${quote(input)}.`),
);
const share = number([0, 1]);
const amount = z._default(share, 0);
const points = listThat(triple(2), 'must have a point.', ({ length }) => length > 0);

const section = listThat(
  number([-1, 1]),
  'must be [x, back, belly, half-width], with the back above the belly.',
  (values) => values.length === 4 && values[1] >= values[2] && values[3] >= 0,
);

const fin = record({ root: points, edge: points, colour, rim: z.optional(colour), clarity: amount });

const shade = record({ height: number([-1, 1]), colour, mirror: amount });

const mark = record({
  path: points,
  colour,
  opacity: z._default(share, 1),
  blur: amount,
  mirror: z.optional(share),
  repeat: z._default(number([1, MOST_ENTRIES], true), 1),
  step: z._default(triple(2), [0, 0, 0]),
});

export const SPECIES_FILE = record({
  version: number([1, 1], true),
  length: number([0.01, 20]),
  shape: record({
    sections: listThat(
      section,
      'must have at least three, in order from the head to the tail.',
      (sections) => sections.length >= 3 && falls(sections.map(([x]) => x)),
    ),
    fins: list(fin, MOST_ENTRIES),
  }),
  skin: record({
    shades: listThat(
      shade,
      'must have at least one, in order from the back to the belly.',
      (shades) => shades.length > 0 && falls(shades.map(({ height }) => height)),
    ),
    marks: z._default(list(mark, MOST_ENTRIES), []),
    eye: record({ x: number([-1, 1]), z: number([-1, 1]), radius: share, colour }),
    scales: z._default(number([0, 200]), 0),
  }),
  stroke: record({
    stride: number([0.1, 2]),
    wavelength: number([0.3, 5]),
    sway: amount,
    pivot: amount,
    wave: amount,
    twist: amount,
    flutter: amount,
    rocking: amount,
  }),
});

export type SpeciesFile = z.output<typeof SPECIES_FILE>;
export type Shape = SpeciesFile['shape'];
export type Skin = SpeciesFile['skin'];
export type Stroke = SpeciesFile['stroke'];
