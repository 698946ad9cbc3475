// From text to rows of cells. It tries each separator on the first lines.
import Papa from 'papaparse';
import { InputError } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { bare } from './cells.ts';
import { HEAD_LINES, type Head, type Header, type Separator, headerOf } from './header.ts';
import type { Hints } from './hints.ts';

function parse(text: string, delimiter: Separator, isCut = false): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, isCut) as Papa.ParseResult<string[]>;
}

/** Columns that are lined up with spaces have any number between them. */
const cellsOf = (row: string[], separator: Separator): string[] =>
  separator === ' ' ? row.filter((cell) => cell !== '') : row;

function findHeader(lines: readonly string[], hints: Hints): Header {
  if (lines.every((line) => line.trim() === '')) throw new InputError('the file is empty.');
  const splitBy = (separator: Separator): Head => ({
    separator,
    rows: lines.map((line) =>
      cellsOf(parse(line.replace(/^\s*#\s+/, ''), separator).data[0] ?? [], separator).map(bare),
    ),
  });
  return headerOf(([',', '\t', ';', '|', ' '] as const).map(splitBy), hints);
}

/** `ending` is given for a last line that has no line break: it may have been cut off, and surely was if a quote is open. */
export type RowReader = (cells: string[], line: number, ending?: 'no break' | 'open quote') => void;

/** Gives the header to `begin`, and every later row to the reader that it returns. */
export async function readTable(
  pieces: AsyncIterable<string>,
  hints: Hints,
  begin: (header: Header) => RowReader,
): Promise<void> {
  let text = '';
  let line = 0;
  let body: { readonly separator: Separator; readonly read: RowReader } | undefined;
  const advance = (isCut: boolean): void => {
    if (!body) {
      const lines = text.split('\n', HEAD_LINES + 1);
      if (isCut && lines.length <= HEAD_LINES && text.length <= LIMITS.trackRow) return;
      const header = findHeader(isCut ? lines.slice(0, -1) : lines, hints);
      body = { separator: header.separator!, read: begin(header) };
      line = header.line;
      if (line > 0) text = text.slice(lines.slice(0, line).join('\n').length + 1);
    }
    const { data, errors, meta } = parse(text, body.separator, isCut);
    const last = isCut || data.at(-1)?.at(-1)?.includes('\n') || text.endsWith('\n') ? undefined : data.pop();
    const broken = errors.find(({ row = 0 }) => row < data.length);
    if (broken)
      throw new InputError(`line ${line + 1 + (broken.row ?? 0)} has a quotation mark that is not closed.`);
    for (const row of data) body.read(cellsOf(row, body.separator), ++line);
    if (last) body.read(cellsOf(last, body.separator), ++line, errors.length > 0 ? 'open quote' : 'no break');
    text = text.slice(meta.cursor);
  };
  for await (const piece of pieces) {
    text += piece;
    if (
      text.length > LIMITS.trackRow &&
      (body || !text.includes('\n')) &&
      text.length - piece.length > LIMITS.trackRow
    )
      throw new InputError(
        `line ${line + 1} is past the limit of ${LIMITS.trackRow} characters, or has a quotation mark that is not closed.`,
      );
    if (body || text.includes('\n')) advance(true);
  }
  advance(false);
}

/** As `readTable`, for rows that are in cells already. */
export function readSheet(
  rows: Iterable<string[]>,
  hints: Hints,
  begin: (header: Header) => RowReader,
): void {
  const iterator = rows[Symbol.iterator]();
  const head: string[][] = [];
  for (let next; head.length < HEAD_LINES && !(next = iterator.next()).done;) head.push(next.value);
  const header = headerOf([{ rows: head.map((row) => row.map(bare)) }], hints);
  const read = begin(header);
  let { line } = header;
  for (const row of head.slice(line)) read(row, ++line);
  for (let next; !(next = iterator.next()).done;) read(next.value, ++line);
}
