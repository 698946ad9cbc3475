// Tells whose an HDF5 file is.
import { InputError } from '../../../scenario/input-error.ts';
import type { Hints } from '../hints.ts';
import type { Sheet } from '../source.ts';
import { sheetOf } from './array-sheet.ts';
import type { NdArray } from './array.ts';
import { readDeepLabCut } from './deeplabcut.ts';
import { listOf } from './faults.ts';
import { Hdf5File } from './hdf5-file.ts';
import type { Reader } from './open.ts';
import { readSleap } from './sleap.ts';

/** A table of pandas is looked for in so many of the first groups. */
const GROUPS = 8;

async function readIdtracker(file: Hdf5File, trajectories: NdArray, hints: Hints): Promise<Sheet> {
  const arrays = new Map([['trajectories', trajectories]]);
  for (const name of ['frames_per_second', 'identities_labels']) {
    const attribute = await file.attribute('/', name);
    if (attribute) arrays.set(name, attribute);
  }
  return sheetOf(arrays, 'An HDF5 file', hints);
}

async function readAny(file: Hdf5File, hints: Hints): Promise<Sheet> {
  const names = await file.names('/');
  const has = (...wanted: string[]): boolean => wanted.every((name) => names.includes(name));
  if (has('frames', 'instances', 'videos_json'))
    throw new InputError(
      'it is a project of SLEAP’s, .slp. In SLEAP, export its analysis HDF5 or CSV, and open that.',
    );
  if (has('tracks', 'node_names')) return readSleap(file);
  const trajectories = has('trajectories') && (await file.dataset('trajectories'));
  if (trajectories) return readIdtracker(file, trajectories, hints);
  const tables: string[] = [];
  for (const name of names.slice(0, GROUPS))
    if ((await file.kindOf(name)) === 'group' && (await file.attribute(name, 'pandas_type')))
      tables.push(name);
  if (tables.length > 1)
    throw new InputError(`it has several tables of pandas: ${listOf(tables)}. Save one of them as CSV.`);
  if (tables.length === 1) return readDeepLabCut(file, tables[0]);
  throw new InputError(
    `it is an HDF5 file with ${listOf(names)} in it, and is not idtracker.ai’s, SLEAP’s or DeepLabCut’s. Save its positions as "trajectories", with the shape (frames, fish, 2 or 3), or as CSV.`,
  );
}

export const readHdf5: Reader = async (bytes, hints, memory) => [
  await Hdf5File.use(bytes, memory, (file) => readAny(file, hints)),
];
