// What a camera frames: a school or, in a sea, the dense part of one, and the bodies of its hunters.
import type { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { predatorAt } from '../animals/interpolation.ts';
import { EDGE } from '../extract/focus.ts';
import type { Focus, Frame, FrameBlend, PredatorPose, SceneInfo } from '../frame.ts';
import { ceilingOf, isSea } from './open-water.ts';

/** In metres: the length of the fish against which hunters and their cameras are measured. */
const SARDINE = 0.2;
/**
 * As shares of the core's radius: how much is framed of a stream that runs out of the picture, of a compact school, and
 * of one that is hunted.
 */
const FRAMED = { stream: 0.62, compact: 1.1, hunted: 1.2 };
/** Haze pales a large school from afar. So the framed radius is at most this share of the core's, plus these metres. */
const LARGEST = { share: 0.5, metres: 1.8 };
/** It is at least this share of a hunter's length. */
const HUNTER_SHARE = 0.34;
/** In sardines: a hunter is at a school within this gap from its edge, plus its own length. */
const HUNTING_GAP = 30;
/** Under diving birds, the camera looks this share of the way from the fish to the surface. */
const SKYWARD = 0.12;

export const sardineLength = ({ metre }: SceneInfo): number => SARDINE * metre;

export interface Body {
  readonly position: Vector3;
  readonly heading: Vector3;
  /** A point on its axis: 0.5 is the nose, and −0.5 the tail. Cameras stay under water, and so does this point. */
  along(share: number): Vector3;
}

export function bodyOf(frameBlend: FrameBlend, sceneInfo: SceneInfo, predator: PredatorPose): Body {
  const { position, heading } = predatorAt(frameBlend, sceneInfo, predator);
  const along = (share: number): Vector3 => {
    const point = heading.scale((share - predator.pivot) * predator.length).addInPlace(position);
    return point.set(point.x, point.y, Math.min(point.z, ceilingOf(sceneInfo)));
  };
  return { position, heading, along };
}

/** Where to go, or to send a hunter, to find a school's fish. */
export function fishOf({ schools }: Frame, sceneInfo: SceneInfo, place: number): Focus {
  const { focus } = schools[place];
  return (isSea(sceneInfo) && focus.core) || focus;
}

/** The predators that are at a school or in the air over it, the longest first. */
export function huntersAt(frame: Frame, sceneInfo: SceneInfo, place: number): PredatorPose[] {
  const { centre, radius } = fishOf(frame, sceneInfo, place);
  const reach = EDGE * radius + HUNTING_GAP * sardineLength(sceneInfo);
  const isNear = ({ school, pose: [x, y], length }: PredatorPose): boolean =>
    school === place && Math.hypot(x - centre[0], y - centre[1]) < reach + length;
  return frame.predators.filter(isNear).toSorted((a, b) => b.length - a.length);
}

/** What the camera keeps in view of the chosen school. In a sea it comes close, and makes room for a hunt. */
export function subjectOf(frame: Frame, sceneInfo: SceneInfo): Focus {
  const { focus } = frame.schools[sceneInfo.chosen];
  const { core } = focus;
  if (!core || !isSea(sceneInfo)) return focus;
  const hunters = huntersAt(frame, sceneInfo, sceneInfo.chosen);
  const compactness = Math.min(1, core.radius / (focus.radius || 1));
  const share = hunters[0]
    ? FRAMED.hunted
    : FRAMED.stream + (FRAMED.compact - FRAMED.stream) * compactness ** 2;
  const radius = Math.min(
    share * core.radius,
    LARGEST.share * core.radius + LARGEST.metres * sceneInfo.metre,
  );
  const [x, y, z] = core.centre;
  const hasBirds = sceneInfo.surface !== undefined && hunters.some(({ kind }) => kind === 'gannet');
  return {
    centre: [x, y, hasBirds ? z + SKYWARD * (sceneInfo.surface - z) : z],
    radius: Math.max(radius, HUNTER_SHARE * (hunters[0]?.length ?? 0)),
    core,
  };
}
