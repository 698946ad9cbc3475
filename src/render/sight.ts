// Which fish can be seen from the camera.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Lens } from './displays/display.ts';
import { LOST_IN_HAZE } from './environment/optics.ts';
import { type Frame, POSE, POSE_FLOATS, type SceneInfo } from './frame.ts';

/** In pixels at 1080p: a fish that is shorter is a speck. */
const SHORTEST = 4;

export interface Sight {
  readonly eye: Vector3;
  readonly lens: Lens;
  readonly visibility: number;
}

/** The positions of about `most` fish of a school, evenly picked. Every fish has a slot, whichever mesh draws it. */
export function sampleFish({ schools, poses }: Frame, place: number, most: number): Vector3[] {
  const { start, slots, count } = schools[place];
  const stride = Math.max(1, Math.ceil(count / most));
  const fish: Vector3[] = [];
  for (let slot = 0; slot < slots; slot += stride) {
    const at = start + POSE_FLOATS * slot;
    if (poses[at + POSE.phase] >= 0) fish.push(Vector3.FromArray(poses, at));
  }
  return fish;
}

/** The share of a school that is in the picture, clear of the haze and large enough. Of several schools, the greatest. */
export function shareInView(frame: Frame, sceneInfo: SceneInfo, sight: Sight, sample: number): number {
  const { eye, lens, visibility } = sight;
  const shares = sceneInfo.schools.map(({ bodyLength }, place) => {
    const farthest = Math.min(LOST_IN_HAZE * visibility, (bodyLength * lens.pixels) / SHORTEST);
    const offsets = sampleFish(frame, place, sample).map((fish) => fish.subtractInPlace(eye));
    const seen = offsets.filter((offset) => offset.length() <= farthest && lens.shows(offset));
    return seen.length / Math.max(1, offsets.length);
  });
  return Math.max(...shares);
}
