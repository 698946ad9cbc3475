// Exact distances to the ground and its corals. Each tile is a triangle mesh in Rapier, whose heightfields have no tree to search.
import type { Collider, ColliderDesc, World as Physics } from '@dimforge/rapier3d-compat';
import { Vector } from '../../core/vector.ts';
import { type ColliderSpec, type Rapier, meshSpecOf } from '../colliders.ts';
import type { Gap } from '../solids.ts';
import { LARGEST_CORAL, TILE } from './corals.ts';
import { FARTHEST, Ground, type Tile, highestNear } from './ground.ts';
import { pinnacleSurfaces } from './pinnacle.ts';
import { highestOf } from './relief.ts';
import { forSquaresNear } from './squares.ts';
import type { Terrain } from './terrain.ts';

/** In metres: how far the nearest ground is looked for, from the water and from inside the ground. */
const [SEARCHED, SEARCHED_INSIDE] = [16, 4];
/** With this many colliders, the oldest goes. */
const MOST_COLLIDERS = 256;

const local = new Vector();
const offset = new Vector();

export class GroundSolid {
  readonly ground: Ground;
  /** These are closed meshes, which count among the obstacles. */
  readonly pinnacles: readonly ColliderSpec[];
  /** No ground or coral is higher. */
  private readonly highest: number;
  private readonly rapier: Rapier;
  private readonly physics: Physics;
  private readonly colliders = new Map<Tile, Collider>();

  constructor(rapier: Rapier, terrain: Terrain) {
    this.rapier = rapier;
    this.physics = new rapier.World({ x: 0, y: 0, z: 0 });
    this.ground = new Ground(terrain);
    this.pinnacles = pinnacleSurfaces(terrain).map((surface) => meshSpecOf(rapier, surface));
    this.highest = Math.max(highestOf(terrain), ...terrain.pinnacles.map(({ top }) => top)) + LARGEST_CORAL;
  }

  /** Updates `gap` to the ground or a coral, if that is nearer. Far from both, it may understate the distance. */
  narrow(point: Vector, gap: Gap): void {
    const aboveAll = point.z - this.highest;
    const height = aboveAll < SEARCHED ? point.z - this.ground.heightAt(point.x, point.y) : aboveAll;
    const isInside = height < 0;
    // A point that is deeper in another solid has to leave that first.
    if (gap.distance < Math.min(height, 0)) return;
    const bound = Math.min(height, Math.max(SEARCHED, aboveAll));
    if (bound < gap.distance) {
      gap.distance = bound;
      gap.normal.set(0, 0, 1);
    }
    if (aboveAll >= Math.max(gap.distance, 0) || !(Math.abs(point.x) + Math.abs(point.y) < FARTHEST)) return;
    // The point's own tile comes first, since it usually rules the others out.
    const [column, row] = [Math.floor(point.x / TILE), Math.floor(point.y / TILE)];
    this.narrowToTile(column, row, point, gap, isInside);
    const range = isInside
      ? Math.min(-gap.distance, SEARCHED_INSIDE)
      : Math.max(gap.distance, 0) + LARGEST_CORAL;
    forSquaresNear(point, range, TILE, (i, j) => {
      if (i !== column || j !== row) this.narrowToTile(i, j, point, gap, isInside);
    });
  }

  /** The colliders of a tile and of its corals, where they are in the world, for a rock to fall on. */
  collidersOf(i: number, j: number): ColliderDesc[] {
    const tile = this.ground.tileAt(i, j);
    return [
      this.meshOf(tile).setTranslation(TILE * i, TILE * j, 0),
      ...this.ground
        .thicketOf(tile)
        .corals.map(({ position: { x, y, z }, radius }) =>
          this.rapier.ColliderDesc.ball(radius).setTranslation(x, y, z),
        ),
    ];
  }

  dispose(): void {
    this.physics.free();
  }

  private narrowToTile(i: number, j: number, point: Vector, gap: Gap, isInside: boolean): void {
    const tile = this.ground.tileAt(i, j);
    if (!isInside) this.ground.thicketOf(tile).narrow(point, gap);
    const sign = isInside ? -1 : 1;
    const { x, y, z } = local.set(point.x - TILE * i, point.y - TILE * j, point.z);
    const toBox = offset.set(
      Math.max(-x, x - TILE, 0),
      Math.max(-y, y - TILE, 0),
      Math.max(tile.lowest - z, z - highestNear(tile, x, y, sign * gap.distance), 0),
    );
    if (toBox.length() >= sign * gap.distance) return;
    const nearest = this.colliderOf(tile).projectPoint(local, false)!.point;
    const distance = offset.set(x - nearest.x, y - nearest.y, z - nearest.z).length();
    if (distance >= sign * gap.distance) return;
    gap.distance = sign * distance;
    if (offset.normalise()) gap.normal.copy(offset).scale(sign);
  }

  private meshOf(tile: Tile): ColliderDesc {
    const { vertices, triangles } = this.ground.surfaceOf(tile);
    return this.rapier.ColliderDesc.trimesh(vertices, triangles);
  }

  /** It lies at the origin, so Rapier's float32 is as fine far out as near. */
  private colliderOf(tile: Tile): Collider {
    const { colliders, physics } = this;
    if (colliders.has(tile)) return colliders.get(tile)!;
    if (colliders.size === MOST_COLLIDERS) {
      const [[oldest, collider]] = colliders;
      physics.removeCollider(collider, false);
      colliders.delete(oldest);
    }
    return colliders.set(tile, physics.createCollider(this.meshOf(tile))).get(tile)!;
  }
}
