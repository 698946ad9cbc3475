// In an exhibit, a played predator cannot swim off: it turns back to the fish when nobody steers it, or when it is steered
// too far. It does so by ordinary `steer` commands, so a recording replays as any other does.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { InputAxes } from '../../systems/predation/player-control.ts';
import { predatorAt } from '../render/animals/interpolation.ts';
import { playedPredator } from '../render/cameras/chase.ts';
import { bearingOf, shortTurn } from '../render/cameras/pose.ts';
import { fishOf } from '../render/cameras/subject.ts';
import { EDGE } from '../render/extract/focus.ts';
import type { FrameBlend, SceneInfo } from '../render/frame.ts';

/** A predator is adrift once it has not been steered for this many seconds. */
const ADRIFT_SECONDS = 1.5;
/** In body lengths beyond the school's edge, or its own length if that is more. A predator that has passed this is turned until it faces the fish. */
const LEASH = 25;
/** The cosine from its heading within which it faces them. */
const FACING = 0.8;
/** The stick is at full for an error of this many radians. It moves in coarse notches, which keeps a recording short. */
const FULL_ERROR = 0.7;
const NOTCHES = 4;

const notched = (error: number): number =>
  Math.round(NOTCHES * Math.max(-1, Math.min(1, error / FULL_ERROR))) / NOTCHES;

export class Homing {
  private readonly isExhibit: boolean;
  private unsteeredSeconds = 0;

  /** Elsewhere only a gannet is turned back, since it is too quick to find the fish again. */
  constructor(isExhibit: boolean) {
    this.isExhibit = isExhibit;
  }

  /** Whether an exhibit's predator has been left to swim by itself. */
  get isAdrift(): boolean {
    return this.isExhibit && this.isUnsteered;
  }

  private get isUnsteered(): boolean {
    return this.unsteeredSeconds > ADRIFT_SECONDS;
  }

  /** The stick that takes the place of the visitor's, while one does. */
  stickFor(
    frameBlend: FrameBlend,
    sceneInfo: SceneInfo,
    isSteered: boolean,
    seconds: number,
  ): InputAxes | undefined {
    const predator = playedPredator(frameBlend);
    const played = this.isExhibit || predator?.kind === 'gannet' ? predator : undefined;
    this.unsteeredSeconds = played && !isSteered ? this.unsteeredSeconds + seconds : 0;
    if (!played) return undefined;
    const { position, heading } = predatorAt(frameBlend, sceneInfo, played);
    const { centre, radius } = fishOf(frameBlend.after, sceneInfo, played.school);
    const offset = new Vector3(...centre).subtractInPlace(position);
    // A bird has only to get over the fish.
    if (played.isAirborne) offset.z = 0;
    const distance = offset.length();
    const leash = Math.max(LEASH * sceneInfo.schools[played.school].bodyLength, played.length);
    const isTooFar = distance > EDGE * radius + leash;
    if (!this.isUnsteered && !(isTooFar && heading.dot(offset) < FACING * distance)) return undefined;
    // It swims on through the school, and turns on the far side.
    if (distance < radius) return { turn: 0, climb: 0, pace: 0 };
    const { yaw, pitch } = bearingOf(offset);
    return { turn: notched(shortTurn(yaw - bearingOf(heading).yaw)), climb: notched(pitch), pace: 0 };
  }
}
