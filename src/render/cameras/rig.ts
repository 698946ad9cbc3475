import type { Spread } from '../displays/display.ts';
import type { Focus, FrameBlend, SceneInfo } from '../frame.ts';
import type { Bearing, Pose } from './pose.ts';

export interface RigContext {
  readonly frameBlend: FrameBlend;
  readonly sceneInfo: SceneInfo;
  /** What the camera is to keep in view. */
  readonly focus: Focus;
  /** Since the last frame. */
  readonly seconds: number;
  /** The run's, as a multiple of real time. */
  readonly speed: number;
  /** How far from the school the opening view is. */
  readonly standoff: number;
  readonly spread: Spread;
  /** Whether the visitor has asked for reduced motion. */
  readonly reducesMotion: boolean;
  /** Whether an exhibit's visitor has left the played predator to swim by itself. */
  readonly isAdrift: boolean;
  /** In an exhibit, most of the school must be in the picture, however long it is. */
  readonly keepsToFish: boolean;
  /** Whether the camera has yet to arrive from another school. */
  readonly isTravelling: boolean;
}

/** Gives a target pose, and `Cameras` glides to it. */
export interface Rig {
  /** Undefined while the rig's target is absent. */
  pose(context: RigContext): Pose | undefined;
  /** Changes when the rig starts a new shot, so that the camera glides to it. */
  readonly shotId?: number;
  /** If a rig lacks these, looking around or flying switches to free flight. */
  look?(turn: Bearing): void;
  approach?(fraction: number): void;
}
