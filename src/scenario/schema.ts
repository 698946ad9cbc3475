// The scenario file, version 1: its keys, their ranges and their defaults.
import * as z from 'zod/mini';
import { MAX_PREDATORS } from '../../systems/core/world.ts';
import type { Model } from '../models/model.ts';
import { MODELS } from '../models/models.ts';
import { type Parameter, type Params, type Value, isChoice } from '../models/parameters.ts';
import {
  type Field,
  type Shapes,
  described,
  flag,
  list,
  number,
  oneOf,
  readBy,
  record,
  schemaOf,
  text,
  through,
  triple,
  variant,
  word,
} from './fields.ts';
import { commandField, counter, point, predator, startle, time, update, without } from './hunt-schema.ts';
import { LIMITS } from './limits.ts';
import { FISH_COLUMNS, PREDATOR_COLUMNS, isRequired } from './saved-columns.ts';
import { type Command, type SavedTable, type Scenario, type Start, VERSION } from './scenario.ts';
import { lastDrop, obstacle } from './solids-schema.ts';

const { optional, _default: orElse, prefault } = z;

const size = number(LIMITS.size);
const rate = number([0, 100]);
const headings = optional(word(['random', 'aligned', 'circling']));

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
  fish: {
    position: list(point, LIMITS.count),
    velocity: list(triple(LIMITS.speed), LIMITS.count),
  },
  saved: {
    model: modelName,
    clock: record({ step: counter, time, epochStep: counter, epochTime: time }),
    pace: record({ dt: time, cruiseSpeed: number([0, LIMITS.speed]), spread: number([0, 1]) }),
    fish: savedTable(Object.keys(FISH_COLUMNS), LIMITS.count),
    predators: savedTable(Object.keys(PREDATOR_COLUMNS), MAX_PREDATORS),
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

/** A scenario as it is read from a file. The count and the start depend on each other, and are filled in afterwards. */
export type Draft = Omit<Scenario, 'count' | 'start'> & {
  readonly $schema?: string;
  readonly count?: number;
  readonly start?: Start;
};

export const commandFor = (model: Model): Field<Command> => commandField(paramsField(model, optional));

export function scenarioField(model: Model): Field<Draft> {
  const { setup } = model;
  return record({
    $schema: optional(text(2000)),
    version: z.literal(VERSION),
    title: optional(text(100)),
    description: optional(text(2000)),
    model: modelName,
    seed: orElse(number([0, LIMITS.seed], true), 1),
    count: optional(number([0, LIMITS.count], true)),
    params: prefault(paramsField(model, orElse), {}),
    update: orElse(update, setup.update),
    without: prefault(without, []),
    boundary: prefault(variant(boundaries(setup.boxSize), setup.boundary), {}),
    levelling: orElse(rate, 0),
    anchor: orElse(rate, 0),
    occlusion: orElse(flag, false),
    escape: orElse(flag, true),
    startle: prefault(startle, {}),
    restock: orElse(flag, false),
    avoidance: orElse(flag, true),
    predators: prefault(list(predator, LIMITS.predators), []),
    obstacles: prefault(list(obstacle, LIMITS.obstacles), []),
    commands: prefault(list(commandFor(model), LIMITS.commands), []),
    start: optional(variant(STARTS, setup.start)),
  }) as Field<Draft>;
}
