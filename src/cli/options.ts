import type { Range } from '../models/parameters.ts';
import { wholeNumberIn } from '../scenario/fields.ts';

/** Makes a reader for a flag that takes a whole number. */
export function wholeNumber(flag: string, range: Range): (text: string) => number {
  return (text) => wholeNumberIn(text, range, flag);
}

export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];
