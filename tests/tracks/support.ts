import { readTracks } from '../../src/tracks/read.ts';
import { frameOf } from '../../src/tracks/tracks.ts';

export function sourceOf(content: string | Buffer, name = 'tracks.csv', chunk = 1 << 16) {
  const bytes = Buffer.from(content);
  return {
    name,
    size: bytes.length,
    async *stream() {
      for (let at = 0; at < bytes.length; at += chunk) yield bytes.subarray(at, at + chunk);
    },
  };
}

export const read = (content, hints = {}, limit?) => readTracks([sourceOf(content)], hints, limit);

/** Each frame's time and fish, as plain lists. */
export const plain = (tracks) =>
  Array.from(tracks.times, (time, frame) => {
    const { id, position, heading, speed } = frameOf(tracks, frame);
    return [
      time,
      ...[id, position, heading, speed].map((column) => Array.from(column, (value: number) => value + 0)),
    ];
  });

export const csv = (header: string, rows: readonly (readonly (number | string)[])[]) =>
  `${[header, ...rows.map((row) => row.join())].join('\n')}\n`;

export const countOf = (tracks): number => tracks.starts.at(-1);
export const notesOf = (tracks): string => tracks.notes.join('\n');
