// Where a predator that the visitor releases comes in: from the side of the picture, side-on, about as far off as the school.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { KindName } from '../../systems/predation/kinds.ts';
import type { ScreenPoint } from './aim.ts';
import { FIELD_OF_VIEW, type Flight } from './cameras/flight.ts';
import { isSea, keepInWater } from './cameras/open-water.ts';
import { aheadOf, axesOf } from './cameras/pose.ts';
import { fishOf } from './cameras/subject.ts';
import { withinSight } from './cameras/wide-shot.ts';
import { EDGE } from './extract/focus.ts';
import type { Frame, SceneInfo } from './frame.ts';

/** Its gap from the school's edge in body lengths, which lets it be seen for a few seconds before it strikes or circles. */
const GAP = 12;
/** A hunter of true size is quicker, so in a sea the gap is this many metres. */
const SEA_GAP = 4.5;
/** It starts this many radians round toward the camera, so that it is a little larger and the school does not hide it. */
const FORWARD = 0.15;
/** A stream runs out of the picture at both sides, so beside one it starts up to this much further round. */
const BESIDE_STREAM = 0.6;
/** In metres: how far it starts from the ground and the surface. */
const CLEARANCE = 0.8;
/** These find their own height and distance: one comes from the air, and the other needs a long run. */
const FROM_AFAR: readonly KindName[] = ['gannet', 'whale'];
/** It starts no further above or below the school's centre than its edge, or than this many body lengths. */
const HEIGHT = 5;

export interface Entrance {
  readonly position: Vector3;
  readonly heading: Vector3;
}

/** It comes from the side of the picture that `point` is on, and at its height. */
export function entranceAt(
  [across, upward]: ScreenPoint,
  kind: KindName,
  flight: Flight,
  frame: Frame,
  sceneInfo: SceneInfo,
): Entrance {
  const { bodyLength, isPlanar, chosen } = sceneInfo;
  const { centre, radius } = fishOf(frame, sceneInfo, chosen);
  const forward = FORWARD + BESIDE_STREAM * Math.max(0, 1 - radius / frame.schools[chosen].focus.radius || 0);
  const bearing = withinSight(flight.pose(), sceneInfo);
  const { right, up } = axesOf(bearing);
  const level = aheadOf({ ...bearing, pitch: 0 });
  const outward = right
    .scale((across < 0 ? -1 : 1) * Math.cos(forward))
    .subtractInPlace(level.scale(Math.sin(forward)));
  const edge = EDGE * radius;

  const highest = Math.max(edge, HEIGHT * bodyLength);
  const tapped = FROM_AFAR.includes(kind) ? 0 : upward * Math.tan(FIELD_OF_VIEW / 2) * flight.standoff;
  // In a flat school's plane, what is further off is higher in the picture.
  const rise = isPlanar ? level.scale(-1 / Math.sin(bearing.pitch)) : up;
  const position = new Vector3(...centre)
    .addInPlace(outward.scale(edge + (isSea(sceneInfo) ? SEA_GAP * sceneInfo.metre : GAP * bodyLength)))
    .addInPlace(rise.scale(Math.max(-highest, Math.min(highest, tapped))));
  return {
    position: keepInWater(position, sceneInfo, CLEARANCE * sceneInfo.metre),
    heading: outward.negate(),
  };
}
