/** A model's units, so that behaviour that is in no paper is written once, in body lengths and seconds. */
export interface Scale {
  readonly bodyLength: number;
  readonly cruiseSpeed: number;
  /** Where each fish has a speed of its own, it is within this share of the cruise speed. */
  readonly spread: number;
  /** How many body lengths away a fish usually sees a predator. It suits the spacing of the model's schools. */
  readonly sight: number;
  /** The model time that passes in one second. */
  readonly timePerSecond: number;
  /** The model time that passes in one step. */
  readonly dt: number;
  /** Whether everything stays in the plane z = 0. */
  readonly isPlanar?: boolean;
}

/** A model time as a whole number of steps. Timers count steps, because sums of float32 seconds drift. */
export const stepsIn = (time: number, dt: number): number => Math.max(1, Math.round(time / dt));

export const stepsOf = (seconds: number, scale: Scale): number =>
  stepsIn(seconds * scale.timePerSecond, scale.dt);

/** Converts a rate per second to a rate per model time, capped so that one step cannot overshoot. */
export const rateOf = (perSecond: number, scale: Scale): number =>
  Math.min(perSecond / scale.timePerSecond, 1 / scale.dt);

export const RADIANS_PER_DEGREE = Math.PI / 180;
