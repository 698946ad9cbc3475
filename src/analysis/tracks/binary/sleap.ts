// SLEAP's analysis HDF5: every part of every animal in every frame.
import { InputError, quote } from '../../../scenario/input-error.ts';
import type { Sheet } from '../source.ts';
import { checkCount, checkFish, textOf } from './array-sheet.ts';
import {
  LONGEST_NAME,
  type NdArray,
  cellsOf,
  describeShape,
  productOf,
  sliceOf,
  transposed,
} from './array.ts';
import { damaged } from './faults.ts';
import type { Hdf5File } from './hdf5-file.ts';

const WHAT = 'HDF5 file of SLEAP’s';
/** The order in which the axes are wanted, and that in which SLEAP writes them where a `dims` attribute gives no other. */
const AXES = { wanted: ['frame', 'track', 'node', 'xy'], usual: ['track', 'xy', 'node', 'frame'] };

async function readInOrder(file: Hdf5File, name: string, rank: number): Promise<NdArray | undefined> {
  const array = await file.dataset(name);
  if (!array) return undefined;
  const wanted = AXES.wanted.slice(0, rank);
  const stated = await file.attribute(name, 'dims');
  const given: readonly string[] =
    (stated && productOf(stated.shape) <= rank
      ? cellsOf(stated).join().slice(0, LONGEST_NAME).match(/\w+/g)
      : null) ?? AXES.usual.filter((axis) => wanted.includes(axis));
  const axes = wanted.map((axis) => given.indexOf(axis));
  if (array.shape.length !== rank || given.length !== rank || axes.includes(-1))
    throw damaged(
      WHAT,
      `${quote(name)} has the shape ${describeShape(array.shape)} and the axes ${quote(given.join(', '))}`,
    );
  return transposed(array, axes);
}

async function namesIn(file: Hdf5File, name: string, count: number): Promise<string[]> {
  const array = await file.dataset(name);
  const length = array ? productOf(array.shape) : 0;
  // One animal that was not tracked has no name.
  if (length === 0) return Array.from({ length: count }, (_, n) => String(n));
  if (length !== count) throw damaged(WHAT, `it has ${length} of ${quote(name)} for ${count} in "tracks"`);
  const names = cellsOf(array!).map((each) => String(each).slice(0, LONGEST_NAME));
  // SLEAP lets two tracks have one name.
  return new Set(names).size === count ? names : names.map((each, n) => `${each} (${n + 1})`);
}

const cellAt = ({ strides, at }: NdArray, frame: number, track: number, node: number): number | string =>
  at(frame * strides[0] + track * strides[1] + node * strides[2]);

/** The first and the last frame in which a track is seen. Tracks are often short pieces, and the rest of the video is no gap in them. */
function spanOf(x: NdArray, track: number, nodes: readonly string[]): [first: number, last: number] {
  const isSeen = (frame: number): boolean =>
    nodes.some((_, node) => !Number.isNaN(cellAt(x, frame, track, node)));
  let [first, last] = [0, x.shape[0] - 1];
  while (first <= last && !isSeen(first)) first++;
  while (last > first && !isSeen(last)) last--;
  return [first, last];
}

function* rowsOf(
  values: readonly NdArray[],
  tracks: readonly string[],
  nodes: readonly string[],
): Generator<string[]> {
  yield ['frame', 'id', 'part', 'x', 'y', 'score'].slice(0, 3 + values.length);
  const spans = tracks.map((_, track) => spanOf(values[0], track, nodes));
  for (let frame = 0; frame < values[0].shape[0]; frame++)
    for (const [track, [first, last]] of spans.entries()) {
      if (frame < first || frame > last) continue;
      for (const [node, part] of nodes.entries())
        yield [
          String(frame),
          tracks[track],
          part,
          ...values.map((array) => textOf(cellAt(array, frame, track, node))),
        ];
    }
}

export async function readSleap(file: Hdf5File): Promise<Sheet> {
  const points = await readInOrder(file, 'tracks', 4);
  if (!points)
    throw new InputError('its "tracks" is no array of numbers, as it is in SLEAP’s analysis HDF5.');
  const [frames, animals, parts, axes] = points.shape;
  if (axes !== 2) throw damaged(WHAT, `"tracks" has ${axes} coordinates for a point`);
  checkCount(Math.sign(frames * animals * parts));
  checkFish(animals * parts);
  const scores = await readInOrder(file, 'point_scores', 3);
  if (scores && scores.shape.join() !== [frames, animals, parts].join())
    throw damaged(WHAT, '"point_scores" does not have the shape of "tracks"');
  const [tracks, nodes] = [
    await namesIn(file, 'track_names', animals),
    await namesIn(file, 'node_names', parts),
  ];
  return {
    description: `SLEAP’s analysis HDF5, with ${frames} frames of ${animals} track${animals === 1 ? '' : 's'}`,
    rows: rowsOf([sliceOf(points, 0), sliceOf(points, 1), ...(scores ? [scores] : [])], tracks, nodes),
  };
}
