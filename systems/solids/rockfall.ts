// Dropped rocks: dynamic bodies, in a Rapier world of their own.
//
// Rapier remembers contacts from step to step, in a form that belongs to its version. So a saved state holds none of
// that. At each drop the world is made anew from plain numbers, and a saved state repeats the fall from those.
import type { World as Physics, RigidBody } from '@dimforge/rapier3d-compat';
import { addEntity, removeEntity } from 'bitecs';
import type { Query } from '../core/world.ts';
import { type Triple, Vector } from '../core/vector.ts';
import type { Rapier } from './colliders.ts';
import type { Surface } from './obstacles.ts';
import type { Ball, Solids } from './solids.ts';
import { stone } from './surfaces.ts';
import { TILE } from './terrain/corals.ts';
import { FARTHEST } from './terrain/ground.ts';
import { forSquaresNear } from './terrain/squares.ts';

/** When one more is dropped, the oldest goes. */
export const MAX_ROCKS = 8;
const TICKS_PER_SECOND = 60;
/** A minute after the last drop, every rock stays where it is. One that met no floor is long out of sight. */
const LAST_TICK = 60 * TICKS_PER_SECOND;
/** Its weight in water, in radii a second squared, and the water's drag per second. So it sinks at 1.5 radii a second. */
const [WEIGHT, DRAG] = [2.25, 1.5];
/** A rock's angular velocity when it is dropped, in radians a second. */
const TUMBLE: Triple = [0.9, 0.5, 0.3];

/** The shape of every dropped rock, at radius 1. */
export const rockSurface = (): Surface => stone(7, 10);

export interface RockState {
  readonly id: number;
  readonly radius: number;
  readonly position: Triple;
  /** A quaternion: x, y, z, w. */
  readonly turn: readonly number[];
  /** Both are per second. */
  readonly velocity: Triple;
  readonly spin: Triple;
}

/** The rocks as they were at the last drop, which was `second` seconds into the run. */
export interface Drop {
  readonly second: number;
  readonly rocks: readonly RockState[];
}

export interface Rock extends Ball {
  readonly id: number;
  /** The index of its rigid body. */
  readonly body: number;
  readonly turn: number[];
  /** Per second. */
  readonly velocity: Vector;
}

/** The part of a world that holds its rocks. */
export interface HasRocks {
  readonly Rock: Rock[];
  /** Oldest first. */
  readonly rocks: Query;
}

const tripleOf = ({ x, y, z }: Pick<Vector, 'x' | 'y' | 'z'>): Triple => [x + 0, y + 0, z + 0];
const vectorOf = (coordinates: Triple): Vector => new Vector().set(...coordinates);

export class Rockfall {
  lastDrop: Drop = { second: 0, rocks: [] };
  /** Whether every rock has come to rest. */
  isSettled = true;
  private readonly rapier: Rapier;
  private readonly solids: Solids;
  private readonly world: HasRocks;
  private physics?: Physics;
  private bodies: RigidBody[] = [];
  private ticks = 0;
  /** The tiles of the terrain that `physics` has, by column and row. */
  private readonly tiles = new Set<string>();

  constructor(rapier: Rapier, solids: Solids, world: HasRocks) {
    this.rapier = rapier;
    this.world = world;
    this.solids = solids;
  }

  drop(position: Triple, radius: number, second: number): void {
    const lying = this.bodies.map((body, n): RockState => {
      const { x, y, z, w } = body.rotation();
      return {
        ...this.lastDrop.rocks[n],
        position: tripleOf(body.translation()),
        // JSON has no −0, and adding 0 takes it away.
        turn: [x + 0, y + 0, z + 0, w + 0],
        velocity: tripleOf(body.linvel()),
        spin: tripleOf(body.angvel()),
      };
    });
    const id = (lying.at(-1)?.id ?? -1) + 1;
    const rock: RockState = { id, radius, position, turn: [0, 0, 0, 1], velocity: [0, 0, 0], spin: TUMBLE };
    this.begin({ second, rocks: [...lying, rock].slice(-MAX_ROCKS) });
  }

  begin(drop: Drop): void {
    const { World, RigidBodyDesc, ColliderDesc } = this.rapier;
    this.dispose();
    const physics = new World({ x: 0, y: 0, z: -WEIGHT });
    physics.timestep = 1 / TICKS_PER_SECOND;
    for (const { collider } of this.solids.colliderSpecs) physics.createCollider(collider);
    const { vertices } = rockSurface();
    this.bodies = drop.rocks.map(({ radius, position, turn: [x, y, z, w], velocity, spin }) => {
      const body = physics.createRigidBody(
        RigidBodyDesc.dynamic()
          .setTranslation(...position)
          .setRotation({ x, y, z, w })
          .setLinvel(...velocity)
          .setAngvel(vectorOf(spin))
          .setGravityScale(radius)
          .setLinearDamping(DRAG)
          .setAngularDamping(DRAG / 3),
      );
      const hull =
        ColliderDesc.convexHull(vertices.map((coordinate) => coordinate * radius)) ??
        ColliderDesc.ball(radius);
      physics.createCollider(hull.setFriction(1), body);
      return body;
    });
    const { world } = this;
    for (const rock of world.rocks()) removeEntity(world, rock);
    this.solids.balls = drop.rocks.map(({ id, radius }, body) => {
      const rock = { id, body, radius, position: new Vector(), turn: [], velocity: new Vector() };
      return (world.Rock[addEntity(world, world.Rock)] = rock);
    });
    this.physics = physics;
    this.lastDrop = drop;
    this.ticks = 0;
    this.tiles.clear();
    this.isSettled = false;
    this.advance(drop.second);
  }

  /** Lets the rocks fall until this second of the run. */
  advance(second: number): void {
    if (this.isSettled) return;
    const due = (second - this.lastDrop.second) * TICKS_PER_SECOND;
    while (this.ticks + 1 <= due + 1e-6 && !this.isSettled) {
      this.layGround();
      this.physics!.step();
      this.isSettled = ++this.ticks === LAST_TICK || this.bodies.every((body) => body.isSleeping());
    }
    for (const rock of this.world.rocks()) {
      const { position, velocity, turn, body: index } = this.world.Rock[rock];
      const body = this.bodies[index];
      const { x, y, z, w } = body.rotation();
      turn.splice(0, 4, x, y, z, w);
      velocity.set(...tripleOf(body.linvel())).scale(this.isSettled ? 0 : 1);
      // A model's step can end between two of Rapier's, so the position is extrapolated.
      position
        .set(...tripleOf(body.translation()))
        .addScaled(velocity, (due - this.ticks) / TICKS_PER_SECOND);
    }
  }

  dispose(): void {
    this.physics?.free();
    this.physics = undefined;
  }

  /** A terrain has no edge, so each tile is added when a rock first comes near it. */
  private layGround(): void {
    const { seaFloor } = this.solids;
    if (!seaFloor) return;
    this.bodies.forEach((body, n) => {
      const { x, y } = body.translation();
      const reach = Math.min(this.lastDrop.rocks[n].radius + TILE / 4, 2 * TILE);
      if (!(Math.abs(x) + Math.abs(y) < FARTHEST)) return;
      forSquaresNear({ x, y }, reach, TILE, (i, j) => {
        if (this.tiles.has(`${i} ${j}`)) return;
        this.tiles.add(`${i} ${j}`);
        for (const collider of seaFloor.collidersOf(i, j)) this.physics!.createCollider(collider);
      });
    });
  }
}
