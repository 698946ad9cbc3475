export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]): number => sum(values) / values.length;

export interface Estimate {
  readonly value: number;
  /** The standard error over seeds. NaN for a single seed, and for a figure that is not a mean. */
  readonly error: number;
}

/** Σ parts / Σ wholes over independent runs, with its error by the delta method. With wholes of 1, it is a mean. */
export function ratioOf(runs: readonly (readonly [part: number, whole: number])[]): Estimate {
  const wholes = sum(runs.map(([, whole]) => whole));
  const value = sum(runs.map(([part]) => part)) / wholes;
  const squares = sum(runs.map(([part, whole]) => (part - value * whole) ** 2));
  return {
    value,
    error: runs.length > 1 ? Math.sqrt((squares * runs.length) / (runs.length - 1)) / wholes : NaN,
  };
}

export const meanOf = (values: readonly number[]): Estimate => ratioOf(values.map((value) => [value, 1]));

/** The least-squares slope of y on x. */
export function slopeOf(points: readonly (readonly [x: number, y: number])[]): Estimate {
  const [midX, midY] = [0, 1].map((axis) => mean(points.map((point) => point[axis])));
  const spread = sum(points.map(([x]) => (x - midX) ** 2));
  const value = sum(points.map(([x, y]) => (x - midX) * (y - midY))) / spread;
  const squares = sum(points.map(([x, y]) => (y - midY - value * (x - midX)) ** 2));
  return { value, error: points.length > 2 ? Math.sqrt(squares / (points.length - 2) / spread) : NaN };
}

/** Of an even number, the lower of the middle two. */
export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
