import type { System } from '../../core/system.ts';

export interface Walls {
  readonly size: number;
  /** A wall's push grows from 0 at this gap to `strength` at the wall. */
  readonly distance: number;
  readonly strength: number;
}

/** Steers away from each of the six walls that is near. */
export function softWalls({ size, distance, strength }: Walls): System {
  return {
    run({ Position: { x, y, z }, Steering: { x: desiredX, y: desiredY, z: desiredZ } }, { fish, from, to }) {
      if (distance === 0) return;
      const clear = size / 2 - distance;
      const slope = strength / distance;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (Math.abs(x[i]) > clear) desiredX[i] += slope * depthInMargins(x[i], clear);
        if (Math.abs(y[i]) > clear) desiredY[i] += slope * depthInMargins(y[i], clear);
        if (Math.abs(z[i]) > clear) desiredZ[i] += slope * depthInMargins(z[i], clear);
      }
    },
  };
}

/**
 * How far a coordinate is into the low wall's margin, less how far into the high wall's. Half of a + |a| is max(0,
 * a).
 */
function depthInMargins(coordinate: number, clear: number): number {
  const low = -coordinate - clear;
  const high = coordinate - clear;
  return (low + Math.abs(low) - (high + Math.abs(high))) / 2;
}

/** Stops a fish at the wall. With `bounce` it also heads back in, as off a mirror. */
export function hardWalls(size: number, contact: 'stop' | 'bounce'): System {
  const stop = (position: Float32Array, heading: Float32Array, i: number): void => {
    const side = position[i] > 0 ? 1 : -1;
    position[i] = (side * size) / 2;
    if (contact === 'bounce') heading[i] = -side * Math.abs(heading[i]);
  };
  return {
    when: 'last',
    run({ Position: { x, y, z }, Heading }, { fish, from, to }) {
      const half = size / 2;
      for (let n = from; n < to; n++) {
        const i = fish[n];
        if (Math.abs(x[i]) > half) stop(x, Heading.x, i);
        if (Math.abs(y[i]) > half) stop(y, Heading.y, i);
        if (Math.abs(z[i]) > half) stop(z, Heading.z, i);
      }
    },
  };
}
