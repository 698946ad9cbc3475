// The time of each frame, and where it came from.
import { InputError } from '../../scenario/input-error.ts';
import { evenTimes, evenTimesAlone } from './frame-rate.ts';
import type { Hints } from './hints.ts';
import type { Reading } from './reading.ts';
import type { Store } from './store.ts';

export interface Clock {
  /** One for each of the store's times. */
  readonly times: Float64Array;
  /** Whether they count frames, at a rate that is not known. */
  readonly isInFrames: boolean;
  readonly note: string;
}

const countsFrames = ({ layout }: Reading): boolean => layout.time?.isFrame ?? true;

function clockOfFrames(readings: readonly Reading[], store: Store, hints: Hints): Clock {
  const [{ layout, positions }] = readings;
  const rates = [...new Set(readings.flatMap(({ fps }) => fps ?? []))];
  if (hints.fps === undefined && rates.length > 1)
    throw new InputError(
      `the files have different rates, ${rates.join(' and ')} frames a second. Give one with --fps.`,
    );
  const fps = hints.fps ?? rates[0];
  const source = hints.fps === undefined ? ', as the file says. --fps sets another rate' : '';
  const rate = fps ? `at ${fps} a second${source}` : 'and time is counted in frames, as no --fps is given';
  return {
    times: Float64Array.from(store.times, (frame) => frame / (fps ?? 1)),
    isInFrames: !fps,
    note:
      positions.timing === 'none'
        ? 'With no column for the time, it is all one frame.'
        : `${layout.time ? `Frames are ${layout.columns.list([layout.time.column])}` : 'Each row is a frame'}, ${rate}.`,
  };
}

export function clockOf(readings: readonly Reading[], store: Store, hints: Hints): Clock {
  const [first] = readings;
  if (readings.some((reading) => countsFrames(reading) !== countsFrames(first)))
    throw new InputError('some of the files count frames, and some have times.');
  if (countsFrames(first)) return clockOfFrames(readings, store, hints);

  const { column, seconds, frames } = first.layout.time!;
  const name = first.layout.columns.list([column]);
  const decimals = readings.reduce((most, { positions }) => Math.max(most, positions.decimals), 0);
  const even =
    frames !== undefined
      ? evenTimes(store.times, store.frames, seconds * 10 ** -decimals)
      : hints.time === undefined
        ? evenTimesAlone(store.times, hints.fps)
        : undefined;
  if (!even) {
    const note = `Times are ${name}${hints.fps ? ', so --fps is not needed' : ''}.`;
    return { times: Float64Array.from(store.times), isInFrames: false, note };
  }
  const rate = `at ${Number(even.fps.toPrecision(6))} a second`;
  const note =
    frames === undefined
      ? `Times are ${name}, which are rounded, so they are made even, ${rate}.`
      : `Frames are ${first.layout.columns.list([frames])}, ${rate}, which is the rate of the rounded times in ${name}. --fps sets another.`;
  return {
    times: even.times,
    isInFrames: false,
    note: `${note} --time ${name} keeps the times as they are.`,
  };
}
