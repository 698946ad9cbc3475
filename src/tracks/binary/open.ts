import type { Hints } from '../layout.ts';
import type { Contents, Source } from '../source.ts';

/** Gives a file's contents in the form that the table readers take. */
export function openSource(source: Source, _hints: Hints): Promise<Contents> {
  return Promise.resolve({ text: source.stream() });
}
