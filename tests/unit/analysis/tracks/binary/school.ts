// The school that `make-files.py` has written in every format, as text.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readTracks } from '../../../../../src/analysis/tracks/read.ts';
import { sourceOf } from '../../../../../src/analysis/tracks/source.ts';
import { range } from '../../../../support/simulate.ts';

export const pathOf = (name) => fileURLToPath(new URL(`files/${name}`, import.meta.url));
export const bytesOf = (name) => readFileSync(pathOf(name));
export const TREX = ['trex0.npz', 'trex1.npz', 'trex2.npz'];

/** Three fish in twelve frames. The second is not seen in frame 5, except in arrays of whole numbers. */
export function schoolText({ hasGap = true, axes = 2, isTail = false, count = 3 } = {}) {
  const rows = range(12).flatMap((frame) =>
    range(count).map((fish) => {
      const [x, y, z] = [
        10 + 30 * fish + frame * (3 - fish),
        40 + 25 * fish + Math.floor((frame * (frame + 4) * (fish - 1)) / 8),
        5 + fish * (frame + 1),
      ];
      const place = isTail ? [y + 2, x + 2] : [x, y, z].slice(0, axes);
      return [frame, fish, ...place.map((part) => (hasGap && frame === 5 && fish === 1 ? '' : part))];
    }),
  );
  return [['frame', 'id', 'x', 'y', 'z'].slice(0, 2 + axes), ...rows].join('\n') + '\n';
}

/** Reads bytes under a name that says nothing of their format. */
export const readBytes = (bytes: Uint8Array, hints = {}) =>
  readTracks([sourceOf('tracks.csv', bytes)], hints);

export const readFiles = (names: string[], hints = {}) =>
  readTracks(
    names.map((name) => sourceOf(name, bytesOf(name))),
    hints,
  );

/** A .npy file with this header. */
export function npyOf(descr: string, shape: string, data: Uint8Array = Buffer.alloc(0)) {
  const header = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape}), }\n`;
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(header.length)}\0${header}`, 'latin1'),
    data,
  ]);
}
