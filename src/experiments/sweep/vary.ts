// `--vary key.path=a,b,c` and `--vary key.path=from:to:n`.
import { numberIn } from '../../scenario/fields.ts';
import { InputError, quote } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { parseValue, splitSetting } from '../../scenario/override.ts';

export interface Axis {
  readonly key: string;
  /** In order, and each once. */
  readonly values: readonly unknown[];
}

/** A value as a table or a diagram shows it. */
export const labelOf = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value);

/** The commas inside a JSON list, object or string belong to it. */
function splitList(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"|./gs)) {
    depth += Number('[{'.includes(token)) - Number(']}'.includes(token));
    if (token === ',' && depth === 0) items.push('');
    else items[items.length - 1] += token;
  }
  return items.map((item) => item.trim());
}

function spread(key: string, text: string): number[] | undefined {
  const parts = text.split(':').map(numberIn);
  if (parts.length < 2 || typeof parts[0] !== 'number') return undefined;
  const [from, to, count] = parts as number[];
  if (
    parts.length !== 3 ||
    !Number.isFinite(to - from) ||
    !Number.isInteger(count) ||
    count < 1 ||
    (count === 1 && from !== to)
  )
    throw new InputError(
      `--vary ${key} takes from:to:n, where n is how many values there are, as in 0:1:5. It has ${quote(text)}.`,
    );
  if (count > LIMITS.combinations)
    throw new InputError(`--vary ${key} has ${count} values. The limit is ${LIMITS.combinations}.`);
  // Rounding by the span takes away the noise of binary fractions, near 0 too.
  const digits = Math.min(
    100,
    Math.max(0, 11 - Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(to))))),
  );
  return Array.from(
    { length: count },
    (_, n) => Number((from + (n && ((to - from) * n) / (count - 1))).toFixed(digits)) + 0,
  );
}

/** Numbers come first, by size, and then the rest by their code points, which no locale changes. */
function compare(a: unknown, b: unknown): number {
  if (typeof a === 'number') return typeof b === 'number' ? a - b : -1;
  return typeof b === 'number' || labelOf(a) > labelOf(b) ? 1 : -1;
}

export function parseVary(setting: string): Axis {
  const [path, text] = splitSetting(setting, '--vary takes key.path=a,b,c or key.path=from:to:n');
  const key = path.join('.');
  const items = splitList(text);
  if (items.includes('')) throw new InputError(`--vary ${key} has an empty value in ${quote(text)}.`);
  const values =
    spread(key, text) ??
    items.map((item) => (typeof numberIn(item) === 'number' ? Number(item) : parseValue(item)));
  return {
    key,
    values: [...new Map(values.map((value) => [labelOf(value), value])).values()].toSorted(compare),
  };
}
