// From a file's bytes to a JSON value.
import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';

const MEBIBYTE = 1024 * 1024;
const LIST_LIMITS = new Map<unknown, number>(
  (['commands', 'predators', 'obstacles', 'triangles'] as const).map((key) => [key, LIMITS[key]]),
);

export function checkFileSize(bytes: number, limit: number = LIMITS.fileBytes): void {
  if (bytes > limit) {
    throw new InputError(`the file is too large: the limit is ${limit / MEBIBYTE} MiB.`);
  }
}

/** A file nearly always starts with an ASCII character, whose zero byte tells UTF-16 even without a byte-order mark. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Reads UTF-8 and UTF-16, with or without a byte-order mark, and takes anything else as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** The key of the list or object that opens at `at`, if it has one. */
const keyBefore = (text: string, at: number): string | undefined =>
  /"([\w$.-]+)"\s*:\s*$/.exec(text.slice(Math.max(0, at - 100), at))?.[1];

/**
 * Done before parsing. Both the parser that finds faults and the reader recurse, and a value takes many times the
 * memory of its text.
 */
export function checkStructure(text: string): void {
  const { nesting, jsonEntries, jsonContainers, jsonValues } = LIMITS;
  // For each list or object that is open: where it began, and the commas in it so far.
  const [starts, commas] = [new Int32Array(nesting + 1), new Int32Array(nesting + 1)];
  let [depth, containers, values, inString] = [0, 0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const letter = text[at];
    if (letter === '"') inString = !inString;
    else if (inString) at += letter === '\\' ? 1 : 0;
    else if (letter === ']' || letter === '}') depth = Math.max(0, depth - 1);
    else if (letter === '[' || letter === '{') {
      if (++depth > nesting)
        throw new InputError(`nested too deeply: the limit on nesting is ${nesting} levels.`);
      if (++containers > jsonContainers)
        throw new InputError(`too many lists and objects: the limit is ${jsonContainers}.`);
      starts[depth] = at;
      commas[depth] = 0;
    } else if (letter === ',' && depth > 0) {
      if (++values > jsonValues) throw new InputError(`too many values: the limit is ${jsonValues}.`);
      if (++commas[depth] < jsonEntries) continue;
      const key = keyBefore(text, starts[depth]);
      const limit = LIST_LIMITS.get(key?.toLowerCase()) ?? LIMITS.count;
      throw new InputError(
        `${key ?? 'a list or an object'} has over ${jsonEntries} entries. The limit is ${limit}.`,
      );
    }
  }
}

/** Reports a syntax error. JavaScript engines word these differently, and some leave out the line and column. */
function reportFault(text: string): never {
  const onError = (
    code: ParseErrorCode,
    _offset: number,
    _length: number,
    line: number,
    column: number,
  ): never => {
    const fault = printParseErrorCode(code)
      .replaceAll(/(?<=.)[A-Z]/g, ' $&')
      .toLowerCase();
    throw new InputError(`not valid JSON: ${fault} at line ${line + 1}, column ${column + 1}.`);
  };
  visit(text, { onError }, { disallowComments: true });
  throw new InputError('not valid JSON: it has a character that JSON does not allow.');
}

export function parseJson(bytes: Uint8Array): unknown {
  checkFileSize(bytes.length);
  const text = decodeText(bytes);
  if (text.trim() === '') throw new InputError('not valid JSON: the file is empty at line 1, column 1.');
  checkStructure(text);
  try {
    return JSON.parse(text);
  } catch {
    return reportFault(text);
  }
}
