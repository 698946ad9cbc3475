import type { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { SceneInfo } from '../frame.ts';
import { Chase, playedPredator } from './chase.ts';
import { Director } from './director.ts';
import { FirstAttacks } from './first-attacks.ts';
import { Flight } from './flight.ts';
import { Glide } from './glide.ts';
import { isSea } from './open-water.ts';
import { type Pose, fromBelow } from './pose.ts';
import type { Rig, RigContext } from './rig.ts';
import { Follow, Orbit, Ride } from './rigs.ts';
import { Watch } from './watch.ts';

export const CAMERA_MODES = ['free', 'orbit', 'follow', 'ride', 'director'] as const;
export type CameraMode = (typeof CAMERA_MODES)[number];

const GLIDE_SECONDS = { usual: 1.2, director: 3, attack: 0.9 };
/** The director takes this many times as long as a visitor to travel to another school. */
const DIRECTOR_LEISURE = 3;
/** In a sea, free flight is never slower than beside a school that is watched from this many metres. */
const LEAST_STRIDE = 8;

const RIGS: Record<CameraMode, (from: Pose) => Rig | undefined> = {
  free: () => undefined,
  orbit: (from) => new Orbit(from),
  follow: (from) => new Follow(from),
  ride: () => new Ride(),
  director: ({ yaw }) => new Director(yaw),
};

/** The camera, and the rig that moves it, if any. Input goes to the rig, or else to free flight. */
export class Cameras {
  readonly flight = new Flight();
  mode: CameraMode = 'free';
  rig?: Rig;
  /** In an exhibit, the free camera can only circle the school and zoom. */
  keepsToFish = false;
  /** Whether the rig holds the school in view just now. */
  holdsSchool = false;
  readonly attacks = new FirstAttacks();
  /** The transition to the rig: it is absent until the rig has given a pose. */
  private glide?: Glide;
  private shotId?: number;
  private leastStride = 0;

  /** The length by which the visitor's moves are scaled. */
  get standoff(): number {
    return Math.max(this.flight.standoff, this.rig ? 0 : this.leastStride);
  }

  /** Whether the camera is on its way to a school that is far off. */
  get isTravelling(): boolean {
    return this.flight.isTravelling || !!this.glide?.isJourney;
  }

  /** Whether anything but the visitor moves the camera. */
  get isAutomatic(): boolean {
    return !!this.rig || this.flight.isFollowing;
  }

  /** Whether the camera has been borrowed from the visitor for an attack. */
  private get isShowingAttack(): boolean {
    return this.rig instanceof Watch && !this.keepsToFish;
  }

  /** In free flight, the camera goes back to the school. */
  setMode(mode: CameraMode, yaw = this.flight.pose().yaw): void {
    const wasCarried = this.rig !== undefined;
    this.mode = mode;
    this.attacks.forget();
    if (mode === 'free' && this.keepsToFish) return this.watch(!(this.rig instanceof Watch), yaw);
    this.mount(RIGS[mode]({ ...this.flight.pose(), yaw }));
    if (mode === 'free') this.flight.resume(wasCarried);
  }

  /** Flies to the school that `flight` has been turned to, and goes on there in the same mode. */
  travel(sceneInfo: SceneInfo): void {
    this.setMode(this.mode, this.flight.yawToSchool());
    if (!this.rig) this.flight.comeBack(sceneInfo);
  }

  /** Called at a release. A camera that is on the whole school takes in the predator too, through its first attack. */
  showAttack(): void {
    if (this.rig instanceof Chase || (this.mode !== 'free' && this.mode !== 'orbit')) return;
    this.attacks.expect();
    if (!(this.rig instanceof Watch)) this.watch();
  }

  /** The camera follows faster by the run's `speed`, or a sped-up school would swim out of the picture. */
  update(context: Omit<RigContext, 'standoff' | 'keepsToFish' | 'isTravelling'>): void {
    const { flight, attacks } = this;
    const seconds = context.reducesMotion ? Infinity : Math.max(1, context.speed) * context.seconds;
    flight.follow(context.focus, context.sceneInfo, seconds);
    this.leastStride = isSea(context.sceneInfo) ? LEAST_STRIDE * context.sceneInfo.metre : 0;
    attacks.update(context.frameBlend, context.sceneInfo);
    if (attacks.isOver && this.isShowingAttack) this.endAttack();
    if (playedPredator(context.frameBlend) && !(this.rig instanceof Chase)) this.mount(new Chase());
    const { rig, keepsToFish, isTravelling } = this;
    const posed = rig?.pose({ ...context, standoff: flight.standoff, keepsToFish, isTravelling });
    const wanted =
      posed && flight.inTheClear(fromBelow(posed, flight.framing.lowestPitch), context.sceneInfo, seconds);
    this.holdsSchool = wanted?.holdsSchool ?? false;
    if (!rig || !wanted) {
      // The rig's target has gone or, if the rig has never given a pose, has yet to appear.
      if (this.glide) this.setMode(rig instanceof Chase ? this.mode : 'free');
      return;
    }
    if (!this.glide || this.shotId !== rig.shotId)
      [this.glide, this.shotId] = [new Glide(flight.pose()), rig.shotId];
    const options =
      rig instanceof Director
        ? { seconds: GLIDE_SECONDS.director, leisure: DIRECTOR_LEISURE }
        : { seconds: GLIDE_SECONDS[attacks.hasArrival ? 'attack' : 'usual'] };
    flight.setPose(
      this.glide.advance(
        wanted,
        context.sceneInfo,
        context.reducesMotion ? Infinity : context.seconds,
        options,
      ),
    );
    if (this.holdsSchool) flight.range = Math.max(flight.range, this.glide.fraction * wanted.range!);
  }

  look(yaw: number, pitch: number): void {
    this.giveWay();
    if (this.rig?.look) return this.rig.look({ yaw, pitch });
    this.detachRig();
    this.flight.look(yaw, pitch);
  }

  /** x is ahead, y to the left and z up. */
  shift(by: Vector3): void {
    this.giveWay();
    const { rig, standoff } = this;
    if (rig?.approach) {
      rig.approach((2 * by.x) / standoff);
      return rig.look?.({ yaw: by.y / standoff, pitch: by.z / standoff });
    }
    this.detachRig();
    this.flight.shift(by);
  }

  /** Accelerates toward a velocity, in the same axes as `shift`. */
  fly(wantedVelocity: Vector3, seconds: number): void {
    if (!this.rig) this.flight.fly(wantedVelocity, seconds);
    else if (wantedVelocity.lengthSquared() > 0) this.shift(wantedVelocity.scale(seconds));
  }

  /** With `levels`, it returns to the opening view's pitch. */
  private watch(levels = false, yaw = this.flight.pose().yaw): void {
    const { pitch } = this.flight.pose();
    this.mount(new Watch({ yaw, pitch: levels ? this.flight.openingPitch() : pitch }, this.attacks));
  }

  /** The camera goes back to its mode, and keeps its bearing. */
  private endAttack(): void {
    this.mount(RIGS[this.mode](this.flight.pose()));
    this.flight.resume();
  }

  /** A visitor who moves the camera takes it back from an attack. */
  private giveWay(): void {
    this.attacks.forget();
    if (this.isShowingAttack) this.endAttack();
  }

  private detachRig(): void {
    this.mode = 'free';
    this.mount(undefined);
  }

  private mount(rig?: Rig): void {
    this.rig = rig;
    this.glide = undefined;
  }
}
