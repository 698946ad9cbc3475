// The scenario file, version 1: its keys, their ranges and their defaults.
import * as z from 'zod/mini';
import { optional, _default as orElse, prefault } from 'zod/mini';
import type { Model } from '../models/model.ts';
import { MODELS, type ModelName } from '../models/models.ts';
import { type Parameter, type Params, type Value, isChoice } from '../models/parameters.ts';
import {
  type Field,
  type Shapes,
  described,
  flag,
  isRecord,
  list,
  number,
  oneOf,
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
import {
  commandField,
  counter,
  point,
  predatorField,
  startle,
  time,
  update,
  without,
} from './hunt-schema.ts';
import { quote } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { FISH_COLUMNS, PREDATOR_COLUMNS, isRequired } from './saved-columns.ts';
import { type Command, type ModelScenario, type SavedTable, type SchoolKeys, VERSION } from './scenario.ts';
import { lastDrop, obstacle } from './solids-schema.ts';

const size = number(LIMITS.size);
const rate = number([0, 100]);
const headings = optional(word(['random', 'aligned', 'circling']));

const corners = list(triple(LIMITS.size[1]), 200);
const route = described(
  readBy((input, refuse) => {
    const given = through(corners, input, refuse);
    return given.length >= 3 ? given : refuse(`has ${given.length} corners. A loop needs at least 3.`);
  }),
  () => ({ ...schemaOf(corners), minItems: 3 }),
);

export const OWN_MODEL = 'A model of your own must be loaded first, as --model-file does.';

/** The names are looked up each time, since a user may have added one. */
const knownNames = (): Field<string> => word(Object.keys(MODELS), OWN_MODEL);
export const modelName = described(
  readBy((input, refuse) => through(knownNames(), input, refuse)),
  () => schemaOf(knownNames()),
);

const savedTable = (columns: readonly string[], most: number): Field<SavedTable> =>
  record({
    count: number([0, most], true),
    nextId: number([0, 2 ** 31 - 1], true),
    columns: record(
      Object.fromEntries(columns.map((name) => [name, isRequired(name) ? text() : optional(text())])),
    ),
  });

export const STARTS = {
  sphere: { radius: optional(size), headings },
  mill: { radius: optional(size), headings },
  cube: { size: optional(size), headings },
  cylinder: { radius: optional(size), height: optional(number([0, LIMITS.size[1]])), headings },
  stream: { length: optional(size) },
  fish: {
    position: list(point, LIMITS.count),
    velocity: list(triple(LIMITS.speed), LIMITS.count),
  },
  saved: {
    model: modelName,
    clock: record({ step: counter, time, epochStep: counter, epochTime: time }),
    pace: record({ dt: time, cruiseSpeed: number([0, LIMITS.speed]), spread: number([0, 1]) }),
    fish: savedTable(Object.keys(FISH_COLUMNS), LIMITS.count),
    predators: savedTable(Object.keys(PREDATOR_COLUMNS), LIMITS.maxPredators),
    hunt: optional(record({ stock: number([0, LIMITS.count], true), attacks: counter, caught: counter })),
    fright: optional(counter),
    diver: optional(point),
    lastDrop: optional(lastDrop),
  },
};

export const boundaries = (boxSize: number): Shapes => ({
  open: {},
  box: { size: orElse(size, boxSize) },
  periodic: { size: orElse(size, boxSize) },
  tether: { radius: orElse(size, boxSize / 2) },
});

/** A model's `params`. `complete` says what becomes of one that is left out. */
function paramsField(
  { parameters }: Model,
  complete: (field: Field<Value>, usual: Value) => z.ZodMiniType,
): Field<Params> {
  const fieldOf = (row: Parameter): Field<Value> => {
    const field = isChoice(row) ? oneOf(row.choices) : number(row.range, row.whole);
    const schema = { description: row.about, ...schemaOf(field) };
    return described(field, () => schema);
  };
  const fields = Object.entries(parameters).map(
    ([name, row]) => [name, complete(fieldOf(row), row.default)] as const,
  );
  return record(Object.fromEntries(fields)) as Field<Params>;
}

/** A school as it is read from a file. The count and the start depend on each other, and are filled in afterwards. */
export type Draft<Keys extends SchoolKeys> = Omit<Keys, 'count' | 'start'> & {
  readonly count?: number;
  readonly start?: Keys['start'];
};

export const seed = number([0, LIMITS.seed], true);
export const count = number([0, LIMITS.count], true);

/** The keys that every scenario begins with. */
export const HEADER_KEYS = {
  $schema: optional(text(2000)),
  version: z.literal(VERSION),
  title: optional(text(100)),
  description: optional(text(2000)),
};

/** The keys of one school, from its count on, without its start. */
export function schoolKeys(model: Model): Shapes[string] {
  const { setup } = model;
  return {
    count: optional(count),
    params: prefault(paramsField(model, orElse), {}),
    update: orElse(update, setup.update),
    without: prefault(without, []),
    boundary: prefault(variant(boundaries(setup.boxSize), setup.boundary), {}),
    ...(model.followsRoute && { route: optional(route) }),
    levelling: orElse(rate, 0),
    anchor: orElse(rate, 0),
    occlusion: orElse(flag, false),
    escape: orElse(flag, true),
    startle: prefault(startle, {}),
    restock: orElse(flag, false),
    avoidance: orElse(flag, true),
  };
}

/** The schools that a predator or a command can name. The one school of a `model` scenario has no name. */
export type SchoolNames = readonly { readonly name?: string; readonly model: ModelName }[];

/** Reads a school's name, or its place in the list, and gives its place. */
export function schoolPlace(schools: SchoolNames): Field<number> {
  const names = schools.flatMap(({ name }) => name ?? []);
  const field = readBy((input, refuse) => {
    if (typeof input === 'number') return through(number([0, schools.length - 1], true), input, refuse);
    if (names.length === 0)
      return refuse(`is ${quote(input)}, but only a scenario with "schools" has names for them.`);
    return names.indexOf(through(word(names), input, refuse));
  });
  return described(field, () => ({ type: ['string', 'integer'] }));
}

/** A `rules` command takes the parameters of the school that it names. */
export function commandFor(schools: SchoolNames): Field<Command> {
  const place = schoolPlace(schools);
  const fields = new Map<ModelName, Field<Command>>();
  const fieldFor = ({ model }: SchoolNames[number]): Field<Command> =>
    fields.get(model) ??
    fields.set(model, commandField(paramsField(MODELS[model], optional), place)).get(model)!;
  const field = readBy((input, refuse) => {
    const { data = 0, error } = z.safeParse(place, (isRecord(input) && valueAt(input, 'school')) || 0);
    return error
      ? refuse(error.issues[0].message, ['school'])
      : through(fieldFor(schools[data]), input, refuse);
  });
  return described(field, () =>
    schemaOf(schools.length === 1 ? fieldFor(schools[0]) : commandField(ANY_PARAMS, place)),
  );
}

const ANY_PARAMS = described(z.custom<Params>(), () => ({ type: 'object' }));

/** The keys for what the schools share. */
export const sharedKeys = (schools: SchoolNames): Shapes[string] => ({
  maxPredators: optional(number([1, LIMITS.maxPredators], true)),
  predators: prefault(list(predatorField(schoolPlace(schools)), LIMITS.predators), []),
  obstacles: prefault(list(obstacle, LIMITS.obstacles), []),
  commands: prefault(list(commandFor(schools), LIMITS.commands), []),
});

/** A scenario with one `model`. */
export function scenarioField(model: ModelName): Field<Draft<ModelScenario>> {
  return record({
    ...HEADER_KEYS,
    model: modelName,
    seed: orElse(seed, 1),
    ...schoolKeys(MODELS[model]),
    ...sharedKeys([{ model }]),
    start: optional(variant(STARTS, MODELS[model].setup.start)),
  }) as Field<unknown> as Field<Draft<ModelScenario>>;
}
