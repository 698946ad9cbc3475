import { Engine } from '@babylonjs/core/Engines/engine';
import { Color4 } from '@babylonjs/core/Maths/math.color';
import { Logger } from '@babylonjs/core/Misc/logger';
import { Scene } from '@babylonjs/core/scene';
import { KIND_NAMES } from '../../systems/predation/kinds.ts';
import type { Projection, Quality } from '../content/display-options.ts';
import { LEVELS } from './adaptive-quality.ts';
import type { Cut } from './animals/fish-meshes.ts';
import { HunterMeshes } from './animals/hunter-meshes.ts';
import { selectedFishAt } from './animals/interpolation.ts';
import { Puffs } from './animals/puffs.ts';
import type { Flight } from './cameras/flight.ts';
import type { Display } from './displays/display.ts';
import { Flat } from './displays/flat.ts';
import { Surround } from './displays/surround.ts';
import { Scenery } from './environment/scenery.ts';
import { Seabed } from './environment/seabed.ts';
import { visibilityOf } from './environment/visibility.ts';
import { Water } from './environment/water.ts';
import type { Frame, FrameBlend, SceneInfo, Viewer } from './frame.ts';
import type { Instances } from './instances.ts';
import { drawMind } from './overlays/mind-drawing.ts';
import { addStrokes } from './overlays/strokes.ts';
import { type Outlook, SchoolMeshes } from './school-meshes.ts';
import type { Sight } from './sight.ts';

const NOTHING = new Float32Array(0);

/** Draws the simulation's frames. The scene has the data's own axes: right-handed, with z up. */
export class Renderer {
  readonly engine: Engine;
  readonly scene: Scene;
  readonly water: Water;
  quality?: Quality;
  cut: Cut = 'none';
  display: Display;
  /** The rays of a headset's controllers. */
  readonly pointers: Instances;
  private readonly scenery: Scenery;
  private readonly schools: SchoolMeshes[] = [];
  /** One for each kind. */
  private readonly hunters: HunterMeshes[];
  private readonly puffs: Puffs;
  private readonly seabed: Seabed;
  private readonly trails: Instances;
  private readonly mind: Instances;
  private level = LEVELS.medium;
  private shown?: FrameBlend;

  constructor(canvas: HTMLCanvasElement, projection?: Projection) {
    // Suppresses Babylon's start-up message, since the console may be that of a host page.
    Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
    // The canvas needs no antialiasing, because the post-processing does that.
    this.engine = new Engine(canvas, false, {
      stencil: false,
      alpha: false,
      powerPreference: 'high-performance',
      loseContextOnDispose: true,
      // A click can focus the canvas, but Tab skips it.
      canvasTabIndex: -1,
    });
    this.engine.onContextRestoredObservable.add(() => (this.shown = undefined));
    this.scene = new Scene(this.engine);
    this.scene.useRightHandedSystem = true;
    this.scene.clearColor = new Color4(0.02, 0.2, 0.4);
    this.scene.skipPointerMovePicking =
      this.scene.skipPointerDownPicking =
      this.scene.skipPointerUpPicking =
        true;
    this.display =
      projection && projection.kind !== 'flat' ? new Surround(this.scene, projection) : new Flat(this.scene);
    this.water = new Water(this.scene);
    this.scenery = new Scenery(this.water);
    this.hunters = KIND_NAMES.map((kind) => new HunterMeshes(this.water, kind));
    this.seabed = new Seabed(this.water);
    this.puffs = new Puffs(this.water);
    this.trails = addStrokes(this.water, 'trails', false);
    this.pointers = addStrokes(this.water, 'pointers', true);
    this.mind = addStrokes(this.water, 'mind', true);
  }

  setQuality(quality: Quality): void {
    if (quality === this.quality) return;
    this.quality = quality;
    this.display.setLevel((this.level = LEVELS[quality]));
  }

  setDisplay(display: Display): void {
    (this.display = display).setLevel(this.level);
  }

  /** What the worker needs to know to choose each fish's mesh. */
  viewer(flight: Flight): Viewer {
    return {
      ...this.display.sight(flight),
      position: flight.position.asArray(),
      budgets: this.level.budgets,
    };
  }

  sight(frame: Frame, sceneInfo: SceneInfo, flight: Flight): Sight {
    const visibility = visibilityOf(frame, sceneInfo, flight);
    return { eye: flight.position, lens: this.display.lens(flight), visibility };
  }

  draw(frameBlend: FrameBlend, sceneInfo: SceneInfo, flight: Flight, seconds: number): void {
    const { before, after, blend } = frameBlend;
    this.fitSchools(sceneInfo);
    if (before !== this.shown?.before || after !== this.shown.after) this.setPoses(before, after);
    this.shown = frameBlend;

    const visibility = visibilityOf(after, sceneInfo, flight);
    const bodyLength = Math.min(...sceneInfo.schools.map((school) => school.bodyLength));
    const aim = this.display.aim(flight, { near: 0.1 * bodyLength, far: 8 * visibility, sceneInfo });
    this.water.update({ ...aim, visibility, bodyLength, seconds }, sceneInfo, after);
    this.scenery.update(bodyLength, this.quality ?? 'medium');
    this.seabed.update(sceneInfo, frameBlend, {
      eye: aim.eye,
      visibility,
      quality: this.quality ?? 'medium',
    });
    const outlook: Outlook = {
      ...this.sight(after, sceneInfo, flight),
      ahead: this.display.isFlat ? aim.ahead : undefined,
    };
    for (const school of this.schools) school.update(frameBlend, sceneInfo, outlook, this.cut);
    for (const { swimmers } of this.hunters) swimmers.update(blend, sceneInfo.period);
    this.puffs.update(frameBlend, sceneInfo);
    const mind = after.selected?.mind;
    this.mind.send(
      mind ? drawMind(mind, selectedFishAt(frameBlend, sceneInfo)!.position, sceneInfo.bodyLength) : NOTHING,
    );
    this.scene.render();
  }

  /** Adds, replaces and removes the schools' meshes, to match the scene. */
  private fitSchools(sceneInfo: SceneInfo): void {
    const { schools, water } = this;
    const changed = schools.findIndex(
      ({ species }, place) => species !== sceneInfo.schools.at(place)?.species,
    );
    for (const { parts } of changed < 0 ? [] : schools.splice(changed))
      for (const part of parts) water.remove(part);
    for (const { species } of sceneInfo.schools.slice(schools.length)) {
      schools.push(new SchoolMeshes(water, schools.length, species));
      this.shown = undefined;
    }
  }

  private setPoses(before: Frame, after: Frame): void {
    for (const { fish } of this.schools) fish.setPoses(before, after);
    for (const hunters of this.hunters) hunters.setPoses(before, after);
    this.puffs.instances.send(after.puffs);
    this.trails.send(after.trails ?? NOTHING);
  }
}
