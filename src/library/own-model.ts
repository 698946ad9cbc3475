// Builds a `Model`, like those of the papers, from a user's definition.
import * as z from 'zod/mini';
import { optional, _default as orElse } from 'zod/mini';
import { type Model, type ModelScale, defineModel } from '../models/model.ts';
import { MODELS, isReserved } from '../models/models.ts';
import type { Params, Quantity } from '../models/parameters.ts';
import { threeZone } from '../models/three-zone.ts';
import {
  type Field,
  flag,
  isRecord,
  list,
  number,
  read,
  readBy,
  record,
  text,
  through,
} from '../scenario/fields.ts';
import { InputError, quote } from '../scenario/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';
import { blameModel, shortAddress } from './blame.ts';
import { composeFromKit } from './kit.ts';
import type { ModelDefinition } from './types.ts';

const amount = number([-1e9, 1e9]);
const size = number([1e-6, 1e6]);
/** A start gives each fish this many cubic body lengths. */
const VOLUME_PER_FISH = 20;

const action = readBy((input, refuse) =>
  typeof input === 'function' ? input : refuse(`must be a function, not ${quote(input)}.`),
);

const ROW = record({
  default: amount,
  range: list(amount, 2),
  whole: optional(flag),
  unit: optional(text(30)),
  about: orElse(text(300), ''),
});

const quantity: Field<Quantity> = readBy((input, refuse) => {
  const {
    range: [least, most],
    whole,
    ...row
  } = through(ROW, input, refuse);
  if (!(least < most)) return refuse('must be [least, most].', ['range']);
  const { error } = z.safeParse(number([least, most], whole), row.default);
  if (error) return refuse(error.issues[0].message, ['default']);
  const step = whole ? 1 : 10 ** Math.floor(Math.log10((most - least) / 50));
  return { ...row, range: [least, most], slider: [least, most, step], whole: whole || undefined };
});

const DEFINITION = record({
  name: readBy((input, refuse) =>
    typeof input === 'string' && /^[a-z][a-z\d-]{0,39}$/.test(input) && !isReserved(input)
      ? input
      : refuse(`must be a new name of small letters, digits and hyphens, not ${quote(input)}.`),
  ),
  title: optional(text(100)),
  count: orElse(number([0, LIMITS.count], true), 200),
  parameters: readBy((input, refuse) => {
    const names = Object.keys(isRecord(input) ? input : {});
    const odd = names.find((name) => !/^[a-z]\w*$/i.test(name));
    if (odd !== undefined)
      return refuse(`has the name ${quote(odd)}. Use letters and digits, as in turnRate.`);
    return through(record(Object.fromEntries(names.map((name) => [name, quantity]))), input, refuse);
  }),
  scale: optional(action),
  compose: action,
  pattern: optional(action),
});

const SCALE = record({
  bodyLength: orElse(size, 1),
  speed: optional(number([0, LIMITS.speed])),
  dt: orElse(size, 0.1),
  linkDistance: optional(size),
});

function modelOf(definition: ModelDefinition, url?: string): Model {
  const blame = (error: unknown): InputError => blameModel(definition.name, error, url);
  const blamed = <Value>(task: () => Value): Value => {
    try {
      return task();
    } catch (error) {
      throw blame(error);
    }
  };
  const {
    name,
    title = name,
    count,
    parameters,
  } = blamed(() => read(DEFINITION, definition, 'the definition'));
  const scale = (params: Params): ModelScale => {
    const given = blamed(() =>
      read(SCALE, definition.scale?.(params as Record<string, number>) ?? {}, 'scale'),
    );
    const { bodyLength, dt, speed = 3 * bodyLength, linkDistance = 10 * bodyLength } = given;
    return {
      bodyLength,
      dt,
      linkDistance,
      cruiseSpeed: speed,
      timePerSecond: 1,
      sight: 6,
      speeds: 'common',
      spread: 0,
    };
  };
  return defineModel({
    title,
    parameters,
    setup: {
      ...threeZone.setup,
      count,
      update: 'sync',
      volume: (fish, params) => VOLUME_PER_FISH * fish * scale(params).bodyLength ** 3,
    },
    scale,
    compose(params, { bodyRadius }) {
      const units = { ...scale(params), bodyRadius };
      return blamed(() => composeFromKit((systems) => definition.compose(params, systems), units, blame));
    },
    pattern: (measures) => blamed(() => definition.pattern?.(measures)) ?? threeZone.pattern(measures),
  });
}

/** Checks a user's model, adds it to `MODELS`, and returns its name. */
export function register(definition: unknown, url?: string): string {
  if (!isRecord(definition))
    throw new InputError(
      `a model must be an object with name, parameters and compose, not ${quote(definition)}.`,
    );
  const own = definition as unknown as ModelDefinition;
  MODELS[own.name] = modelOf(own, url);
  return own.name;
}

/** Registers the default export of a module, and returns its name. */
export async function importModel(url: string): Promise<string> {
  const address = shortAddress(url);
  const module = (await import(/* @vite-ignore */ /* webpackIgnore: true */ url).catch((error: unknown) => {
    throw new InputError(`the model at ${address} cannot be loaded: ${String(error).replace(url, address)}`, {
      cause: error,
    });
  })) as { default?: unknown };
  if (module.default === undefined) throw new InputError(`the model at ${address} has no default export.`);
  return register(module.default, url);
}
