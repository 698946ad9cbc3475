// The air that a diving bird drags under with it.
import type { Triple } from '../../../systems/core/vector.ts';
import { PREDATOR_POSE, type PredatorPose } from '../frame.ts';
import { distanceBetween } from './focus.ts';
import type { Puffs } from './puffs.ts';

/** In metres: the puffs of a trail are so far apart, with this radius and so much more for each metre a second. */
const TRAIL = { apart: 0.45, radius: 0.06, perSpeed: 0.013, mostInFrame: 12 };
/** In metres a second: from this speed on, a trail has all its bubbles. */
const FULL_SPEED = 9;
/** In metres: the depth and the radius of each puff of a splash. */
const SPLASH = [
  [0.08, 0.6],
  [0.3, 0.45],
  [0.65, 0.3],
];

/** Lays a bird's trail on from `start`, and returns where the trail has got to. `speed` is in world units a second. */
export function leaveBubbles(
  puffs: Puffs,
  { metre, period }: { readonly metre: number; readonly period: number },
  { pose, isAirborne }: PredatorPose,
  start: Triple,
  speed: number,
): Triple {
  const here: Triple = [pose[0], pose[1], pose[2]];
  const gap = distanceBetween(start, here);
  if (isAirborne || (period > 0 && gap > period / 2)) return here;
  if (gap < TRAIL.apart * metre) return start;
  const along = (share: number): Triple => {
    const [x, y, z] = start.map((coordinate, k) => coordinate + share * (here[k] - coordinate));
    return [x, y, z];
  };
  const surface = pose[PREDATOR_POSE.surface];
  const entry = start[2] > surface && here[2] < surface ? (start[2] - surface) / (start[2] - here[2]) : 0;
  const [x, y] = along(entry);
  for (const [depth, radius] of entry > 0 ? SPLASH : [])
    puffs.add('bubbles', { start: [x, y, surface - depth * metre], radius: radius * metre });

  // Frames may be far apart, so the trail is laid in pieces.
  const pieces = Math.min(TRAIL.mostInFrame, Math.round(((1 - entry) * gap) / (TRAIL.apart * metre)) || 1);
  const endOf = (piece: number): Triple => along(entry + ((1 - entry) * piece) / pieces);
  const radius = TRAIL.radius * metre + TRAIL.perSpeed * speed;
  const density = Math.min(1, speed / (FULL_SPEED * metre));
  for (let piece = 0; piece < pieces; piece++)
    puffs.add('bubbles', { start: endOf(piece), finish: endOf(piece + 1), radius, density });
  return here;
}
