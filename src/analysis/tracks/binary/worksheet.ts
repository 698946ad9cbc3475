// The rows of one sheet of a workbook, as a stream.
import { quote } from '../../../scenario/input-error.ts';
import { HEAD_LINES } from '../header.ts';
import { LONGEST_TEXT } from './array.ts';
import { type CellFormat, formatted } from './cell-formats.ts';
import { type Allowance, damaged } from './faults.ts';
import { type Attribute, type Listener, parsing, textOfPart } from './xml.ts';
import type { Entry, Zip } from './zip.ts';

/** The size of a sheet. */
const LAST = { row: 1_048_576, column: 16_384 };
/** A cell that comes after so many empty columns is no part of the table. */
const WIDEST_GAP = 256;
/** An empty row counts as so many bytes. */
const EMPTY_ROW = 4;
const MERGE = /<(?:\w{1,20}:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']/g;
const LONGEST_MERGE_TAG = 100;
/** The rows of DeepLabCut's header, whose equal neighbours pandas merges. */
const LEVELS = /^(scorer|individuals|bodyparts)$/i;

/** What the sheets of a workbook share. */
export interface Book {
  readonly zip: Zip;
  readonly strings: readonly string[];
  readonly formats: readonly CellFormat[];
  /** Empty cells and shared strings take next to nothing in the file, so they are counted as they are given out. */
  readonly allowance: Allowance;
}

/** Collects the text of a string, without the reading aids that Japanese text may have. */
export class Text implements Listener {
  private parts = '';
  private isInText = false;
  private isInAid = false;

  open(tag: string): void {
    this.isInText = tag === 't' || tag === 'v';
    this.isInAid ||= tag === 'rPh';
  }

  close(tag: string): void {
    this.isInText = false;
    this.isInAid &&= tag !== 'rPh';
  }

  text(text: string): void {
    if (this.isInText && !this.isInAid) this.parts = (this.parts + text).slice(0, LONGEST_TEXT);
  }

  take(): string {
    const { parts } = this;
    this.parts = '';
    return parts.includes('_x')
      ? parts.replaceAll(/_x([\da-f]{4})_/gi, (_, code: string) =>
          String.fromCharCode(Number.parseInt(code, 16)),
        )
      : parts;
  }
}

/** From 0, for an address such as `AB12`. */
function columnOf(address: string): number {
  let column = 0;
  for (let n = 0, code; (code = address.charCodeAt(n) & ~32) >= 65; n++) column = 26 * column + code - 64;
  return column - 1;
}

/** Rows count from 1. */
interface Row {
  readonly number: number;
  readonly cells: [column: number, text: string][];
}

export class Worksheet {
  readonly name: string;
  /** In columns. */
  readonly width: number;
  private readonly book: Book;
  private readonly entry: Entry;
  /** For each cell that is merged with those below it, the last of their rows. */
  private readonly merged = new Map<number, number>();

  /** It goes through the sheet once, to find damage before any row is read, and the merged cells, which are listed last. */
  constructor(book: Book, entry: Entry, name: string) {
    this.book = book;
    this.entry = entry;
    this.name = name;
    let tail = '';
    for (const piece of textOfPart(book.zip, entry)) {
      const text = tail + piece;
      for (const [, left, top, right, bottom] of text.includes('mergeCell') ? text.matchAll(MERGE) : [])
        if (left === right && this.merged.size < LAST.row * 4)
          this.merged.set(Number(top) * LAST.column + columnOf(left), Number(bottom));
      tail = text.slice(-LONGEST_MERGE_TAG);
    }
    this.width = this.findWidth();
  }

  /** Empty rows are given too, so that a line in a message is the sheet's own row. */
  *rows(): Generator<string[]> {
    const { merged, book, width } = this;
    const above: { readonly text: string; readonly until: number }[] = [];
    let line = 0;
    for (const { number, cells } of this.filledRows()) {
      while (++line < number) {
        book.allowance.spend(EMPTY_ROW);
        yield [];
      }
      const row = Array<string>(width).fill('');
      above.forEach(({ text, until }, column) => number <= until && (row[column] = text));
      for (const [column, text] of cells) {
        if (column >= width) continue;
        row[column] = text;
        const until = merged.size > 0 && merged.get(number * LAST.column + column);
        if (until) above[column] = { text, until };
      }
      if (number <= HEAD_LINES && LEVELS.test(row[0])) for (let n = 2; n < width; n++) row[n] ||= row[n - 1];
      book.allowance.spend(row.reduce((sum, { length }) => sum + length, width));
      yield row;
    }
  }

  /** What lies to the right of the first rows has no header. */
  private findWidth(): number {
    let width = 0;
    for (const { number, cells } of this.filledRows()) {
      if (number > HEAD_LINES) break;
      for (const [column] of cells) if (column < width + WIDEST_GAP) width = Math.max(width, column + 1);
    }
    return width;
  }

  private *filledRows(): Generator<Row> {
    const { zip, strings, formats } = this.book;
    const ready: Row[] = [];
    const text = new Text();
    let row: Row = { number: 0, cells: [] };
    let [column, style] = [-1, 0];
    let type: string | undefined;
    let isInData = false;
    const open = (tag: string, attribute: Attribute): void => {
      isInData ||= tag === 'sheetData';
      if (!isInData) return;
      if (tag === 'row') {
        const number = Number(attribute('r') ?? row.number + 1);
        if (!(Number.isInteger(number) && number > row.number && number <= LAST.row))
          this.refuse(`a row out of place after row ${row.number}`);
        [row, column] = [{ number, cells: [] }, -1];
      } else if (tag === 'c') {
        const address = attribute('r');
        const next = address ? columnOf(address) : column + 1;
        if (!(next > column && next < LAST.column)) this.refuse(`a cell out of place in row ${row.number}`);
        [column, type, style] = [next, attribute('t'), Number(attribute('s') ?? 0)];
      } else text.open(tag);
    };
    const close = (tag: string): void => {
      isInData &&= tag !== 'sheetData';
      text.close(tag);
      if (!isInData) return;
      if (tag === 'row' && row.cells.length > 0) ready.push(row);
      if (tag !== 'c') return;
      const value = text.take();
      if (value === '') return;
      const shown =
        type === 's'
          ? (strings[Number(value)] ?? this.refuse(`a text that is missing in row ${row.number}`))
          : (type ?? 'n') === 'n'
            ? formatted(value, formats[style])
            : value;
      row.cells.push([column, shown]);
    };
    const pauses = parsing(zip, this.entry, { open, close, text: (part) => text.text(part) });
    while (!pauses.next().done) yield* ready.splice(0);
  }

  private refuse(what: string): never {
    throw damaged('workbook', `its sheet ${quote(this.name)} has ${what}`);
  }
}
