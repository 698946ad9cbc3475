import type { Flight } from '../cameras/flight.ts';
import { distanceBetween } from '../extract/focus.ts';
import type { Frame, SceneInfo } from '../frame.ts';
import { SEA_VISIBILITY } from './optics.ts';

/**
 * With no surface, visibility is this many body lengths, or this multiple of the opening view's distance if more, so
 * that the school is not hidden.
 */
const VISIBILITY = { bodyLengths: 45, standoffs: 1.5 };
/** In its own body lengths: the distance beyond which a school is too small to be worth clearing the water for. */
const FARTHEST = 300;

/** With several schools, the water also clears for each that is near. That fades out with distance, so it never jumps. */
export function visibilityOf({ schools }: Frame, sceneInfo: SceneInfo, flight: Flight): number {
  if (sceneInfo.surface !== undefined) return SEA_VISIBILITY * sceneInfo.metre;
  const { position, standoff, range } = flight;
  const ranges = schools.map(({ count, focus }, place) => {
    if (count === 0 || schools.length === 1) return 0;
    const distance = distanceBetween(focus.centre, position.asArray());
    return Math.min(distance, 2 * FARTHEST * sceneInfo.schools[place].bodyLength - distance);
  });
  return Math.max(
    VISIBILITY.bodyLengths * sceneInfo.bodyLength,
    VISIBILITY.standoffs * Math.max(standoff, range, ...ranges),
  );
}
