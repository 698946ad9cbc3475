/** Eight floats a swimmer: its position, its tail's phase in turns, and a quaternion that turns +x to its heading. */
export const POSE_FLOATS = 8;

/** Where the fish are: the centre and the mean radius of those that the camera should keep in view. */
export interface Focus {
  readonly centre: readonly [number, number, number];
  readonly radius: number;
}

export interface PredatorPose {
  readonly id: number;
  readonly pose: Float32Array;
  /** From 0 to 1 as it comes out of the blue, and back as it leaves. */
  readonly presence: number;
}

/** One state of the simulation, as the view needs it. */
export interface Frame {
  readonly step: number;
  readonly time: number;
  /** The moment that it stands for, in milliseconds of the wall clock. */
  readonly stamp: number;
  readonly count: number;
  readonly poses: Float32Array<ArrayBuffer>;
  readonly predators: readonly PredatorPose[];
  readonly focus: Focus;
}

/** What to draw: a `blend` from 0 to 1 of two frames. */
export interface Moment {
  readonly before: Frame;
  readonly after: Frame;
  readonly blend: number;
}

/** The scenery of a run, in the model's units. */
export interface Stage {
  readonly bodyLength: number;
  readonly isPlanar?: boolean;
  /** The side of the box to outline, or 0. */
  readonly box: number;
  /** The same where the box is periodic, or 0. */
  readonly period: number;
}

/** A clock that the page and its worker share. */
export const wallClock = (): number => performance.timeOrigin + performance.now();
