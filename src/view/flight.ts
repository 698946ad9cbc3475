import { Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Focus, Moment, Stage } from './frame.ts';

/** The picture's shorter side spans this many radians. */
export const FIELD_OF_VIEW = 0.9;
const START = { yaw: Math.PI / 2, pitch: -0.16 };
/** A flat school would be a line from the side. */
const PLANAR_PITCH = -0.7;
const STEEPEST = 1.55;
/** The camera stands this many mean radii from a school, and at least so many body lengths. */
const STANDOFF = { radii: 3.1, bodyLengths: 12 };
/** The school may drift or grow by this share of its radius before the camera moves. */
const SLACK = 0.25;
const FOLLOW_SECONDS = 0.6;
const GLIDE_SECONDS = 0.15;
/** The chase camera: its place behind and above the predator in body lengths, its tilt, and its lag. */
const CHASE = { behind: 14, above: 1.2, tilt: -0.17, seconds: 0.35 };

/** Where the camera is, in the model's units with z up. It keeps the school in view until it is flown. */
export class Flight {
  readonly position = new Vector3();
  private yaw = START.yaw;
  private pitch = START.pitch;
  private readonly velocity = new Vector3();
  private readonly target = new Vector3();
  /** How far from the target it stands while it follows. */
  standoff = 1;
  private isFollowing = true;
  /** While it chases a predator: where it is from that. */
  private tow?: Vector3;

  /** Jumps to the opening view of a school. */
  frame(focus: Focus, { bodyLength, isPlanar }: Stage): void {
    this.tow = undefined;
    this.yaw = START.yaw;
    this.pitch = openingPitch(isPlanar);
    this.target.set(...focus.centre);
    this.standoff = standoffFor(focus, bodyLength);
    this.takeStation();
  }

  /** Jumps to where it would follow the school from, looking the way it looks now. */
  takeStation(): void {
    this.resume();
    this.position.copyFrom(this.station());
  }

  /** Goes back to following the school. */
  resume(): void {
    this.isFollowing = true;
    this.velocity.setAll(0);
  }

  follow(focus: Focus, bodyLength: number, seconds: number): void {
    const wanted = standoffFor(focus, bodyLength);
    this.standoff = Math.max(wanted / (1 + SLACK), Math.min(wanted * (1 + SLACK), this.standoff));
    const drift = new Vector3(...focus.centre).subtractInPlace(this.target);
    const excess = drift.length() - (SLACK * wanted) / STANDOFF.radii;
    if (excess > 0) this.target.addInPlace(drift.normalize().scaleInPlace(excess));
    if (!this.isFollowing) return;
    this.position.addInPlace(
      this.station()
        .subtractInPlace(this.position)
        .scaleInPlace(1 - Math.exp(-seconds / FOLLOW_SECONDS)),
    );
  }

  /** Keeps behind the predator that the visitor steers, and goes back to the school after it. */
  chase({ before, after, blend }: Moment, { bodyLength, period, isPlanar }: Stage, seconds: number): void {
    const held = after.predators.find(({ isHeld }) => isHeld);
    if (!held) {
      if (this.tow) [this.tow, this.pitch, this.isFollowing] = [undefined, openingPitch(isPlanar), true];
      return;
    }
    const earlier = before.predators.find(({ id }) => id === held.id) ?? held;
    const [from, to] = [Vector3.FromArray(earlier.pose), Vector3.FromArray(held.pose)];
    const place = period > 0 && Vector3.Distance(from, to) > period / 2 ? to : Vector3.Lerp(from, to, blend);
    const { x, y, z } = new Vector3(1, 0, 0).applyRotationQuaternion(Quaternion.FromArray(held.pose, 4));
    const share = 1 - Math.exp(-seconds / CHASE.seconds);
    const turn = Math.atan2(y, x) - this.yaw;
    this.look(
      share * Math.atan2(Math.sin(turn), Math.cos(turn)),
      share * (0.7 * Math.atan2(z, Math.hypot(x, y)) + CHASE.tilt - this.pitch),
    );
    const tow = (this.tow ??= this.position.subtract(place));
    Vector3.LerpToRef(
      tow,
      this.toWorld(new Vector3(-CHASE.behind, 0, 0))
        .addInPlaceFromFloats(0, 0, CHASE.above)
        .scaleInPlace(bodyLength),
      1 - (1 - share) ** 2,
      tow,
    );
    this.position.copyFrom(place.addInPlace(tow));
  }

  /** In radians: to the left, and up. */
  look(yaw: number, pitch: number): void {
    this.isFollowing = false;
    this.yaw = (this.yaw + yaw) % (2 * Math.PI);
    this.pitch = Math.max(-STEEPEST, Math.min(STEEPEST, this.pitch + pitch));
  }

  /** Moves at once: x is ahead, y to the left and z up. */
  shift(by: Vector3): void {
    this.isFollowing = false;
    this.position.addInPlace(this.toWorld(by));
  }

  /** Glides toward a velocity, given as for `shift`. The sum is exact, so the way does not depend on the frames. */
  fly(wish: Vector3, seconds: number): void {
    if (wish.lengthSquared() > 0) this.isFollowing = false;
    const wanted = this.toWorld(wish);
    const lag = this.velocity.subtract(wanted);
    const kept = Math.exp(-seconds / GLIDE_SECONDS);
    this.position.addInPlace(wanted.scale(seconds)).addInPlace(lag.scale(GLIDE_SECONDS * (1 - kept)));
    this.velocity.copyFrom(wanted.addInPlace(lag.scaleInPlace(kept)));
  }

  /** The turn of a camera that, unturned, looks down −z with +y at the top of its picture. */
  rotation(): Quaternion {
    const level = Quaternion.RotationAxis(new Vector3(0, 0, 1), this.yaw - Math.PI / 2);
    return level.multiply(Quaternion.RotationAxis(new Vector3(1, 0, 0), Math.PI / 2 + this.pitch));
  }

  private toWorld({ x: ahead, y: left, z: up }: Vector3): Vector3 {
    const [cos, sin] = [Math.cos(this.yaw), Math.sin(this.yaw)];
    const level = ahead * Math.cos(this.pitch);
    return new Vector3(level * cos - left * sin, level * sin + left * cos, ahead * Math.sin(this.pitch) + up);
  }

  private station(): Vector3 {
    return this.toWorld(new Vector3(-this.standoff, 0, 0)).addInPlace(this.target);
  }
}

const openingPitch = (isPlanar = false): number => (isPlanar ? PLANAR_PITCH : START.pitch);

function standoffFor({ radius }: Focus, bodyLength: number): number {
  return Math.max(STANDOFF.radii * radius, STANDOFF.bodyLengths * bodyLength);
}
