// The shapes that fish start in.
import { cbrt } from '../../systems/backends/wasm/functions.ts';
import { random } from '../../systems/core/random.ts';
import type { Vector } from '../../systems/core/vector.ts';
import type { ShapedStart } from '../scenario/scenario.ts';

/** As in Trucco's cylinder, of radius 10 and height 4. */
const CYLINDER_HEIGHT = 0.4;

interface Space {
  /** What the fish would fill by the model's own set-up. */
  readonly volume: number;
  /** The side of the box that they must fit in, or Infinity. */
  readonly side: number;
  /** A planar model takes the shape's cut through z = 0. */
  readonly isPlanar?: boolean;
}

/** Makes a function that draws a uniform point of the shape from the open random stream. */
export function pointIn(start: ShapedStart, { volume, side, isPlanar }: Space): (out: Vector) => Vector {
  /** The radius, for a shape whose volume is `perCube` · radius³. */
  const radiusFor = (perCube: number): number => Math.min(start.radius ?? cbrt(volume / perCube), side / 2);
  const inRound = isPlanar ? inUnitDisc : inUnitBall;
  switch (start.kind) {
    case 'cube': {
      const half = Math.min(start.size ?? cbrt(volume), side) / 2;
      return (out) => out.set(random.signed(), random.signed(), random.signed()).scale(half);
    }
    case 'stream':
    case 'sphere': {
      const radius = radiusFor((4 / 3) * Math.PI);
      return (out) => inRound(out).scale(radius);
    }
    case 'mill': {
      const radius = radiusFor((2 / 3) * Math.PI);
      return (out) =>
        inRound(out)
          .scale(radius)
          .set(out.x, out.y, out.z / 2);
    }
    case 'cylinder': {
      const radius = radiusFor((4 / 3) * Math.PI);
      const half = Math.min(start.height ?? CYLINDER_HEIGHT * radius, side) / 2;
      return (out) =>
        onUnitCircle(out)
          .scale(radius)
          .set(out.x, out.y, half * random.signed());
    }
  }
}

export function inUnitBall(out: Vector): Vector {
  while (out.set(random.signed(), random.signed(), random.signed()).dot(out) > 1);
  return out;
}

function inUnitDisc(out: Vector): Vector {
  while (out.set(random.signed(), random.signed(), 0).dot(out) > 1);
  return out;
}

function onUnitCircle(out: Vector): Vector {
  while (!inUnitDisc(out).normalise());
  return out;
}
