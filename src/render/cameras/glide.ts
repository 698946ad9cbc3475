// The camera's move from where it was to where it is wanted. A long one is a journey: it looks ahead, and clears the ground.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { SceneInfo } from '../frame.ts';
import { ceilingOf, floorAt, isSea, targetOf } from './open-water.ts';
import { type Bearing, type Pose, bearingOf, shortTurn } from './pose.ts';

/**
 * A move is a journey if it is longer than this many times the range at its end, or than `least` metres. That takes the first number of seconds,
 * plus one for each so many metres, up to the last.
 */
const JOURNEY = { ranges: 2.2, least: 12, seconds: 1.8, metres: 16, mostSeconds: 4.4 };
/** The share of a journey in which the camera turns to face its goal. */
const TURNING = 0.4;
/** The ground is sampled at so many points on the way. It is cleared by these metres, along slopes no steeper than this. */
const ARCH = { samples: 40, metres: 1.8, slope: 0.5 };
/** The arch grows over this share of the way at each end. */
const TAKE_OFF = 0.08;

export interface GlideOptions {
  /** How long it takes, if it is short. */
  readonly seconds: number;
  /** How many times longer than usual a journey takes. */
  readonly leisure?: number;
  /** A journey does not turn to face its goal, since that would make the wearer of a headset sick. */
  readonly holdsBearing?: boolean;
}

const smooth = (share: number): number => (share >= 1 ? 1 : share * share * (3 - 2 * share));

const between = (from: Bearing, to: Bearing, fraction: number): Bearing => ({
  yaw: from.yaw + fraction * shortTurn(to.yaw - from.yaw),
  pitch: from.pitch + fraction * (to.pitch - from.pitch),
});

export class Glide {
  private readonly from: Pose;
  /** The share of its time that has passed. */
  private progress = 0;
  /** How long it takes as a journey, or 0 if it is none. */
  private journeySeconds?: number;

  constructor(from: Pose) {
    this.from = from;
  }

  /** The share of the way that it has come. */
  get fraction(): number {
    return smooth(this.progress);
  }

  get isOver(): boolean {
    return this.progress >= 1;
  }

  get isJourney(): boolean {
    return !this.isOver && !!this.journeySeconds;
  }

  /** Where the camera is after these `seconds`. Infinitely many make it a cut. */
  advance(wanted: Pose, sceneInfo: SceneInfo, seconds: number, options: GlideOptions): Pose {
    const { from } = this;
    const { leisure = 1, holdsBearing } = options;
    this.journeySeconds ??= journeySeconds(from, wanted, sceneInfo);
    this.progress = Math.min(1, this.progress + seconds / (leisure * this.journeySeconds || options.seconds));
    const { fraction } = this;
    const position = Vector3.Lerp(from.position, wanted.position, fraction);
    if (!this.isOver && sceneInfo.terrain) position.z += this.arch(wanted.position, position.z, sceneInfo);
    if (!this.isJourney || holdsBearing) return { position, ...between(from, wanted, fraction) };
    const ahead = bearingOf(targetOf(wanted).subtractInPlace(position));
    return { position, ...between(from, ahead, smooth(this.progress / TURNING)) };
  }

  /** How far the camera must rise from a height, to pass smoothly over all the ground on the way. */
  private arch(end: Vector3, height: number, sceneInfo: SceneInfo): number {
    const { fraction, from } = this;
    const length = Vector3.Distance(from.position, end);
    const clearance = Math.min(ARCH.metres * sceneInfo.metre, TAKE_OFF * length);
    let needed = height;
    for (let n = 0; n <= ARCH.samples; n++) {
      const share = n / ARCH.samples;
      const floor = floorAt(Vector3.Lerp(from.position, end, share), sceneInfo);
      needed = Math.max(needed, floor + clearance - ARCH.slope * length * Math.abs(share - fraction));
    }
    const rise = Math.max(0, Math.min(needed, ceilingOf(sceneInfo)) - height);
    return rise * smooth(Math.min(fraction, 1 - fraction) / TAKE_OFF);
  }
}

function journeySeconds(from: Pose, { position, range }: Pose, sceneInfo: SceneInfo): number {
  const length = Vector3.Distance(from.position, position);
  const hasPlaces = isSea(sceneInfo) || sceneInfo.schools.length > 1;
  if (!hasPlaces || !range || length < Math.min(JOURNEY.ranges * range, JOURNEY.least * sceneInfo.metre))
    return 0;
  return Math.min(JOURNEY.mostSeconds, JOURNEY.seconds + length / (JOURNEY.metres * sceneInfo.metre));
}
