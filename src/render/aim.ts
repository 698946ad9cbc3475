// Maps a point on the screen to a point in the scene.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { FIELD_OF_VIEW, type Flight } from './cameras/flight.ts';
import { keepInWater } from './cameras/open-water.ts';
import { fishOf } from './cameras/subject.ts';
import { EDGE } from './extract/focus.ts';
import { type Frame, POSE, POSE_FLOATS, type SceneInfo } from './frame.ts';

/** In body lengths: how far outside the school a predator starts, and the least distance from the camera. */
const OUTSIDE = 7;
const NEAREST = 7;
/** A line of sight meets a fish within this many body lengths of its middle or, if that is more, this many radians. */
const TOUCH = { bodyLengths: 0.4, angle: 0.015 };

/** A point on the screen: to the right and up, from −1 to 1 across its shorter side. */
export type ScreenPoint = readonly [number, number];

export function rayThrough([right, up]: ScreenPoint, flight: Flight): Vector3 {
  const spread = Math.tan(FIELD_OF_VIEW / 2);
  return new Vector3(right * spread, up * spread, -1).applyRotationQuaternion(flight.rotation()).normalize();
}

/** The place of the school of the first fish that a line of sight meets, if it meets any. */
export function schoolAlong(ray: Vector3, from: Vector3, frame: Frame, info: SceneInfo): number | undefined {
  const { schools, poses } = frame;
  const offset = new Vector3();
  let met: { readonly place?: number; readonly range: number } = { range: Infinity };
  schools.forEach(({ start, slots }, place) => {
    const { bodyLength } = info.schools[place];
    for (let at = start; at < start + POSE_FLOATS * slots; at += POSE_FLOATS) {
      const range = offset.fromArray(poses, at).subtractInPlace(from).dot(ray);
      if (poses[at + POSE.phase] < 0 || range < bodyLength || range > met.range) continue;
      const reach = Math.max(TOUCH.bodyLengths * bodyLength, TOUCH.angle * range);
      if (offset.lengthSquared() - range ** 2 < reach ** 2) met = { place, range };
    }
  });
  return met.place;
}

/** A point on a line of sight: in front of the school that it meets, or else beside the chosen one. */
export function pointAlong(ray: Vector3, from: Vector3, frame: Frame, sceneInfo: SceneInfo): Vector3 {
  const place = schoolAlong(ray, from, frame, sceneInfo) ?? sceneInfo.chosen;
  const [focus, { bodyLength, isPlanar }] = [fishOf(frame, sceneInfo, place), sceneInfo.schools[place]];
  const toCentre = new Vector3(...focus.centre).subtractInPlace(from);
  const abreast = toCentre.dot(ray);
  const radius = EDGE * focus.radius + OUTSIDE * bodyLength;
  const inFront = Math.sqrt(Math.max(0, radius ** 2 - (toCentre.lengthSquared() - abreast ** 2)));
  const toPlane = toCentre.z / ray.z;
  const isOnPlane = isPlanar && toPlane > 0 && toPlane < 3 * toCentre.length();
  const range = isOnPlane ? toPlane : Math.max(abreast - inFront, NEAREST * bodyLength);
  return keepInWater(ray.scale(range).addInPlace(from), sceneInfo, bodyLength);
}
