import type { FirstAttacks } from './first-attacks.ts';
import { type Bearing, type Pose, eased, facing, orbited } from './pose.ts';
import type { Rig, RigContext } from './rig.ts';
import { WideShot, withinSight } from './wide-shot.ts';

/** As multiples of the distance from which the whole school is seen. */
const ZOOM = { nearest: 0.3, farthest: 1.6 };
/** A zoom is held for this many seconds after the last input. */
const REST_SECONDS = 2.5;
/** The camera's lag in seconds. It hurries to take in a predator that has just arrived. */
const LAG = { usual: 0.7, arrival: 0.3 };

/**
 * Keeps the school in the picture, with the predators that the visitor has released. It can be turned round the school and
 * zoomed, but never away from it.
 */
export class Watch implements Rig {
  private readonly wideShot = new WideShot();
  private readonly attacks: FirstAttacks;
  private bearing: Bearing;
  private zoom = 1;
  private rested = 0;

  constructor(bearing: Bearing, attacks: FirstAttacks) {
    this.bearing = bearing;
    this.attacks = attacks;
  }

  pose(context: RigContext): Pose {
    const { seconds, sceneInfo, reducesMotion } = context;
    const { predators, hasArrival } = this.attacks;
    const lag = hasArrival ? LAG.arrival : LAG.usual;
    this.rested += seconds;
    if (hasArrival || this.rested > REST_SECONDS)
      this.zoom += (1 - this.zoom) * (reducesMotion ? 1 : eased(seconds, lag));
    this.bearing = withinSight(this.bearing, sceneInfo);
    const { target, distance } = this.wideShot.update(context, this.bearing, predators, lag);
    return { ...facing(target, this.bearing, this.zoom * distance), holdsSchool: true };
  }

  look(turn: Bearing): void {
    this.rested = 0;
    this.bearing = orbited(this.bearing, turn);
  }

  approach(fraction: number): void {
    this.rested = 0;
    this.zoom = Math.max(ZOOM.nearest, Math.min(ZOOM.farthest, this.zoom * Math.exp(-fraction)));
  }
}
