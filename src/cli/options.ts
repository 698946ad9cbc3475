import type { Command } from 'commander';
import type { Range } from '../models/parameters.ts';
import { wholeNumberIn } from '../scenario/fields.ts';
import { InputError, quote } from '../scenario/input-error.ts';

/** Makes a reader for a flag that takes a whole number. */
export function wholeNumber(flag: string, range: Range): (text: string) => number {
  return (text) => wholeNumberIn(text, range, flag);
}

export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

/** Commander takes the word after a flag for its value, even if that word is the next flag. */
export function refuseFlagsAsValues(command: Command): void {
  for (const option of command.options) {
    const [flag, kind] = option.flags.split(' ');
    if (kind === '<OPTION>') continue;
    const values = [command.getOptionValue(option.attributeName()) as unknown].flat();
    const taken = values.find((value) => typeof value === 'string' && /^--[a-z]/i.test(value));
    if (taken)
      throw new InputError(
        `${flag} needs its ${kind} after it, but is followed by the flag ${quote(taken)}.`,
      );
    if (kind === '<DIR>' && values.includes('-'))
      throw new InputError(`${flag} needs a folder, so it cannot be standard output.`);
  }
}
