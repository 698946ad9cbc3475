import type { Range } from '../models/parameters.ts';
import { number, read } from '../scenario/fields.ts';

/** Makes a reader for a flag that takes a whole number. */
export function wholeNumber(flag: string, range: Range): (text: string) => number {
  return (text) =>
    read(number(range, true), /^-?\d+(\.\d+)?(e\d+)?$/i.test(text) ? Number(text) : text, flag);
}

export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];
