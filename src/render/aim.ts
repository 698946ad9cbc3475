// Maps a point on the screen to a point in the scene.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { FIELD_OF_VIEW, type Flight } from './cameras/flight.ts';
import type { Focus, SceneInfo } from './frame.ts';

/** In body lengths: how far outside the school a predator starts, and the least distance from the camera. */
const OUTSIDE = 7;
const NEAREST = 7;
/** A school ends this many mean radii from its centre. */
const EDGE = 1.5;

/** A point on the screen: to the right and up, from −1 to 1 across its shorter side. */
export type ScreenPoint = readonly [number, number];

export function rayThrough([right, up]: ScreenPoint, flight: Flight): Vector3 {
  const spread = Math.tan(FIELD_OF_VIEW / 2);
  return new Vector3(right * spread, up * spread, -1).applyRotationQuaternion(flight.rotation()).normalize();
}

/** A point on a line of sight: beside the school, or in front of it if the line meets it. */
export function pointAlong(ray: Vector3, from: Vector3, focus: Focus, sceneInfo: SceneInfo): Vector3 {
  const toCentre = new Vector3(...focus.centre).subtractInPlace(from);
  const abreast = toCentre.dot(ray);
  const radius = EDGE * focus.radius + OUTSIDE * sceneInfo.bodyLength;
  const inFront = Math.sqrt(Math.max(0, radius ** 2 - (toCentre.lengthSquared() - abreast ** 2)));
  const toPlane = -from.z / ray.z;
  const isOnPlane = sceneInfo.isPlanar && toPlane > 0 && toPlane < 3 * toCentre.length();
  const range = isOnPlane ? toPlane : Math.max(abreast - inFront, NEAREST * sceneInfo.bodyLength);
  return ray.scale(range).addInPlace(from);
}
