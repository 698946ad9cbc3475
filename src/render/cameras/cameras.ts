import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { Chase, playedPredator } from './chase.ts';
import { Director } from './director.ts';
import { FirstAttacks } from './first-attacks.ts';
import { Flight } from './flight.ts';
import { type Pose, fromBelow, shortTurn } from './pose.ts';
import type { Rig, RigContext } from './rig.ts';
import { Follow, Orbit, Ride } from './rigs.ts';
import { Watch } from './watch.ts';

export const CAMERA_MODES = ['free', 'orbit', 'follow', 'ride', 'director'] as const;
export type CameraMode = (typeof CAMERA_MODES)[number];

const GLIDE_SECONDS = { usual: 1.2, director: 3, attack: 0.9 };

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
  /** The transition to the rig: its start and its progress. Absent until the rig has given a pose. */
  private glide?: { readonly from: Pose; readonly shotId?: number; fraction: number };

  get standoff(): number {
    return this.flight.standoff;
  }

  /** Whether the camera has been borrowed from the visitor for an attack. */
  private get isShowingAttack(): boolean {
    return this.rig instanceof Watch && !this.keepsToFish;
  }

  /** In free flight, the camera goes back to the school. */
  setMode(mode: CameraMode): void {
    const wasCarried = this.rig !== undefined;
    this.mode = mode;
    this.attacks.forget();
    if (mode === 'free' && this.keepsToFish) return this.watch(!(this.rig instanceof Watch));
    this.mount(RIGS[mode](this.flight.pose()));
    if (mode === 'free') this.flight.resume(wasCarried);
  }

  /** Called at a release. A camera that is on the whole school takes in the predator too, through its first attack. */
  showAttack(): void {
    if (this.rig instanceof Chase || (this.mode !== 'free' && this.mode !== 'orbit')) return;
    this.attacks.expect();
    if (!(this.rig instanceof Watch)) this.watch();
  }

  /** The camera follows faster by the run's `speed`, or a sped-up school would swim out of the picture. */
  update(context: Omit<RigContext, 'standoff'>): void {
    const { flight, attacks } = this;
    const seconds = context.reducesMotion ? Infinity : Math.max(1, context.speed) * context.seconds;
    flight.follow(context.focus, context.sceneInfo, seconds);
    attacks.update(context.frameBlend, context.sceneInfo);
    if (attacks.isOver && this.isShowingAttack) this.endAttack();
    if (playedPredator(context.frameBlend) && !(this.rig instanceof Chase)) this.mount(new Chase());
    const { rig } = this;
    const posed = rig?.pose({ ...context, standoff: flight.standoff });
    const wanted = posed && fromBelow(posed, flight.framing.lowestPitch);
    this.holdsSchool = wanted?.holdsSchool ?? false;
    if (!rig || !wanted) {
      // The rig's target has gone or, if the rig has never given a pose, has yet to appear.
      if (this.glide) this.setMode(rig instanceof Chase ? this.mode : 'free');
      return;
    }
    if (!this.glide || this.glide.shotId !== rig.shotId)
      this.glide = { from: flight.pose(), shotId: rig.shotId, fraction: 0 };
    const { glide } = this;
    const length =
      GLIDE_SECONDS[rig instanceof Director ? 'director' : attacks.hasArrival ? 'attack' : 'usual'];
    glide.fraction = context.reducesMotion ? 1 : Math.min(1, glide.fraction + context.seconds / length);
    const fraction = glide.fraction * glide.fraction * (3 - 2 * glide.fraction);
    if (this.holdsSchool) flight.range = Math.max(flight.range, fraction * wanted.range!);
    flight.setPose({
      position: Vector3.Lerp(glide.from.position, wanted.position, fraction),
      yaw: glide.from.yaw + fraction * shortTurn(wanted.yaw - glide.from.yaw),
      pitch: glide.from.pitch + fraction * (wanted.pitch - glide.from.pitch),
    });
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
  private watch(levels = false): void {
    const { yaw, pitch } = this.flight.pose();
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
