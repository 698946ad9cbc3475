// Keeps a camera between the sea floor and the surface, with a clear line of sight to what it looks at.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { groundHeight, solidHeight } from '../environment/ground-height.ts';
import type { SceneInfo } from '../frame.ts';
import { type Pose, aheadOf, eased, facing } from './pose.ts';

/** In metres: the least gap from the surface, which has waves, and from the ground. */
const GAP = { surface: 0.4, ground: 0.25 };
/** A shot keeps this share of its range above the ground, and at most so many metres. */
const HEADROOM = { share: 0.15, metres: 1 };
/** The line of sight is tested at so many points, and never within this share of the range from its target. */
const SIGHT = { samples: 12, nearest: 0.3 };
/** In seconds: a camera rises over an obstacle sooner than it sinks behind one. */
const LAG = { rising: 0.35, sinking: 1.5 };
/** A dome's camera comes no nearer than this share of its range to get beneath a school. */
const LEAST_RANGE = 0.5;

/** Whether the scene is a place, with a surface or a floor, and not boundless water. */
export const isSea = ({ surface, terrain }: SceneInfo): boolean =>
  surface !== undefined || terrain !== undefined;

/** The greatest height that a camera may have. */
export const ceilingOf = ({ surface = Infinity, metre }: SceneInfo): number => surface - GAP.surface * metre;

/** The least height that a camera may have over a point. */
export const floorAt = ({ x, y }: Vector3, { terrain, metre }: SceneInfo): number =>
  solidHeight(terrain, x, y) + GAP.ground * metre;

/** The same without pinnacles, which are too slender to hide a school that may well be circling them. */
const bedAt = ({ x, y }: Vector3, { terrain, metre }: SceneInfo): number =>
  groundHeight(terrain, x, y) + GAP.ground * metre;

/** Moves a point straight up or down, until it is `margin` inside the water. */
export function keepInWater(point: Vector3, sceneInfo: SceneInfo, margin = 0): Vector3 {
  point.z = Math.max(Math.min(point.z, ceilingOf(sceneInfo) - margin), floorAt(point, sceneInfo) + margin);
  return point;
}

/** The point that a pose looks at. */
export const targetOf = (pose: Pose): Vector3 =>
  aheadOf(pose)
    .scaleInPlace(pose.range ?? 0)
    .addInPlace(pose.position);

/** Swings a camera up or down round its target, into the water and until no ground hides the target. */
export class ClearView {
  private lift?: number;

  /** With `staysBelow`, as for a dome, the camera comes closer before it rises. */
  adjust(wanted: Pose, sceneInfo: SceneInfo, seconds: number, staysBelow: boolean): Pose {
    if (!isSea(sceneInfo) || !wanted.range) return wanted;
    const target = targetOf(wanted);
    const range = staysBelow ? rangeToGround(target, wanted, sceneInfo) : wanted.range;
    const { position } = facing(target, wanted, range);
    const needed = Math.max(0, heightToSee(target, position, sceneInfo) - position.z);
    const { lift = needed } = this;
    this.lift = lift + (needed - lift) * eased(seconds, needed > lift ? LAG.rising : LAG.sinking);
    const rise = target.z - Math.min(position.z + this.lift, ceilingOf(sceneInfo));
    const pitch = Math.asin(Math.max(-1, Math.min(1, rise / range)));
    return { ...wanted, ...facing(target, { yaw: wanted.yaw, pitch }, range) };
  }
}

/** The range at which a camera with this pitch would be as low as the ground beneath its target. */
function rangeToGround(target: Vector3, { pitch, range = 0 }: Pose, sceneInfo: SceneInfo): number {
  const drop = target.z - bedAt(target, sceneInfo);
  return pitch > 0 ? Math.max(LEAST_RANGE * range, Math.min(range, drop / Math.sin(pitch))) : range;
}

function heightToSee(target: Vector3, from: Vector3, sceneInfo: SceneInfo): number {
  const headroom = Math.min(
    HEADROOM.share * Vector3.Distance(target, from),
    HEADROOM.metres * sceneInfo.metre,
  );
  let height = floorAt(from, sceneInfo) + headroom / 2;
  for (let n = 0; n <= SIGHT.samples; n++) {
    const share = 1 - ((1 - SIGHT.nearest) * n) / SIGHT.samples;
    const ground = bedAt(Vector3.Lerp(target, from, share), sceneInfo);
    height = Math.max(height, target.z + (ground - target.z) / share + headroom * share);
  }
  return height;
}
