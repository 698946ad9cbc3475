import { Camera } from '@babylonjs/core/Cameras/camera';
import { TargetCamera } from '@babylonjs/core/Cameras/targetCamera';
import { Engine } from '@babylonjs/core/Engines/engine';
import { Color4 } from '@babylonjs/core/Maths/math.color';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { Scene } from '@babylonjs/core/scene';
import { KIND_NAMES } from '../../systems/predators/kinds.ts';
import { FIELD_OF_VIEW, type Flight } from './flight.ts';
import { type Frame, type Moment, POSE_FLOATS, type PredatorPose, type Stage } from './frame.ts';
import { Puffs } from './puffs.ts';
import { Scenery } from './scenery.ts';
import { Seabed } from './seabed.ts';
import { HUNTERS, SARDINE } from './species.ts';
import { Swimmers } from './swimmers.ts';
import { Water } from './water.ts';

/** The share of the screen's pixels, along each side, that each quality draws. */
export const RESOLUTION = { low: 0.5, medium: 0.75, high: 1 };
export type Quality = keyof typeof RESOLUTION;

/** One sees this many body lengths, or further where that would hide the school from its opening view. */
const VISIBILITY = { bodyLengths: 45, standoffs: 1.5 };

/** Draws the simulation's frames. The scene has the data's own axes: right-handed, with z up. */
export class Ocean {
  readonly engine: Engine;
  readonly scene: Scene;
  private readonly canvas: HTMLCanvasElement;
  private readonly quality: Quality;
  private readonly camera: TargetCamera;
  private readonly water: Water;
  private readonly scenery: Scenery;
  private readonly fish: Swimmers;
  /** One for each kind. */
  private readonly hunters: Swimmers[];
  private readonly seabed: Seabed;
  private readonly puffs: Puffs;
  private shown?: Moment;

  constructor(canvas: HTMLCanvasElement, quality: Quality) {
    this.canvas = canvas;
    this.quality = quality;
    this.engine = new Engine(canvas, quality !== 'low', {
      stencil: false,
      alpha: false,
      powerPreference: 'high-performance',
    });
    this.scene = new Scene(this.engine);
    this.scene.useRightHandedSystem = true;
    this.scene.clearColor = new Color4(0.02, 0.2, 0.4);
    this.scene.skipPointerMovePicking =
      this.scene.skipPointerDownPicking =
      this.scene.skipPointerUpPicking =
        true;
    this.camera = new TargetCamera('eye', Vector3.Zero(), this.scene);
    this.camera.fov = FIELD_OF_VIEW;
    this.camera.updateUpVectorFromRotation = true;
    this.water = new Water(this.scene);
    this.scenery = new Scenery(this.water);
    this.fish = new Swimmers(this.water, SARDINE);
    this.hunters = KIND_NAMES.map((kind) => new Swimmers(this.water, HUNTERS[kind]));
    this.seabed = new Seabed(this.water);
    this.puffs = new Puffs(this.water);
    this.fitCanvas();
  }

  draw(moment: Moment, stage: Stage, flight: Flight, seconds: number): void {
    const { before, after, blend } = moment;
    this.fitCanvas();
    if (before !== this.shown?.before || after !== this.shown.after) this.setPoses(before, after);
    this.shown = moment;

    const visibility = Math.max(
      VISIBILITY.bodyLengths * stage.bodyLength,
      VISIBILITY.standoffs * flight.standoff,
    );
    this.camera.position.copyFrom(flight.position);
    this.camera.rotationQuaternion = flight.rotation();
    this.camera.minZ = 0.1 * stage.bodyLength;
    this.camera.maxZ = 8 * visibility;
    this.water.update(flight.position, visibility, seconds);
    this.scenery.update(stage, this.engine.getRenderHeight());
    this.water.shade(stage, after);
    this.seabed.update(stage, moment);
    this.puffs.update(after.puffs, this.engine.getRenderHeight());
    for (const swimmers of [this.fish, ...this.hunters]) swimmers.update(blend, stage);
    this.scene.render();
  }

  private setPoses(before: Frame, after: Frame): void {
    this.fish.setPoses(before.poses, after.poses, after.count > 0 ? after.poses.length / POSE_FLOATS : 0);
    this.hunters.forEach((swimmers, n) => {
      const predators = after.predators.filter(({ kind }) => kind === KIND_NAMES[n]);
      const earlier = predators.map(
        (predator) => before.predators.find(({ id }) => id === predator.id) ?? predator,
      );
      swimmers.setPoses(joinPoses(earlier), joinPoses(predators), predators.length);
      swimmers.drawn.material.setFloats(
        'presence',
        predators.map(({ presence }) => presence),
      );
    });
  }

  /** Asked at every frame, because a move to a screen of another pixel ratio sends no event to the canvas. */
  private fitCanvas(): void {
    const { canvas, engine } = this;
    const scaling = 1 / (devicePixelRatio * RESOLUTION[this.quality]);
    if (scaling !== engine.getHardwareScalingLevel()) engine.setHardwareScalingLevel(scaling);
    else engine.resize();
    const isTall = canvas.height > canvas.width;
    this.camera.fovMode = isTall ? Camera.FOVMODE_HORIZONTAL_FIXED : Camera.FOVMODE_VERTICAL_FIXED;
  }
}

function joinPoses(predators: readonly PredatorPose[]): Float32Array {
  const poses = new Float32Array(POSE_FLOATS * predators.length);
  predators.forEach(({ pose }, n) => poses.set(pose, POSE_FLOATS * n));
  return poses;
}
