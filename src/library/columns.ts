import type { FishArrays } from '../analysis/measures/fish-arrays.ts';
import type { Columns } from './types.ts';

/** A copy that is the user's to keep. */
export const copyOf = ({ count, id, position, heading, speed }: FishArrays): Columns => ({
  count,
  id: id.slice(0, count),
  position: position.slice(0, 3 * count),
  heading: heading.slice(0, 3 * count),
  speed: speed.slice(0, count),
});
