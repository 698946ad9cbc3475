// Reads a scenario that has `schools`, and fills in each school's name, count and start.
import { MODELS } from '../models/models.ts';
import { countAndStart } from './check-school.ts';
import { read, record, valueAt } from './fields.ts';
import { InputError, match, quote } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { type PlacedSchool, type SchoolsScenario, totalStock } from './scenario.ts';
import { schoolKeys } from './schema.ts';
import { schoolList, usualName, worldField } from './schools-schema.ts';

/**
 * Runs a check of one school's keys, and puts that school's path before the key at fault. A `model` scenario has no
 * place, and a fault in a user's model names no key.
 */
export function inSchool<Value>(place: number | undefined, check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    if (
      place === undefined ||
      !(error instanceof InputError) ||
      !/^(model|count|start|boundary|update)\b/.test(error.message)
    )
      throw error;
    throw new InputError(`schools.${place}.${error.message}`, { cause: error });
  }
}

export function readSchools(input: Record<string, unknown>): SchoolsScenario {
  if (valueAt(input, 'model') !== undefined)
    throw new InputError('model cannot stand beside schools. Give each of the schools a model of its own.');
  const stray = Object.keys(schoolKeys(MODELS.vortex)).find(
    (key) => key !== 'count' && valueAt(input, key) !== undefined,
  );
  if (stray) throw new InputError(`${stray} belongs to one of the schools, as in schools.0.${stray}.`);

  const drafts = read(
    record({ schools: schoolList }),
    { schools: valueAt(input, 'schools') },
    'schools',
  ).schools;
  if (drafts.length === 0)
    throw new InputError('schools is empty. List at least one, such as { "model": "vortex" }.');
  const schools = drafts.map(({ name, ...draft }, place): PlacedSchool => ({
    name: name ?? usualName(place),
    ...draft,
    ...inSchool(place, () => countAndStart(draft)),
  }));
  checkNames(schools.map(({ name }) => name));

  const { count, ...world } = read(worldField(schools), input, 'the scenario');
  const scenario = { ...world, schools: count === undefined ? schools : scaledTo(count, schools) };
  const total = totalStock(scenario);
  if (total > LIMITS.count)
    throw new InputError(`schools have ${total} fish in all. The limit is ${LIMITS.count}.`);
  return scenario;
}

function checkNames(names: readonly string[]): void {
  names.forEach((name, place) => {
    const first = names.indexOf(match(name, names)!);
    if (first === place) return;
    throw new InputError(
      `schools.${place}.name is ${quote(name)}, as schools.${first}.name is. Each needs its own.`,
    );
  });
}

/** The same schools with `count` fish in all, in the same proportions. */
function scaledTo(count: number, schools: readonly PlacedSchool[]): readonly PlacedSchool[] {
  const total = schools.reduce((sum, school) => sum + school.count, 0);
  if (total === count) return schools;
  const fixed = schools.findIndex(({ start }) => start.kind === 'fish' || start.kind === 'saved');
  if (fixed >= 0)
    throw new InputError(
      `count is ${count}, but schools.${fixed}.start holds its own fish, so the ${total} cannot be scaled.`,
    );
  if (total === 0) throw new InputError(`count is ${count}, but the schools have no fish to scale.`);
  // Rounding the running total, and not each count, makes the counts add up.
  const scaled = (fish: number): number => Math.round((fish * count) / total);
  let before = 0;
  return schools.map((school) => {
    const first = scaled(before);
    return { ...school, count: scaled((before += school.count)) - first };
  });
}
