// Camera rigs. Each gives a target pose, and `Cameras` glides to it.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { predatorAt, selectedFishAt } from '../animals/interpolation.ts';
import type { Focus, FrameBlend, PredatorPose, SceneInfo } from '../frame.ts';
import { reachOf } from '../overlays/mind-drawing.ts';
import { type Bearing, type Pose, aheadOf, bearingOf, shortTurn, turned } from './pose.ts';

export interface RigContext {
  readonly frameBlend: FrameBlend;
  readonly sceneInfo: SceneInfo;
  /** What the camera is to keep in view. */
  readonly focus: Focus;
  /** Since the last frame. */
  readonly seconds: number;
  /** How far from the school the opening view is. */
  readonly standoff: number;
  /** Whether the visitor has asked for reduced motion. */
  readonly reducesMotion: boolean;
}

export interface Rig {
  /** Undefined while the rig's target is absent. */
  pose(context: RigContext): Pose | undefined;
  /** Changes when the rig starts a new shot, so that the camera glides to it. */
  readonly shotId?: number;
  /** If a rig lacks these, looking around or flying switches to free flight. */
  look?(turn: Bearing): void;
  approach?(fraction: number): void;
}

const eased = (seconds: number, lag: number): number => 1 - Math.exp(-seconds / lag);

/** Moves a bearing part of the way to another. */
const toward = (from: Bearing, to: Bearing, fraction: number): Bearing =>
  turned(from, { yaw: fraction * shortTurn(to.yaw - from.yaw), pitch: fraction * (to.pitch - from.pitch) });

abstract class Circling implements Rig {
  protected bearing: Bearing;
  private zoom = 1;

  constructor(bearing: Bearing) {
    this.bearing = bearing;
  }

  abstract pose(context: RigContext): Pose | undefined;

  /** The target follows the finger, so the camera moves the opposite way. */
  look({ yaw, pitch }: Bearing): void {
    this.bearing = turned(this.bearing, { yaw: -2 * yaw, pitch: -2 * pitch });
  }

  approach(fraction: number): void {
    this.zoom = Math.max(0.1, Math.min(4, this.zoom * Math.exp(-fraction)));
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

  pose({ focus, standoff, seconds, reducesMotion }: RigContext): Pose {
    const centre = new Vector3(...focus.centre);
    this.centre = Vector3.Lerp(this.centre ?? centre, centre, eased(seconds, 0.6));
    if (!reducesMotion) this.bearing = turned(this.bearing, { yaw: -DRIFT * seconds, pitch: 0 });
    return this.facing(this.centre, standoff);
  }
}

/** Stays beside one fish: near enough to see it swim, or far enough to see all of its mind. */
export class Follow extends Circling {
  shotId = 0;
  private distance?: number;

  pose({ frameBlend, sceneInfo, seconds }: RigContext): Pose | undefined {
    const fish = selectedFishAt(frameBlend, sceneInfo);
    const { id = this.shotId, mind } = frameBlend.after.selected ?? {};
    const wanted = mind ? 2.7 * reachOf(mind, sceneInfo.bodyLength) : 4 * sceneInfo.bodyLength;
    this.distance = wanted + ((this.distance ?? wanted) - wanted) * (1 - eased(seconds, 0.5));
    this.shotId = id;
    return fish && this.facing(fish.position, this.distance);
  }
}

/** The view from one fish. It follows the fish's heading with a lag, or the picture would shake. */
export class Ride implements Rig {
  private body?: Bearing;
  private head: Bearing = { yaw: 0, pitch: 0 };

  pose({ frameBlend, sceneInfo, seconds, reducesMotion }: RigContext): Pose | undefined {
    const fish = selectedFishAt(frameBlend, sceneInfo);
    if (!fish) return undefined;
    const heading = bearingOf(fish.heading);
    this.body = toward(this.body ?? heading, heading, eased(seconds, reducesMotion ? 2.5 : 0.7));
    return { ...turned(this.body, this.head), position: fish.position };
  }

  look(turn: Bearing): void {
    this.head = turned(this.head, turn);
  }
}

/** The camera's offset behind and above the predator in body lengths, its tilt, and its lag in seconds. */
const CHASE = { behind: 14, above: 1.2, tilt: -0.17, lag: 0.35 };

export const playedPredator = ({ after }: FrameBlend): PredatorPose | undefined =>
  after.predators.find(({ isPlayed }) => isPlayed);

/** Keeps behind the predator that the visitor steers. */
export class Chase implements Rig {
  private bearing?: Bearing;

  pose({ frameBlend, sceneInfo, seconds }: RigContext): Pose | undefined {
    const played = playedPredator(frameBlend);
    if (!played) return undefined;
    const predator = predatorAt(frameBlend, sceneInfo, played);
    const { bodyLength } = sceneInfo.schools[played.school];
    const { yaw, pitch } = bearingOf(predator.heading);
    const wanted = { yaw, pitch: 0.7 * pitch + CHASE.tilt };
    this.bearing = toward(this.bearing ?? wanted, wanted, eased(seconds, CHASE.lag));
    const tow = aheadOf(this.bearing).scaleInPlace(-CHASE.behind).addInPlaceFromFloats(0, 0, CHASE.above);
    return {
      ...this.bearing,
      position: predator.position.addInPlace(tow.scaleInPlace(bodyLength)),
      range: CHASE.behind * bodyLength,
    };
  }

  /** These do nothing, because the visitor's input steers the predator. */
  look(): void {}
  approach(): void {}
}
