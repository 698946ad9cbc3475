import type { AbstractEngine } from '@babylonjs/core/Engines/abstractEngine';
import type { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Level } from '../adaptive-quality.ts';
import type { Flight, Framing } from '../cameras/flight.ts';
import type { Axes } from '../cameras/pose.ts';
import type { ViewState } from '../environment/water.ts';
import type { SceneInfo, Viewer } from '../frame.ts';

/** The distances of the near and far clipping planes. */
export interface Depths {
  readonly near: number;
  readonly far: number;
  readonly sceneInfo: SceneInfo;
}

export type Aim = Pick<ViewState, 'eye' | 'ahead' | 'picture'>;

/** The tangents of half the picture's width and height. */
export interface Spread {
  readonly across: number;
  readonly up: number;
}

/** A display that surrounds its audience is framed as if it spanned a right angle. */
export const SURROUNDING: Spread = { across: 1, up: 1 };
/** A picture's shorter side at 1080p. */
export const REFERENCE_PIXELS = 1080;

/** What the picture takes in. */
export interface Lens {
  readonly spread: Spread;
  /** Per radian, if the picture were scaled to 1080p. */
  readonly pixels: number;
  /** Whether a point at this offset from the camera is inside the picture. */
  shows(offset: Vector3): boolean;
}

/** The lens of a rectangular picture. */
export const lensOf = ({ ahead, right, up }: Axes, spread: Spread): Lens => ({
  spread,
  pixels: REFERENCE_PIXELS / 2 / Math.min(spread.across, spread.up),
  shows: (offset) =>
    Math.abs(offset.dot(right)) < spread.across * offset.dot(ahead) &&
    Math.abs(offset.dot(up)) < spread.up * offset.dot(ahead),
});

/** Where the viewer's room is in the water. A room is in metres, with its origin at the head, y up and −z ahead. */
export interface Room {
  /** The length of one of its metres in the water. */
  readonly scale: number;
  /** In radians: how far its front is above a dome's rim or a panorama's horizon. */
  readonly lean?: number;
  toWater(point: Vector3): Vector3;
  turned(direction: Vector3): Vector3;
}

/** An output: a flat screen, a dome, a panorama or a headset. It owns the scene's Babylon cameras. */
export interface Display {
  readonly isFlat: boolean;
  readonly framing: Framing;
  setLevel(level: Level): void;
  sight(flight: Flight): Pick<Viewer, 'ahead' | 'pixels'>;
  lens(flight: Flight): Lens;
  /** Moves its cameras to the pose of `flight`, before each frame. */
  aim(flight: Flight, depths: Depths): Aim;
  /** A display that is not flat draws its captions into the picture. */
  caption?(title: string, text: string): void;
  /** It also has a room, in which menus and labels float. */
  roomAt?(flight: Flight, sceneInfo: SceneInfo): Room;
}

/** Called at every frame, because a move to a screen of another pixel ratio sends no event to the canvas. */
export function fitCanvas(engine: AbstractEngine): HTMLCanvasElement {
  if (1 / devicePixelRatio !== engine.getHardwareScalingLevel())
    engine.setHardwareScalingLevel(1 / devicePixelRatio);
  else engine.resize();
  return engine.getRenderingCanvas()!;
}
