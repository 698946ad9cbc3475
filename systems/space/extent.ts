// Where a school is and how far it reaches, in its own units. Offsets wrap round a box of side `period`, unless that is 0.
import type { School } from '../core/school.ts';
import { Vector } from '../core/vector.ts';

/**
 * A school's radius is about this many times the mean distance of its fish from the centre. Strays hardly affect that
 * mean.
 */
const EDGE = 1.45;

const offset = new Vector();

/** An offset along one axis, by the shortest way round a periodic box. */
const shortest = (way: number, period: number): number =>
  period === 0 ? way : way - period * Math.round(way / period);

/** Moves a point to the school's centre: in a periodic box, to the centre as it is seen from that point. */
export function moveToCentre(
  { Position: { x, y, z }, FishList: { fish }, count }: School,
  point: Vector,
  period: number,
): Vector {
  if (count === 0) return point.set(0, 0, 0);
  const { x: fromX, y: fromY, z: fromZ } = point;
  let sumX = 0;
  let sumY = 0;
  let sumZ = 0;
  for (let n = 0; n < count; n++) {
    const i = fish[n];
    sumX += shortest(x[i] - fromX, period);
    sumY += shortest(y[i] - fromY, period);
    sumZ += shortest(z[i] - fromZ, period);
  }
  return point.addScaled(offset.set(sumX, sumY, sumZ), 1 / count);
}

/** How far the school reaches from its centre. */
export function edgeOf(
  { Position: { x, y, z }, FishList: { fish }, count }: School,
  centre: Vector,
  period: number,
): number {
  let distances = 0;
  for (let n = 0; n < count; n++) {
    const dx = shortest(x[fish[n]] - centre.x, period);
    const dy = shortest(y[fish[n]] - centre.y, period);
    const dz = shortest(z[fish[n]] - centre.z, period);
    distances += Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
  return (EDGE * distances) / Math.max(1, count);
}
