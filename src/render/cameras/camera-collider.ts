import type { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { Vector } from '../../../systems/core/vector.ts';
import { slide } from '../../../systems/solids/contact.ts';
import type { Obstacle } from '../../../systems/solids/obstacles.ts';
import { Solids } from '../../../systems/solids/solids.ts';
import { type RapierSource, loadRapier } from '../../simulation/rapier.ts';
import type { Frame, SceneInfo } from '../frame.ts';

/** In body lengths. It exceeds the near clipping plane, so that no solid is cut open. */
const CAMERA_RADIUS = 0.6;

/** Slides the camera along the solids. It has colliders of its own, so that flying never waits for the worker. */
export class CameraCollider {
  private solids?: Solids;
  private obstacles?: readonly Obstacle[];
  private last?: Vector;
  private readonly rapier: RapierSource;

  constructor(rapier: RapierSource) {
    this.rapier = rapier;
  }

  /** Makes the camera's next move a jump, with no collisions along the way. */
  cut(): void {
    this.last = undefined;
  }

  /** Slides the camera from its last position toward `position`, and writes the result back into `position`. */
  confine(position: Vector3, { obstacles, bodyLength }: SceneInfo, { rocks }: Frame): void {
    if (obstacles !== this.obstacles) {
      this.dispose();
      if (obstacles.length > 0 || rocks.length > 0) this.build(obstacles);
    }
    const wanted = new Vector().set(...position.asArray());
    const { solids } = this;
    // Until Rapier has loaded, the camera stays where it is.
    if (!solids && obstacles.length > 0 && this.last)
      return void position.copyFromFloats(this.last.x, this.last.y, this.last.z);
    const point = (solids && this.last) ?? new Vector().copy(wanted);
    if (solids) {
      solids.balls = rocks.map(({ position: at, radius }) => ({ position: new Vector().set(...at), radius }));
      slide(solids, point, wanted.addScaled(point, -1), { radius: CAMERA_RADIUS * bodyLength });
    }
    position.copyFromFloats(point.x, point.y, point.z);
    this.last = point;
  }

  dispose(): void {
    this.solids?.dispose();
    this.solids = this.obstacles = undefined;
  }

  private build(obstacles: readonly Obstacle[]): void {
    this.obstacles = obstacles;
    loadRapier(this.rapier).then((rapier) => {
      if (obstacles === this.obstacles) this.solids ??= new Solids(rapier, obstacles);
    }, console.error);
  }
}
