import { MODELS, isBuiltIn } from '../models/models.ts';
import { checkScenario } from './check.ts';
import { InputError, match, quote, suggest } from './input-error.ts';
import { type Scenario, VERSION, schoolsOf } from './scenario.ts';

export const DEFAULT_PRESET = 'giant-vortex';

/** These came after the first release, so a user's model of the same name wins over them. */
const LATER_PRESETS = new Set(['ocean', 'sardine-run']);

const files = import.meta.glob('../../assets/presets/*.json', { eager: true, import: 'default' });
const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1, -'.json'.length);
const PRESETS = new Map(Object.entries(files).map(([path, file]) => [nameOf(path), file]));

export interface Preset {
  readonly name: string;
  readonly scenario: Scenario;
}

/** The default first, then the rest of its model, then the other models. */
export function listPresets(): Preset[] {
  const presets = [...PRESETS].map(([name, file]) => ({ name, scenario: checkScenario(file) }));
  const isDefault = ({ name }: Preset): number => Number(name === DEFAULT_PRESET);
  const modelOf = ({ scenario }: Preset): string => schoolsOf(scenario)[0].model;
  const byModel = (a: Preset, b: Preset): number => modelOf(b).localeCompare(modelOf(a), 'en');
  return presets.toSorted((a, b) => isDefault(b) - isDefault(a) || byModel(a, b));
}

/** The preset's own name, whatever the letter case of this one. */
export const findPreset = (name: string): string | undefined => match(name, [...PRESETS.keys()]);

/** A user's own models are offered too. */
export const suggestPreset = (name: string, otherwise?: string): string =>
  suggest(name, [...Object.keys(MODELS).filter((model) => !isBuiltIn(model)), ...PRESETS.keys()], otherwise);

/** A preset's file, as yet unchecked, so that it can be changed first. */
export function presetFile(name: string): unknown {
  const found = findPreset(name);
  if (!found) throw new InputError(`there is no preset ${quote(name)}. ${suggestPreset(name)}`);
  return PRESETS.get(found);
}

/** The preset of this name or, where there is none, the model with its defaults. */
export function findNamed(name: string): unknown {
  const model = match(name, Object.keys(MODELS));
  const preset = findPreset(name);
  if (preset && !(model && LATER_PRESETS.has(preset))) return presetFile(name);
  return model && { version: VERSION, model };
}

/** What a program gives for a scenario: a name, or the file itself. */
export const fileFor = (source: unknown): unknown =>
  typeof source === 'string' ? (findNamed(source) ?? presetFile(source)) : source;
