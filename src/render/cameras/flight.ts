import { Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Focus, SceneInfo } from '../frame.ts';
import { Glide } from './glide.ts';
import { ClearView, isSea } from './open-water.ts';
import { type Pose, aheadOf, bearingOf, eased, facing, shortTurn, toward, turned } from './pose.ts';

/** The picture's shorter side spans this many radians. */
export const FIELD_OF_VIEW = 0.9;
const START = { yaw: Math.PI / 2, pitch: -0.16 };
/** A flat school would be a line from the side. */
const PLANAR_PITCH = -0.7;
/** In a sea the view is almost level, so that it has both the ground and the surface. */
const SEA_PITCH = -0.07;
/**
 * In a sea the camera lags its school by so many seconds. It turns by at most these radians a second, to see a stream
 * no further from its side than `oblique`.
 */
const ESCORT = { seconds: 2, turn: 0.07, oblique: 0.5 };
/** With reduced motion, it cuts once the school has moved by this share of the standoff. */
const CUT_AFTER = 0.45;
/** The camera stands this many mean radii from a school, and at least so many body lengths. */
const STANDOFF = { radii: 3.1, bodyLengths: 12 };
/** It never comes nearer than this many mean radii for the sake of `farthest`. */
const NEAREST_RADII = 2;
/** The school may drift or grow by this fraction of its radius before the camera moves. */
const SLACK = 0.25;
const FOLLOW_SECONDS = 0.6;
const GLIDE_SECONDS = 0.22;
/** A return to the school starts from no more than this many standoffs, beyond which there is only haze. */
const FARTHEST_RETURN = 4;
/** Where there is ground or another school to see on the way, it starts from up to this many metres. */
const FARTHEST_JOURNEY = 150;
const RETURN_SECONDS = 1.5;
/** A display whose lowest pitch is above this has its picture overhead. */
const OVERHEAD = 0.3;

/** How a display frames the school: the camera's lowest pitch, and its distance as a fraction of the usual one. */
export interface Framing {
  readonly lowestPitch: number;
  readonly distance: number;
  /** In body lengths. The camera keeps within it of a larger school, as long as that leaves it outside the school. */
  readonly farthest?: number;
  /** In body lengths: how near it comes to a small school. */
  readonly nearest?: number;
  /** Whether the camera never turns by itself, and travels slowly. */
  readonly isWorn?: boolean;
}

export const FLAT_FRAMING: Framing = { lowestPitch: -Infinity, distance: 1 };

/** The turn that brings a yaw to within `oblique` of looking square at a school's side. */
function turnToSide(yaw: number, { core }: Focus, oblique = ESCORT.oblique): number {
  const [x, y] = core?.heading ?? [0, 0];
  const error = shortTurn(2 * (Math.atan2(y, x) + Math.PI / 2 - yaw)) / 2;
  return Math.hypot(x, y) * (error - Math.max(-oblique, Math.min(oblique, error)));
}

/** The camera's pose, in the world's units with z up. It follows the school until the visitor flies it. */
export class Flight {
  readonly position = new Vector3();
  framing = FLAT_FRAMING;
  private yaw = START.yaw;
  private pitch = START.pitch;
  private readonly velocity = new Vector3();
  private readonly target = new Vector3();
  /** How far from the target it stands while it follows. */
  standoff = 1;
  isFollowing = true;
  /** While a rig holds the school in view, the distance to that. Otherwise it fades to 0. */
  range = 0;
  /** The yaw that it turns to as it follows, on its way back to the opening view's pitch. */
  private returnYaw?: number;
  /** Its way to a school, while it is on it. */
  private glide?: Glide;
  private readonly clearView = new ClearView();

  get isTravelling(): boolean {
    return this.glide !== undefined;
  }

  /** Jumps to the opening view of a school. */
  frame(focus: Focus, sceneInfo: SceneInfo): void {
    [this.yaw, this.range] = [START.yaw, 0];
    if (isSea(sceneInfo)) this.yaw += turnToSide(this.yaw, focus, 0) + ESCORT.oblique;
    this.pitch = this.openingPitch(sceneInfo);
    this.turnTo(focus, sceneInfo.bodyLength);
    this.jumpToFollowPosition(sceneInfo);
  }

  hasOpeningBearing(sceneInfo: SceneInfo): boolean {
    return Math.hypot(shortTurn(this.yaw - START.yaw), this.pitch - this.openingPitch(sceneInfo)) < 1e-3;
  }

  /** Makes a school the one that it follows. */
  turnTo(focus: Focus, bodyLength: number): void {
    this.target.set(...focus.centre);
    this.standoff = this.standoffFor(focus, bodyLength);
  }

  /** Jumps to where it would follow the school from, looking the way it looks now. */
  jumpToFollowPosition(sceneInfo: SceneInfo): void {
    this.setPose(this.inTheClear(facing(this.target, this.pose(), this.standoff), sceneInfo, Infinity));
    this.resume();
  }

  /** Resumes following the school. With `levels`, it also returns to the opening view's pitch. */
  resume(levels = false): void {
    this.returnYaw = levels ? this.yaw : undefined;
    this.isFollowing = true;
    this.velocity.setAll(0);
  }

  /** The yaw with which it would arrive at its school, if it flew straight there. */
  yawToSchool(): number {
    const way = this.target.subtract(this.position);
    const isOverOrInside = Math.hypot(way.x, way.y) < this.standoff / STANDOFF.radii;
    return isOverOrInside || this.framing.isWorn ? this.yaw : bearingOf(way).yaw;
  }

  /** Turns to face the school and flies back to it. Among obstacles it is there at once, since it could get stuck behind one. */
  comeBack(sceneInfo: SceneInfo): void {
    const { obstacles, schools, metre } = sceneInfo;
    const travels = isSea(sceneInfo) || schools.length > 1;
    const yaw = this.yawToSchool();
    const way = this.target.subtract(this.position);
    const excess =
      way.length() - Math.max(FARTHEST_RETURN * this.standoff, travels ? FARTHEST_JOURNEY * metre : 0);
    if (excess > 0) this.position.addInPlace(way.normalize().scaleInPlace(excess));
    this.resume();
    this.returnYaw = yaw;
    if (travels) this.glide = new Glide(this.pose());
    else if (obstacles.length > 0) {
      [this.yaw, this.pitch] = [yaw, this.openingPitch(sceneInfo)];
      this.jumpToFollowPosition(sceneInfo);
    }
  }

  /** With reduced motion, `seconds` is infinite. */
  follow(focus: Focus, sceneInfo: SceneInfo, seconds: number): void {
    if (isSea(sceneInfo)) this.escort(focus, sceneInfo, seconds);
    else this.track(focus, sceneInfo);
    const fraction = eased(seconds, FOLLOW_SECONDS);
    this.range *= 1 - fraction;
    if (!this.isFollowing) return;
    const { returnYaw: yaw, glide, framing } = this;
    const bearing = yaw === undefined ? this.pose() : { yaw, pitch: this.openingPitch(sceneInfo) };
    const wanted = this.inTheClear(facing(this.target, bearing, this.standoff), sceneInfo, seconds);
    const options = {
      seconds: RETURN_SECONDS,
      holdsBearing: framing.isWorn,
      leisure: framing.isWorn ? 2 : 1,
    };
    const next = glide?.advance(wanted, sceneInfo, seconds, options) ?? {
      ...toward(this.pose(), wanted, fraction),
      position: Vector3.Lerp(this.position, wanted.position, fraction),
    };
    this.position.copyFrom(next.position);
    [this.yaw, this.pitch] = [next.yaw, next.pitch];
    if (glide?.isOver) this.glide = undefined;
  }

  /** A pose that is in the water, and from which no ground hides its target. */
  inTheClear(pose: Pose, sceneInfo: SceneInfo, seconds: number): Pose {
    return this.clearView.adjust(pose, sceneInfo, seconds, this.framing.lowestPitch > OVERHEAD);
  }

  pose(): Pose {
    return { position: this.position.clone(), yaw: this.yaw, pitch: this.pitch };
  }

  setPose({ position, yaw, pitch }: Pose): void {
    this.stopFollowing();
    this.position.copyFrom(position);
    [this.yaw, this.pitch] = [yaw, pitch];
  }

  ahead(): Vector3 {
    return aheadOf(this.pose());
  }

  /** In radians: to the left, and up. */
  look(yaw: number, pitch: number): void {
    this.setPose({ position: this.position, ...turned(this.pose(), { yaw, pitch }) });
  }

  /** Moves at once: x is ahead, y to the left and z up. */
  shift(by: Vector3): void {
    this.stopFollowing();
    this.position.addInPlace(this.toWorld(by));
  }

  /**
   * Accelerates toward a velocity, in the same axes as `shift`. The integration is exact, so the path does not depend
   * on the frame rate.
   */
  fly(wantedVelocity: Vector3, seconds: number): void {
    if (wantedVelocity.lengthSquared() > 0) this.stopFollowing();
    const wanted = this.toWorld(wantedVelocity);
    const lag = this.velocity.subtract(wanted);
    const kept = Math.exp(-seconds / GLIDE_SECONDS);
    this.position.addInPlace(wanted.scale(seconds)).addInPlace(lag.scale(GLIDE_SECONDS * (1 - kept)));
    this.velocity.copyFrom(wanted.addInPlace(lag.scaleInPlace(kept)));
  }

  /** The rotation to apply to a camera that looks down −z with +y up. */
  rotation(pitch = this.pitch): Quaternion {
    const level = Quaternion.RotationAxis(new Vector3(0, 0, 1), this.yaw - Math.PI / 2);
    return level.multiply(Quaternion.RotationAxis(new Vector3(1, 0, 0), Math.PI / 2 + pitch));
  }

  private toWorld({ x: ahead, y: left, z: up }: Vector3): Vector3 {
    const [cos, sin] = [Math.cos(this.yaw), Math.sin(this.yaw)];
    const level = ahead * Math.cos(this.pitch);
    return new Vector3(level * cos - left * sin, level * sin + left * cos, ahead * Math.sin(this.pitch) + up);
  }

  openingPitch(sceneInfo?: SceneInfo): number {
    const usual = sceneInfo && isSea(sceneInfo) ? SEA_PITCH : START.pitch;
    return Math.max(this.framing.lowestPitch, sceneInfo?.isPlanar ? PLANAR_PITCH : usual);
  }

  private stopFollowing(): void {
    [this.isFollowing, this.glide] = [false, undefined];
  }

  /** In boundless water nothing shows that the camera moves, so it keeps still while the school stays within some slack. */
  private track(focus: Focus, { bodyLength }: SceneInfo): void {
    const wanted = this.standoffFor(focus, bodyLength);
    this.standoff = Math.max(wanted / (1 + SLACK), Math.min(wanted * (1 + SLACK), this.standoff));
    const drift = new Vector3(...focus.centre).subtractInPlace(this.target);
    const excess = drift.length() - (SLACK * wanted) / STANDOFF.radii;
    if (excess > 0) this.target.addInPlace(drift.normalize().scaleInPlace(excess));
  }

  /** In a sea it swims evenly beside the school. With reduced motion it keeps still, and cuts when the fish have moved on. */
  private escort(focus: Focus, { bodyLength }: SceneInfo, seconds: number): void {
    const [centre, wanted] = [new Vector3(...focus.centre), this.standoffFor(focus, bodyLength)];
    const change = Vector3.Distance(centre, this.target) + Math.abs(wanted - this.standoff) / 2;
    this.returnYaw ??= this.yaw;
    if (seconds === Infinity && change < CUT_AFTER * wanted) return;
    const fraction = eased(seconds, ESCORT.seconds);
    Vector3.LerpToRef(this.target, centre, fraction, this.target);
    this.standoff += fraction * (wanted - this.standoff);
    if (this.framing.isWorn || this.glide) return;
    const most = ESCORT.turn * seconds;
    this.returnYaw += Math.max(-most, Math.min(most, fraction * turnToSide(this.returnYaw, focus)));
  }

  private standoffFor({ radius }: Focus, bodyLength: number): number {
    const { distance, farthest = Infinity, nearest = STANDOFF.bodyLengths } = this.framing;
    const wanted = Math.min(STANDOFF.radii * radius, Math.max(NEAREST_RADII * radius, farthest * bodyLength));
    return distance * Math.max(wanted, nearest * bodyLength);
  }
}
