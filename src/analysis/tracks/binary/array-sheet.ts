// From named arrays to the rows of a table, whichever format they came in.
import { InputError, quote } from '../../../scenario/input-error.ts';
import { LIMITS } from '../../../scenario/limits.ts';
import type { Hints } from '../hints.ts';
import { coordinateOf, isFrame, isIdentity, timeliness } from '../names.ts';
import type { Sheet } from '../source.ts';
import { median } from '../tracks.ts';
import { type NdArray, cellsOf, describeShape, productOf, sliceOf, transposed } from './array.ts';
import { listOf } from './faults.ts';

/** An array that is alone in its file has the empty name. */
export type Arrays = ReadonlyMap<string, NdArray>;
export type Named = readonly [name: string, array: NdArray];

const POSITIONS =
  /^(trajectories|trajectory|traj|tracks?|positions?|pos|coords|coordinates|locations?|xyz?)$/i;
const VELOCITIES = /^(velocit(y|ies)|vel)$/i;
const RATE = /^(frames_per_second|frame_?rate|fps)$/i;
const LABELS = 'identities_labels';
/** In bytes. A time or a name is repeated in many rows, so a long text is taken for neither. */
const WIDEST_LABEL = 1024;
/** As in a workbook. */
const MOST_COLUMNS = 16_384;
/** The second axis is taken for the frames if positions change so many times less along it than along the first. */
const SMOOTHER = 4;
/** So many steps are sampled along each axis. */
const SAMPLES = 1000;

const isVectors = ({ shape }: NdArray): boolean => [2, 3].includes(shape.at(-1)!);
const counter = (shape: readonly number[], axis: number): NdArray => ({
  shape,
  strides: shape.map((_, n) => Number(n === axis)),
  at: (place) => place,
});
/** A list for each frame or each fish, repeated along the other axis. */
const spread = ({ strides, at }: NdArray, shape: readonly number[], axis: number): NdArray => ({
  shape,
  strides: shape.map((_, n) => (n === axis ? strides[0] : 0)),
  at,
});
export const componentsOf = (array: NdArray, prefix = ''): Named[] =>
  Array.from({ length: array.shape.at(-1)! }, (_, axis) => [prefix + 'xyz'[axis], sliceOf(array, axis)]);

/** The columns have one shape, of one or two dimensions. A missing number is an empty cell. */
export function* rowsOf(columns: readonly NdArray[], ...header: string[][]): Generator<string[]> {
  yield* header;
  const [outer, inner = 1] = columns[0].shape;
  for (let n = 0; n < outer; n++)
    for (let k = 0; k < inner; k++)
      yield columns.map(({ strides, at }) => textOf(at(n * strides[0] + k * (strides[1] ?? 0))));
}

export const textOf = (cell: number | string): string => (Number.isNaN(cell) ? '' : String(cell));

export function checkCount(count: number): void {
  if (count === 0) throw new InputError('its array is empty.');
  if (count > LIMITS.positions)
    throw new InputError(
      `it has room for ${count} positions, which is past the limit of ${LIMITS.positions}.`,
    );
}

export function checkFish(count: number): void {
  if (count > LIMITS.count)
    throw new InputError(
      `it has ${count} fish or parts in a frame, which is past the limit of ${LIMITS.count}.`,
    );
}

function tableOf(columns: readonly Named[], description: string): Sheet {
  checkCount(productOf(columns[0][1].shape));
  if (columns.length > MOST_COLUMNS)
    throw new InputError(`it has ${columns.length} columns, which is past the limit of ${MOST_COLUMNS}.`);
  return {
    description,
    rows: rowsOf(
      columns.map(([, array]) => array),
      columns.map(([name]) => name),
    ),
  };
}

/** The median distance in x and y from one position to the next along an axis. */
function usualStep([x, y]: readonly NdArray[], axis: number): number {
  const [along, across] = [x.shape[axis] - 1, x.shape[1 - axis]];
  const count = Math.min(SAMPLES, along * across);
  const steps = Array.from({ length: count }, (_, n) => {
    const [step, line] = [Math.floor((n * along) / count), n % across];
    const changes = [x, y].map(({ strides, at }) => {
      const place = step * strides[axis] + line * strides[1 - axis];
      return Number(at(place + strides[axis])) - Number(at(place));
    });
    return Math.hypot(...changes);
  });
  return median(steps.filter(Number.isFinite)) ?? NaN;
}

/** Columns that each have a value for every fish in every frame, with any lists of the times and the identities. */
function gridOf(given: readonly Named[], arrays: Arrays, what: string, isOrdered = false): Sheet {
  const [first, second] = given[0][1].shape;
  checkCount(first * second);
  const lists = [...arrays].filter(
    ([, { shape, strides }]) => shape.length === 1 && strides[0] <= WIDEST_LABEL,
  );
  const clocks = lists.filter(([name]) => isFrame(name) || timeliness(name) > 0);
  const hasClock = (length: number): boolean => clocks.some(([, { shape }]) => shape[0] === length);
  const places = given.filter(([name]) => coordinateOf(name)?.kind === 'position').map(([, array]) => array);
  const isSmootherAcross = (): boolean =>
    places.length > 1 && SMOOTHER * usualStep(places, 1) < usualStep(places, 0);
  const isSwapped =
    !isOrdered && !hasClock(first) && (hasClock(second) || (second > first && isSmootherAcross()));
  const columns = given.map(([name, array]): Named => [name, isSwapped ? transposed(array, [1, 0]) : array]);
  const { shape } = columns[0][1];
  const [frames, fish] = shape;
  checkFish(fish);
  const times = clocks.filter(([, array]) => array.shape[0] === frames);
  const [, labels] =
    lists.find(([name, array]) => (name === LABELS || isIdentity(name)) && array.shape[0] === fish) ?? [];
  const isLabelled = labels && new Set(cellsOf(labels)).size === fish;
  const has = (test: (name: string) => boolean): boolean => given.some(([name]) => test(name));
  const leading: Named[] = times.map(([name, array]) => [name, spread(array, shape, 0)]);
  if (times.length === 0 && !has(isFrame)) leading.push(['frame', counter(shape, 0)]);
  if (!has(isIdentity)) leading.push(['id', isLabelled ? spread(labels, shape, 1) : counter(shape, 1)]);
  const order = isSwapped
    ? `${fish} fish and then ${frames} frames`
    : `${frames} frames and then ${fish} fish`;
  const isGuess = !isOrdered && times.length === 0 && !isLabelled && leading.length === 2;
  const remedy = isGuess ? '. If it is the other way round, give --frame id --id frame' : '';
  return tableOf([...leading, ...columns], `${what}, whose axes are ${order}${remedy}`);
}

function stackOf([name, array]: Named, arrays: Arrays, what: string): Sheet {
  const [, velocity] =
    [...arrays].find(([other, { shape }]) => VELOCITIES.test(other) && shape.join() === array.shape.join()) ??
    [];
  const columns = [...componentsOf(array), ...(velocity ? componentsOf(velocity, 'v') : [])];
  const isIdtracker = name === 'trajectories' && arrays.has('frames_per_second');
  return gridOf(columns, arrays, name === '' ? what : `${what} with the array ${quote(name)}`, isIdtracker);
}

/** An array of two dimensions has no header, so only one of two columns speaks for itself. */
function matrixOf([, array]: Named, what: string, hints: Hints): Sheet {
  const [rows, width] = array.shape;
  checkCount(rows * Math.sign(width));
  if (width === 2 && hints.x === undefined)
    return tableOf(componentsOf(array), `${what}, with one fish’s x and y in each row`);
  if (hints.x === undefined || width > MOST_COLUMNS)
    throw new InputError(
      `its array of shape ${describeShape(array.shape)} does not say what its columns hold. Name them by their numbers from 1, as in --frame 1 --id 2 --x 3 --y 4, or save it with the shape (frames, fish, 2 or 3).`,
    );
  const columns = Array.from({ length: width }, (_, n): Named => [String(n + 1), sliceOf(array, n)]);
  return tableOf(columns, `${what}, with ${rows} rows of ${width} columns`);
}

/** The arrays that have the shape of the x and the y. Lists of vectors are taken apart first. */
function columnsOf(arrays: Arrays, hints: Hints): Named[] {
  const all = [...arrays].flatMap(([name, array]): Named[] => {
    const prefix = POSITIONS.test(name) ? '' : VELOCITIES.test(name) ? 'v' : undefined;
    return prefix !== undefined && array.shape.length === 2 && isVectors(array)
      ? componentsOf(array, prefix)
      : [[name, array]];
  });
  const isX = (name: string): boolean => {
    const { kind, axis } = coordinateOf(name) ?? {};
    return kind === 'position' && axis === 0;
  };
  const usable = all.filter(([, { shape }]) => shape.length === 1 || shape.length === 2);
  const [, x] =
    usable.find(([name]) => name.toLowerCase() === hints.x?.trim().toLowerCase()) ??
    usable
      .filter(([name]) => isX(name))
      .toSorted(([, a], [, b]) => productOf(b.shape) - productOf(a.shape))[0] ??
    [];
  const columns = usable.filter(([, { shape }]) => shape.join() === x?.shape.join());
  return columns.length > 1 ? columns : [];
}

function chosenSheet(arrays: Arrays, what: string, hints: Hints): Sheet {
  const all = [...arrays];
  const stacks = all.filter(
    ([name, array]) => array.shape.length === 3 && isVectors(array) && !VELOCITIES.test(name),
  );
  const named = stacks.filter(([name]) => POSITIONS.test(name));
  if (named.length === 1) return stackOf(named[0], arrays, what);
  const columns = columnsOf(arrays, hints);
  const listed = `${what} with ${columns.length} arrays as columns`;
  if (columns.length > 0)
    return columns[0][1].shape.length === 2 ? gridOf(columns, arrays, listed) : tableOf(columns, listed);
  if (stacks.length === 1) return stackOf(stacks[0], arrays, what);
  if (stacks.length > 1)
    throw new InputError(
      `its arrays ${listOf(stacks.map(([name]) => name))} could each be the positions. Save only one, or name only one "positions".`,
    );
  const large = all.filter(([, { shape }]) => shape.length > 1 || shape[0] > 1);
  if (large.length === 1 && large[0][1].shape.length === 2) return matrixOf(large[0], what, hints);
  if (all.length === 1)
    throw new InputError(
      `its array has the shape ${describeShape(all[0][1].shape)}. Save the positions with the shape (frames, fish, 2 or 3).`,
    );
  throw new InputError(
    `it has no array of the shape (frames, fish, 2 or 3), and no x and y of one length. Its arrays of numbers or text are: ${listOf([...arrays.keys()])}. Name two with --x and --y.`,
  );
}

/** `what` starts the note, such as "A NumPy file". */
export function sheetOf(arrays: Arrays, what: string, hints: Hints): Sheet {
  const [, rate] = [...arrays].find(([name, { shape }]) => RATE.test(name) && productOf(shape) === 1) ?? [];
  const fps = Number(rate?.at(0));
  return { ...chosenSheet(arrays, what, hints), fps: fps >= 1e-6 && fps <= 1e9 ? fps : undefined };
}
