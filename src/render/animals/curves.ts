/** Gives a point for each number from 0 to 1. */
export type Curve = (along: number) => number[];
export type Points = readonly (readonly number[])[];

/** A curve is compared with its simpler form at this many places. */
const SAMPLES = 120;

export const between = (a: readonly number[], b: readonly number[], share: number): number[] =>
  a.map((value, k) => value + share * (b[k] - value));

export const minus = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((value, k) => value - b[k]);

export const gapBetween = (a: readonly number[], b: readonly number[]): number => Math.hypot(...minus(a, b));

export const clamp01 = (value: number): number => Math.max(0, Math.min(1, value));

/** The ends of so many equal parts of the range from 0 to 1. */
export const evenly = (parts: number): number[] => Array.from({ length: parts + 1 }, (_, n) => n / parts);

/** A mesh asks for the same few places again and again, so this keeps each answer. */
export function remembered<Value>(find: (place: number) => Value): (place: number) => Value {
  const known = new Map<number, Value>();
  return (place) => known.get(place) ?? known.set(place, find(place)).get(place)!;
}

/** A Catmull-Rom spline through some points, of any number of coordinates. */
export function curveThrough(points: Points): Curve {
  const last = points.length - 1;
  if (last === 1) return (along) => between(points[0], points[1], along);
  return remembered((along) => {
    const index = Math.floor(along * last);
    const t = along * last - index;
    const [a, b, c, d] = [-1, 0, 1, 2].map((step) => points[Math.max(0, Math.min(last, index + step))]);
    return b.map((_, k) => {
      const cubic = 3 * (b[k] - c[k]) + d[k] - a[k];
      return b[k] + (t * (c[k] - a[k] + t * (2 * a[k] - 5 * b[k] + 4 * c[k] - d[k] + t * cubic))) / 2;
    });
  });
}

/** The few places on a curve between which straight lines keep within `tolerance` of it, by Douglas and Peucker's method. */
export function simplify(curve: Curve, tolerance: number): number[] {
  const samples = evenly(SAMPLES).map(curve);
  const split = (first: number, last: number): number[] => {
    const worst = { at: first, error: tolerance };
    for (let at = first + 1; at < last; at++) {
      const error = distanceToSegment(samples[at], samples[first], samples[last]);
      if (error > worst.error) Object.assign(worst, { at, error });
    }
    return worst.at === first ? [last] : [...split(first, worst.at), ...split(worst.at, last)];
  };
  return [0, ...split(0, SAMPLES)].map((at) => at / SAMPLES);
}

function distanceToSegment(point: number[], start: number[], end: number[]): number {
  const line = minus(end, start);
  const along = minus(point, start).reduce((sum, value, k) => sum + value * line[k], 0);
  return gapBetween(point, between(start, end, clamp01(along / Math.hypot(...line) ** 2 || 0)));
}
