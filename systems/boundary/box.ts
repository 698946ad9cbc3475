import type { Batch, System } from '../system.ts';

export interface Walls {
  readonly size: number;
  /** A wall's push grows from 0 at this gap to `strength` at the wall. */
  readonly distance: number;
  readonly strength: number;
}

/** Steers away from each of the six walls that is near. */
export function softWalls({ size, distance, strength }: Walls): System {
  const clear = size / 2 - distance;
  const slope = strength / distance;
  const alongAxis = (position: Float32Array, steering: Float32Array, { fish, from, to }: Batch): void => {
    for (let n = from; n < to; n++) {
      const i = fish[n];
      // How far it is into the low wall's margin, and into the high wall's. Half of a + |a| is max(0, a).
      const low = -position[i] - clear;
      const high = position[i] - clear;
      steering[i] += (slope * (low + Math.abs(low) - (high + Math.abs(high)))) / 2;
    }
  };
  return {
    run({ Position, Steering }, batch) {
      if (distance === 0) return;
      alongAxis(Position.x, Steering.x, batch);
      alongAxis(Position.y, Steering.y, batch);
      alongAxis(Position.z, Steering.z, batch);
    },
  };
}

/** Stops a fish at the wall. With `bounce` it also heads back in, as off a mirror. */
export function hardWalls(size: number, contact: 'stop' | 'bounce'): System {
  const half = size / 2;
  const bounces = contact === 'bounce';
  const alongAxis = (position: Float32Array, heading: Float32Array, { fish, from, to }: Batch): void => {
    for (let n = from; n < to; n++) {
      const i = fish[n];
      if (!(Math.abs(position[i]) > half)) continue;
      const side = position[i] > 0 ? 1 : -1;
      position[i] = side * half;
      if (bounces) heading[i] = -side * Math.abs(heading[i]);
    }
  };
  return {
    when: 'last',
    run({ Position, Heading }, batch) {
      alongAxis(Position.x, Heading.x, batch);
      alongAxis(Position.y, Heading.y, batch);
      alongAxis(Position.z, Heading.z, batch);
    },
  };
}
