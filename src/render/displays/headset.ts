// A WebXR headset. The wearer's room is placed in the scene at the position and yaw of `Flight`, and kept upright.
import type { Camera } from '@babylonjs/core/Cameras/camera';
import { Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Scene } from '@babylonjs/core/scene';
import { WebXRCamera } from '@babylonjs/core/XR/webXRCamera';
import { WebXRSessionManager } from '@babylonjs/core/XR/webXRSessionManager';
import { FLAT_FRAMING, type Flight } from '../cameras/flight.ts';
import { axesOf, bearingOf } from '../cameras/pose.ts';
import { type Aim, type Depths, type Display, type Lens, type Room, SURROUNDING, lensOf } from './display.ts';

/** A controller and its ray. `inRoom` is in metres with y up. `from` and `ray` are in the scene's coordinates. */
export interface Hand {
  readonly source: XRInputSource;
  readonly inRoom: { readonly from: Vector3; readonly ray: Vector3 };
  readonly from: Vector3;
  readonly ray: Vector3;
}

export class Headset implements Display {
  readonly isFlat = false;
  readonly framing = { ...FLAT_FRAMING, isWorn: true };
  readonly manager: WebXRSessionManager;
  private readonly room: TransformNode;
  private readonly camera: WebXRCamera;
  private readonly usualCamera: Camera | null;

  constructor(scene: Scene) {
    this.usualCamera = scene.activeCamera;
    this.manager = new WebXRSessionManager(scene);
    this.room = Object.assign(new TransformNode('room', scene), {
      rotationQuaternion: Quaternion.Identity(),
    });
    this.camera = Object.assign(new WebXRCamera('headset', scene, this.manager), {
      parent: this.room,
      compensateOnFirstFrame: false,
    });
  }

  /** The model's units in a metre. */
  get scale(): number {
    return this.manager.worldScalingFactor;
  }

  async start(): Promise<XRSession> {
    const { manager } = this;
    await manager.initializeAsync();
    const session = await manager.initializeSessionAsync('immersive-vr');
    await manager.setReferenceSpaceTypeAsync('local');
    manager.updateRenderState({
      baseLayer: await manager.getWebXRRenderTarget().initializeXRLayerAsync(session),
    });
    manager.runXRRenderLoop();
    manager.scene.activeCamera = this.camera;
    return session;
  }

  /** The headset sets its own resolution. */
  setLevel(): void {}

  sight(): ReturnType<Display['sight']> {
    return { ahead: this.gaze().asArray(), pixels: this.picture()[1] / this.camera.fov };
  }

  lens(): Lens {
    return lensOf(axesOf(bearingOf(this.gaze())), SURROUNDING);
  }

  aim(flight: Flight, { near, far, sceneInfo }: Depths): Aim {
    const { camera } = this;
    const scale = sceneInfo.metre;
    if (scale !== this.scale) this.manager.worldScalingFactor = scale;
    // Each change of the far plane is a new render state, so it keeps to powers of two.
    Object.assign(camera, { minZ: near, maxZ: 2 ** Math.ceil(Math.log2(far / scale)) });
    this.stand(flight);
    return {
      eye: this.toWater(camera.position.scale(1 / scale)),
      ahead: this.gaze(),
      picture: this.picture(),
    };
  }

  /** Moves the room to the position and yaw of `flight`. */
  stand(flight: Flight): void {
    this.room.position.copyFrom(flight.position);
    this.room.rotationQuaternion = flight.rotation(0);
    this.room.computeWorldMatrix(true);
  }

  roomAt(flight: Flight): Room {
    this.stand(flight);
    return this;
  }

  /** The direction that the wearer looks in, in the scene's coordinates. */
  gaze(): Vector3 {
    return this.turned(new Vector3(0, 0, -1).applyRotationQuaternion(this.camera.rotationQuaternion));
  }

  toWater(inRoom: Vector3): Vector3 {
    return this.turned(inRoom.scale(this.scale)).addInPlace(this.room.position);
  }

  turned(inRoom: Vector3): Vector3 {
    return inRoom.applyRotationQuaternion(this.room.rotationQuaternion!);
  }

  hand(source: XRInputSource, frame: XRFrame): Hand | undefined {
    const pose = frame.getPose(source.targetRaySpace, this.manager.referenceSpace);
    if (!pose) return undefined;
    const { position: at, orientation: turn } = pose.transform;
    const from = new Vector3(at.x, at.y, at.z);
    const ray = new Vector3(0, 0, -1).applyRotationQuaternion(new Quaternion(turn.x, turn.y, turn.z, turn.w));
    return { source, inRoom: { from, ray }, from: this.toWater(from), ray: this.turned(ray) };
  }

  dispose(): void {
    this.manager.scene.activeCamera = this.usualCamera;
    this.room.dispose();
    this.manager.dispose();
  }

  private picture(): [number, number] {
    const { framebufferWidth = 2, framebufferHeight = 1 } = this.manager.session.renderState.baseLayer ?? {};
    return [framebufferWidth / 2, framebufferHeight];
  }
}
