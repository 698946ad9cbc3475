// A scenario's `terrain`: the name of a file in assets/terrains, or what such a file holds.
import * as z from 'zod/mini';
import { optional, _default as orElse, prefault } from 'zod/mini';
import type { Pair, Terrain } from '../../systems/solids/terrain/terrain.ts';
import {
  type Field,
  described,
  isRecord,
  list,
  number,
  read,
  readBy,
  record,
  schemaOf,
  through,
  valueAt,
  word,
} from './fields.ts';
import { InputError, quote } from './input-error.ts';
import { LIMITS } from './limits.ts';

const VERSION = 1;
const { reach, features } = LIMITS.terrain;

function pair(least: number, most: number): Field<Pair> {
  const entry = number([least, most]);
  const field = readBy((input, refuse): Pair => {
    const isPair = Array.isArray(input) && input.length === 2;
    if (isPair && input.every((value) => z.safeParse(entry, value).success)) return [input[0], input[1]];
    const what = `[x, y], two numbers from ${least} to ${most}`;
    return refuse(
      input === undefined ? `is missing. It must be ${what}.` : `must be ${what}, not ${quote(input)}.`,
    );
  });
  return described(field, () => ({ type: 'array', items: schemaOf(entry), minItems: 2, maxItems: 2 }));
}

const place = pair(-reach, reach);
const height = number([-LIMITS.terrain.height, LIMITS.terrain.height]);
const share = number([0, 1]);
const listOf = <Item>(item: Field<Item>): Field<Item[]> => prefault(list(item, features), []);

const keys = record({
  version: orElse(z.literal(VERSION), VERSION),
  seed: orElse(number([0, LIMITS.seed], true), 1),
  level: orElse(height, -11),
  relief: orElse(number([0, 5]), 0.6),
  heads: orElse(share, 0.3),
  drop: optional(
    record({
      edge: place,
      toward: orElse(pair(-1, 1), [1, 0]),
      width: orElse(number([4, 1000]), 18),
      bottom: height,
    }),
  ),
  reefs: listOf(record({ centre: place, size: pair(2, reach), top: height, cover: orElse(share, 0.55) })),
  pinnacles: listOf(
    record({ centre: place, top: height, radius: orElse(number([0.5, 10]), 1.5), shoulder: height }),
  ),
  kelp: listOf(
    record({
      centre: place,
      radius: number([1, 30]),
      height: orElse(number([1, 30]), 10),
      hollow: orElse(number([0, 10]), 0),
    }),
  ),
});

/** The first fault that involves more than one key: its message, and its key's path. */
function faultOf({ level, drop, reefs, pinnacles }: Terrain): [string, PropertyKey[]] | undefined {
  if (drop && drop.bottom >= level)
    return [`is ${drop.bottom}, which is not below the level of ${level}.`, ['drop', 'bottom']];
  if (drop && Math.hypot(...drop.toward) < 0.001) return ['must point somewhere.', ['drop', 'toward']];
  const sunken = reefs.findIndex(({ top }) => top <= level);
  if (sunken >= 0)
    return [`is ${reefs[sunken].top}, which is not above the level of ${level}.`, ['reefs', sunken, 'top']];
  const stunted = pinnacles.findIndex(({ top, shoulder }) => shoulder > top);
  if (stunted >= 0)
    return [`is above the pinnacle's top of ${pinnacles[stunted].top}.`, ['pinnacles', stunted, 'shoulder']];
  return undefined;
}

const description = readBy((input, refuse): Terrain => {
  // A newer description may have keys that are unknown here, so its version is what to report.
  const version = (isRecord(input) ? valueAt(input, 'version') : undefined) ?? VERSION;
  if (version !== VERSION)
    return refuse(`is ${quote(version)}, but this Baitball reads terrains of version ${VERSION}.`, [
      'version',
    ]);
  const { data: terrain, error } = z.safeParse(keys, input);
  if (error) return refuse(error.issues[0].message, error.issues[0].path);
  const fault = faultOf(terrain);
  return fault ? refuse(...fault) : terrain;
});

/** Reads what a terrain's file holds, and puts the file's name before any fault. */
export function readTerrainFile(file: string, content: unknown): Terrain {
  try {
    return read(description, content, 'the terrain');
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`, { cause: error }) : error;
  }
}

const files = import.meta.glob('../../assets/terrains/*.json', { eager: true, import: 'default' });
const FILES = new Map(Object.entries(files).map(([path, file]) => [/([^/]+)\.json$/.exec(path)![1], file]));
const named = new Map<string, Terrain>();

/** The description that a checked `terrain` stands for. For one name, it is always the same object. */
export function terrainOf(terrain: string | Terrain | undefined): Terrain | undefined {
  if (typeof terrain !== 'string') return terrain;
  if (!named.has(terrain))
    named.set(terrain, readTerrainFile(`assets/terrains/${terrain}.json`, FILES.get(terrain)));
  return named.get(terrain);
}

const name = word([...FILES.keys()], 'Or give a description in { }.');

export const terrainField: Field<string | Terrain> = described(
  readBy((input, refuse) =>
    isRecord(input) ? through(description, input, refuse) : through(name, input, refuse),
  ),
  () => ({ anyOf: [name, keys].map(schemaOf) }),
);
