// A dome or a panorama. The scene is drawn on the faces of a cube, and one pass reprojects those into the picture.
import { TargetCamera } from '@babylonjs/core/Cameras/targetCamera';
import { ShaderStore } from '@babylonjs/core/Engines/shaderStore';
import { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture';
import { Matrix, Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import { PostProcess } from '@babylonjs/core/PostProcesses/postProcess';
import type { Scene } from '@babylonjs/core/scene';
import { RADIANS_PER_DEGREE } from '../../../systems/core/scale.ts';
import type { Projection } from '../../content/display-options.ts';
import type { Level } from '../adaptive-quality.ts';
import type { ScreenPoint } from '../aim.ts';
import type { Flight, Framing } from '../cameras/flight.ts';
import { aheadOf } from '../cameras/pose.ts';
import type { SceneInfo } from '../frame.ts';
import { CaptionTexture } from './caption-texture.ts';
import {
  type Aim,
  type Depths,
  type Display,
  type Lens,
  REFERENCE_PIXELS,
  type Room,
  SURROUNDING,
  fitCanvas,
} from './display.ts';
import reproject from './shaders/reproject.fragment.glsl?raw';

ShaderStore.ShadersStore.reprojectFragmentShader = reproject;

/** The tangent of half a face's field of view. Faces overlap and are blended, so that no speck is cut at an edge. */
const SPREAD = 1.06;
const QUARTER = Math.PI / 2;
/** Each face's rotation from the screen's axis. The last faces backward, which only a panorama or a very wide dome shows. */
const TURNS = [
  [0, 0],
  [0, QUARTER],
  [0, -QUARTER],
  [QUARTER, 0],
  [-QUARTER, 0],
  [0, Math.PI],
].map(([up, left]) => Quaternion.FromEulerAngles(up, left, 0));
/** A dome that is wider than this, in radians, reaches the corners of that last face. */
const FIVE_FACES = 2 * (Math.PI - Math.atan(Math.SQRT2));
/** An audience looks this far above a dome's rim. */
const GAZE = 0.75;
/** A metre of the room is this many body lengths, so a menu is nearer than almost any fish. */
const ROOM_METRE = 0.3;

export class Surround implements Display {
  readonly isFlat = false;
  readonly framing: Framing;
  /** The elevation at which the audience looks. */
  readonly gaze: number;
  private readonly faces: RenderTargetTexture[];
  private readonly captionTexture: CaptionTexture;
  private readonly canvas: HTMLCanvasElement;
  /** In radians. A panorama has none. */
  private readonly aperture: number;
  /** The elevation of the screen's axis, which is a dome's zenith or a panorama's centre. */
  private readonly pitch: number;
  private resolution = 1;

  constructor(scene: Scene, projection: Exclude<Projection, { kind: 'flat' }>) {
    const isDome = projection.kind === 'dome';
    const aperture = (this.aperture = isDome ? projection.aperture * RADIANS_PER_DEGREE : 0);
    this.pitch = isDome ? QUARTER - projection.tilt * RADIANS_PER_DEGREE : 0;
    const rim = this.pitch - Math.min(aperture / 2, QUARTER);
    this.gaze = isDome ? rim + GAZE : 0.1;
    this.framing = { lowestPitch: this.gaze, distance: 0.68 };
    this.canvas = fitCanvas(scene.getEngine());
    this.captionTexture = new CaptionTexture(scene);
    // This camera draws no meshes. It only holds the post-process pass.
    const camera = Object.assign(new TargetCamera('screen', Vector3.Zero(), scene), { layerMask: 0 });
    this.faces = TURNS.slice(0, isDome && aperture < FIVE_FACES ? 5 : 6).map(() => addFace(scene));

    const samplers = TURNS.map((_, n) => `face${n}`);
    const turns = Float32Array.from(TURNS.flatMap((turn) => [...turn.toRotationMatrix(new Matrix()).m]));
    const pass = new PostProcess('reproject', 'reproject', {
      uniforms: ['turns', 'spread', 'aperture', 'size'],
      samplers: [...samplers, 'placard'],
      defines: `#define FIVE_FACES ${FIVE_FACES}`,
      camera,
    });
    pass.onApplyObservable.add((effect) => {
      samplers.forEach((name, n) => effect.setTexture(name, this.faces[n] ?? this.faces[0]));
      effect.setTexture('placard', this.captionTexture.texture);
      effect.setMatrices('turns', turns).setFloat('spread', SPREAD).setFloat('aperture', aperture);
      effect.setFloat2('size', this.canvas.width, this.canvas.height);
    });
  }

  setLevel({ resolution, samples }: Level): void {
    this.resolution = resolution;
    for (const face of this.faces) face.samples = samples;
  }

  sight(): ReturnType<Display['sight']> {
    const { width, height } = this.canvas;
    const pixels = this.aperture ? Math.min(width, height) / this.aperture : width / (2 * Math.PI);
    return { pixels: this.resolution * pixels };
  }

  lens(flight: Flight): Lens {
    const { aperture, canvas, pitch } = this;
    const axis = aheadOf({ ...flight.pose(), pitch });
    const scale = REFERENCE_PIXELS / (Math.min(canvas.width, canvas.height) || 1) / this.resolution;
    return {
      spread: SURROUNDING,
      pixels: scale * this.sight().pixels,
      shows: (offset) => !aperture || offset.dot(axis) > Math.cos(aperture / 2) * offset.length(),
    };
  }

  /** The camera's pitch is ignored, so that the horizon stays fixed in the room. */
  aim(flight: Flight, { near, far }: Depths): Aim {
    const engine = this.faces[0].getScene()!.getEngine();
    fitCanvas(engine);
    const side =
      Math.min(Math.ceil(2 * SPREAD * this.sight().pixels), engine.getCaps().maxRenderTextureSize) || 1;
    const axis = flight.rotation(this.pitch);
    this.faces.forEach((face, n) => {
      if (face.getSize().width !== side) face.resize(side);
      const pose = { position: flight.position.clone(), rotationQuaternion: axis.multiply(TURNS[n]) };
      Object.assign(face.activeCamera!, pose, { minZ: near, maxZ: far });
    });
    // The sun is always in view, so a constant `ahead` lowers the exposure by a fixed amount.
    return { eye: flight.position, ahead: new Vector3(0, 0, 0.65), picture: [side / 2, side / 2] };
  }

  /** The direction of a point of the picture, for an audience whose gaze is along −z. It follows the reprojecting shader. */
  rayFromAudience([x, y]: ScreenPoint): Vector3 {
    const { width, height } = this.canvas;
    const ray = new Vector3();
    if (this.aperture) {
      const [angle, bearing] = [(Math.hypot(x, y) * this.aperture) / 2, Math.atan2(y, x)];
      ray.set(Math.sin(angle) * Math.cos(bearing), Math.sin(angle) * Math.sin(bearing), -Math.cos(angle));
    } else {
      const shorter = Math.min(width, height);
      const [around, up] = [(Math.PI * x * shorter) / width, (QUARTER * y * shorter) / height];
      ray.set(Math.cos(up) * Math.sin(around), Math.sin(up), -Math.cos(up) * Math.cos(around));
    }
    return ray.applyRotationQuaternionInPlace(Quaternion.FromEulerAngles(this.pitch - this.gaze, 0, 0));
  }

  /** Its front is where the audience looks. */
  roomAt(flight: Flight, { bodyLength }: SceneInfo): Room {
    const scale = ROOM_METRE * bodyLength;
    const turned = (direction: Vector3): Vector3 =>
      direction.applyRotationQuaternion(flight.rotation(this.gaze));
    return {
      scale,
      lean: this.aperture ? GAZE : this.gaze,
      turned,
      toWater: (point) => turned(point.scale(scale)).addInPlace(flight.position),
    };
  }

  caption(title: string, text: string): void {
    this.captionTexture.write(title, text);
  }
}

function addFace(scene: Scene): RenderTargetTexture {
  const face = new RenderTargetTexture('face', 1, scene, { doNotChangeAspectRatio: false });
  face.activeCamera = Object.assign(new TargetCamera('face', Vector3.Zero(), scene), {
    fov: 2 * Math.atan(SPREAD),
    updateUpVectorFromRotation: true,
  });
  face.renderListPredicate = () => true;
  scene.customRenderTargets.push(face);
  return face;
}
