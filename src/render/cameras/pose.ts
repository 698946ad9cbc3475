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
}

const STEEPEST = 1.55;

export const shortTurn = (angle: number): number => Math.atan2(Math.sin(angle), Math.cos(angle));

export const turned = (from: Bearing, by: Bearing): Bearing => ({
  yaw: (from.yaw + by.yaw) % (2 * Math.PI),
  pitch: Math.max(-STEEPEST, Math.min(STEEPEST, from.pitch + by.pitch)),
});

export const aheadOf = ({ yaw, pitch }: Bearing): Vector3 =>
  new Vector3(Math.cos(yaw) * Math.cos(pitch), Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch));

export const bearingOf = ({ x, y, z }: Vector3): Bearing => ({
  yaw: Math.atan2(y, x),
  pitch: Math.atan2(z, Math.hypot(x, y)),
});

export const lookingAt = (position: Vector3, target: Vector3): Pose => ({
  ...bearingOf(target.subtract(position)),
  position,
  range: Vector3.Distance(position, target),
});

/** Swings a camera down round the point that it looks at, until its pitch is at least `pitch`. */
export function fromBelow(pose: Pose, pitch: number): Pose {
  if (!pose.range || pose.pitch >= pitch) return pose;
  const swing = aheadOf(pose).subtractInPlace(aheadOf({ ...pose, pitch }));
  return { ...pose, pitch, position: pose.position.add(swing.scaleInPlace(pose.range)) };
}
