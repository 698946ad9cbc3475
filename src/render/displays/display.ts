import type { AbstractEngine } from '@babylonjs/core/Engines/abstractEngine';
import type { Level } from '../adaptive-quality.ts';
import type { Flight, Framing } from '../cameras/flight.ts';
import type { ViewState } from '../environment/water.ts';
import type { SceneInfo, Viewer } from '../frame.ts';

/** The nearest and the furthest that is drawn. */
export interface Depths {
  readonly near: number;
  readonly far: number;
  readonly sceneInfo: SceneInfo;
}

export type Aim = Pick<ViewState, 'eye' | 'ahead' | 'picture'>;

/** What the water is shown on. It owns the scene's cameras. */
export interface Display {
  readonly isFlat: boolean;
  readonly framing: Framing;
  setLevel(level: Level): void;
  sight(flight: Flight): Pick<Viewer, 'ahead' | 'pixels'>;
  /** Puts its cameras where the flight is, before each frame. */
  aim(flight: Flight, depths: Depths): Aim;
  /** A screen that is not flat writes its captions into the picture. */
  caption?(title: string, text: string): void;
}

/** Asked at every frame, because a move to a screen of another pixel ratio sends no event to the canvas. */
export function fitCanvas(engine: AbstractEngine): HTMLCanvasElement {
  if (1 / devicePixelRatio !== engine.getHardwareScalingLevel())
    engine.setHardwareScalingLevel(1 / devicePixelRatio);
  else engine.resize();
  return engine.getRenderingCanvas()!;
}
