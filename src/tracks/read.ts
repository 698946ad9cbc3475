// From the files of a tracker to tracks. docs/tracks.md says which layouts it knows.
import { InputError, quote } from '../scenario/input-error.ts';
import { checkFileSize } from '../scenario/json.ts';
import { LIMITS } from '../scenario/limits.ts';
import { openSource } from './binary/open.ts';
import { type Hints, type Layout, layoutOf } from './layout.ts';
import { withMotion } from './motion.ts';
import { Rows } from './rows.ts';
import type { Source } from './source.ts';
import { Store } from './store.ts';
import { type Header, type RowReader, describeHeader, readSheet, readTable } from './table.ts';
import { TextStream } from './text.ts';
import { type Tracks, median } from './tracks.ts';

export type { Source };

interface Reading {
  readonly header: Header;
  readonly layout: Layout;
  readonly rows: Rows;
  readonly description: string;
  readonly fps?: number;
}

export const OWN_HEADER = 't,id,x,y,z,vx,vy,vz';

async function readFile(
  source: Source,
  hints: Hints,
  store: Store,
  isOneOfSeveral: boolean,
): Promise<Reading[]> {
  let begun!: Omit<Reading, 'description'>;
  const begin =
    (file?: string) =>
    (header: Header): RowReader => {
      const layout = layoutOf(header.columns, hints);
      const names = header.columns.map(({ name }) => name);
      const rows = new Rows(layout, names, store, file);
      begun = { header, layout, rows };
      return (cells, line) => rows.read(cells, line);
    };
  const file = isOneOfSeveral ? source.name : undefined;
  const contents = await openSource(source, hints);
  if ('sheets' in contents) {
    return contents.sheets.map(({ name, description, fps, rows }) => {
      readSheet(rows, hints, begin(contents.sheets.length > 1 ? [file, name].join(' ').trim() : file));
      return { ...begun, description, fps };
    });
  }
  const text = new TextStream(contents.text);
  await readTable(text.pieces(), hints, begin(file));
  const { numbers } = begun.rows;
  for (const column of numbers) column.checkMarks(numbers);
  const commas = numbers.some((column) => column.hasDecimalCommas) ? ', and decimal commas' : '';
  return [
    { ...begun, description: `${text.encoding.toUpperCase()}, ${describeHeader(begun.header)}${commas}` },
  ];
}

const isInFrames = ({ layout }: Reading): boolean => layout.time?.isFrame ?? true;

function timeNote({ layout: { time }, header, rows }: Reading, fps?: number): string {
  if (rows.timing === 'none') return 'With no column for the time, it is all one frame.';
  const column = time && quote(header.columns[time.column].name);
  if (time && !time.isFrame) return `Times are ${column}${fps ? ', so --fps is not needed' : ''}.`;
  const rate = fps ? `at ${fps} a second` : 'and time is counted in frames, as no --fps is given';
  return `${column ? `Frames are ${column}` : 'Each row is a frame'}, ${rate}.`;
}

/** Several files are one recording, such as a file for each fish. */
export async function readTracks(
  sources: readonly Source[],
  hints: Hints = {},
  limit: number = LIMITS.positions,
): Promise<Tracks> {
  const store = new Store(limit);
  const readings: Reading[] = [];
  const isSeveral = sources.length > 1;
  checkFileSize(
    sources.reduce((sum, { size }) => sum + size, 0),
    LIMITS.trackBytes,
  );
  for (const source of sources) {
    readings.push(
      ...(await readFile(source, hints, store, isSeveral).catch((error: unknown) => {
        throw isSeveral && error instanceof InputError
          ? new InputError(`in ${quote(source.name)}, ${error.message}`)
          : error;
      })),
    );
  }
  const [first] = readings;
  if (readings.some((reading) => isInFrames(reading) !== isInFrames(first)))
    throw new InputError('some of the files count frames, and some have times.');
  if (store.count === 0) throw new InputError('it has a header, but no positions under it.');

  const sorted = store.finish();
  const fps = isInFrames(first) ? (hints.fps ?? first.fps) : undefined;
  const times = sorted.times.map((time) => time / (fps ?? 1));
  const interval = median(times.subarray(1).map((time, n) => time - times[n])) ?? 1;
  const { starts, rows } = withMotion({ ...sorted, times }, interval);
  const kept = starts.at(-1);
  if (kept === 0)
    throw new InputError(
      'no fish has a heading. That takes a velocity, or a move between two neighbouring frames. Check --id, and --vx and --vy.',
    );

  const total = (kind: keyof Rows['skipped']): number =>
    readings.reduce((sum, reading) => sum + reading.rows.skipped[kind], 0);
  const [gaps, words] = [total('gaps') + store.count - kept, total('words')];
  const isOwn = first.header.columns.map(({ name }) => name.toLowerCase()).join() === OWN_HEADER;
  const notes = [
    isSeveral && `${sources.length} files are one recording. This is how the first was read.`,
    `${first.description}.`,
    ...first.layout.notes,
    timeNote(first, fps ?? hints.fps),
    gaps > 0 && `Left out as gaps: ${gaps} of ${gaps + kept} positions.`,
    words > 0 && `Lines that were passed over, as notes or totals: ${words}.`,
  ].filter((note) => note !== false);
  const unit = isOwn ? 'model' : isInFrames(first) && !fps ? 'frames' : 'seconds';
  return {
    times,
    starts,
    rows,
    names: sorted.names,
    dimensions: store.deep > 0 ? 3 : 2,
    interval,
    unit,
    notes,
  };
}
