import { Vector3 } from '@babylonjs/core/Maths/math.vector';

/** In radians: yaw to the left of the x axis, and pitch above the horizontal. */
export interface Bearing {
  readonly yaw: number;
  readonly pitch: number;
}

export interface Pose extends Bearing {
  readonly position: Vector3;
  /** The distance to the point that it looks at. */
  readonly range?: number;
  /** Whether that point must be seen: the water clears as far as it, and no solid holds the camera back. */
  readonly holdsSchool?: boolean;
}

/** The directions of a picture, in the world. */
export interface Axes {
  readonly ahead: Vector3;
  readonly right: Vector3;
  readonly up: Vector3;
}

const STEEPEST = 1.55;

/** The fraction of the way that something with a lag goes in so many seconds. */
export const eased = (seconds: number, lag: number): number => 1 - Math.exp(-seconds / lag);

export const shortTurn = (angle: number): number => Math.atan2(Math.sin(angle), Math.cos(angle));

export const turned = (from: Bearing, by: Bearing): Bearing => ({
  yaw: (from.yaw + by.yaw) % (2 * Math.PI),
  pitch: Math.max(-STEEPEST, Math.min(STEEPEST, from.pitch + by.pitch)),
});

/** Moves a bearing part of the way to another. */
export const toward = (from: Bearing, to: Bearing, fraction: number): Bearing =>
  turned(from, { yaw: fraction * shortTurn(to.yaw - from.yaw), pitch: fraction * (to.pitch - from.pitch) });

/** For a camera that circles a target. The target follows the finger, so the camera moves the opposite way. */
export const orbited = (from: Bearing, { yaw, pitch }: Bearing): Bearing =>
  turned(from, { yaw: -2 * yaw, pitch: -2 * pitch });

export const aheadOf = ({ yaw, pitch }: Bearing): Vector3 =>
  new Vector3(Math.cos(yaw) * Math.cos(pitch), Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch));

export const axesOf = ({ yaw, pitch }: Bearing): Axes => ({
  ahead: aheadOf({ yaw, pitch }),
  right: new Vector3(Math.sin(yaw), -Math.cos(yaw), 0),
  up: aheadOf({ yaw, pitch: pitch + Math.PI / 2 }),
});

export const bearingOf = ({ x, y, z }: Vector3): Bearing => ({
  yaw: Math.atan2(y, x),
  pitch: Math.atan2(z, Math.hypot(x, y)),
});

export const lookingAt = (position: Vector3, target: Vector3): Pose => ({
  ...bearingOf(target.subtract(position)),
  position,
  range: Vector3.Distance(position, target),
});

export const facing = (target: Vector3, { yaw, pitch }: Bearing, range: number): Pose => ({
  yaw,
  pitch,
  position: target.subtract(aheadOf({ yaw, pitch }).scaleInPlace(range)),
  range,
});

/** Swings a camera down round the point that it looks at, until its pitch is at least `pitch`. */
export function fromBelow(pose: Pose, pitch: number): Pose {
  if (!pose.range || pose.pitch >= pitch) return pose;
  const swing = aheadOf(pose).subtractInPlace(aheadOf({ ...pose, pitch }));
  return { ...pose, pitch, position: pose.position.add(swing.scaleInPlace(pose.range)) };
}
