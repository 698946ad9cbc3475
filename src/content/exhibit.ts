// The exhibit file, version 1. docs/exhibit/exhibit.md explains each key.
import * as z from 'zod/mini';
import { optional, _default as orElse, prefault } from 'zod/mini';
import usual from '../../assets/exhibit.json';
import { LANGUAGES, type Language, type LocalisedText } from '../i18n/i18n.ts';
import { checkVersion } from '../scenario/check.ts';
import { type Field, list, number, read, readBy, record, text, through, word } from '../scenario/fields.ts';
import { InputError, quote } from '../scenario/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';
import { withValues } from '../scenario/override.ts';
import { findPreset, presetFile } from '../scenario/presets.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { type Projection, QUALITIES, type Quality, projection } from './display-options.ts';
import { type Hours, hours } from './hours.ts';
import { OPENING_PRESET, THINNED_PRESETS } from './page-presets.ts';
import { type FileResolver, checkForPage, transformed, localisedText } from './shared-fields.ts';

export const CONTROLS = [
  'fly',
  'release',
  'play',
  'kind',
  'rock',
  'next',
  'pause',
  'sound',
  'language',
] as const;
export type ControlName = (typeof CONTROLS)[number];

export interface Scene {
  /** Empty if the exhibit gives its own scenario. */
  readonly preset: string;
  readonly scenario: Scenario;
  readonly seconds: number;
  /** Whether it is one of `THINNED_PRESETS`, and the exhibit leaves its count open. */
  readonly mayThin?: true;
  /** These default to the scenario's title and description. */
  readonly title?: LocalisedText;
  readonly caption?: LocalisedText;
}

/** A validated exhibit, with the files that it refers to inlined. */
export interface Exhibit {
  readonly title?: LocalisedText;
  readonly logo?: string;
  /** The exhibit returns to the first language after each visit. */
  readonly languages: readonly Language[];
  readonly idle: number;
  readonly playlist: readonly Scene[];
  readonly controls: readonly ControlName[];
  readonly quality: Quality | 'auto';
  readonly projection: Projection;
  readonly hours: readonly Hours[];
}

const VERSION = 1;
/** Long enough to visit every school of the ocean, and to film some hunts. */
const TOUR_SECONDS = 460;

export const positive: Field<number> = readBy((input, refuse) =>
  typeof input === 'number' && input > 0 && input < Infinity
    ? input
    : refuse(`must be a number of seconds above 0, not ${quote(input)}.`),
);

const nonEmptyList = <Item>(item: Field<Item>, longest: number): Field<Item[]> =>
  readBy((input, refuse) =>
    Array.isArray(input) && input.length === 0
      ? refuse('is empty. It needs at least one entry.')
      : through(list(item, longest), input, refuse),
  );

const distinct = <Item>(items: Item[]): Item[] => [...new Set(items)];

/** A string is short for `{ preset }`. */
function sceneField(resolver?: FileResolver): Field<Scene> {
  const keys = record({
    preset: optional(text(100)),
    scenario: optional(z.unknown()),
    count: optional(number([0, LIMITS.pageCount], true)),
    seconds: orElse(positive, 40),
    title: optional(localisedText(60)),
    caption: optional(localisedText(200)),
  });
  const scene = transformed(keys, ({ preset, scenario, count, ...rest }): Scene => {
    if ((preset === undefined) === (scenario === undefined))
      throw new InputError('it needs either a "preset" or a "scenario".');
    const own = typeof scenario === 'string' ? resolver?.json(scenario) : scenario;
    const file = preset === undefined ? own : presetFile(preset);
    const name = findPreset(preset ?? '') ?? '';
    return {
      ...rest,
      ...(count === undefined && THINNED_PRESETS.includes(name) && { mayThin: true }),
      preset: name,
      scenario: checkForPage(withValues(file, { count })),
    };
  });
  return readBy((input, refuse) =>
    through(scene, typeof input === 'string' ? { preset: input } : input, refuse),
  );
}

/** The exhibit that `kiosk=1` alone shows: a tour of the ocean, and then the usual scenes. */
export const oceanExhibit = (): Exhibit =>
  checkExhibit({
    ...usual,
    playlist: [{ preset: OPENING_PRESET, seconds: TOUR_SECONDS }, ...usual.playlist],
  });

/** With nothing given, it is the usual exhibit. */
export function checkExhibit(input: unknown = usual, resolver?: FileResolver): Exhibit {
  checkVersion(input, VERSION, 'an exhibit');
  const field = record({
    version: z.literal(VERSION),
    title: optional(localisedText(80)),
    logo: optional(transformed(text(4096), (path) => resolver!.picture(path))),
    languages: orElse(transformed(nonEmptyList(word(LANGUAGES), 20), distinct), [...LANGUAGES]),
    idle: orElse(positive, usual.idle),
    playlist: prefault(nonEmptyList(sceneField(resolver), 100), usual.playlist as never),
    controls: orElse(transformed(list(word(CONTROLS), 20), distinct), usual.controls as ControlName[]),
    quality: orElse(word(['auto', ...QUALITIES]), 'auto'),
    projection: orElse(projection, { kind: 'flat' }),
    hours: orElse(hours, []),
  });
  return read(field, input, 'the exhibit');
}
