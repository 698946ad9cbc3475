// Finds the numbers that a tracker writes for "not seen", such as 0,0 or -1,-1, and tells them from a fish that is really there.
import { type Paths, boundsOf } from './paths.ts';

/**
 * In a fish's own steps, the distance from its path at which a suspect point is a placeholder: where the value is one
 * elsewhere; where it is far from both sides; where it starts or ends the path; and where one side alone shows it.
 */
const OFF_PATH = { known: 2, between: 3, atEnd: 5, plain: 25 };
/** In usual steps: how far a placeholder in one axis alone lies from all other values, and from its fish's own. */
const ALONE = { others: 5, own: 10 };

const NINES = [
  99, 999, 9999, 99_999, 999_999, 9_999_999, 99_999_999, 999_999_999, 99.9, 99.99, 999.9, 999.99, 9999.9,
];
const ROUND = [1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];
const INTEGER_ENDS = [15, 16, 31, 32].flatMap((bits) => [2 ** bits - 1, -(2 ** bits)]);
/** As doubles, and as the float32 that most positions are kept in. */
const USUAL = new Set(
  [0, -1, -100, ...INTEGER_ENDS, ...[...NINES, ...ROUND].flatMap((value) => [value, -value])].flatMap(
    (value) => [value, Math.fround(value)],
  ),
);

/** Rows of one fish, one after another, that all have the suspect value. */
interface Stay {
  readonly value: number;
  readonly rows: Int32Array;
  /** The rows before and after it that are not suspect, the nearest first. */
  readonly before: readonly number[];
  readonly after: readonly number[];
}

export interface Placeholders {
  readonly isGap: Uint8Array;
  /** How many rows had each value. */
  readonly counts: Map<number, number>;
}

/** `suspectIn` gives a row's suspect value, or NaN. */
function staysOf(paths: Paths, suspectIn: (row: number) => number, fish: Iterable<number>): Stay[] {
  const stays: Stay[] = [];
  for (const one of fish) {
    const path = paths.of(one);
    const others = path.filter((row) => Number.isNaN(suspectIn(row)));
    for (let n = 0, passed = 0; n < path.length;) {
      const [first, value] = [n++, suspectIn(path[n - 1])];
      if (Number.isNaN(value)) passed++;
      else {
        while (n < path.length && suspectIn(path[n]) === value) n++;
        const before = [others[passed - 1], others[passed - 2]];
        stays.push({
          value,
          rows: path.subarray(first, n),
          before,
          after: [others[passed], others[passed + 1]],
        });
      }
    }
  }
  return stays;
}

/** Points whose coordinates are all one value: a usual one, or any other at which a fish stands quite still. */
function wholePoints(paths: Paths): Stay[] {
  const { id, position, velocity } = paths.sorted;
  const sameIn = (row: number): number => {
    const [x, z] = [position[3 * row], position[3 * row + 2]];
    return x === position[3 * row + 1] && (z === x || z === 0) ? x + 0 : NaN;
  };
  const [values, fish] = [new Set<number>(), new Set<number>()];
  const latest = new Map<number, number>();
  for (let row = 0; row < id.length; row++) {
    const value = sameIn(row);
    if (Number.isNaN(value)) continue;
    if (USUAL.has(value) || latest.get(id[row]) === value) values.add(value);
    latest.set(id[row], value);
    fish.add(id[row]);
  }
  if (values.size === 0) return [];
  const suspectIn = (row: number): number => (values.has(sameIn(row)) ? sameIn(row) : NaN);
  const isSuspect = (row: number): boolean => values.has(sameIn(row));
  const usual = paths.usualStep(undefined, isSuspect);
  const stays = staysOf(paths, suspectIn, fish);

  const { least, most } = boundsOf(paths.sorted, (at) => !isSuspect(Math.floor(at / 3)));
  /** In usual steps, how far the point lies outside all other positions. */
  const outside = (value: number): number =>
    usual > 0 ? Math.max(0, ...[0, 1].flatMap((k) => [least[k] - value, value - most[k]])) / usual : 0;

  /** In steps, from the stay to the path on each side that it has. */
  const distancesOf = ({ value, rows, before, after }: Stay, mayWrap = false): number[] => {
    const step =
      Math.max(usual, paths.step(before[0], before[1]), paths.step(after[0], after[1])) || Infinity;
    const sides = [
      [before[0], rows[0]],
      [after[0], rows.at(-1)],
    ].filter(([other]) => other !== undefined);
    return sides.map(([other, own]) => {
      const offsets = [0, 1, 2].map((k) => {
        const [offset, side] = [
          Math.abs(position[3 * other + k] - position[3 * own + k]),
          most[k] - least[k],
        ];
        return mayWrap && outside(value) <= 1 && side > OFF_PATH.between * step
          ? Math.min(offset, Math.abs(side - offset))
          : offset;
      });
      return Math.hypot(...offsets) / paths.span(other, own) / step;
    });
  };
  const isPlain = (stay: Stay): boolean => {
    const { value, rows, before, after } = stay;
    const distances = distancesOf(stay, true);
    if (!USUAL.has(value))
      return (
        rows.length > 1 &&
        outside(value) > OFF_PATH.plain &&
        distances.length > 0 &&
        Math.min(...distances) > OFF_PATH.atEnd
      );
    if (distances.length === 0) {
      // A fish that is never anywhere else may be real, if the file gives it a velocity.
      const [vx, vy] = [velocity[3 * rows[0]], velocity[3 * rows[0] + 1]];
      return value === 0
        ? outside(0) > OFF_PATH.atEnd && !vx && !vy
        : (vx === value && vy === value) || outside(value) > OFF_PATH.atEnd;
    }
    const hasOwnStep = (before[1] ?? after[1]) !== undefined;
    const bound = distances.length === 2 ? OFF_PATH.between : hasOwnStep ? OFF_PATH.atEnd : OFF_PATH.plain;
    return (
      Math.min(...distances) > bound ||
      outside(value) > OFF_PATH.plain ||
      (rows.length > 1 && Math.max(...distances) > OFF_PATH.plain)
    );
  };
  const known = new Set(stays.filter(isPlain).map(({ value }) => value));
  // Pixels are never negative.
  const isPositive = least.every((end) => end >= 0);
  return stays.filter((stay) => {
    const { value } = stay;
    if (!known.has(value)) return false;
    if ((isPositive && value < 0) || outside(value) > OFF_PATH.atEnd) return true;
    const distances = distancesOf(stay);
    return distances.length === 0 || Math.max(...distances) > OFF_PATH.known;
  });
}

/** A usual value in one axis alone, as when one camera of two has lost the fish. */
function singleAxes(paths: Paths, isGap: Uint8Array): Stay[] {
  const { id, position } = paths.sorted;
  // The test for a fraction passes over nearly every coordinate quickly.
  const isUsual = (at: number): boolean =>
    (Number.isInteger(position[at]) || Math.abs(position[at]) % 1 > 0.89) && USUAL.has(position[at]);
  const isSuspect = (row: number): boolean => isGap[row] > 0;
  const usual = paths.usualStep(undefined, isSuspect);
  const found = [0, 1, 2].map(() => new Map<number, Set<number>>());
  for (let row = 0; row < id.length; row++)
    for (let axis = 0; axis < 3; axis++) {
      if (isGap[row] || !isUsual(3 * row + axis)) continue;
      const value = position[3 * row + axis] + 0;
      if (!found[axis].get(value)?.add(id[row])) found[axis].set(value, new Set([id[row]]));
    }
  if (usual === 0 || found.every(({ size }) => size === 0)) return [];
  const { least, most } = boundsOf(paths.sorted, (at) => !isSuspect(Math.floor(at / 3)) && !isUsual(at));
  return found.flatMap((values, axis) =>
    [...values].flatMap(([value, fish]) => {
      // A fish may well rest on an axis, a hop away from the others.
      const margin = Math.max(ALONE.others * usual, value === 0 ? (most[axis] - least[axis]) / 10 : 0);
      if (least[axis] > most[axis] || (value > least[axis] - margin && value < most[axis] + margin))
        return [];
      const suspectIn = (row: number): number =>
        isGap[row] || position[3 * row + axis] === value ? value : NaN;
      const isFar = (row?: number): boolean =>
        row === undefined ||
        Math.abs(position[3 * row + axis] - value) >
          Math.max(margin, ALONE.own * usual * Number(value === 0));
      return staysOf(paths, suspectIn, fish).filter(
        ({ before: [before], after: [after] }) =>
          (before ?? after) !== undefined && isFar(before) && isFar(after),
      );
    }),
  );
}

export function placeholdersOf(paths: Paths): Placeholders {
  const isGap = new Uint8Array(paths.sorted.id.length);
  const counts = new Map<number, number>();
  const take = ({ value, rows }: Stay): void => {
    counts.set(
      value,
      rows.reduce((sum, row) => sum + 1 - isGap[row], counts.get(value) ?? 0),
    );
    for (const row of rows) isGap[row] = 1;
  };
  wholePoints(paths).forEach(take);
  singleAxes(paths, isGap).forEach(take);
  return { isGap, counts };
}
