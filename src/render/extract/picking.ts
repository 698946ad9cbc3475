import { type Triple, Vector } from '../../../systems/core/vector.ts';
import type { FishArrays } from '../../analysis/measures/fish-arrays.ts';

export interface Ray {
  readonly origin: Triple;
  readonly direction: Triple;
}

/** A line of sight meets a fish within this many body lengths of its middle. */
const BODY = 0.3;
/** Fish nearer than this are not drawn. */
const TOO_NEAR = 1;

/** The id of the first fish that a line of sight meets or, if it meets none, of the one that it passes closest by angle. */
export function fishAlong(
  ray: Ray,
  { count, id, position }: FishArrays,
  bodyLength: number,
): number | undefined {
  const [origin, direction, offset] = [
    new Vector().set(...ray.origin),
    new Vector().set(...ray.direction),
    new Vector(),
  ];
  const met = { id: -1, range: Infinity };
  const passed = { id: -1, cosine: -Infinity };
  for (let n = 0; n < count; n++) {
    const range = offset.unpack(position, n).addScaled(origin, -1).dot(direction);
    const distance = offset.length();
    const isMet = range > TOO_NEAR * bodyLength && distance ** 2 - range ** 2 < (BODY * bodyLength) ** 2;
    if (isMet && range < met.range) Object.assign(met, { id: id[n], range });
    if (range / distance > passed.cosine) Object.assign(passed, { id: id[n], cosine: range / distance });
  }
  return [met.id, passed.id].find((found) => found >= 0);
}
