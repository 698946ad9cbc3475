// Interpolates the pose of a single fish or predator between two frames.
import { Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import { type FrameBlend, POSE, POSE_FLOATS, type PredatorPose, type SceneInfo } from '../frame.ts';

export interface SwimmerPose {
  readonly position: Vector3;
  readonly heading: Vector3;
}

function between(
  before: Float32Array,
  after: Float32Array,
  blend: number,
  { period }: { readonly period: number },
): SwimmerPose {
  const [from, to] = [Vector3.FromArray(before), Vector3.FromArray(after)];
  const hasJumped = period > 0 && Vector3.Distance(from, to) > period / 2;
  const turn = Quaternion.Slerp(
    Quaternion.FromArray(before, POSE.turn).normalize(),
    Quaternion.FromArray(after, POSE.turn).normalize(),
    blend,
  );
  return {
    position: hasJumped ? to : Vector3.Lerp(from, to, blend),
    heading: new Vector3(1, 0, 0).applyRotationQuaternion(turn),
  };
}

export function predatorAt(
  { before, blend }: FrameBlend,
  sceneInfo: SceneInfo,
  { id, pose }: PredatorPose,
): SwimmerPose {
  return between(before.predators.find((earlier) => earlier.id === id)?.pose ?? pose, pose, blend, sceneInfo);
}

/** The pose of the selected fish, if there is one. */
export function selectedFishAt(
  { before, after, blend }: FrameBlend,
  sceneInfo: SceneInfo,
): SwimmerPose | undefined {
  if (!after.selected) return undefined;
  const at = POSE_FLOATS * after.selected.slot;
  return between(
    before.poses.subarray(at),
    after.poses.subarray(at),
    blend,
    sceneInfo.schools[after.selected.school],
  );
}
