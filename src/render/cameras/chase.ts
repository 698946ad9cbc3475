import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { predatorAt } from '../animals/interpolation.ts';
import type { FrameBlend, PredatorPose } from '../frame.ts';
import { ceilingOf } from './open-water.ts';
import { type Bearing, type Pose, bearingOf, eased, facing, toward } from './pose.ts';
import type { Rig, RigContext } from './rig.ts';
import { fishOf, sardineLength } from './subject.ts';
import { type Shot, WideShot, withinSight } from './wide-shot.ts';

/** The camera's least offset behind and above the predator in sardines, and its tilt. */
const CHASE = { behind: 14, above: 1.2, tilt: -0.17 };
/** For a long body the offsets are these multiples of the length behind its position, and it is some sardines further back. */
const LONG_BODY = { behind: 1.25, above: 0.04, sardines: 5 };
/**
 * A bird in the air cannot be seen from the water. So the camera looks down on where it would plunge to, from this many
 * sardines away. It plunges one length ahead for every `steepness` down.
 */
const UNDER_BIRD = { distance: 50, pitch: -0.5, steepness: 3 };
/** In seconds: how far it lags the predator's heading, close behind it, under a bird and from afar, and how it moves between those. */
const LAG = { close: 0.35, bird: 0.8, wide: 3, between: 0.6 };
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
  /** From 0, behind a swimmer, to 1, under a bird. */
  private airiness = 0;

  pose(context: RigContext): Pose | undefined {
    const { frameBlend, sceneInfo, seconds, isAdrift, reducesMotion } = context;
    const played = playedPredator(frameBlend);
    if (!played) return undefined;
    const { heading } = predatorAt(frameBlend, sceneInfo, played);
    const flies = played.isAirborne;
    this.airiness += (Number(flies) - this.airiness) * eased(seconds, LAG.between);
    this.width += (Number(isAdrift) - this.width) * (reducesMotion ? 1 : eased(seconds, LAG.between));

    const { yaw, pitch } = bearingOf(heading);
    const behind = { yaw, pitch: flies ? UNDER_BIRD.pitch : 0.7 * pitch + CHASE.tilt };
    const lag = !isAdrift ? LAG[flies ? 'bird' : 'close'] : reducesMotion ? Infinity : LAG.wide;
    this.bearing = toward(this.bearing ?? behind, behind, eased(seconds, lag));
    const near = this.closeShot(context, played);
    if (!isAdrift && this.width < WIDE) {
      this.wideShot = undefined;
      return facing(near.target, this.bearing, near.distance);
    }

    const { width } = this;
    const bearing = toward(this.bearing, withinSight(this.bearing, sceneInfo), width);
    const wide = (this.wideShot ??= new WideShot()).update(
      context,
      bearing,
      flies ? [] : [played],
      LAG.between,
    );
    const target = Vector3.Lerp(near.target, wide.target, width);
    return {
      ...facing(target, bearing, near.distance + width * (wide.distance - near.distance)),
      holdsSchool: true,
    };
  }

  /** These do nothing, because the visitor's input steers the predator. */
  look(): void {}
  approach(): void {}

  private closeShot({ frameBlend, sceneInfo }: RigContext, played: PredatorPose): Shot {
    const { position, heading } = predatorAt(frameBlend, sceneInfo, played);
    const [sardine, tail] = [sardineLength(sceneInfo), (0.5 + played.pivot) * played.length];
    const overHead = position.add(new Vector3(0, 0, Math.max(CHASE.above * sardine, LONG_BODY.above * tail)));
    overHead.z = Math.min(overHead.z, ceilingOf(sceneInfo));
    const behind = Math.max(CHASE.behind * sardine, LONG_BODY.behind * tail + LONG_BODY.sardines * sardine);
    const drop = position.z - fishOf(frameBlend.after, sceneInfo, played.school).centre[2];
    const landing = new Vector3(heading.x, heading.y, -UNDER_BIRD.steepness)
      .scaleInPlace(drop / UNDER_BIRD.steepness)
      .addInPlace(position);
    return {
      target: Vector3.Lerp(overHead, landing, this.airiness),
      distance: behind + this.airiness * (UNDER_BIRD.distance * sardine - behind),
    };
  }
}
