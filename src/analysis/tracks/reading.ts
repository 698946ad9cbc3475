// Reads one file's tables into the store, and says how.
import { InputError, quote } from '../../scenario/input-error.ts';
import { openSource } from './binary/open.ts';
import { type Header, describeHeader } from './header.ts';
import { type Layout, describeLayout, layoutOf } from './layout.ts';
import { Positions, type Recording } from './positions.ts';
import { Rows } from './rows.ts';
import { refusePart } from './slots.ts';
import type { Source } from './source.ts';
import { type RowReader, readSheet, readTable } from './table.ts';
import { TextStream } from './text.ts';

/** One table, once it has been read. */
export interface Reading {
  readonly header: Header;
  readonly layout: Layout;
  readonly rows: Rows;
  readonly positions: Positions;
  readonly description: string;
  /** Where the file itself gives its rate. */
  readonly fps?: number;
}

/** Tables of another arena give no reading. */
export async function readFile(
  source: Source,
  recording: Recording,
  isOneOfSeveral: boolean,
): Promise<Reading[]> {
  const { hints, arenas } = recording;
  let begun: Omit<Reading, 'description'> | undefined;
  const begin =
    (file?: string) =>
    (header: Header): RowReader => {
      const layout = layoutOf(header, hints, arenas);
      begun = undefined;
      if (!layout) return () => {};
      const positions = new Positions(layout, recording, file);
      const rows = new Rows(layout, positions);
      begun = { header, layout, rows, positions };
      return (cells, line, ending) => rows.read(cells, line, ending);
    };
  const end = (describe: (table: Omit<Reading, 'description'>) => string, fps?: number): Reading[] => {
    if (!begun) return [];
    const { numbers, rowParts } = begun.positions;
    for (const column of numbers) column.checkMarks(numbers);
    if (hints.part !== undefined && rowParts.names.length > 0 && rowParts.nameOf(0) === undefined)
      refusePart(hints.part, rowParts.names);
    return [{ ...begun, description: describe(begun), fps }];
  };

  const file = isOneOfSeveral ? source.name : undefined;
  const contents = await openSource(source, hints);
  if ('sheets' in contents)
    return contents.sheets.flatMap(({ name, description, fps, rows }, n, { length }) => {
      readSheet(rows, hints, begin(length > 1 ? [file, name ?? n + 1].join(' ').trim() : file));
      return end(() => description, fps);
    });
  const text = new TextStream(contents.text);
  await readTable(text.pieces(), hints, begin(file));
  return end(({ header, positions }) => {
    const commas = positions.numbers.some((column) => column.hasDecimalCommas) ? ', and decimal commas' : '';
    return `${text.encoding.toUpperCase()}, ${describeHeader(header)}${commas}`;
  });
}

const describeParts = (parts: readonly string[], chosen: string): string =>
  `Of the parts ${parts.slice(0, 12).map(quote).join(', ')}${parts.length > 12 ? ' and more' : ''}, it follows ${quote(chosen)}. --part picks another.`;

export function partNotes({ layout: { parts }, positions: { part, rowParts, rowPart } }: Reading): string[] {
  const followed = rowParts.nameOf(rowPart);
  const names = parts.map(({ name }) => name);
  return [
    part !== parts[0] && `The part ${quote(parts[0].name)} has no positions.`,
    parts.length > 1 && describeParts(names, part.name),
    followed !== undefined && rowParts.names.length > 1 && describeParts(rowParts.names, followed),
  ].filter((note) => note !== false);
}

export const describeReading = ({ description, header, layout, positions }: Reading): string[] => [
  `${description}.`,
  ...(header.note ? [header.note] : []),
  ...describeLayout(layout, positions.part, positions.isIdentified),
];

/** Why a table that has been read gave no position at all. */
export function refuseEmpty(readings: readonly Reading[]): never {
  const total = (kind: keyof Positions['counts']): number =>
    readings.reduce((sum, { positions }) => sum + positions.counts[kind], 0);
  const [{ layout, positions }] = readings;
  const { columns, time, invalid } = layout;
  const [{ position }] = positions.part.slots;
  const others = positions.rowParts.names.length > 1 || positions.part.hasOthers === true;
  const causes: [boolean, () => string][] = [
    [total('named') > 0, () => 'every position has a value that --missing names.'],
    [
      total('invalid') > 0,
      () =>
        `${columns.list([invalid!])} marks every position as invalid. --missing none reads them all the same.`,
    ],
    [total('cut') > 0 && total('cut') === total('all'), () => 'its only line of positions is cut off.'],
    [
      total('untimed') > 0 && total('untimed') === total('all'),
      () =>
        `its column ${columns.list([time!.column])} is empty. Name another with --time or --frame, or give --${time!.isFrame ? 'frame' : 'time'} none.`,
    ],
    [
      total('all') > 0 || others,
      () =>
        `it has no positions: ${columns.list(position)} are empty${others ? ' for this part. Leave out --part, or give another' : ' in every row'}.`,
    ],
  ];
  throw new InputError(
    causes.find(([applies]) => applies)?.[1]() ?? 'it has a header, but no positions under it.',
  );
}

/** What to do about a fish that is in one frame twice. */
export function adviceOnRepeats(readings: readonly Reading[]): string {
  const nameless = readings.find(
    ({ layout, positions }) => layout.id !== undefined && !positions.isIdentified,
  );
  if (nameless)
    return `It has no identities, as its column ${nameless.layout.columns.list([nameless.layout.id!])} is empty. Have the tracker link its detections into tracks, and export them again.`;
  const each =
    readings.length > 1 && readings[0].layout.id !== undefined
      ? ' If each file or sheet is one fish, give --id none.'
      : '';
  return `If other columns hold the identity or the time, name them with --id, --time or --frame.${each}`;
}
