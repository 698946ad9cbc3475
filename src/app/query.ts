import {
  PROJECTIONS,
  type Projection,
  QUALITIES,
  type Quality,
  projection,
} from '../content/display-options.ts';
import { positive } from '../content/exhibit.ts';
import { numberIn, read, wholeNumberIn, word } from '../scenario/fields.ts';
import { InputError, match } from '../scenario/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';
import { toFragment } from '../scenario/link.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { type LinkedView, VIEW_KEYS, switchIn, writeView } from './view-query.ts';

export interface Query {
  readonly preset?: string;
  /** Changes to the scenario, or to each of an exhibit's. */
  readonly changes: { readonly seed?: number; readonly count?: number };
  readonly quality?: Quality;
  readonly threads?: number;
  readonly projection?: Projection;
  readonly kiosk?: boolean;
  readonly idle?: number;
  readonly lesson?: string;
  readonly lang?: string;
}

const KEYS = 'preset seed count quality threads projection aperture tilt kiosk idle lesson lang'.split(' ');

/** Reads the URL's query. Unknown keys are ignored, because sites add their own to links. */
export function readQuery(search: string): Query {
  const given = new Map<string, string>();
  for (const [name, value] of new URLSearchParams(search)) {
    const key = match(name, KEYS);
    if (key && (given.get(key) ?? value) !== value) throw new InputError(`${key} is given twice.`);
    if (key) given.set(key, value);
  }
  const take = <Value>(key: string, reader: (text: string) => Value): Value | undefined =>
    given.has(key) ? reader(given.get(key)!) : undefined;
  const whole = (key: string, least: number, most: number): number | undefined =>
    take(key, (text) => wholeNumberIn(text, [least, most], key));
  const dome = ['aperture', 'tilt'].filter((key) => given.has(key)).map((key) => [key, take(key, numberIn)]);
  const kind =
    take('projection', (text) => read(word(PROJECTIONS), text, 'projection')) ?? (dome[0] && 'dome');
  return {
    preset: given.get('preset'),
    changes: { seed: whole('seed', 0, LIMITS.seed), count: whole('count', 0, LIMITS.pageCount) },
    quality: take('quality', (text) => read(word(QUALITIES), text, 'quality')),
    threads: whole('threads', 1, LIMITS.threads),
    projection:
      kind === undefined ? undefined : read(projection, { kind, ...Object.fromEntries(dome) }, 'projection'),
    kiosk: take('kiosk', (text) => switchIn(text, 'kiosk')),
    idle: take('idle', (text) => read(positive, numberIn(text), 'idle')),
    lesson: given.get('lesson'),
    lang: given.get('lang'),
  };
}

/** The page's URL with the scenario in its fragment, and the view in its query. Keys that would change either are removed. */
export async function linkTo(scenario: Scenario, view: LinkedView = {}): Promise<string> {
  const url = new URL(location.href);
  for (const key of Array.from(url.searchParams.keys()))
    if (match(key, ['preset', 'seed', 'count', 'lesson', ...VIEW_KEYS])) url.searchParams.delete(key);
  writeView(view, url.searchParams);
  // Commas are valid in a query, and easier to read than their escapes.
  url.search = url.search.replaceAll('%2C', ',');
  url.hash = await toFragment(scenario);
  return url.href;
}
