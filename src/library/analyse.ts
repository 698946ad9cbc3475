// Reads and measures a user's tracks, with the code of `baitball analyse`.
import * as z from 'zod/mini';
import { COLUMN_FLAGS, type Flag } from '../analysis/tracks/hints.ts';
import { Playhead } from '../analysis/tracks/playhead.ts';
import { readTracks } from '../analysis/tracks/read.ts';
import { type Source, sourceOf } from '../analysis/tracks/source.ts';
import { Summariser } from '../analysis/tracks/summary.ts';
import { isRecord, list, number, read, readBy, record, text } from '../scenario/fields.ts';
import { InputError, quote } from '../scenario/input-error.ts';
import { modelName } from '../scenario/schema.ts';
import { copyOf } from './columns.ts';
import type { Analysis, TrackMeasures } from './track-types.ts';

const MOST_MISSING = 1000;

const typed = readBy((input, refuse) =>
  typeof input === 'string' || typeof input === 'number'
    ? String(input)
    : refuse(`must be text or a number, not ${quote(input)}.`),
);
const [name, positive] = [z.optional(typed), z.optional(number([1e-6, 1e9]))];

const OPTIONS = record({
  ...(Object.fromEntries(COLUMN_FLAGS.map((flag) => [flag, name])) as Record<Flag, typeof name>),
  fps: positive,
  model: z.optional(modelName),
  linkDistance: positive,
  part: z.optional(text()),
  arena: name,
  missing: z.optional(list(typed, MOST_MISSING)),
  minScore: z.optional(number([-1e9, 1e9])),
});

/**
 * A user's objects may come from another frame or realm, so they are recognised by their members, not by
 * `instanceof`.
 */
function sourceFor(file: unknown): Source {
  if (isRecord(file) && typeof file.name === 'string') {
    const data = file.data ?? file;
    if (ArrayBuffer.isView(data))
      return sourceOf(file.name, new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
    if (isRecord(data) && typeof data.stream === 'function')
      return sourceOf(file.name, data as unknown as Blob);
    if (isRecord(data) && 'byteLength' in data)
      return sourceOf(file.name, new Uint8Array(data as unknown as ArrayBuffer));
  }
  throw new InputError('each file must be a File, or { name, data } with a Blob or bytes as its data.');
}

export async function analyseFiles(files: unknown, given: unknown): Promise<Analysis> {
  const options = read(OPTIONS, given, 'options');
  const isList = typeof files === 'object' && files !== null && Symbol.iterator in files;
  const sources = (isList ? [...(files as Iterable<unknown>)] : [files]).map(sourceFor);
  if (sources.length === 0) throw new InputError('there is no file to read.');
  const tracks = await readTracks(sources, options).catch((error: unknown) => {
    const isUnnamed = error instanceof InputError && sources.length === 1;
    throw isUnnamed ? new InputError(`${sources[0].name}: ${error.message}`, { cause: error }) : error;
  });
  const { times, names, notes } = tracks;
  const playhead = new Playhead(tracks, options);
  const summariser = new Summariser(playhead);
  for (const frame of times.keys()) {
    playhead.seek(frame);
    summariser.add();
  }
  const summary = summariser.summary();
  return {
    ...summary,
    metrics: summary.metrics as TrackMeasures,
    notes,
    names,
    frame(index) {
      playhead.seek(read(number([0, times.length - 1], true), index, 'the frame'));
      const { measures } = new Summariser(playhead).add();
      return { time: times[index], fish: copyOf(playhead.fish()), measures: measures as TrackMeasures };
    },
  };
}
