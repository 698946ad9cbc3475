import type { Batch, System } from '../../core/system.ts';

/** A fish that leaves by one face of the box comes back by the opposite one. */
export function wrapAround(size: number): System {
  const alongAxis = (position: Float32Array, { fish, from, to }: Batch): void => {
    for (let n = from; n < to; n++) {
      const i = fish[n];
      if (2 * Math.abs(position[i]) > size) position[i] -= size * Math.round(position[i] / size);
    }
  };
  return {
    when: 'last',
    run({ Position }, batch) {
      alongAxis(Position.x, batch);
      alongAxis(Position.y, batch);
      alongAxis(Position.z, batch);
    },
  };
}
