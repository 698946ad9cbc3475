// Cameras that are carried by something. Each says where it would be, and `Cameras` glides there.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { type SwimmerPose, predatorAt, subjectAt } from '../animals/interpolation.ts';
import type { FrameBlend, SceneInfo } from '../frame.ts';
import { reachOf } from '../overlays/mind-drawing.ts';
import { type Bearing, type Pose, aheadOf, bearingOf, shortTurn, turned } from './pose.ts';

export interface RigContext {
  readonly moment: FrameBlend;
  readonly stage: SceneInfo;
  /** Since the last frame. */
  readonly seconds: number;
  /** How far from the school the opening view is. */
  readonly standoff: number;
  /** Whether the visitor has asked for reduced motion. */
  readonly isCalm: boolean;
}

export interface Rig {
  /** Nothing, if what carries it is not there. */
  pose(scene: RigContext): Pose | undefined;
  /** It changes when the rig moves to another place, to which the camera should glide. */
  readonly take?: number;
  /** A rig without these is left by a visitor who looks around, or flies. */
  look?(turn: Bearing): void;
  approach?(share: number): void;
}

const eased = (seconds: number, lag: number): number => 1 - Math.exp(-seconds / lag);

/** Moves a bearing part of the way to another. */
const toward = (from: Bearing, to: Bearing, share: number): Bearing =>
  turned(from, { yaw: share * shortTurn(to.yaw - from.yaw), pitch: share * (to.pitch - from.pitch) });

abstract class Circling implements Rig {
  protected bearing: Bearing;
  private zoom = 1;

  constructor(bearing: Bearing) {
    this.bearing = bearing;
  }

  abstract pose(scene: RigContext): Pose | undefined;

  /** What it looks at follows the finger, so the camera goes the other way. */
  look({ yaw, pitch }: Bearing): void {
    this.bearing = turned(this.bearing, { yaw: -2 * yaw, pitch: -2 * pitch });
  }

  approach(share: number): void {
    this.zoom = Math.max(0.1, Math.min(4, this.zoom * Math.exp(-share)));
  }

  protected facing(target: Vector3, distance: number): Pose {
    return {
      ...this.bearing,
      position: target.subtract(aheadOf(this.bearing).scaleInPlace(this.zoom * distance)),
      range: this.zoom * distance,
    };
  }
}

/** Radians a second. */
const DRIFT = 0.07;

/** Goes slowly round the school. */
export class Orbit extends Circling {
  private centre?: Vector3;

  pose({ moment, standoff, seconds, isCalm }: RigContext): Pose {
    const centre = new Vector3(...moment.after.focus.centre);
    this.centre = Vector3.Lerp(this.centre ?? centre, centre, eased(seconds, 0.6));
    if (!isCalm) this.bearing = turned(this.bearing, { yaw: -DRIFT * seconds, pitch: 0 });
    return this.facing(this.centre, standoff);
  }
}

/** Stays beside one fish: near enough to see it swim, or far enough to see all of its mind. */
export class Follow extends Circling {
  take = 0;
  private distance?: number;

  pose({ moment, stage, seconds }: RigContext): Pose | undefined {
    const fish = subjectAt(moment, stage);
    const { id = this.take, mind } = moment.after.subject ?? {};
    const wanted = mind ? 2.7 * reachOf(mind, stage.bodyLength) : 4 * stage.bodyLength;
    this.distance = wanted + ((this.distance ?? wanted) - wanted) * (1 - eased(seconds, 0.5));
    this.take = id;
    return fish && this.facing(fish.position, this.distance);
  }
}

/** Sees from a fish's place. Its head turns after the fish with a lag, or the picture would shake. */
export class Ride implements Rig {
  private body?: Bearing;
  private head: Bearing = { yaw: 0, pitch: 0 };

  pose({ moment, stage, seconds, isCalm }: RigContext): Pose | undefined {
    const fish = subjectAt(moment, stage);
    if (!fish) return undefined;
    const heading = bearingOf(fish.heading);
    this.body = toward(this.body ?? heading, heading, eased(seconds, isCalm ? 2.5 : 0.7));
    return { ...turned(this.body, this.head), position: fish.position };
  }

  look(turn: Bearing): void {
    this.head = turned(this.head, turn);
  }
}

/** Its place behind and above the predator in body lengths, its tilt, and its lag in seconds. */
const CHASE = { behind: 14, above: 1.2, tilt: -0.17, lag: 0.35 };

export function playedPredator({
  moment,
  stage,
}: Pick<RigContext, 'moment' | 'stage'>): SwimmerPose | undefined {
  const held = moment.after.predators.find(({ isPlayed }) => isPlayed);
  return held && predatorAt(moment, stage, held);
}

/** Keeps behind the predator that the visitor steers. */
export class Chase implements Rig {
  private bearing?: Bearing;

  pose(scene: RigContext): Pose | undefined {
    const predator = playedPredator(scene);
    if (!predator) return undefined;
    const { yaw, pitch } = bearingOf(predator.heading);
    const wanted = { yaw, pitch: 0.7 * pitch + CHASE.tilt };
    this.bearing = toward(this.bearing ?? wanted, wanted, eased(scene.seconds, CHASE.lag));
    const tow = aheadOf(this.bearing).scaleInPlace(-CHASE.behind).addInPlaceFromFloats(0, 0, CHASE.above);
    return {
      ...this.bearing,
      position: predator.position.addInPlace(tow.scaleInPlace(scene.stage.bodyLength)),
      range: CHASE.behind * scene.stage.bodyLength,
    };
  }

  /** The visitor's hands are on the predator. */
  look(): void {}
  approach(): void {}
}
