// Tells whether a last line with no line break was cut off, by how the lines before it ended.
import { bare, decimalsOf, valueOf } from './cells.ts';

/** So many lines are remembered. It is a power of two. */
const RECENT = 64;

const digitsOf = (cell: string): number =>
  cell.replace(/e.*/i, '').replaceAll(/\D/g, '').replace(/^0+/, '').length;
const hasFraction = (cell: string): boolean => decimalsOf(cell) > 0;

export class LastLine {
  private readonly endings: string[] = [];
  private readonly widths: number[] = [];
  private count = 0;

  remember(cells: readonly string[]): void {
    const at = this.count++ & (RECENT - 1);
    this.endings[at] = cells[cells.length - 1];
    this.widths[at] = cells.length;
  }

  /** It has fewer cells than any line before it, or nothing in a last cell that they all fill. */
  isShort(cells: readonly string[]): boolean {
    if (this.count === 0) return false;
    const isEmpty = (cell?: string): boolean => bare(cell) === '';
    const lacksOne = isEmpty(cells.at(-1)) && !isEmpty(cells.at(-2)) && !this.endings.some(isEmpty);
    return lacksOne || this.widths.every((width) => width > cells.length);
  }

  /** Its last cell is only the start of one that came before. */
  isStartOfAnother(cell: string): boolean {
    const endings = this.endings.map(bare);
    return !endings.includes(cell) && endings.some((ending) => ending.startsWith(cell));
  }

  /** Its last number has fewer digits than the column is written with. Zeros at the end show that it has a fixed format. */
  lacksDigits(cell: string): boolean {
    const numbers = this.endings.map(bare).filter((ending) => Number.isFinite(valueOf(ending)));
    if (!/\d$/.test(cell))
      return /^[-+]$|\d[.,]$/.test(cell) && !this.endings.some((ending) => /[-+.,]$/.test(ending));
    const isFixed = (cells: readonly string[], lengthOf: (cell: string) => number): boolean =>
      cells.length >= 3 &&
      cells.some((other) => hasFraction(other) && other.endsWith('0')) &&
      cells.every((other) => lengthOf(other) === lengthOf(cells[0])) &&
      lengthOf(cell) < lengthOf(cells[0]);
    // Our own tracks have nine significant digits, except in a whole number.
    const fractions = numbers.filter(hasFraction);
    const isLong = fractions.length > 0 && digitsOf(fractions[0]) >= 6;
    return (
      isFixed(numbers, decimalsOf) || (isLong && isFixed(hasFraction(cell) ? fractions : numbers, digitsOf))
    );
  }
}

/** Whether a number that begins with this text could lie within `reach` of `expected`. */
export function couldBegin(text: string, expected: number, reach: number): boolean {
  const start = Math.abs(valueOf(text) ?? NaN);
  const target = /^[-−]/.test(text) ? -expected : expected;
  const scales =
    hasFraction(text) || start === 0 ? [1] : Array.from({ length: 10 }, (_, power) => 10 ** power);
  const width = 10 ** -decimalsOf(text);
  return scales.some((scale) => target >= scale * start - reach && target <= scale * (start + width) + reach);
}
