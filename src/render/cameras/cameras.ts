import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { Director } from './director.ts';
import { Flight } from './flight.ts';
import { type Pose, fromBelow, shortTurn } from './pose.ts';
import { Chase, Follow, Orbit, Ride, type Rig, type RigContext, playedPredator } from './rigs.ts';

export const CAMERA_MODES = ['free', 'orbit', 'follow', 'ride', 'director'] as const;
export type CameraMode = (typeof CAMERA_MODES)[number];

const GLIDE_SECONDS = { usual: 1.2, director: 3 };

const RIGS: Record<CameraMode, (from: Pose) => Rig | undefined> = {
  free: () => undefined,
  orbit: (from) => new Orbit(from),
  follow: (from) => new Follow(from),
  ride: () => new Ride(),
  director: ({ yaw }) => new Director(yaw),
};

/** The one camera, and what carries it. The visitor's controls go through here to whichever that is. */
export class Cameras {
  readonly flight = new Flight();
  mode: CameraMode = 'free';
  rig?: Rig;
  /** Where the glide to the rig began, and how far it has come. There is none until the rig has had a pose. */
  private glide?: { readonly from: Pose; readonly shotId?: number; fraction: number };

  get standoff(): number {
    return this.flight.standoff;
  }

  /** In free flight, the camera goes back to the school. */
  setMode(mode: CameraMode): void {
    const wasCarried = this.rig !== undefined;
    this.mode = mode;
    this.mount(RIGS[mode](this.flight.pose()));
    if (mode === 'free') this.flight.resume(wasCarried);
  }

  /** A run that is sped up would swim out of the picture, unless the camera follows at its `speed`. */
  update(context: Omit<RigContext, 'standoff'>, speed = 1): void {
    const { flight } = this;
    const seconds = context.reducesMotion ? Infinity : Math.max(1, speed) * context.seconds;
    flight.follow(context.frameBlend.after.focus, context.sceneInfo, seconds);
    if (playedPredator(context) && !(this.rig instanceof Chase)) this.mount(new Chase());
    const { rig } = this;
    const posed = rig?.pose({ ...context, standoff: flight.standoff });
    const wanted = posed && fromBelow(posed, flight.framing.lowestPitch);
    if (!rig || !wanted) {
      // What carried it has gone. Before the first pose, it has yet to come.
      if (this.glide) this.setMode(rig instanceof Chase ? this.mode : 'free');
      return;
    }
    if (!this.glide || this.glide.shotId !== rig.shotId)
      this.glide = { from: flight.pose(), shotId: rig.shotId, fraction: 0 };
    const { glide } = this;
    const length = rig instanceof Director ? GLIDE_SECONDS.director : GLIDE_SECONDS.usual;
    glide.fraction = context.reducesMotion ? 1 : Math.min(1, glide.fraction + context.seconds / length);
    const fraction = glide.fraction * glide.fraction * (3 - 2 * glide.fraction);
    flight.setPose({
      position: Vector3.Lerp(glide.from.position, wanted.position, fraction),
      yaw: glide.from.yaw + fraction * shortTurn(wanted.yaw - glide.from.yaw),
      pitch: glide.from.pitch + fraction * (wanted.pitch - glide.from.pitch),
    });
  }

  look(yaw: number, pitch: number): void {
    if (this.rig?.look) return this.rig.look({ yaw, pitch });
    this.detachRig();
    this.flight.look(yaw, pitch);
  }

  /** x is ahead, y to the left and z up. */
  shift(by: Vector3): void {
    const { rig, standoff } = this;
    if (rig?.approach) {
      rig.approach((2 * by.x) / standoff);
      return rig.look?.({ yaw: by.y / standoff, pitch: by.z / standoff });
    }
    this.detachRig();
    this.flight.shift(by);
  }

  /** Toward a velocity, given as for `shift`. */
  fly(wantedVelocity: Vector3, seconds: number): void {
    if (!this.rig) this.flight.fly(wantedVelocity, seconds);
    else if (wantedVelocity.lengthSquared() > 0) this.shift(wantedVelocity.scale(seconds));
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
