// A scenario with `schools`: its keys, their ranges and their defaults.
import * as z from 'zod/mini';
import { optional, _default as orElse } from 'zod/mini';
import { PATTERN_NAMES } from '../analysis/measures/measures.ts';
import { MODELS, type ModelName } from '../models/models.ts';
import {
  type Field,
  type JsonSchema,
  described,
  flag,
  isRecord,
  list,
  number,
  readBy,
  record,
  schemaOf,
  text,
  through,
  triple,
  valueAt,
  variant,
  word,
} from './fields.ts';
import { quote } from './input-error.ts';
import { LIMITS } from './limits.ts';
import type { PlacedSchool, SchoolsScenario } from './scenario.ts';
import {
  type Draft,
  HEADER_KEYS,
  STARTS,
  type SchoolNames,
  count,
  modelName,
  schoolKeys,
  seed,
  sharedKeys,
} from './schema.ts';
import { SPECIES_NAMES } from './species.ts';
import { terrainField } from './terrain-schema.ts';

/** A saved state is split in two: each school has its own part, and the world has the rest. */
const { predators, diver, lastDrop, ...savedSchool } = STARTS.saved;
const savedWorld = variant({ saved: { clock: savedSchool.clock, predators, diver, lastDrop } });

/** The name of a school that is given none. */
export const usualName = (place: number): string => `school-${place}`;

/** A name that is only digits would be taken for a place. */
const name = described(
  readBy((input, refuse) => {
    const { data, error } = z.safeParse(text(60), input);
    if (error) return refuse(error.issues[0].message);
    const given = data.trim();
    return /^\d*$/.test(given) ? refuse(`must have more than digits in it, not ${quote(input)}.`) : given;
  }),
  () => schemaOf(text(60)),
);

export type SchoolDraft = Omit<Draft<PlacedSchool>, 'name'> & { readonly name?: string };

export const schoolField = (model: ModelName): Field<SchoolDraft> =>
  record({
    name: optional(name),
    model: modelName,
    species: orElse(word(SPECIES_NAMES), 'sardine'),
    bodyLength: optional(number(LIMITS.bodyLength)),
    centre: orElse(triple(LIMITS.centre), [0, 0, 0]),
    pattern: optional(word(PATTERN_NAMES)),
    seed: optional(seed),
    ...schoolKeys(MODELS[model]),
    start: optional(variant({ ...STARTS, saved: savedSchool }, MODELS[model].setup.start)),
  }) as Field<unknown> as Field<SchoolDraft>;

/** The schema of an object whose keys depend on its `model`. */
export const byModel = (fieldOf: (model: ModelName) => Field<unknown>): JsonSchema => ({
  type: 'object',
  required: ['model'],
  properties: { model: schemaOf(modelName) },
  allOf: Object.keys(MODELS).map((model) => ({
    if: { required: ['model'], properties: { model: { const: model } } },
    // oxlint-disable-next-line unicorn/no-thenable -- it is JSON Schema's own keyword
    then: schemaOf(fieldOf(model)),
  })),
});

const school = described(
  readBy((input, refuse) => {
    if (!isRecord(input))
      return refuse(`must be an object such as { "model": "vortex" }, not ${quote(input)}.`);
    const { data, error } = z.safeParse(modelName, valueAt(input, 'model'));
    return error ? refuse(error.issues[0].message, ['model']) : through(schoolField(data), input, refuse);
  }),
  () => byModel(schoolField),
);

export const schoolList = list(school, LIMITS.schools);

export type WorldDraft = Omit<SchoolsScenario, 'schools'> & { readonly count?: number };

/** The schools must have been read first, since predators and commands name them. */
export const worldField = (schools: SchoolNames): Field<WorldDraft> =>
  record({
    ...HEADER_KEYS,
    seed: orElse(seed, 1),
    count: optional(count),
    schools: described(z.custom(), () => ({ ...schemaOf(schoolList), minItems: 1 })),
    giveWay: orElse(flag, true),
    surface: optional(number([-LIMITS.centre, LIMITS.centre])),
    terrain: optional(terrainField),
    ...sharedKeys(schools),
    start: optional(savedWorld),
  }) as Field<unknown> as Field<WorldDraft>;
