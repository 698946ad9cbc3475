// Finds the header among a table's first rows, under whatever title there is.
import { InputError, match } from '../../scenario/input-error.ts';
import { isNumeric, valueOf } from './cells.ts';
import { adviceFor, wideColumnsOf } from './headerless.ts';
import type { Hints } from './hints.ts';
import { keyOf } from './names.ts';
import { type Column, namesAnimals, pointsOf, positionsOf } from './points.ts';

/** The header is looked for in so many lines. */
export const HEAD_LINES = 100;
const SEPARATORS = { ',': 'commas', '\t': 'tabs', ';': 'semicolons', '|': 'bars', ' ': 'spaces' };
export type Separator = keyof typeof SEPARATORS;

/** A table's first rows, as one separator splits them. A sheet has no separator. */
export interface Head {
  readonly separator?: Separator;
  readonly rows: readonly string[][];
}

export interface Header {
  readonly separator?: Separator;
  readonly columns: readonly Column[];
  /** Counting from 1, or 0 if the table has none. */
  readonly line: number;
  /** The first rows under it. */
  readonly sample: readonly string[][];
  /** Where a heading above it names the arena of the whole table. */
  readonly arena?: string;
  readonly note?: string;
}

export const describeHeader = ({ separator, line }: Header): string =>
  separator
    ? `separated by ${SEPARATORS[separator]}, with ${line > 0 ? `the header on line ${line}` : 'no header'}`
    : '';

/** AnimalTA's names are as X_Arena0_Ind1, or X_Arena0_Ind1_Head. */
function columnOf(name: string): Column {
  const [, axis, arena, fish, part = ''] =
    /^([xyz])[_ .](arena[_ .]?\d+)(?:[_ .](.+?))??(?:[_ .](head|tail))?$/i.exec(name) ?? [];
  return axis ? { name, quantity: `${part} ${axis}`, arena, fish: fish ?? '' } : { name };
}

/** DeepLabCut's header has a row for the individuals, one for their parts, and one for the coordinates. */
function columnsOf(rows: readonly string[][], at: number): Column[] {
  const above = (title: string): string[] | undefined =>
    rows.slice(Math.max(0, at - 6), at).find(([first = '']) => match(first, [title]));
  const [parts, individuals] = [above('bodyparts'), above('individuals')];
  if (!parts || !match(rows[at][0] ?? '', ['coords'])) return rows[at].map(columnOf);
  // With no individuals it has one animal, unless someone has labelled several as its parts.
  const only = individuals || namesAnimals(parts) ? undefined : '';
  // Its "single" is for landmarks, which belong to no animal.
  return rows[at].map((name, n) =>
    n === 0
      ? { name: 'frame' }
      : match(individuals?.[n] ?? '', ['single'])
        ? { name: '' }
        : { name: `${parts[n]} ${name}`, fish: individuals?.[n] ?? only },
  );
}

const isColumnNumber = (hint: string): boolean => /^\s*\d+\s*(,|$)/.test(hint);

/** Such as pandas writes for columns that have no names. */
function countsUp(row: readonly string[]): boolean {
  const cells = row[0] === '' ? row.slice(1) : row;
  return cells.length > 2 && [0, 1].some((first) => cells.every((cell, n) => cell === String(first + n)));
}

function isHeader(rows: readonly string[][], at: number, { x, y }: Hints): boolean {
  const columns = columnsOf(rows, at);
  const names = columns.map(({ name }) => name);
  const isNamed = [x, y].some(
    (hint) =>
      hint !== undefined &&
      !isColumnNumber(hint) &&
      [hint, hint.split(',')[0]].some((name) => match(name, names) !== undefined),
  );
  return isNamed || positionsOf(pointsOf(columns)).length > 0;
}

function headerAt({ separator, rows }: Head, at: number, columns = columnsOf(rows, at)): Header {
  const heading = (title: string): string | undefined =>
    rows.slice(0, Math.max(0, at)).find(([first = '', value]) => value && keyOf(first) === title)?.[1];
  // EthoVision has a table for each subject of each arena.
  const arena = heading('arenaname') ?? heading('arenaid');
  return { separator, columns, line: at + 1, sample: rows.slice(at + 1), arena };
}

function namedHeader(head: Head, hints: Hints): Header[] {
  const { rows } = head;
  const found = rows.findIndex((_, at) => isHeader(rows, at, hints));
  if (found < 0) return [];
  // A title can speak of x and y too, but a header under it is wider.
  const wider = rows.findIndex(
    (row, at) => at > found && row.length > rows[found].length && isHeader(rows, at, hints),
  );
  return [headerAt(head, Math.max(found, wider))];
}

const numbersIn = (row: readonly string[]): number => row.filter((cell) => isNumeric(cell)).length;

/** For a table in which no name says x or y: the row above its numbers is the header, if it has one. */
function unnamedHeader(head: Head): Header[] {
  const { rows } = head;
  const isData = (row: readonly string[]): boolean =>
    numbersIn(row) >= 2 && 2 * row.filter((cell) => valueOf(cell) === undefined).length <= row.length;
  const first = rows.findIndex(isData);
  if (first < 0) return [];
  const data = rows.slice(first).filter(isData);
  const isTextAboveNumber = (row: readonly string[], below: readonly string[] = []): boolean =>
    row.some((cell, n) => valueOf(cell) === undefined && isNumeric(below[n]));
  if (countsUp(data[0]) || isTextAboveNumber(data[0], data[1])) return [headerAt(head, first)];
  const width = Math.max(...data.map((row) => row.findLastIndex((cell) => cell !== '') + 1));
  const names = rows.findIndex(
    (row, at) =>
      at < first && row.filter(Boolean).length >= Math.max(2, width - 1) && isTextAboveNumber(row, data[0]),
  );
  if (names >= 0) return [headerAt(head, names)];
  const columns = Array.from({ length: Math.max(...data.map(({ length }) => length)) }, () => ({ name: '' }));
  return [{ separator: head.separator, columns, line: 0, sample: rows }];
}

/** The share of cells that are numbers or gaps. A wrong separator leaves cells that are neither. */
function tidinessOf({ sample }: Header): number {
  const cells = sample.slice(-10).flat();
  return (
    cells.filter((cell) => !cell.includes('\t') && valueOf(cell) !== undefined).length /
    Math.max(1, cells.length)
  );
}

/** Takes the separator that gives the widest header, and spaces only if no other gives one. */
export function headerOf(heads: readonly Head[], hints: Hints): Header {
  const widest = (some: readonly Head[]): Header | undefined =>
    some
      .flatMap((head) => namedHeader(head, hints))
      .toSorted((a, b) => b.columns.length - a.columns.length)[0];
  const named =
    widest(heads.filter(({ separator }) => separator !== ' ')) ??
    widest(heads.filter(({ separator }) => separator === ' '));
  if (named) return named;

  const header = heads.flatMap(unnamedHeader).toSorted((a, b) => tidinessOf(b) - tidinessOf(a))[0];
  const given = hints.x ?? hints.y;
  if (header && given !== undefined && (header.line > 0 || isColumnNumber(given))) return header;
  const start = `its first ${HEAD_LINES} lines have no header with an x and a y`;
  if (!header) throw new InputError(`${start}, and no rows of numbers.`);
  const wide = header.line === 0 && given === undefined && wideColumnsOf(header.sample);
  if (wide) return { ...header, ...wide };
  const names = header.columns.map(({ name }) => name);
  // A name wins over a number, so where the names are numbers the advice must use them.
  const skipped = Number(countsUp(names) && names[0] === '');
  const sample = header.sample.map((row) => row.slice(skipped));
  throw new InputError(`${start}. ${adviceFor(sample, countsUp(names) ? Number(names[skipped]) : 1)}`);
}
