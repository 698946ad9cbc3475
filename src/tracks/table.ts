// From text to rows of cells. It finds the separator and the header, under whatever title there is.
import Papa from 'papaparse';
import { InputError, match } from '../scenario/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';
import { bare } from './cells.ts';
import { type Column, type Hints, isHeader } from './layout.ts';

/** The header is looked for in so many lines. */
const HEAD_LINES = 100;
const SEPARATORS = { ',': 'commas', '\t': 'tabs', ';': 'semicolons', '|': 'bars', ' ': 'spaces' };
type Separator = keyof typeof SEPARATORS;

export interface Header {
  /** A sheet has none. */
  readonly separator?: Separator;
  readonly columns: readonly Column[];
  /** Counting from 1. */
  readonly line: number;
}

export const describeHeader = ({ separator, line }: Header): string =>
  separator ? `separated by ${SEPARATORS[separator]}, with the header on line ${line}` : '';

function parse(text: string, delimiter: Separator, isCut = false): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, isCut) as Papa.ParseResult<string[]>;
}

/** Columns that are lined up with spaces have any number between them. */
const cellsOf = (row: string[], separator: Separator): string[] =>
  separator === ' ' ? row.filter((cell) => cell !== '') : row;

/** DeepLabCut's header has a row for the individuals, one for their parts, and one for the coordinates. */
function columnsOf(rows: readonly string[][], at: number): Column[] {
  const above = (title: string): string[] | undefined =>
    rows.slice(Math.max(0, at - 6), at).find(([first = '']) => match(first, [title]));
  const [parts, individuals] = [above('bodyparts'), above('individuals')];
  if (!parts || !match(rows[at][0] ?? '', ['coords'])) return rows[at].map((name) => ({ name }));
  // Its "single" is for landmarks, which belong to no animal.
  return rows[at].map((name, n) =>
    n === 0
      ? { name: 'frame' }
      : match(individuals?.[n] ?? '', ['single'])
        ? { name: '' }
        : { name: `${parts[n]} ${name}`, fish: individuals?.[n] },
  );
}

function headerBy(separator: Separator, lines: readonly string[], hints: Hints): Header[] {
  const rows = lines.map((line) =>
    cellsOf(parse(line.replace(/^\s*#\s+/, ''), separator).data[0] ?? [], separator).map(bare),
  );
  return headerIn(rows, hints).map((header) => ({ ...header, separator }));
}

function headerIn(rows: readonly string[][], hints: Hints): Header[] {
  const found = rows.findIndex((_, at) => isHeader(columnsOf(rows, at), hints));
  if (found < 0) return [];
  // A title can speak of x and y too, but a header under it is wider.
  const wider = rows.findIndex(
    (row, at) => at > found && row.length > rows[found].length && isHeader(columnsOf(rows, at), hints),
  );
  const at = Math.max(found, wider);
  return [{ columns: columnsOf(rows, at), line: at + 1 }];
}

function findHeader(lines: readonly string[], hints: Hints): Header {
  if (lines.every((line) => line.trim() === '')) throw new InputError('the file is empty.');
  const marked = ([',', '\t', ';', '|'] as const).flatMap((separator) => headerBy(separator, lines, hints));
  const [header] =
    marked.length > 0
      ? marked.toSorted((a, b) => b.columns.length - a.columns.length)
      : headerBy(' ', lines, hints);
  return header ?? refuseHeader(hints);
}

function refuseHeader(hints: Hints): never {
  const remedy =
    (hints.x ?? hints.y)
      ? 'the columns that --x and --y name'
      : 'an x and a y. Give it one, or name those columns with --x and --y';
  throw new InputError(`its first ${HEAD_LINES} lines have no header with ${remedy}.`);
}

export type RowReader = (cells: string[], line: number) => void;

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
      text = text.slice(lines.slice(0, line).join('\n').length + 1);
    }
    const { data, errors, meta } = parse(text, body.separator, isCut);
    const broken = errors.find(({ row = 0 }) => row < data.length);
    if (broken)
      throw new InputError(`line ${line + 1 + (broken.row ?? 0)} has a quotation mark that is not closed.`);
    for (const row of data) body.read(cellsOf(row, body.separator), ++line);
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
  const header =
    headerIn(
      head.map((row) => row.map(bare)),
      hints,
    )[0] ?? refuseHeader(hints);
  const read = begin(header);
  let { line } = header;
  for (const row of head.slice(line)) read(row, ++line);
  for (let next; !(next = iterator.next()).done;) read(next.value, ++line);
}
