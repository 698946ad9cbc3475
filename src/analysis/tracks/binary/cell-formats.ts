// A workbook keeps a time or a date as a number of days. Only the cell's format tells it from any other number.
import { parse } from './xml.ts';
import type { Entry, Zip } from './zip.ts';

export type CellFormat = 'number' | 'clock' | 'date';

const DAY = 86_400;
/** The days from a workbook's day 0 to 1970. Its other calendar, from 1904, moves every date alike, and so changes no measure. */
const EPOCH = 25_569;

/** The formats that every workbook has, by their numbers. */
function builtIn(id: number): CellFormat {
  const isWithin = (...ranges: [number, number][]): boolean =>
    ranges.some(([low, high]) => id >= low && id <= high);
  if (isWithin([18, 21], [32, 35], [45, 47])) return 'clock';
  return isWithin([14, 17], [22, 22], [27, 31], [36, 36], [50, 58]) ? 'date' : 'number';
}

function custom(code: string): CellFormat {
  // Quoted or escaped text, padding, colours and locales are no placeholders. [h], [mm] and [ss] are.
  const letters = code.slice(0, 255).replaceAll(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  return /[dy]/i.test(letters) ? 'date' : /[hs]/i.test(letters) ? 'clock' : 'number';
}

/** By the number of a cell's style. */
export function cellFormats(zip: Zip, styles: Entry): CellFormat[] {
  const own = new Map<number, CellFormat>();
  const formats: CellFormat[] = [];
  let list = '';
  parse(zip, styles, {
    open(tag, attribute) {
      if (['numFmts', 'cellXfs'].includes(tag)) list = tag;
      const id = Number(attribute('numFmtId'));
      if (list === 'numFmts' && tag === 'numFmt') own.set(id, custom(attribute('formatCode') ?? ''));
      if (list === 'cellXfs' && tag === 'xf') formats.push(own.get(id) ?? builtIn(id));
    },
    close(tag) {
      if (tag === list) list = '';
    },
  });
  return formats;
}

/** A time as a clock shows it, and a date as ISO writes it: as a table in text has them. */
export function formatted(text: string, format: CellFormat = 'number'): string {
  if (format === 'number' || text === '') return text;
  const days = Number(text);
  if (format === 'date' && days >= 1)
    return new Date(Math.round((days - EPOCH) * DAY * 1e3)).toJSON() ?? text;
  const micros = Math.round(days * DAY * 1e6);
  if (!(micros >= 0)) return String(micros / 1e6);
  const minutes = Math.floor(micros / 6e7);
  return `${Math.floor(minutes / 60)}:${minutes % 60}:${((micros % 6e7) / 1e6).toFixed(6)}`;
}
