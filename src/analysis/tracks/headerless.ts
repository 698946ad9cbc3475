// What the columns of a table seem to hold, by their numbers alone.
import { isNumeric, valueOf } from './cells.ts';
import { listOfNumbers } from './columns.ts';
import type { Column } from './points.ts';
import { median } from './tracks.ts';

/** The frame and the identity are looked for among so many columns. */
const LEADING = 6;

/** Each column's cells, in the rows that are data. */
function columnsIn(sample: readonly string[][]): string[][] {
  const rows = sample.filter((row) => row.filter((cell) => isNumeric(cell)).length >= 2);
  const width = Math.max(0, ...rows.map((row) => row.findLastIndex((cell) => cell !== '') + 1));
  return Array.from({ length: width }, (_, column) => rows.map((row) => row[column] ?? ''));
}

const numbersOf = (cells: readonly string[]): number[] => cells.map((cell) => valueOf(cell) ?? NaN);
const isLabel = (cells: readonly string[]): boolean => numbersOf(cells).every((value) => !(value % 1));

interface Wide {
  /** What the first column holds, if it is no coordinate. */
  readonly clock?: 'frame' | 'time';
  readonly coordinates: readonly number[][];
}

/** A table with a row for each frame has no identity, and no frame twice. */
function wideOf(columns: readonly string[][]): Wide | undefined {
  const [first = [], ...rest] = columns.map(numbersOf);
  const steps = first.slice(1).map((value, n) => value - first[n]);
  const usual = median(steps) ?? 0;
  const isClock = first[0] >= 0 && steps.every((step) => step > 0) && first[0] <= 1e4 * usual;
  const isFixedLabel = (cells: readonly string[]): boolean => isLabel(cells) && new Set(cells).size === 1;
  if (columns.slice(0, 2).some(isFixedLabel)) return undefined;
  const isEven = rest.length % 2 === 0;
  if (isClock && (isLabel(columns[0]) || isEven || first[0] <= usual))
    return { clock: isLabel(columns[0]) ? 'frame' : 'time', coordinates: rest };
  return columns.slice(0, 2).some(isLabel) || new Set(first).size < first.length / 2
    ? undefined
    : { coordinates: [first, ...rest] };
}

/** How many axes each fish has, if the columns show it: those of one axis are far more alike than any others. */
function axesOf({ coordinates }: Wide): number | undefined {
  const unlikeness = [1, 2, 3].map((stride) => {
    const apart = coordinates
      .slice(stride)
      .flatMap((column, n) => column.map((value, row) => Math.abs(value - coordinates[n][row])))
      .filter(Number.isFinite);
    return apart.length > 0 ? apart.reduce((sum, value) => sum + value, 0) / apart.length : Infinity;
  });
  return [2, 3].find(
    (axes) =>
      coordinates.length % axes === 0 &&
      unlikeness.every((other, n) => n === axes - 1 || 2 * unlikeness[axes - 1] < other),
  );
}

/** Names for the columns of a table that plainly has the frame or the time, and then each fish's position. */
export function wideColumnsOf(sample: readonly string[][]): { columns: Column[]; note: string } | undefined {
  const wide = wideOf(columnsIn(sample));
  const axes = wide?.clock && axesOf(wide);
  if (!axes) return undefined;
  const names = wide.coordinates.map((_, n) => `${'xyz'[n % axes]}${Math.floor(n / axes) + 1}`);
  return {
    columns: [wide.clock, ...names].map((name) => ({ name })),
    note: `Its columns are taken for the ${wide.clock}, and then ${axes === 2 ? 'x and y' : 'x, y and z'} of each fish. If that is wrong, give it a header, or give --x and --y the columns' numbers.`,
  };
}

function wideFlags(wide: Wide, first: number): string[] {
  const { clock, coordinates: all } = wide;
  const axes = axesOf(wide) ?? (all.length % 2 === 1 && all.length % 3 === 0 ? 3 : 2);
  const fish = Math.floor(all.length / axes);
  const lists = Array.from({ length: fish > 0 ? axes : 0 }, (_, axis) => {
    const numbers = Array.from({ length: fish }, (__, n) => first + (clock ? 1 : 0) + axis + axes * n);
    return `--${'xyz'[axis]} ${listOfNumbers(numbers)}`;
  });
  return clock && fish > 0 ? [`--${clock} ${first}`, ...lists] : lists;
}

/** The frame and the identity are the two columns by which the fish move least from one row to their next. */
function longFlags(columns: readonly string[][], first: number): string[] {
  const fraction = columns.findIndex((cells, n) => n >= 2 && !isLabel(cells));
  const x = fraction >= 0 && fraction < columns.length - 1 ? fraction : Math.min(2, columns.length - 2);
  if (x < 0) return [];
  const [xs, ys] = [x, x + 1].map((column) => numbersOf(columns[column]));
  const leading = columns.slice(0, Math.min(x, LEADING));
  let best = { step: Infinity, flags: [] as string[] };
  leading.forEach((clock, frame) =>
    leading.forEach((ids, id) => {
      const times = numbersOf(clock);
      const isUnique = new Set(ids.map((name, row) => `${times[row]} ${name}`)).size === ids.length;
      if (id === frame || !isUnique || !isLabel(ids) || times.some(Number.isNaN)) return;
      const steps = ids.flatMap((name, row) => {
        const next = ids.indexOf(name, row + 1);
        return next < 0 ? [] : [Math.hypot(xs[next] - xs[row], ys[next] - ys[row])];
      });
      const step = median(steps.filter(Number.isFinite)) ?? Number.MAX_VALUE;
      const flags = [`--${isLabel(clock) ? 'frame' : 'time'} ${first + frame}`, `--id ${first + id}`];
      // Of two identities that do equally well, the first is likely an arena.
      if (step < best.step || (step === best.step && flags[0] === best.flags[0])) best = { step, flags };
    }),
  );
  return [...best.flags, `--x ${first + x}`, `--y ${first + x + 1}`];
}

/** What to tell someone whose columns have no names that say what they hold. `first` is the number of the first. */
export function adviceFor(sample: readonly string[][], first: number): string {
  const columns = columnsIn(sample);
  const wide = wideOf(columns);
  const flags = wide ? wideFlags(wide, first) : longFlags(columns, first);
  const names = wide ? 'frame,x1,y1,x2,y2' : 'frame,id,x,y';
  const guess = flags.length > 0 ? ` They look like: ${flags.join(' ')}` : '';
  return `Give it one, with names such as ${names}, or name the columns by number.${guess}`;
}
