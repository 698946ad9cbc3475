// Recovers even times from rounded ones. At 75 frames a second, two decimals put frames 0.01 or 0.02 s apart.

/** Cameras' usual rates are tried before any other. */
const USUAL_RATES = [
  5, 10, 15, 20, 24, 25, 30, 40, 50, 60, 75, 80, 90, 100, 120, 125, 150, 200, 240, 250, 300, 500,
];
const NTSC_RATES = [24, 30, 60, 120].map((rate) => rate / 1.001);
/** Rounding that is a smaller share of a frame does not matter to a speed. */
const COARSE = 0.05;
/** So many longer steps among the shorter show a pattern. */
const RECURRENCES = 3;

export interface EvenTimes {
  readonly fps: number;
  readonly times: Float64Array;
}

/** The least and the most that the times are ahead of their frames, at this rate. */
function offsetsOf(times: readonly number[], frames: readonly number[], fps: number): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  times.forEach((time, n) => {
    least = Math.min(least, time - frames[n] / fps);
    most = Math.max(most, time - frames[n] / fps);
  });
  return [least, most];
}

/** By least squares. */
function fittedRate(times: readonly number[], frames: readonly number[]): number {
  const [time, frame] = [times, frames].map(
    (values) => values[0] + values.reduce((sum, value) => sum + value - values[0], 0) / values.length,
  );
  const squares = frames.reduce((sum, value) => sum + (value - frame) ** 2, 0);
  return squares / frames.reduce((sum, value, n) => sum + (value - frame) * (times[n] - time), 0);
}

function evenAt(
  times: readonly number[],
  frames: readonly number[],
  fps: number,
  unit: number,
): EvenTimes | undefined {
  const [least, most] = offsetsOf(times, frames, fps);
  if (!(most - least <= 1.001 * unit)) return undefined;
  const middle = (least + most) / 2;
  // Frame 0 or frame 1 is usually at time 0.
  const start =
    [0, -1 / fps].find((offset) => Math.max(most - offset, offset - least) < unit) ??
    unit * Math.round(middle / unit);
  return { fps, times: Float64Array.from(frames, (frame) => start + frame / fps) };
}

/**
 * The simplest rate at which the frames give these times, once rounded to `unit`. There is none if the times are even
 * already, or more uneven than rounding explains, as when the camera's own rate varied.
 */
export function evenTimes(
  times: readonly number[],
  frames: readonly number[],
  unit: number,
): EvenTimes | undefined {
  if (frames.length !== times.length) return undefined;
  const fitted = fittedRate(times, frames);
  if (!(fitted > 0 && fitted < Infinity)) return undefined;
  const [least, most] = offsetsOf(times, frames, fitted);
  if (most - least < Math.max(unit / 1000, 1e-5 / fitted) || most - least > 2 * unit) return undefined;
  const nearest = (rates: readonly number[]): number =>
    rates.toSorted((a, b) => Math.abs(a - fitted) - Math.abs(b - fitted))[0];
  const rounded = [0, 1, 2, 3, 4, 5].map((decimals) => Number(fitted.toFixed(decimals)));
  for (const fps of [nearest(USUAL_RATES), rounded[0], nearest(NTSC_RATES), ...rounded.slice(1), fitted]) {
    const even = evenAt(times, frames, fps, unit);
    if (even) return even;
  }
  return undefined;
}

/**
 * For a file with no frame numbers, whose times are plainly those of even frames, coarsely rounded. Without `fps`, no
 * frame may be missing, and the longer steps must recur evenly, as frames that a camera drops do not.
 */
export function evenTimesAlone(times: readonly number[], fps?: number): EvenTimes | undefined {
  const isRoundedTo = (unit: number): boolean =>
    times.every((time) => Math.abs(time / unit - Math.round(time / unit)) < 1e-4);
  const unit = [0.1, 0.01, 0.001].find(isRoundedTo);
  if (unit === undefined) return undefined;
  const distinct = Float64Array.from(times)
    .toSorted()
    .filter((time, n, all) => time !== all[n - 1]);
  const steps = distinct.subarray(1).map((time, n) => Math.round((time - distinct[n]) / unit));
  const shortest = steps.reduce((least, step) => Math.min(least, step), Infinity);
  const [short, long] = [0, 1].map((more) => steps.filter((step) => step === shortest + more).length);
  if (shortest * COARSE > 1 || Math.min(short, long) < (fps === undefined ? RECURRENCES : 1))
    return undefined;
  if (fps === undefined) {
    const frames = new Map(Array.from(distinct, (time, frame) => [time, frame]));
    return evenTimes(
      times,
      times.map((time) => frames.get(time)!),
      unit,
    );
  }
  const isItsRate = 1 / fps > unit * shortest && 1 / fps < unit * (shortest + 1);
  return isItsRate
    ? evenAt(
        times,
        times.map((time) => Math.round(time * fps)),
        fps,
        unit,
      )
    : undefined;
}
