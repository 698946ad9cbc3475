import { Camera } from '@babylonjs/core/Cameras/camera';
import { TargetCamera } from '@babylonjs/core/Cameras/targetCamera';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Scene } from '@babylonjs/core/scene';
import type { Level } from '../adaptive-quality.ts';
import { FIELD_OF_VIEW, FLAT_FRAMING, type Flight } from '../cameras/flight.ts';
import { axesOf } from '../cameras/pose.ts';
import { type Aim, type Depths, type Display, type Lens, fitCanvas, lensOf } from './display.ts';
import { PostProcessing } from './post-processing.ts';

/** A monitor, a phone, or a projector on a wall. */
export class Flat implements Display {
  readonly isFlat = true;
  readonly framing = FLAT_FRAMING;
  private readonly camera: TargetCamera;
  private readonly canvas: HTMLCanvasElement;
  private readonly postProcessing: PostProcessing;
  private resolution = 1;

  constructor(scene: Scene) {
    this.camera = new TargetCamera('eye', Vector3.Zero(), scene);
    this.camera.fov = FIELD_OF_VIEW;
    this.camera.updateUpVectorFromRotation = true;
    this.canvas = fitCanvas(scene.getEngine());
    this.postProcessing = new PostProcessing(this.camera);
  }

  setLevel(level: Level): void {
    this.resolution = level.resolution;
    this.postProcessing.setLevel(level);
  }

  sight(flight: Flight): ReturnType<Display['sight']> {
    const { width, height } = this.canvas;
    return {
      ahead: flight.ahead().asArray(),
      pixels: (this.resolution * Math.min(width, height)) / FIELD_OF_VIEW,
    };
  }

  lens(flight: Flight): Lens {
    const [width, height] = [this.canvas.width || 1, this.canvas.height || 1];
    const perPixel = Math.tan(FIELD_OF_VIEW / 2) / Math.min(width, height);
    return lensOf(axesOf(flight.pose()), { across: perPixel * width, up: perPixel * height });
  }

  aim(flight: Flight, { near, far }: Depths): Aim {
    const { camera, resolution } = this;
    const { width, height } = fitCanvas(camera.getEngine());
    camera.fovMode = height > width ? Camera.FOVMODE_HORIZONTAL_FIXED : Camera.FOVMODE_VERTICAL_FIXED;
    camera.position.copyFrom(flight.position);
    Object.assign(camera, { rotationQuaternion: flight.rotation(), minZ: near, maxZ: far });
    return {
      eye: flight.position,
      ahead: flight.ahead(),
      picture: [resolution * width, resolution * height],
    };
  }
}
