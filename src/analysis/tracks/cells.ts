// From a cell's text to a number. A gap is NaN, and text that is neither is undefined.
import { InputError, quote } from '../../scenario/input-error.ts';

const GAP =
  /^([-+]?(nan|inf|infinity|∞)|na|n\/a|null|none|missing|<na>|#n\/a|#nv|#div\/0!|#value!|#num!|[-–?.])?$/i;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const CLOCK = /^(?:(\d+):)?(\d+):([0-5]?\d(?:[.,]\d+)?)$/;
const DATE = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:[.,](\d+))?(Z|[-+]\d\d:\d\d)?$/i;
/** Its mark may be a decimal one, or stand between thousands. */
const TWO_FACED = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = { '.': /^[-+]?\d{1,3}(,\d{3})+(\.\d*)?$/, ',': /^[-+]?\d{1,3}(\.\d{3})+(,\d*)?$/ };

type Mark = '.' | ',';

/** Without the spaces round it, or the quotes that a space has kept from the parser. */
export function bare(cell = ''): string {
  const text = cell.trim();
  return text.length > 1 && text[0] === '"' && text.endsWith('"') ? text.slice(1, -1).trim() : text;
}

export const isGap = (cell: string): boolean => GAP.test(cell);

/** Reads one column's numbers, and learns its decimal mark as it goes. */
export class Numbers {
  private readonly isDecimal = { '.': false, ',': false };
  private readonly doubts: Partial<Record<Mark, { readonly cell: string; readonly line: number }>> = {};

  private hasWholeNumbers = false;

  get hasDecimalCommas(): boolean {
    return this.isDecimal[','] || this.doubts[','] !== undefined;
  }

  read(cell: string | undefined, line: number): number | undefined {
    const quick = Number(cell);
    const isSettled = this.isDecimal['.'] || (this.hasWholeNumbers && !cell?.includes('.'));
    // Number makes 0 of a blank too.
    if (isSettled && Number.isFinite(quick) && (quick !== 0 || cell!.includes('0'))) return quick;
    const text = bare(cell);
    if (isGap(text)) return NaN;
    const digits = text
      .normalize('NFKC')
      .replace('−', '-')
      .replaceAll(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, '');
    const mark = this.markOf(digits, line);
    const plain = (
      GROUPED[mark].test(digits) ? digits.replaceAll(mark === '.' ? ',' : '.', '') : digits
    ).replace(mark, '.');
    if (!NUMBER.test(plain)) return undefined;
    this.hasWholeNumbers ||= !digits.includes(mark);
    if (digits.includes(mark) && !TWO_FACED.test(digits)) this.isDecimal[mark] = true;
    return Number.isFinite(Number(plain)) ? Number(plain) : NaN;
  }

  /** In seconds, if it is a time of day or a date. */
  readTime(cell: string | undefined, line: number): number | undefined {
    if (!cell?.includes(':')) return this.read(cell, line);
    const [, hours = 0, minutes, seconds] = CLOCK.exec(bare(cell)) ?? [];
    if (seconds) return 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds.replace(',', '.'));
    const [, day, time, fraction = 0, zone = 'Z'] = DATE.exec(bare(cell)) ?? [];
    return Date.parse(`${day}T${time}${zone.toUpperCase()}`) / 1000 + Number(`0.${fraction}`) || undefined;
  }

  /**
   * A cell such as 1,234 has been read as a decimal. That is in doubt if its column has the other decimal mark, or has
   * whole numbers while another column has that mark.
   */
  checkMarks(columns: readonly Numbers[]): void {
    for (const mark of ['.', ','] as const) {
      const [doubt, other] = [this.doubts[mark], mark === '.' ? ',' : '.'] as const;
      const witnesses = this.hasWholeNumbers ? columns : [this];
      if (doubt && !this.isDecimal[mark] && witnesses.some(({ isDecimal }) => isDecimal[other]))
        throw new InputError(
          `line ${doubt.line} has ${quote(doubt.cell)}, but other numbers have "${other}" as their decimal mark. Save the file without separators for thousands.`,
        );
    }
  }

  private markOf(digits: string, line: number): Mark {
    const last = digits.lastIndexOf(',') > digits.lastIndexOf('.') ? ',' : '.';
    if (TWO_FACED.test(digits)) this.doubts[last] ??= { cell: digits, line };
    const isRepeated = digits.indexOf(last) !== digits.lastIndexOf(last);
    return isRepeated === (last === ',') ? '.' : ',';
  }
}

/** A cell by itself, with no column to learn from: a number, a time, NaN for a gap, or undefined for text. */
export const valueOf = (cell?: string): number | undefined => new Numbers().readTime(cell, 0);

export const isNumeric = (cell?: string): boolean => Number.isFinite(valueOf(cell));

/** How many digits follow the decimal mark. */
export const decimalsOf = (cell: string): number => /[.,](\d*)\D*$/.exec(cell)?.[1].length ?? 0;
