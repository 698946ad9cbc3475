import type { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { Vector } from '../../../systems/core/vector.ts';
import { slide } from '../../../systems/solids/contact.ts';
import type { Obstacle } from '../../../systems/solids/obstacles.ts';
import { Solids } from '../../../systems/solids/solids.ts';
import { GroundSolid } from '../../../systems/solids/terrain/ground-solid.ts';
import { terrainOf } from '../../scenario/terrain-schema.ts';
import { type RapierSource, loadRapier } from '../../simulation/rapier.ts';
import type { Frame, SceneInfo } from '../frame.ts';

/** In body lengths. It exceeds the near clipping plane, so that no solid is cut open. */
const CAMERA_RADIUS = 0.6;
/** In metres: its least radius over a terrain, which keeps it above the small corals. Those are not solid. */
const OVER_TERRAIN = 0.4;

/**
 * Slides the camera along the solids and under the surface. It has colliders of its own, so that flying never waits for
 * the worker.
 */
export class CameraCollider {
  private solids?: Solids;
  /** The obstacles of the scenario that `solids` is for. */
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
  confine(position: Vector3, sceneInfo: SceneInfo, { rocks }: Frame): void {
    const { obstacles, terrain, bodyLength, surface = Infinity } = sceneInfo;
    const hasFixedSolids = obstacles.length > 0 || terrain !== undefined;
    if (obstacles !== this.obstacles) {
      this.dispose();
      if (hasFixedSolids || rocks.length > 0) this.build(sceneInfo);
    }
    const radius = Math.max(CAMERA_RADIUS * bodyLength, terrain ? OVER_TERRAIN : 0);
    const wanted = new Vector().set(position.x, position.y, Math.min(position.z, surface - radius));
    const { solids } = this;
    // Until Rapier has loaded, the camera stays where it is.
    if (!solids && hasFixedSolids && this.last)
      return void position.copyFromFloats(this.last.x, this.last.y, this.last.z);
    const point = (solids && this.last) ?? new Vector().copy(wanted);
    if (solids) {
      solids.balls = rocks.map(({ position: at, ...rock }) => ({
        ...rock,
        position: new Vector().set(...at),
      }));
      slide(solids, point, wanted.addScaled(point, -1), { radius, surface });
    }
    position.copyFromFloats(point.x, point.y, point.z);
    this.last = point;
  }

  dispose(): void {
    this.solids?.dispose();
    this.solids = this.obstacles = undefined;
  }

  private build({ obstacles, terrain }: SceneInfo): void {
    this.obstacles = obstacles;
    const description = terrainOf(terrain);
    loadRapier(this.rapier).then((rapier) => {
      if (obstacles !== this.obstacles) return;
      this.solids ??= new Solids(rapier, obstacles, description && new GroundSolid(rapier, description));
    }, console.error);
  }
}
