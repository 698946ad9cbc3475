// The fields that exhibit and lesson files share.
import * as z from 'zod/mini';
import { LANGUAGES, type LocalisedText } from '../i18n/i18n.ts';
import { checkScenario } from '../scenario/check.ts';
import { type Field, isRecord, readBy, record, text, through } from '../scenario/fields.ts';
import { InputError } from '../scenario/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';
import { type Scenario, totalStock } from '../scenario/scenario.ts';

/** Loads the files that an exhibit refers to. Each method throws if it cannot. */
export interface FileResolver {
  /** As a data URL. */
  picture(path: string): string;
  json(path: string): unknown;
}

/** One text for every language, or an object with one for each. */
export function localisedText(longest: number): Field<LocalisedText> {
  const one = text(longest);
  const each = record(Object.fromEntries(LANGUAGES.map((code) => [code, z.optional(one)])));
  return readBy((input, refuse) =>
    isRecord(input) ? through(each, input, refuse) : { en: through(one, input, refuse) },
  );
}

/** A field whose value is passed through `transform`. An `InputError` from that is reported under the field's key. */
export function transformed<Given, Value>(
  field: Field<Given>,
  transform: (given: Given) => Value,
): Field<Value> {
  return readBy((input, refuse) => {
    const { data, error } = z.safeParse(field, input);
    if (error) return refuse(error.issues[0].message, error.issues[0].path);
    try {
      return transform(data);
    } catch (fault) {
      if (fault instanceof InputError) return refuse(`cannot be used: ${fault.message}`);
      throw fault;
    }
  });
}

/** Validates a scenario, and also checks the page's limit on fish. */
export function checkForPage(file: unknown): Scenario {
  const scenario = checkScenario(file);
  const count = totalStock(scenario);
  if (count <= LIMITS.pageCount) return scenario;
  throw new InputError(`count is ${count}, which is past the page's limit of ${LIMITS.pageCount} fish.`);
}
