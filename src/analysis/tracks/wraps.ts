// Tells a fish that leaves a periodic box on one side and enters on the other from one that the tracker has misplaced.
import { type Paths, boundsOf } from './paths.ts';
import { spreadOver } from './tracks.ts';

/** In steps: how far from the two faces a fish may be, together, before and after it crosses. One is for rounding. */
const NEAR = 2;
/** Rounded positions can hide a slow fish's way for so many frames. */
const PATIENCE = 100;
/** So many positions show whether fish fill the box. */
const SAMPLE = 1000;
/** Of all leaps. Among a tracker's many mistakes, one can go from wall to wall by chance. */
const LEAST_SHARE = 0.1;

/** The step that ends at place `n` of a fish's path. */
export interface Leap {
  readonly path: Int32Array;
  readonly n: number;
  /** The fish's usual step. */
  readonly usual: number;
}

/**
 * The leaps that are wraps. The box is the bounds of all positions, and
 * fish must fill it, or it must be centred on the origin, or one must plainly swim through a face.
 */
export function wrapsAmong(paths: Paths, leaps: readonly Leap[], isWild: Uint8Array): Leap[] {
  const { id, position, velocity } = paths.sorted;
  const { least, most } = boundsOf(paths.sorted, (at) => !isWild[Math.floor(at / 3)]);
  const change = (from: number, to: number, axis: number): number =>
    position[3 * to + axis] - position[3 * from + axis];
  const isAcross = (from: number, to: number, axis: number): boolean =>
    2 * Math.abs(change(from, to, axis)) > most[axis] - least[axis];

  /** The axes along which it goes from face to face, if along the others it hardly moves. */
  const crossedBy = ({ path, n, usual }: Leap): number[] => {
    const [from, to] = [path[n - 1], path[n]];
    const beside = [paths.step(path[n - 2], from), paths.step(to, path[n + 1])];
    const steps = beside.filter((step) => 2 * step < paths.step(from, to));
    const reach = NEAR * Math.max(usual, ...steps) * paths.span(from, to);
    const moved = [0, 1, 2].filter((axis) => Math.abs(change(from, to, axis)) > reach);
    const isWrap = moved.every(
      (axis) => Math.abs(most[axis] - least[axis] - Math.abs(change(from, to, axis))) <= reach,
    );
    return isWrap ? moved : [];
  };

  /** It was swimming out through the face and, if it comes straight back, it has turned round. */
  const swimsThrough = ({ path, n }: Leap, axis: number): boolean => {
    const outward = -Math.sign(change(path[n - 1], path[n], axis));
    /** Along the axis, at a place of the path, by the next step that shows it in that direction. */
    const driftAt = (at: number, direction: number): number => {
      if (!Number.isNaN(velocity[3 * path[at] + axis])) return outward * velocity[3 * path[at] + axis];
      for (
        let k = at + direction;
        Math.abs(k - at) <= PATIENCE && k >= 0 && k < path.length;
        k += direction
      ) {
        if (isAcross(path[at], path[k], axis)) break;
        if (change(path[at], path[k], axis) !== 0)
          return outward * direction * change(path[at], path[k], axis);
      }
      return 0;
    };
    const [before, after] = [driftAt(n - 1, -1), driftAt(n, 1)];
    if (n + 1 < path.length && isAcross(path[n], path[n + 1], axis))
      return before > 0 && driftAt(n + 1, 1) < 0;
    if (n >= 2 && isAcross(path[n - 2], path[n - 1], axis)) return false;
    return n === 1 ? after > 0 : before > 0;
  };

  /** A stray point stretches the bounds over empty space. */
  const isFilled = [0, 1, 2].map((axis) => {
    const inner = spreadOver(id.length, SAMPLE).map((row) => position[3 * row + axis]);
    const values = Float64Array.from([least[axis], ...inner, most[axis]])
      .filter((value) => value >= least[axis] && value <= most[axis])
      .toSorted();
    return values.every((value, n) => n === 0 || 3 * (value - values[n - 1]) < most[axis] - least[axis]);
  });

  const isCentred = (axis: number, { usual }: Leap): boolean =>
    Math.abs(least[axis] + most[axis]) <= NEAR * usual;

  const crossings = leaps
    .map((leap) => ({ leap, axes: crossedBy(leap) }))
    .filter(({ axes }) => axes.length > 0);
  const isPeriodic = crossings.some(({ leap, axes }) =>
    axes.every((axis) => isFilled[axis] || isCentred(axis, leap) || swimsThrough(leap, axis)),
  );
  return isPeriodic && crossings.length >= LEAST_SHARE * leaps.length
    ? crossings.map(({ leap }) => leap)
    : [];
}
