import { Camera } from '@babylonjs/core/Cameras/camera';
import { TargetCamera } from '@babylonjs/core/Cameras/targetCamera';
import { Engine } from '@babylonjs/core/Engines/engine';
import { Color4 } from '@babylonjs/core/Maths/math.color';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { Scene } from '@babylonjs/core/scene';
import { KIND_NAMES } from '../../systems/predators/kinds.ts';
import { FIELD_OF_VIEW, type Flight } from './cameras/flight.ts';
import { type Frame, type Moment, POSE_FLOATS, type PredatorPose, type Stage, type Viewer } from './frame.ts';
import type { Instances } from './instances.ts';
import { Lens } from './lens.ts';
import { drawMind } from './mind-drawing.ts';
import { Puffs } from './puffs.ts';
import { LEVELS, type Quality } from './quality.ts';
import { Scenery } from './scenery.ts';
import { Seabed } from './seabed.ts';
import { type Cut, Shoal } from './shoal.ts';
import { HUNTERS } from './species.ts';
import { subjectAt } from './spots.ts';
import { addStrokes } from './strokes.ts';
import { Swimmers } from './swimmers.ts';
import { Water } from './water.ts';

/** One sees this many body lengths, or further where that would hide the school from its opening view. */
const VISIBILITY = { bodyLengths: 45, standoffs: 1.5 };
const NOTHING = new Float32Array(0);

/** Draws the simulation's frames. The scene has the data's own axes: right-handed, with z up. */
export class Ocean {
  readonly engine: Engine;
  readonly scene: Scene;
  readonly water: Water;
  quality?: Quality;
  cut: Cut = 'none';
  private readonly canvas: HTMLCanvasElement;
  private readonly camera: TargetCamera;
  private readonly lens: Lens;
  private readonly scenery: Scenery;
  private readonly shoal: Shoal;
  /** One for each kind. */
  private readonly hunters: Swimmers[];
  private readonly seabed: Seabed;
  private readonly puffs: Puffs;
  private readonly trails: Instances;
  private readonly mind: Instances;
  private level = LEVELS.medium;
  private shown?: Moment;

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
    // The lens smooths the edges.
    this.engine = new Engine(canvas, false, {
      stencil: false,
      alpha: false,
      powerPreference: 'high-performance',
    });
    this.engine.onContextRestoredObservable.add(() => (this.shown = undefined));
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
    this.lens = new Lens(this.camera);
    this.water = new Water(this.scene);
    this.scenery = new Scenery(this.water);
    this.shoal = new Shoal(this.water);
    this.hunters = KIND_NAMES.map((kind) => new Swimmers(this.water, HUNTERS[kind]));
    this.seabed = new Seabed(this.water);
    this.puffs = new Puffs(this.water);
    this.trails = addStrokes(this.water, 'trails', false);
    this.mind = addStrokes(this.water, 'mind', true);
    this.fitCanvas();
  }

  setQuality(quality: Quality): void {
    if (quality === this.quality) return;
    this.quality = quality;
    this.lens.setLevel((this.level = LEVELS[quality]));
  }

  /** What the worker needs to know to choose each fish's mesh. */
  viewer(flight: Flight): Viewer {
    const { resolution, budgets } = this.level;
    const pixels = (resolution * Math.min(this.canvas.width, this.canvas.height)) / FIELD_OF_VIEW;
    return { position: flight.position.asArray(), ahead: flight.ahead().asArray(), pixels, budgets };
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
    const { resolution, shafts } = this.level;
    const picture = [resolution * this.canvas.width, resolution * this.canvas.height] as const;
    this.camera.position.copyFrom(flight.position);
    this.camera.rotationQuaternion = flight.rotation();
    this.camera.minZ = 0.1 * stage.bodyLength;
    this.camera.maxZ = 8 * visibility;
    this.water.update(
      { eye: flight.position, ahead: flight.ahead(), visibility, seconds, picture },
      stage,
      after,
    );
    this.scenery.update(stage, shafts);
    this.seabed.update(stage, moment);
    this.puffs.update(after.puffs);
    this.shoal.update(moment, stage, flight.position, this.cut);
    for (const swimmers of this.hunters) swimmers.update(blend, stage);
    const mind = after.subject?.mind;
    this.mind.send(mind ? drawMind(mind, subjectAt(moment, stage)!.position, stage.bodyLength) : NOTHING);
    this.scene.render();
  }

  private setPoses(before: Frame, after: Frame): void {
    this.shoal.setPoses(before, after);
    this.trails.send(after.trails ?? NOTHING);
    this.hunters.forEach((swimmers, n) => {
      const predators = after.predators.filter(({ kind }) => kind === KIND_NAMES[n]);
      const earlier = predators.map(
        (predator) => before.predators.find(({ id }) => id === predator.id) ?? predator,
      );
      swimmers.setPoses(joinPoses(earlier), joinPoses(predators));
      swimmers.drawn.material.setFloats(
        'presence',
        predators.map(({ presence }) => presence),
      );
    });
  }

  /** Asked at every frame, because a move to a screen of another pixel ratio sends no event to the canvas. */
  private fitCanvas(): void {
    const { canvas, engine } = this;
    if (1 / devicePixelRatio !== engine.getHardwareScalingLevel())
      engine.setHardwareScalingLevel(1 / devicePixelRatio);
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
