// Picks out one table's rows of data from its notes, totals and blank lines, and sees whether the last was cut off.
import { InputError } from '../../scenario/input-error.ts';
import { bare, isNumeric } from './cells.ts';
import { LastLine } from './last-line.ts';
import type { Layout } from './layout.ts';
import type { Positions } from './positions.ts';

/** A spreadsheet's last row, which sums up the others. */
const SUMMARY = /^\s*(total|totals|sum|mean|average|summe|gesamt|somme|moyenne|suma|promedio):?\s*$/i;

export class Rows {
  /** Rows that are no data: units, a note, a total, or the header again. */
  words = 0;
  /** The last line, if it was cut off. */
  cutLine?: number;
  private readonly layout: Layout;
  private readonly positions: Positions;
  /** A row of data has a number or a gap in one of these columns. */
  private readonly used: readonly number[];
  private readonly lastLine = new LastLine();
  private rows = 0;
  private numbered = 0;

  constructor(layout: Layout, positions: Positions) {
    const { time, parts } = (this.layout = layout);
    this.positions = positions;
    const places = parts.flatMap(({ slots }) => slots.flatMap(({ position }) => position));
    this.used = [...(time ? [time.column] : []), ...places];
  }

  read(row: string[], line: number, ending?: 'no break' | 'open quote'): void {
    const { length } = this.layout.columns.names;
    // R leaves the column of row numbers out of its header.
    const isNumbered =
      (row.length === length + 1 ? bare(row.at(-1)) !== '' : ending !== undefined && this.numbered > 0) &&
      bare(row[0]) === String(this.rows + 1);
    const cells = isNumbered && this.numbered++ === this.rows ? row.slice(1) : row;
    const { words } = this;
    if (!this.isData(cells, line)) {
      // It may end before its first number.
      const isStub = ending && this.words === words && isNumeric(cells[0]);
      if (isStub && this.positions.mayGuess && this.lastLine.isShort(cells)) this.cutLine = line;
      return;
    }
    if (cells.length > length && cells.slice(length).some((cell) => bare(cell) !== ''))
      throw new InputError(
        `line ${line} has ${cells.length} cells, but the header has ${length}. If they are decimal commas, save it with semicolons or tabs.`,
      );
    if (ending === undefined) this.positions.add(cells, line);
    else if (ending === 'open quote' || this.isCut(cells, line)) {
      this.cutLine = line;
      this.positions.addCut(cells.slice(0, -1), line);
    } else this.positions.addUnended(cells, line);
    this.lastLine.remember(cells);
    this.rows++;
  }

  private isData(cells: readonly string[], line: number): boolean {
    let isBlank = true;
    for (const column of this.used) {
      if (bare(cells[column]) === '') continue;
      isBlank = false;
      if (this.positions.isValue(cells, column, line) && !SUMMARY.test(cells[0])) return true;
    }
    if (!isBlank) this.words++;
    return false;
  }

  private isCut(cells: readonly string[], line: number): boolean {
    const { lastLine, layout, positions } = this;
    const [column, cell] = [cells.length - 1, bare(cells.at(-1))];
    if (this.rows === 0) return false;
    const isNumber = positions.holdsNumbers(column);
    if (isNumber && !positions.isValue(cells, column, line))
      return /^[-+]?([\d.,]+e[-+]?|n|i|in)?$/i.test(cell) || lastLine.isStartOfAnother(cell);
    if (!positions.mayGuess) return false;
    if (lastLine.isShort(cells)) return true;
    if (isNumber) return lastLine.lacksDigits(cell);
    const isName =
      column === layout.id
        ? layout.time && !positions.knows(cell)
        : [layout.arena, layout.part].includes(column);
    return Boolean(isName) && lastLine.isStartOfAnother(cell);
  }
}
