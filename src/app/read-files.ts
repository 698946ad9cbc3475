// Reads a visitor's tracks, within the page's limits.
import { readTracks } from '../analysis/tracks/read.ts';
import { sourceOf } from '../analysis/tracks/source.ts';
import { InputError } from '../scenario/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';
import type { TrackReader } from './protocol.ts';

/** The limit in bytes on a binary file, and on its arrays. */
const MEMORY = 2 ** 28;

/** The reader's messages may name command-line flags, which the page lacks. This adds where to give them. */
const withFlagHint = (sentences: readonly string[]): readonly string[] =>
  sentences.some((sentence) => /(^|\s)--[a-z]/.test(sentence))
    ? [
        ...sentences,
        '(These flags belong to the command “baitball analyse”. Its --tracks writes a file that this page opens.)',
      ]
    : sentences;

export const readFiles: TrackReader = async (files) => {
  const sources = files.map((file) => ({ ...sourceOf(file.name, file), memory: MEMORY }));
  try {
    const tracks = await readTracks(sources, {}, LIMITS.pagePositions);
    return { ...tracks, notes: withFlagHint(tracks.notes) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(withFlagHint([error.message]).join(' ')) : error;
  }
};
