import type { Collider, World as Physics } from '@dimforge/rapier3d-compat';
import { Vector } from '../core/vector.ts';
import { type ColliderSpec, type Rapier, colliderSpecOf } from './colliders.ts';
import type { Obstacle } from './obstacles.ts';
import type { GroundSolid } from './terrain/ground-solid.ts';

/** Where the nearest surface is from a point. */
export class Gap {
  /** It is negative inside a solid. */
  distance = NaN;
  /** The way out, or away: a unit vector. */
  readonly normal = new Vector();
}

/** A dropped rock or a coral, as swimmers meet it. */
export interface Ball {
  readonly position: Vector;
  readonly radius: number;
}

const offset = new Vector();

/** Updates `gap` to a ball's surface, if that is nearer than the surface that it holds. */
export function narrowTo({ position, radius }: Ball, point: Vector, gap: Gap): void {
  const x = point.x - position.x;
  const y = point.y - position.y;
  const z = point.z - position.z;
  const distance = Math.sqrt(x * x + y * y + z * z) - radius;
  if (distance >= gap.distance) return;
  gap.distance = distance;
  if (!gap.normal.set(x, y, z).normalise()) gap.normal.set(1, 0, 0);
}

/** Updates `gap` to the water's surface, which is at the height `surface`, if that is nearer. */
export function narrowToSurface(surface: number, point: Vector, gap: Gap): void {
  if (!(surface - point.z < gap.distance)) return;
  gap.distance = surface - point.z;
  gap.normal.set(0, 0, -1);
}

/** Exact distances to everything solid, from Rapier. Each costs microseconds, so fish use the distance field instead. */
export class Solids {
  readonly colliderSpecs: readonly ColliderSpec[];
  readonly seaFloor?: GroundSolid;
  balls: readonly Ball[] = [];
  private readonly physics: Physics;
  private readonly colliders: Collider[];

  constructor(rapier: Rapier, obstacles: readonly Obstacle[], seaFloor?: GroundSolid) {
    const specs = obstacles.map((obstacle) => colliderSpecOf(rapier, obstacle));
    this.seaFloor = seaFloor;
    this.colliderSpecs = [...specs, ...(seaFloor?.pinnacles ?? [])];
    this.physics = new rapier.World({ x: 0, y: 0, z: 0 });
    this.colliders = this.colliderSpecs.map(({ collider }) => this.physics.createCollider(collider));
  }

  /** The gap to the nearest solid. If none is within `reach`, its distance is `reach`. */
  measure(point: Vector, reach: number, gap: Gap): Gap {
    this.measureFixed(point, reach, gap);
    for (let n = 0; n < this.balls.length; n++) narrowTo(this.balls[n], point, gap);
    return gap;
  }

  /** The same, for the obstacles and the terrain alone. */
  measureFixed(point: Vector, reach: number, gap: Gap): Gap {
    gap.distance = reach;
    gap.normal.set(0, 0, 1);
    for (let n = 0; n < this.colliders.length; n++) {
      const { low, high } = this.colliderSpecs[n];
      const x = Math.max(low[0] - point.x, point.x - high[0], 0);
      const y = Math.max(low[1] - point.y, point.y - high[1], 0);
      const z = Math.max(low[2] - point.z, point.z - high[2], 0);
      if (Math.sqrt(x * x + y * y + z * z) > Math.max(gap.distance, 0)) continue;
      const { point: nearest, isInside } = this.colliders[n].projectPoint(point, false)!;
      offset.set(point.x - nearest.x, point.y - nearest.y, point.z - nearest.z);
      // From the very centre of a sphere, Rapier finds no nearest point.
      if (Number.isNaN(offset.x)) offset.set(low[0] - point.x, 0, 0);
      const distance = isInside ? -offset.length() : offset.length();
      if (distance >= gap.distance) continue;
      gap.distance = distance;
      if (offset.normalise()) gap.normal.copy(offset).scale(isInside ? -1 : 1);
    }
    this.seaFloor?.narrow(point, gap);
    return gap;
  }

  /** Rapier's memory is not garbage-collected. */
  dispose(): void {
    this.physics.free();
    this.seaFloor?.dispose();
  }
}
