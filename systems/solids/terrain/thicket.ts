import type { Vector } from '../../core/vector.ts';
import { type Gap, narrowTo } from '../solids.ts';
import { type Coral, LARGEST_CORAL } from './corals.ts';

/** The solid corals of one tile, packed and in order of x, so that a search reads only a strip of them. */
export class Thicket {
  readonly corals: readonly Coral[];
  /** The x, y, z and radius of each. */
  private readonly balls: Float64Array;

  constructor(corals: readonly Coral[]) {
    this.corals = corals.toSorted((a, b) => a.position.x - b.position.x);
    this.balls = Float64Array.from(
      this.corals.flatMap(({ position: { x, y, z }, radius }) => [x, y, z, radius]),
    );
  }

  /** Updates `gap` to the nearest coral, if that is nearer. */
  narrow(point: Vector, gap: Gap): void {
    const { balls, corals } = this;
    const halfWidth = gap.distance + LARGEST_CORAL;
    let first = 0;
    for (let last = corals.length; first < last;) {
      const middle = (first + last) >> 1;
      if (balls[4 * middle] < point.x - halfWidth) first = middle + 1;
      else last = middle;
    }
    for (let n = first; n < corals.length && balls[4 * n] < point.x + halfWidth; n++) {
      const x = balls[4 * n] - point.x;
      const y = balls[4 * n + 1] - point.y;
      const z = balls[4 * n + 2] - point.z;
      const reach = gap.distance + balls[4 * n + 3];
      if (x * x + y * y + z * z < reach * reach) narrowTo(corals[n], point, gap);
    }
  }
}
