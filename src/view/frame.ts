import type { KindName } from '../../systems/predators/kinds.ts';
import type { Obstacle } from '../../systems/solids/obstacles.ts';
import type { Triple } from '../../systems/world/vector.ts';
import type { EscapePattern } from '../measure/escapes/escapes.ts';

/**
 * Eight floats a swimmer: its position, its tail's phase in turns, and a quaternion that turns +x to its heading.
 * A fish keeps its seat among the poses from frame to frame, and an empty seat has a negative phase.
 */
export const POSE_FLOATS = 8;

/** Where the fish are: the centre and the mean radius of those that the camera should keep in view. */
export interface Focus {
  readonly centre: readonly [number, number, number];
  readonly radius: number;
}

export interface PredatorPose {
  readonly id: number;
  readonly kind: KindName;
  readonly pose: Float32Array;
  /** From 0 to 1 as it comes out of the blue, and back as it leaves. */
  readonly presence: number;
  /** Whether the visitor steers it. */
  readonly isHeld: boolean;
  readonly catches: number;
}

export interface RockPose {
  readonly id: number;
  readonly radius: number;
  readonly position: Triple;
  readonly turn: readonly number[];
}

/** The scales that a catch leaves in the water. Its age runs from 0 to 1. */
export interface Puff {
  readonly position: Triple;
  readonly age: number;
}

export const PUFFS = { most: 6, seconds: 4 };

/** One state of the simulation, as the view needs it. */
export interface Frame {
  readonly step: number;
  readonly time: number;
  /** The moment that it stands for, in milliseconds of the wall clock. */
  readonly stamp: number;
  readonly count: number;
  readonly caught: number;
  readonly poses: Float32Array<ArrayBuffer>;
  readonly predators: readonly PredatorPose[];
  readonly rocks: readonly RockPose[];
  readonly puffs: readonly Puff[];
  readonly hasDiver: boolean;
  readonly escape?: EscapePattern;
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
  readonly obstacles: readonly Obstacle[];
}

/** A clock that the page and its worker share. */
export const wallClock = (): number => performance.timeOrigin + performance.now();
