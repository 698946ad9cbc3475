// A picture made with Babylon GUI, on a rectangle that keeps its place in the viewer's room.
import type { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { AdvancedDynamicTexture } from '@babylonjs/gui/2D/advancedDynamicTexture';
import type { Room } from '../../render/displays/display.ts';
import type { Drawn, Water } from '../../render/environment/water.ts';
import fragment from './shaders/board.fragment.glsl?raw';
import vertex from './shaders/board.vertex.glsl?raw';

/** A board's top left corner and its sides, in the room. */
export interface BoardPlace {
  readonly corner: Vector3;
  readonly across: Vector3;
  readonly down: Vector3;
}

export class Board {
  private readonly water: Water;
  private readonly drawn: Drawn;

  /** It takes its texture's name, and disposes of it in the end. */
  constructor(water: Water, texture: AdvancedDynamicTexture) {
    const uniforms = ['corner', 'across', 'down', 'opacity'];
    this.water = water;
    this.drawn = water.add(texture.name, { vertex, fragment, uniforms, isTranslucent: true });
    const { mesh, material } = this.drawn;
    mesh.setVerticesData('position', [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0]).setIndices([0, 1, 2, 0, 2, 3], 4);
    material.setTexture('face', texture);
  }

  put(room: Room, { corner, across, down }: BoardPlace, opacity = 1): void {
    this.drawn.material
      .setVector3('corner', room.toWater(corner))
      .setVector3('across', room.turned(across.scale(room.scale)))
      .setVector3('down', room.turned(down.scale(room.scale)))
      .setFloat('opacity', opacity);
  }

  dispose(): void {
    this.water.remove(this.drawn);
  }
}
