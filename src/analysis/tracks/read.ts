// From the files of a tracker to tracks. docs/research/tracks.md says which layouts it knows.
import { InputError, quote } from '../../scenario/input-error.ts';
import { checkFileSize } from '../../scenario/json.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { Arenas } from './arenas.ts';
import { clockOf } from './clock.ts';
import { Gaps, KEEP_ALL, counted } from './gaps.ts';
import { type Hints, mayGuess } from './hints.ts';
import { withMotion } from './motion.ts';
import type { Positions } from './positions.ts';
import {
  type Reading,
  adviceOnRepeats,
  describeReading,
  partNotes,
  readFile,
  refuseEmpty,
} from './reading.ts';
import type { Source } from './source.ts';
import { type Stored, Store, TwiceError } from './store.ts';
import { type Tracks, median } from './tracks.ts';

export type { Source };

export const OWN_HEADER = 't,id,x,y,z,vx,vy,vz';

function finish(store: Store, times: Float64Array, readings: readonly Reading[]): Stored {
  try {
    return store.finish(times);
  } catch (error) {
    throw error instanceof TwiceError
      ? new InputError(`${error.message} ${adviceOnRepeats(readings)}`)
      : error;
  }
}

/** A z of 0 throughout is what a tracker of flat pictures writes. Our own tracks, which have a vz, stay in three dimensions. */
function dimensionsOf(
  { hasDepth, sorted: { position } }: Stored,
  [first]: readonly Reading[],
  hints: Hints,
): 2 | 3 {
  if (!hasDepth) return 2;
  if (hints.z !== undefined || first.positions.part.slots[0].velocity) return 3;
  return position.some((value, at) => at % 3 === 2 && value !== 0) ? 3 : 2;
}

/** Several files are one recording, such as a file for each fish. */
export async function readTracks(
  sources: readonly Source[],
  hints: Hints = {},
  limit: number = LIMITS.positions,
): Promise<Tracks> {
  const recording = { hints, store: new Store(limit), arenas: new Arenas(hints.arena) };
  const { store, arenas } = recording;
  const readings: Reading[] = [];
  const isSeveral = sources.length > 1;
  checkFileSize(
    sources.reduce((sum, { size }) => sum + size, 0),
    LIMITS.trackBytes,
  );
  for (const source of sources) {
    readings.push(
      ...(await readFile(source, recording, isSeveral).catch((error: unknown) => {
        throw isSeveral && error instanceof InputError
          ? new InputError(`in ${quote(source.name)}, ${error.message}`)
          : error;
      })),
    );
  }
  const arenaNote = arenas.check();
  const [first] = readings;
  if (!first) throw new InputError('there is no table to read.');
  const clock = clockOf(readings, store, hints);
  if (store.count === 0) refuseEmpty(readings);

  const stored = finish(store, clock.times, readings);
  const { times } = stored.sorted;
  const interval = median(times.subarray(1).map((time, n) => time - times[n])) ?? 1;
  const slots = readings.map(({ positions }) => positions.part.slots[0]);
  const gaps = new Gaps(stored.sorted, interval);
  gaps.find(
    hints,
    readings.flatMap(({ positions }) => positions.ending ?? []),
    slots.some(({ velocity }) => !velocity),
  );
  const dimensions = dimensionsOf({ ...stored, sorted: gaps.sorted }, readings, hints);
  const { starts, rows } = withMotion(gaps.sorted, interval);
  const kept = starts.at(-1);
  if (kept === 0)
    throw new InputError(
      `no fish has a heading. That takes a velocity, or a move between two neighbouring frames. Check --id, and --vx and --vy. ${[...partNotes(first), ...gaps.notes].join(' ')}`.trim(),
    );

  const total = (kind: keyof Positions['counts']): number =>
    readings.reduce((sum, { positions }) => sum + positions.counts[kind], 0);
  const [all, named, invalid] = [total('all'), total('named'), total('invalid')];
  const words = readings.reduce((sum, reading) => sum + reading.rows.words, 0);
  const cutLines = [
    ...readings.flatMap((reading) => reading.rows.cutLine ?? []),
    ...gaps.cutLines,
    ...stored.cutLines,
  ];
  const [last, before] = [1, 2].map((n) => starts.at(-n) - (starts.at(-n - 1) ?? NaN));
  const isLastFrameCut = cutLines.length > 0 && last < before;
  const notes = [
    isSeveral && `${sources.length} files are one recording. This is how the first was read.`,
    ...describeReading(first),
    ...new Set(readings.flatMap(partNotes)),
    arenaNote,
    clock.note,
    hints.minScore !== undefined &&
      slots.every(({ score }) => score === undefined) &&
      'It has no column of scores, so --min-score does nothing. --score names one.',
    named > 0 && `Taken for gaps: ${counted(named, 'position')} with a value that means none.`,
    invalid > 0 &&
      `Taken for gaps: ${counted(invalid, 'position')} that the tracker marks as missing or to be ignored. ${KEEP_ALL}`,
    stored.untracked > 0 &&
      `Taken for gaps: ${counted(stored.untracked, 'position')} with the identity -1, which several have at once.`,
    ...gaps.notes,
    cutLines.length > 0 &&
      `The last line, ${cutLines.join(' and ')}, seems to be cut off, so its end is taken for a gap${isLastFrameCut ? ', and the last frame is not measured' : ''}.${mayGuess(hints) ? ` ${KEEP_ALL}` : ''}`,
    all > kept && `Left out as gaps: ${all - kept} of ${all} positions.`,
    words > 0 && `Lines that were passed over, as notes or totals: ${words}.`,
  ].filter((note) => typeof note === 'string');
  const isOwn = first.header.columns.map(({ name }) => name.toLowerCase()).join() === OWN_HEADER;
  const unit = isOwn ? 'model' : clock.isInFrames ? 'frames' : 'seconds';
  return { times, starts, rows, names: gaps.sorted.names, dimensions, interval, unit, isLastFrameCut, notes };
}
