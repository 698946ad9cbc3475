import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { predatorAt } from '../animals/interpolation.ts';
import type { FrameBlend, PredatorPose } from '../frame.ts';
import { type Bearing, type Pose, bearingOf, eased, facing, toward } from './pose.ts';
import type { Rig, RigContext } from './rig.ts';
import { WideShot, withinSight } from './wide-shot.ts';

/** The camera's offset behind and above the predator in body lengths, and its tilt. */
const CHASE = { behind: 14, above: 1.2, tilt: -0.17 };
/** In seconds: how far it lags the predator's heading, close behind it and from afar, and how it moves between the two. */
const LAG = { close: 0.35, wide: 3, between: 0.6 };
/** The width from which the shot counts as one of the school. */
const WIDE = 0.02;

export const playedPredator = ({ after }: FrameBlend): PredatorPose | undefined =>
  after.predators.find(({ isPlayed }) => isPlayed);

/** Keeps behind the predator that the visitor steers. While that is adrift, it backs off to show the school too. */
export class Chase implements Rig {
  private bearing?: Bearing;
  private wideShot?: WideShot;
  /** From 0, close behind the predator, to 1. */
  private width = 0;

  pose(context: RigContext): Pose | undefined {
    const { frameBlend, sceneInfo, seconds, isAdrift, reducesMotion } = context;
    const played = playedPredator(frameBlend);
    if (!played) return undefined;
    const { position, heading } = predatorAt(frameBlend, sceneInfo, played);
    const { bodyLength } = sceneInfo.schools[played.school];
    this.width += (Number(isAdrift) - this.width) * (reducesMotion ? 1 : eased(seconds, LAG.between));

    const { yaw, pitch } = bearingOf(heading);
    const behind = { yaw, pitch: 0.7 * pitch + CHASE.tilt };
    const lag = !isAdrift ? LAG.close : reducesMotion ? Infinity : LAG.wide;
    this.bearing = toward(this.bearing ?? behind, behind, eased(seconds, lag));
    const overHead = position.addInPlaceFromFloats(0, 0, CHASE.above * bodyLength);
    const close = CHASE.behind * bodyLength;
    if (!isAdrift && this.width < WIDE) {
      this.wideShot = undefined;
      return facing(overHead, this.bearing, close);
    }

    const { width } = this;
    const bearing = toward(this.bearing, withinSight(this.bearing, sceneInfo), width);
    const wide = (this.wideShot ??= new WideShot()).update(context, bearing, [played], LAG.between);
    const target = Vector3.Lerp(overHead, wide.target, width);
    return { ...facing(target, bearing, close + width * (wide.distance - close)), holdsSchool: true };
  }

  /** These do nothing, because the visitor's input steers the predator. */
  look(): void {}
  approach(): void {}
}
