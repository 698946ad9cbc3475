import type { Scale } from './scale.ts';
import { type Triple, Vector } from './vector.ts';

/** Where a school is in its world. Its fish stay in their model's own units, and this converts those to the world's. */
export class Placement {
  /** The world's length for one unit of the model's length, and likewise for time. */
  readonly length: number;
  readonly time: number;
  /** The school's origin, in the world. Undefined where the school's units are the world's. */
  private readonly centre?: Vector;
  /** The same point, which is the world's own origin where there is no other. */
  readonly origin: Vector;

  constructor(centre?: Triple, length = 1, time = 1) {
    this.centre = centre && new Vector().set(...centre);
    this.origin = this.centre ?? new Vector().set(0, 0, 0);
    this.length = length;
    this.time = time;
  }

  toWorld(point: Vector): Vector {
    return this.centre ? point.scale(this.length).addScaled(this.centre, 1) : point;
  }

  toSchool(point: Vector): Vector {
    return this.centre ? point.addScaled(this.centre, -1).scale(1 / this.length) : point;
  }

  /** The world's speed for one unit of the model's. */
  get speed(): number {
    return this.length / this.time;
  }

  /** A model's scale, in the world's units. */
  convert(scale: Scale): Scale {
    return {
      ...scale,
      bodyLength: scale.bodyLength * this.length,
      cruiseSpeed: scale.cruiseSpeed * this.speed,
      dt: scale.dt * this.time,
      timePerSecond: this.centre ? 1 : scale.timePerSecond,
    };
  }
}
