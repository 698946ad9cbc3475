// Keeps a ball out of the solids. Fish, predators and the camera are all such balls.
import { Vector } from '../core/vector.ts';
import { Gap, type Solids, narrowToSurface } from './solids.ts';

export interface BodyShape {
  readonly radius: number;
  /** Whether it has to stay in the plane that it is in. */
  readonly isPlanar?: boolean;
  /** The height of the water's surface, if it has to stay under that. */
  readonly surface?: number;
}

const PUSHES = 6;
/** The search for open water widens its range at most this many times. */
const WIDENINGS = 40;
/** A slide is cut short after this many strides. */
const STRIDES = 400;
/** The directions in which to search for open water: level ones first, then upward and downward ones. */
const DIRECTIONS = [0, 1, -1].flatMap((z) =>
  [1, 0, -1]
    .flatMap((x) => [1, 0, -1].map((y) => new Vector().set(x, y, z)))
    .filter((way) => way.normalise()),
);

const gap = new Gap();
const start = new Vector();
const way = new Vector();
const safe = new Vector();

/** The gap to the nearest thing that this body cannot cross, or else `reach`. */
function gapAt(solids: Solids, point: Vector, reach: number, { surface = Infinity }: BodyShape): Gap {
  narrowToSurface(surface, point, solids.measure(point, reach, gap));
  return gap;
}

/** Pushes straight out of whatever is nearest, a few times over for corners. Returns whether that freed it. */
function resolveOverlap(solids: Solids, point: Vector, bodyShape: BodyShape): boolean {
  const { radius, isPlanar } = bodyShape;
  for (let push = 0; push < PUSHES; push++) {
    const { distance, normal } = gapAt(solids, point, radius, bodyShape);
    if (distance > 0.99 * radius) return true;
    if (isPlanar) normal.set(normal.x, normal.y, 0).normalise();
    point.addScaled(normal, radius - distance);
  }
  return gapAt(solids, point, radius, bodyShape).distance > radius / 2;
}

/** Moves a point to open water nearby. Returns false if it was there already. */
export function pushOut(solids: Solids, point: Vector, bodyShape: BodyShape): boolean {
  if (gapAt(solids, point, bodyShape.radius, bodyShape).distance > bodyShape.radius / 2) return false;
  start.copy(point);
  if (resolveOverlap(solids, point, bodyShape)) return true;
  // Where solids overlap, the way out of one leads into the next.
  for (let widening = 0, range = bodyShape.radius; widening < WIDENINGS; widening++, range *= 1.5) {
    for (const direction of DIRECTIONS) {
      if (bodyShape.isPlanar && direction.z !== 0) break;
      point.copy(start).addScaled(direction, range);
      if (gapAt(solids, point, bodyShape.radius, bodyShape).distance >= bodyShape.radius) return true;
    }
  }
  point.copy(start);
  return true;
}

/**
 * Moves a point by `travel`, sliding along what is in the way. No stride is longer than the water that is known to be
 * open, so it cannot pass through a solid, however thin the solid or long the move.
 */
export function slide(solids: Solids, point: Vector, travel: Vector, bodyShape: BodyShape): void {
  let left = travel.length();
  way.copy(travel).normalise();
  pushOut(solids, point, bodyShape);
  for (let strides = 0; left > 0 && strides < STRIDES; strides++) {
    const open = gapAt(solids, point, left + bodyShape.radius, bodyShape).distance;
    const stride = Math.min(left, Math.max(open - bodyShape.radius, 0.4 * bodyShape.radius));
    safe.copy(point);
    point.addScaled(way, stride);
    left -= stride;
    if (open >= stride + bodyShape.radius || resolveOverlap(solids, point, bodyShape)) continue;
    point.copy(safe);
    return;
  }
}
