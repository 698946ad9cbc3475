// An error in a user's model is bad input. Its message names the model and the line.
import { InputError, quote } from '../scenario/input-error.ts';

/** A bundler may have inlined a whole small file as a data URL, which is too long to print. */
export const shortAddress = (url: string): string => (url.startsWith('data:') ? 'a data: address' : url);

/** The innermost line of the model's file in the error's stack trace. */
function lineOf(error: unknown, url?: string): string | undefined {
  if (url === undefined || !(error instanceof Error)) return undefined;
  return error.stack?.split(`${url}:`)[1]?.match(/^\d+/)?.[0];
}

/** `url` is that of the model's file, if it came from one. */
export function blameModel(name: unknown, error: unknown, url?: string): InputError {
  const line = lineOf(error, url);
  const isWorded = error instanceof InputError || (error instanceof Error && error.name === 'Error');
  return new InputError(
    `in the model ${quote(name)}, ${line ? `at line ${line}, ` : ''}${isWorded ? error.message : String(error)}`,
    { cause: error },
  );
}
