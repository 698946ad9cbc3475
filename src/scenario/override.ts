// Changes to a scenario before it is checked, such as `--set params.capacity=5`.
import { isRecord, valueAt } from './fields.ts';
import { InputError, match, quote, suggest } from './input-error.ts';
import { checkStructure } from './json.ts';
import { LIMITS } from './limits.ts';
import { STARTS, boundaries } from './schema.ts';
import { usualName } from './schools-schema.ts';

export interface Override {
  readonly path: readonly string[];
  readonly value: unknown;
}

/** Reads a value as JSON, else as a plain word. */
export function parseValue(text: string): unknown {
  checkStructure(text);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** The path and the text of `key.path=text`. `usage` says what a flag takes, for when it is not that. */
export function splitSetting(setting: string, usage: string): [path: string[], text: string] {
  const equals = setting.indexOf('=');
  const path = setting
    .slice(0, equals)
    .split('.')
    .map((key) => key.trim());
  if (equals < 0 || path.includes('') || path.length > LIMITS.nesting)
    throw new InputError(`${usage}, not ${quote(setting)}.`);
  return [path, setting.slice(equals + 1)];
}

export function parseOverride(setting: string): Override {
  const [path, text] = splitSetting(setting, '--set takes key.path=value, such as params.noise=0.5');
  return { path, value: parseValue(text) };
}

/** A copy of the scenario with these changes, in order. */
export function applyOverrides(scenario: unknown, overrides: readonly Override[]): unknown {
  if (!isRecord(scenario)) return scenario;
  const base = overrides.reduce(withoutOutdated, scenario);
  return overrides.reduce<unknown>((changed, override) => withValue(changed, override, 0), base);
}

/** The same, for values by their `key.path`. One that is undefined changes nothing. */
export function withValues(scenario: unknown, values: Readonly<Record<string, unknown>>): unknown {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return applyOverrides(
    scenario,
    given.map(([path, value]) => ({ path: path.split('.'), value })),
  );
}

const isSchools = (path: Override['path'], depth: number): boolean =>
  depth === 1 && !!match(path[0], ['schools']);

const namesOf = (schools: readonly unknown[]): string[] =>
  schools.map((school, place) => {
    const name = isRecord(school) && valueAt(school, 'name');
    return typeof name === 'string' ? name.trim() : usualName(place);
  });

/** The index in a list that a path gives at this depth, or −1. A school can also be given by its name. */
function indexIn(entries: readonly unknown[], path: Override['path'], depth: number): number {
  if (/^\d+$/.test(path[depth])) return Number(path[depth]);
  const names = isSchools(path, depth) ? namesOf(entries) : [];
  return names.indexOf(match(path[depth], names) ?? '');
}

function withValue(holder: unknown, override: Override, depth: number): unknown {
  const { path, value } = override;
  if (depth === path.length) return value;
  const step = path[depth];
  const isIndex = /^\d+$/.test(step);
  const container = holder ?? (isIndex ? [] : {});
  if (isRecord(container)) {
    const key = match(step, Object.keys(container));
    return { ...container, [key ?? step]: withValue(key && container[key], override, depth + 1) };
  }
  const refuse = (reason: string): never => {
    throw new InputError(
      `cannot set ${quote(path.join('.'))}: ${quote(path.slice(0, depth).join('.'))} ${reason}`,
    );
  };
  if (!Array.isArray(container)) return refuse('has no parts.');
  const index = indexIn(container, path, depth);
  if (index < 0 && isSchools(path, depth))
    return refuse(`has none named ${quote(step)}. ${suggest(step, namesOf(container))}`);
  if (index < 0) return refuse('is a list, so a number must come next.');
  // One past the end adds an entry.
  if (index > container.length) return refuse(`has ${container.length} entries, numbered from 0.`);
  return container.toSpliced(index, 1, withValue(container[index], override, depth + 1));
}

const KINDS: Readonly<Record<string, Readonly<Record<string, object>>>> = {
  start: STARTS,
  boundary: boundaries(1),
};

const keepKeys = (object: Record<string, unknown>, keep: (key: string) => boolean): Record<string, unknown> =>
  Object.fromEntries(Object.entries(object).filter(([key]) => keep(key)));

/** A new kind of start or boundary drops the old kind's keys, such as a tether's radius when it becomes a box. */
function withoutOutdated(
  scenario: Record<string, unknown>,
  { path, value }: Override,
): Record<string, unknown> {
  const schools = valueAt(scenario, 'schools');
  if (path.length > 2 && isSchools(path, 1) && Array.isArray(schools)) {
    const school: unknown = schools[indexIn(schools, path, 1)];
    if (!isRecord(school)) return scenario;
    const pruned = withoutOutdated(school, { path: path.slice(2), value });
    return withValue(scenario, { path: path.slice(0, 2), value: pruned }, 0) as Record<string, unknown>;
  }
  const part = match(path[0], Object.keys(KINDS));
  if (!part) return scenario;
  const namesKind = path.length === 2 && match(path[1], ['kind']);
  const named = namesKind ? value : path.length === 1 && isRecord(value) && valueAt(value, 'kind');
  const kind = typeof named === 'string' && match(named, Object.keys(KINDS[part]));
  if (!kind) return scenario;
  const rest = keepKeys(scenario, (key) => !match(key, kind === 'fish' ? [part, 'count'] : [part]));
  const old = valueAt(scenario, part);
  if (!isRecord(old)) return rest;
  return {
    ...rest,
    [part]: keepKeys(old, (key) => match(key, Object.keys(KINDS[part][kind])) !== undefined),
  };
}
