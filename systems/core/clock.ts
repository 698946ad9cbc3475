export interface Clock {
  step: number;
  time: number;
  /** The step and time at which `dt` last changed. Time is counted from there, so that rounding never adds up. */
  epochStep: number;
  epochTime: number;
}

export const startClock = (): Clock => ({ step: 0, time: 0, epochStep: 0, epochTime: 0 });

/** The time at which the next step ends. */
export const nextTime = ({ step, epochStep, epochTime }: Clock, dt: number): number =>
  epochTime + (step + 1 - epochStep) * dt;

export function advanceClock(clock: Clock, dt: number): void {
  clock.time = nextTime(clock, dt);
  clock.step++;
}

/** Counts time from here on, as is needed when `dt` changes. */
export function startEpoch(clock: Clock, time = clock.time): void {
  clock.epochStep = clock.step;
  clock.epochTime = clock.time = time;
}
