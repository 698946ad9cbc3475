// The scenario file, version 1: its keys, their ranges and their defaults.
import * as z from 'zod/mini';
import { MAX_PREDATORS } from '../../systems/world/world.ts';
import type { Model } from '../models/model.ts';
import { MODEL_NAMES } from '../models/models.ts';
import { type Parameter, type Params, isChoice } from '../models/parameters.ts';
import {
  type Field,
  type Shapes,
  flag,
  list,
  number,
  oneOf,
  record,
  text,
  triple,
  variant,
  word,
} from './fields.ts';
import { LIMITS } from './limits.ts';
import { type PredatorPlan, type SavedTable, type Scenario, type Start, VERSION } from './scenario.ts';
import { FISH_COLUMNS, PREDATOR_COLUMNS, isRequired } from './saved-columns.ts';

const { optional, _default: orElse, prefault } = z;

const size = number(LIMITS.size);
const time = number([0, LIMITS.time]);
const counter = number([0, Number.MAX_SAFE_INTEGER], true);
const rate = number([0, 100]);
const headings = optional(word(['random', 'aligned', 'circling']));

export const modelName = word(MODEL_NAMES);

const predator: Field<PredatorPlan> = record({
  kind: orElse(word(['shark']), 'shark'),
  at: orElse(time, 0),
  until: optional(time),
  position: optional(triple(LIMITS.coordinate)),
  heading: optional(triple(LIMITS.coordinate)),
  speed: optional(number([0, LIMITS.speed])),
  tactic: orElse(word(['centre', 'straight']), 'centre'),
});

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
    position: list(triple(LIMITS.coordinate), LIMITS.count),
    velocity: list(triple(LIMITS.speed), LIMITS.count),
  },
  saved: {
    model: modelName,
    clock: record({ step: counter, time, epochStep: counter, epochTime: time }),
    pace: record({ dt: time, cruiseSpeed: number([0, LIMITS.speed]), spread: number([0, 1]) }),
    fish: savedTable(Object.keys(FISH_COLUMNS), LIMITS.count),
    predators: savedTable(Object.keys(PREDATOR_COLUMNS), MAX_PREDATORS),
  },
};

export const boundaries = (boxSize: number): Shapes => ({
  open: {},
  box: { size: orElse(size, boxSize) },
  periodic: { size: orElse(size, boxSize) },
  tether: { radius: orElse(size, boxSize / 2) },
});

function parameterField(parameter: Parameter): Field<number | string> {
  const field = isChoice(parameter) ? oneOf(parameter.choices) : number(parameter.range, parameter.whole);
  return orElse<Field<number | string>>(field, parameter.default);
}

function paramsField({ parameters }: Model): Field<Params> {
  return record(
    Object.fromEntries(Object.entries(parameters).map(([name, row]) => [name, parameterField(row)])),
  );
}

/** What a file says of itself. The count and the start depend on each other, and are settled afterwards. */
export type Draft = Omit<Scenario, 'count' | 'start'> & { readonly count?: number; readonly start?: Start };

export function scenarioField(model: Model): Field<Draft> {
  const { setup } = model;
  return record({
    version: z.literal(VERSION),
    title: optional(text(100)),
    description: optional(text(2000)),
    model: modelName,
    seed: orElse(number([0, LIMITS.seed], true), 1),
    count: optional(number([0, LIMITS.count], true)),
    params: prefault(paramsField(model), {}),
    update: orElse(word(['sync', 'async']), setup.update),
    boundary: prefault(variant(boundaries(setup.boxSize), setup.boundary), {}),
    levelling: orElse(rate, 0),
    anchor: orElse(rate, 0),
    occlusion: orElse(flag, false),
    escape: orElse(flag, true),
    predators: prefault(list(predator, LIMITS.predators), []),
    start: optional(variant(STARTS, setup.start)),
  }) as Field<Draft>;
}
