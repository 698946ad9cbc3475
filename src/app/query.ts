import { checkScenario } from '../scenario/check.ts';
import { read, wholeNumberIn, word } from '../scenario/fields.ts';
import { InputError, match } from '../scenario/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';
import { type Override, applyOverrides } from '../scenario/override.ts';
import { DEFAULT_PRESET, findPreset, presetFile } from '../scenario/presets.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { QUALITIES, type Quality } from '../view/quality.ts';

export interface Query {
  readonly preset: string;
  readonly scenario: Scenario;
  /** Left out, these are chosen to suit the machine. */
  readonly quality?: Quality;
  readonly threads?: number;
}

const KEYS = ['preset', 'seed', 'count', 'quality', 'threads'] as const;

/** Reads the URL's query. Other keys are passed over, because sites add their own to links. */
export function readQuery(search: string): Query {
  const given: Partial<Record<(typeof KEYS)[number], string>> = {};
  for (const [name, value] of new URLSearchParams(search)) {
    const key = match(name, KEYS);
    if (key && key in given && given[key] !== value) throw new InputError(`${key} is given twice.`);
    if (key) given[key] = value;
  }
  const { preset = DEFAULT_PRESET, seed, count, quality, threads } = given;
  const file = presetFile(preset);
  const overrides: Override[] = [];
  if (seed !== undefined)
    overrides.push({ path: ['seed'], value: wholeNumberIn(seed, [0, LIMITS.seed], 'seed') });
  if (count !== undefined)
    overrides.push({ path: ['count'], value: wholeNumberIn(count, [0, LIMITS.pageCount], 'count') });
  return {
    preset: findPreset(preset) ?? preset,
    scenario: checkScenario(applyOverrides(file, overrides)),
    quality: quality === undefined ? undefined : read(word(QUALITIES), quality, 'quality'),
    threads: threads === undefined ? undefined : wholeNumberIn(threads, [1, LIMITS.threads], 'threads'),
  };
}

/** A scenario from a link or a file, within the page's own limit. */
export function checkForPage(file: unknown): Scenario {
  const scenario = checkScenario(file);
  const count = (scenario.start.kind === 'saved' && scenario.start.hunt?.stock) || scenario.count;
  if (count <= LIMITS.pageCount) return scenario;
  throw new InputError(`count is ${count}, which is past the page's limit of ${LIMITS.pageCount} fish.`);
}
