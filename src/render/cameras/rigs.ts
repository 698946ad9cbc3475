// The rigs that a visitor can choose, besides the director.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { selectedFishAt } from '../animals/interpolation.ts';
import { reachOf } from '../overlays/mind-drawing.ts';
import { type Bearing, type Pose, bearingOf, eased, facing, orbited, toward, turned } from './pose.ts';
import type { Rig, RigContext } from './rig.ts';

abstract class Circling implements Rig {
  protected bearing: Bearing;
  private zoom = 1;

  constructor(bearing: Bearing) {
    this.bearing = bearing;
  }

  abstract pose(context: RigContext): Pose | undefined;

  look(turn: Bearing): void {
    this.bearing = orbited(this.bearing, turn);
  }

  approach(fraction: number): void {
    this.zoom = Math.max(0.1, Math.min(4, this.zoom * Math.exp(-fraction)));
  }

  protected facing(target: Vector3, distance: number): Pose {
    return facing(target, this.bearing, this.zoom * distance);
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
