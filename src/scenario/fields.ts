// The kinds of field that the scenario's schema is made of. Each writes its own error messages.
import * as z from 'zod/mini';
import type { Triple } from '../../systems/core/vector.ts';
import type { Range, Value as ParameterValue } from '../models/parameters.ts';
import { InputError, match, quote, suggest } from './input-error.ts';

export type Field<Value> = z.ZodMiniType<Value>;
type Shape = z.core.$ZodShape;
/** The keys that each kind of something has. */
export type Shapes = Readonly<Record<string, Shape>>;
type Filled<S extends Shape> = z.output<z.ZodMiniObject<S>>;
type Path = readonly PropertyKey[];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const mustBe = (what: string, input: unknown): string =>
  input === undefined ? `is missing. It must be ${what}.` : `must be ${what}, not ${quote(input)}.`;

export type JsonSchema = Readonly<Record<string, unknown>>;

const SCHEMAS = new WeakMap<object, () => JsonSchema>();

/** Gives a field its JSON Schema. */
export function described<Value>(field: Field<Value>, schema: () => JsonSchema): Field<Value> {
  SCHEMAS.set(field, schema);
  return field;
}

export function schemaOf(field: z.core.$ZodType): JsonSchema {
  const own = SCHEMAS.get(field);
  if (own) return own();
  const { innerType, defaultValue, values } = field._zod.def as {
    innerType?: z.core.$ZodType;
    defaultValue?: unknown;
    values?: unknown[];
  };
  if (!innerType && !values) throw new Error('A field has no JSON Schema.');
  return innerType ? { ...schemaOf(innerType), default: defaultValue } : { enum: values };
}

function checked<Value>(what: string, schema: JsonSchema, test: (input: unknown) => boolean): Field<Value> {
  return described(z.custom<Value>(test, { error: ({ input }) => mustBe(what, input) }), () => schema);
}

const numberSchema = (minimum: number, maximum: number, whole: boolean): JsonSchema => ({
  type: whole ? 'integer' : 'number',
  minimum,
  maximum,
});

type Refuse = (message: string, path?: Path) => never;

/** A field that is read by a function, which can return `refuse(…)` in place of a value. */
export function readBy<Value>(reader: (input: unknown, refuse: Refuse) => Value): Field<Value> {
  return z.transform((input, { issues }) =>
    reader(input, (message, path = []) => {
      issues.push({ code: 'custom', input, message, path: [...path] });
      return z.NEVER;
    }),
  );
}

export function through<Value>(field: Field<Value>, input: unknown, refuse: Refuse): Value {
  const { data, error } = z.safeParse(field, input);
  return error ? refuse(error.issues[0].message, error.issues[0].path) : data;
}

const within = (input: unknown, least: number, most: number): boolean =>
  typeof input === 'number' && input >= least && input <= most;

const figure = (value: number): string => (Math.abs(value) < 1e12 ? String(value) : value.toExponential());

export function number([least, most]: Range, whole = false): Field<number> {
  const what = `a ${whole ? 'whole ' : ''}number from ${figure(least)} to ${figure(most)}`;
  return checked(
    what,
    numberSchema(least, most, whole),
    (input) => within(input, least, most) && (!whole || Number.isInteger(input)),
  );
}

export const flag: Field<boolean> = checked(
  'true or false',
  { type: 'boolean' },
  (input) => typeof input === 'boolean',
);

export function text(longest = Infinity): Field<string> {
  const what = longest < Infinity ? `text of at most ${longest} characters` : 'text';
  const schema = { type: 'string', maxLength: longest < Infinity ? longest : undefined };
  return checked(what, schema, (input) => typeof input === 'string' && input.length <= longest);
}

/** Three numbers, each within ± a bound or within a range. */
export function triple(bounds: number | Range, whole = false): Field<Triple> {
  const [least, most] = typeof bounds === 'number' ? [-bounds, bounds] : bounds;
  const span = least === -most ? `within ±${figure(most)}` : `from ${figure(least)} to ${figure(most)}`;
  const fits = (coordinate: unknown): boolean =>
    within(coordinate, least, most) && (!whole || Number.isInteger(coordinate));
  return checked(
    `${whole ? 'three whole' : '[x, y, z], three'} numbers ${span}`,
    { type: 'array', items: numberSchema(least, most, whole), minItems: 3, maxItems: 3 },
    (input) => Array.isArray(input) && input.length === 3 && input.every(fits),
  );
}

/** One of some words, in any letter case. */
export function word<const Word extends string>(words: readonly Word[], otherwise?: string): Field<Word> {
  const field = readBy((input, refuse) => {
    if (typeof input !== 'string') return refuse(mustBe(`one of ${words.join(', ')}`, input));
    return match(input, words) ?? refuse(`${quote(input)} is unknown. ${suggest(input, words, otherwise)}`);
  });
  return described(field, () => ({ enum: words }));
}

/** One of some words, or of some other values. */
export function oneOf(choices: readonly ParameterValue[]): Field<ParameterValue> {
  if (choices.every((choice) => typeof choice === 'string')) return word(choices);
  return checked(choices.join(' or '), { enum: choices }, (input) => choices.includes(input as number));
}

/** It stops at the first fault, so that a million bad entries are refused as quickly as one. */
export function list<Item>(item: Field<Item>, longest: number): Field<Item[]> {
  const field = readBy((input, refuse) => {
    if (!Array.isArray(input)) return refuse(mustBe('a list', input));
    if (input.length > longest) return refuse(`has ${input.length} entries. The limit is ${longest}.`);
    const items: Item[] = [];
    for (const entry of input) {
      const { data, error } = z.safeParse(item, entry);
      if (error) return refuse(error.issues[0].message, [items.length, ...error.issues[0].path]);
      items.push(data);
    }
    return items;
  });
  return described(field, () => ({ type: 'array', items: schemaOf(item), maxItems: longest }));
}

/** An object with these keys, in any letter case, and no others. */
export function record<S extends Shape>(shape: S): Field<Filled<S>> {
  const keys = Object.keys(shape);
  const object = z.object(shape);
  const field = readBy((input, refuse) => {
    if (!isRecord(input)) return refuse(mustBe('an object in { }', input));
    const known: Record<string, unknown> = {};
    for (const [given, value] of Object.entries(input)) {
      const key = match(given, keys);
      if (!key) return refuse(`has an unknown key, ${quote(given)}. ${suggest(given, keys)}`);
      if (key in known) return refuse('is given twice.', [key]);
      known[key] = value;
    }
    // A missing key is set to undefined, so that its own field writes the error message, and not the object.
    for (const key of keys) if (!(key in known) && !shape[key]._zod.optin) known[key] = undefined;
    return through(object, known, refuse);
  });
  return described(field, () => ({
    type: 'object',
    properties: Object.fromEntries(keys.map((key) => [key, schemaOf(shape[key])])),
    required: keys.filter((key) => !shape[key]._zod.optin),
    additionalProperties: false,
  }));
}

export function valueAt(object: Record<string, unknown>, key: string): unknown {
  return object[match(key, Object.keys(object)) ?? key];
}

type Variant<Kinds extends Shapes> = {
  [Kind in keyof Kinds]: { kind: Kind } & Filled<Kinds[Kind]>;
}[keyof Kinds];

/** An object whose `kind` says which keys it has. With no `usual` kind, it must be given. */
export function variant<Kinds extends Shapes>(
  shapes: Kinds,
  usual?: keyof Kinds & string,
): Field<Variant<Kinds>> {
  const names = Object.keys(shapes);
  const kind = usual ? z._default(word(names), usual) : word(names);
  const records = new Map(names.map((name) => [name, record({ kind, ...shapes[name] })]));
  const field = readBy((input, refuse) => {
    if (!isRecord(input))
      return refuse(mustBe(`an object such as { "kind": "${usual ?? names[0]}" }`, input));
    const { data, error } = z.safeParse(kind, valueAt(input, 'kind'));
    if (error) return refuse(error.issues[0].message, ['kind']);
    return through(records.get(data)!, input, refuse) as Variant<Kinds>;
  });
  const kindOf = (name: string): z.core.$ZodType =>
    name === usual ? z.optional(z.literal(name)) : z.literal(name);
  return described(field, () => ({
    anyOf: names.map((name) => schemaOf(record({ kind: kindOf(name), ...shapes[name] }))),
  }));
}

/** Reads a value, or throws an error that names the first key at fault. `name` stands for the value itself. */
export function read<Value>(field: Field<Value>, input: unknown, name: string): Value {
  return through(field, input, (message, path = []) => {
    throw new InputError(`${path.map(String).join('.') || name} ${message}`);
  });
}

/** A number that was typed, as in a flag or a URL. Anything else stays as it is, for a field to refuse. */
export const numberIn = (typed: string): number | string =>
  /^\s*-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(typed) ? Number(typed) : typed;

export const wholeNumberIn = (typed: string, range: Range, name: string): number =>
  read(number(range, true), numberIn(typed), name);
