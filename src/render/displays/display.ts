import type { AbstractEngine } from '@babylonjs/core/Engines/abstractEngine';
import type { Level } from '../adaptive-quality.ts';
import type { Flight, Framing } from '../cameras/flight.ts';
import type { ViewState } from '../environment/water.ts';
import type { SceneInfo, Viewer } from '../frame.ts';

/** The distances of the near and far clipping planes. */
export interface Depths {
  readonly near: number;
  readonly far: number;
  readonly sceneInfo: SceneInfo;
}

export type Aim = Pick<ViewState, 'eye' | 'ahead' | 'picture'>;

/** An output: a flat screen, a dome, a panorama or a headset. It owns the scene's Babylon cameras. */
export interface Display {
  readonly isFlat: boolean;
  readonly framing: Framing;
  setLevel(level: Level): void;
  sight(flight: Flight): Pick<Viewer, 'ahead' | 'pixels'>;
  /** Moves its cameras to the pose of `flight`, before each frame. */
  aim(flight: Flight, depths: Depths): Aim;
  /** A display that is not flat draws its captions into the picture. */
  caption?(title: string, text: string): void;
}

/** Called at every frame, because a move to a screen of another pixel ratio sends no event to the canvas. */
export function fitCanvas(engine: AbstractEngine): HTMLCanvasElement {
  if (1 / devicePixelRatio !== engine.getHardwareScalingLevel())
    engine.setHardwareScalingLevel(1 / devicePixelRatio);
  else engine.resize();
  return engine.getRenderingCanvas()!;
}
