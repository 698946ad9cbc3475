// Reads a visitor's tracks, within the page's limits.
import { LIMITS } from '../scenario/limits.ts';
import { readTracks } from '../tracks/read.ts';
import { sourceOf } from '../tracks/source.ts';
import type { TrackReader } from './protocol.ts';

/** The most bytes of a binary file, and of its arrays. */
const MEMORY = 2 ** 28;

export const readFiles: TrackReader = (files) =>
  readTracks(
    files.map((file) => ({ ...sourceOf(file.name, file), memory: MEMORY })),
    {},
    LIMITS.pagePositions,
  );
