// Which sheets of a workbook have tracks, and whether they are one recording.
import { InputError } from '../../../scenario/input-error.ts';
import { Arenas } from '../arenas.ts';
import { bare, isNumeric } from '../cells.ts';
import { HEAD_LINES, type Header, headerOf } from '../header.ts';
import type { Hints } from '../hints.ts';
import { layoutOf } from '../layout.ts';
import type { Sheet } from '../source.ts';
import { listOf } from './faults.ts';
import type { Worksheet } from './worksheet.ts';

interface Table {
  readonly sheet: Worksheet;
  readonly header: Header;
}

function headerIn(sheet: Worksheet, hints: Hints): Header | InputError {
  const rows: string[][] = [];
  for (const row of sheet.rows()) if (rows.push(row.map(bare)) === HEAD_LINES) break;
  try {
    return headerOf([{ rows }], hints);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Sheets belong together if each has a fish of its own, or if they say themselves which arena they are of. */
function areOneRecording(tables: readonly Table[], hints: Hints): boolean {
  const fish = tables.map(({ sheet, header }) => {
    const { id, arena, parts } = layoutOf(header, hints, new Arenas('none'))!;
    if (header.arena !== undefined || arena !== undefined) return [sheet];
    if (parts[0].slots.length > 1) return [];
    if (id === undefined) return [sheet];
    return [
      ...new Set(header.sample.filter((row) => row.some((cell) => isNumeric(cell))).map((row) => row[id])),
    ];
  });
  return fish.every(({ length }) => length === 1) && new Set<unknown>(fish.flat()).size === tables.length;
}

/** One more column makes the sheet an arena of its name. */
function* asArena({ sheet, header }: Table): Generator<string[]> {
  let line = 0;
  for (const row of sheet.rows()) {
    const cell = ++line === header.line ? 'arena' : line > header.line ? sheet.name : '';
    yield row.length > 0 ? [...row, cell] : row;
  }
}

export function chooseSheets(all: readonly Worksheet[], hints: Hints): Sheet[] {
  if (all.length === 0) throw new InputError('it is a workbook with no sheet of cells.');
  const headers = all.map((sheet) => headerIn(sheet, hints));
  const found = all.flatMap((sheet, n): Table[] => {
    const header = headers[n];
    return header instanceof InputError ? [] : [{ sheet, header }];
  });
  // Numbers with no header are tracks only if no sheet has one.
  const tables = found.some(({ header }) => header.line > 0)
    ? found.filter(({ header }) => header.line > 0)
    : found;
  if (tables.length === 0) {
    const n = Math.max(
      0,
      all.findIndex((sheet) => sheet.width > 1),
    );
    const others = all.length > 1 ? 'no sheet has tracks. In' : 'in its sheet';
    throw new InputError(`${others} ${listOf([all[n].name])}, ${(headers[n] as InputError).message}`);
  }
  const names = listOf(tables.map(({ sheet }) => sheet.name));
  const others = all
    .filter((sheet) => !tables.some((table) => table.sheet === sheet))
    .map(({ name }) => name);
  const description =
    `A workbook, with tracks in the sheet${tables.length > 1 ? 's' : ''} ${names}` +
    (others.length > 0 ? ` and none in ${listOf(others)}` : '');
  const areArenas = tables.length > 1 && !areOneRecording(tables, hints);
  return tables.map((table) => ({
    name: table.sheet.name,
    description,
    rows: areArenas ? asArena(table) : table.sheet.rows(),
  }));
}
