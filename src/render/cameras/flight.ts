import { Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Focus, SceneInfo } from '../frame.ts';
import { type Bearing, type Pose, aheadOf, bearingOf, shortTurn, toward, turned } from './pose.ts';

/** The picture's shorter side spans this many radians. */
export const FIELD_OF_VIEW = 0.9;
const START = { yaw: Math.PI / 2, pitch: -0.16 };
/** A flat school would be a line from the side. */
const PLANAR_PITCH = -0.7;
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

/** How a display frames the school: the camera's lowest pitch, and its distance as a fraction of the usual one. */
export interface Framing {
  readonly lowestPitch: number;
  readonly distance: number;
  /** In body lengths. The camera keeps within it of a larger school, as long as that leaves it outside the school. */
  readonly farthest?: number;
  /** In body lengths: how near it comes to a small school. */
  readonly nearest?: number;
}

export const FLAT_FRAMING: Framing = { lowestPitch: -Infinity, distance: 1 };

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

  /** Jumps to the opening view of a school. */
  frame(focus: Focus, { bodyLength, isPlanar }: SceneInfo): void {
    [this.yaw, this.range] = [START.yaw, 0];
    this.pitch = this.openingPitch(isPlanar);
    this.turnTo(focus, bodyLength);
    this.jumpToFollowPosition();
  }

  hasOpeningBearing({ isPlanar }: SceneInfo): boolean {
    return Math.hypot(shortTurn(this.yaw - START.yaw), this.pitch - this.openingPitch(isPlanar)) < 1e-3;
  }

  /** Makes a school the one that it follows. */
  turnTo(focus: Focus, bodyLength: number): void {
    this.target.set(...focus.centre);
    this.standoff = this.standoffFor(focus, bodyLength);
  }

  /** Jumps to where it would follow the school from, looking the way it looks now. */
  jumpToFollowPosition(): void {
    this.resume();
    this.position.copyFrom(this.followPosition(this.pose()));
  }

  /** Resumes following the school. With `levels`, it also returns to the opening view's pitch. */
  resume(levels = false): void {
    this.returnYaw = levels ? this.yaw : undefined;
    this.isFollowing = true;
    this.velocity.setAll(0);
  }

  /** Turns to face the school and flies straight back to it. With `jumps`, it is there at once. */
  comeBack({ isPlanar }: SceneInfo, jumps: boolean): void {
    const way = this.target.subtract(this.position);
    const isOverOrInside = Math.hypot(way.x, way.y) < this.standoff / STANDOFF.radii;
    const yaw = isOverOrInside ? this.yaw : bearingOf(way).yaw;
    const excess = way.length() - FARTHEST_RETURN * this.standoff;
    if (excess > 0) this.position.addInPlace(way.normalize().scaleInPlace(excess));
    this.resume();
    this.returnYaw = yaw;
    if (!jumps) return;
    [this.yaw, this.pitch] = [yaw, this.openingPitch(isPlanar)];
    this.jumpToFollowPosition();
  }

  follow(focus: Focus, { bodyLength, isPlanar }: SceneInfo, seconds: number): void {
    const wanted = this.standoffFor(focus, bodyLength);
    this.standoff = Math.max(wanted / (1 + SLACK), Math.min(wanted * (1 + SLACK), this.standoff));
    const drift = new Vector3(...focus.centre).subtractInPlace(this.target);
    const excess = drift.length() - (SLACK * wanted) / STANDOFF.radii;
    if (excess > 0) this.target.addInPlace(drift.normalize().scaleInPlace(excess));
    const fraction = 1 - Math.exp(-seconds / FOLLOW_SECONDS);
    this.range *= 1 - fraction;
    if (!this.isFollowing) return;
    const { returnYaw: yaw } = this;
    const bearing = yaw === undefined ? this.pose() : { yaw, pitch: this.openingPitch(isPlanar) };
    ({ yaw: this.yaw, pitch: this.pitch } = toward(this.pose(), bearing, fraction));
    this.position.addInPlace(
      this.followPosition(bearing).subtractInPlace(this.position).scaleInPlace(fraction),
    );
  }

  pose(): Pose {
    return { position: this.position.clone(), yaw: this.yaw, pitch: this.pitch };
  }

  setPose({ position, yaw, pitch }: Pose): void {
    this.isFollowing = false;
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
    this.isFollowing = false;
    this.position.addInPlace(this.toWorld(by));
  }

  /**
   * Accelerates toward a velocity, in the same axes as `shift`. The integration is exact, so the path does not depend
   * on the frame rate.
   */
  fly(wantedVelocity: Vector3, seconds: number): void {
    if (wantedVelocity.lengthSquared() > 0) this.isFollowing = false;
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

  openingPitch(isPlanar = false): number {
    return Math.max(this.framing.lowestPitch, isPlanar ? PLANAR_PITCH : START.pitch);
  }

  private standoffFor({ radius }: Focus, bodyLength: number): number {
    const { distance, farthest = Infinity, nearest = STANDOFF.bodyLengths } = this.framing;
    const wanted = Math.min(STANDOFF.radii * radius, Math.max(NEAREST_RADII * radius, farthest * bodyLength));
    return distance * Math.max(wanted, nearest * bodyLength);
  }

  private followPosition(bearing: Bearing): Vector3 {
    return aheadOf(bearing).scaleInPlace(-this.standoff).addInPlace(this.target);
  }
}
