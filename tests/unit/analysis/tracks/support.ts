import { readTracks } from '../../../../src/analysis/tracks/read.ts';
import { frameOf } from '../../../../src/analysis/tracks/tracks.ts';
import { range } from '../../../support/simulate.ts';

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

/** Rows for `fish` fish that swim 2 a frame, from what `cells` makes of the frame, the fish and its position. */
export const long = (header, cells, fish = 3, frames = 6) =>
  csv(
    header,
    range(frames).flatMap((frame) =>
      range(fish).map((id) => cells(frame, id, 200.5 + 2 * frame, 100.5 + 10 * id)),
    ),
  );
export const wide = (header, cells, fish = 3) =>
  csv(
    header,
    range(6).map((frame) => [
      frame,
      ...range(fish).flatMap((id) => cells(200.5 + 2 * frame, 100.5 + 10 * id)),
    ]),
  );
export const school = async (fish = 3) => plain(await read(long('frame,id,x,y', (...cells) => cells, fish)));
export const [ONE, THREE] = [await school(1), await school()];
