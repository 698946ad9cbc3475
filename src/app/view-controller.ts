// Controls the view: the camera, the selected fish, and the lab's colours. None of it changes the run.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Triple } from '../../systems/core/vector.ts';
import type { KindName } from '../../systems/predation/kinds.ts';
import type { Quality } from '../content/display-options.ts';
import { AdaptiveQuality } from '../render/adaptive-quality.ts';
import { type ScreenPoint, rayThrough, schoolAlong } from '../render/aim.ts';
import { CameraCollider } from '../render/cameras/camera-collider.ts';
import { CAMERA_MODES, type CameraMode, Cameras } from '../render/cameras/cameras.ts';
import { ceilingOf, isSea, keepInWater } from '../render/cameras/open-water.ts';
import { subjectOf } from '../render/cameras/subject.ts';
import type { Display } from '../render/displays/display.ts';
import { type Entrance, entranceAt } from '../render/entrance.ts';
import type { Focus, Frame, FrameBlend, SceneInfo, Viewer, ViewOptions } from '../render/frame.ts';
import type { Renderer } from '../render/renderer.ts';
import { shareInView } from '../render/sight.ts';
import type { RapierSource } from '../simulation/rapier.ts';
import type { ViewSettings, ViewActions } from '../input/controls.ts';
import type { Graphics } from './graphics.ts';
import type { Session } from './session.ts';
import { WayToFish } from './way-to-fish.ts';

/** The camera is sent to the worker again once it has moved this many body lengths, or turned this far. */
const RESEND_AFTER = { move: 0.4, turn: 0.05 };
/** How many fish of a school are sampled to tell the share in view, and, every so many seconds, whether any is. */
const SAMPLE = { share: 4000, any: 500, seconds: 0.1 };
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

export class ViewController implements ViewActions {
  readonly cameras = new Cameras();
  readonly collider: CameraCollider;
  settings: ViewSettings;
  showsMind = false;
  /** Whether an exhibit's visitor has left the played predator to swim by itself. */
  isAdrift = false;
  /** Where each school was when the run began. */
  starts: readonly Triple[] = [];
  private readonly session: Session;
  private readonly graphics: Graphics;
  private readonly way = new WayToFish();
  private secondsSinceSearch = 0;
  /** The side of the picture that the last predator came from: −1 is the left. */
  private side = 1;
  private readonly adaptiveQuality = new AdaptiveQuality();
  private sentOptions?: ViewOptions;
  private hadSelection = false;
  /** Whether the free camera still has the opening view, which takes in the schools that are near each other. */
  private isOverview = true;

  constructor(session: Session, graphics: Graphics, rapier: RapierSource, quality?: Quality) {
    this.collider = new CameraCollider(rapier);
    this.session = session;
    const { renderer } = (this.graphics = graphics);
    this.settings = { colouring: 'natural', hasTrails: false, cut: 'none', quality: quality ?? 'auto' };
    renderer.setQuality(quality ?? 'medium');
    this.cameras.flight.framing = renderer.display.framing;
  }

  get cameraMode(): CameraMode {
    return this.cameras.mode;
  }

  /** While no fish can be seen, the way to them: radians anticlockwise from the right of the screen. */
  get wayToFish(): number | undefined {
    return this.way.angle;
  }

  private get renderer(): Renderer {
    return this.graphics.renderer;
  }

  /** The share of a school that can be seen. Of several schools, the greatest. */
  inView(frame: Frame): number {
    const sceneInfo = this.session.sceneInfo();
    return shareInView(
      frame,
      sceneInfo,
      this.renderer.sight(frame, sceneInfo, this.cameras.flight),
      SAMPLE.share,
    );
  }

  /** Called when a run starts. No fish is selected then. */
  restart({ after }: Pick<FrameBlend, 'after'>, isNew: boolean): void {
    const { cameras } = this;
    this.showsMind = this.hadSelection = false;
    // The run may be in a new worker, so the options must be sent again.
    this.sentOptions = undefined;
    this.starts = after.schools.map(({ focus }) => focus.centre);
    this.way.forget();
    cameras.attacks.restart();
    cameras.setMode(needsFish(cameras.mode) ? 'free' : cameras.mode);
    if (!isNew) return;
    const sceneInfo = this.session.sceneInfo();
    this.isOverview = !isSea(sceneInfo);
    cameras.flight.frame(this.isOverview ? after.focus : subjectOf(after, sceneInfo), sceneInfo);
    this.collider.cut();
    this.renderer.water.restart();
  }

  /** What the camera keeps in view. */
  private focusIn(frame: Frame, sceneInfo: SceneInfo): Focus {
    return this.isOverview && !this.cameras.rig ? frame.focus : subjectOf(frame, sceneInfo);
  }

  /** Turns the camera and the controls to a school. Places wrap round. A selected fish gives way to the one at `point`. */
  chooseSchool(place: number, point: ScreenPoint = [0, 0]): void {
    const { session, cameras } = this;
    const { length } = session.schoolNames;
    if (length === 0) return;
    session.school = (place + length) % length;
    this.turnToChosen();
    if (this.showsMind || needsFish(cameras.mode)) return this.selectFishAt(point);
    session.client.send({ type: 'select-fish' });
    cameras.travel(session.sceneInfo());
  }

  /** Chooses the school of the fish at a point on the screen, and says whether that is another than before. */
  chooseSchoolAt(point: ScreenPoint): boolean {
    const { session } = this;
    const { flight } = this.cameras;
    if (session.schoolNames.length === 0 || !this.renderer.display.isFlat) return false;
    const frame = session.client.playback.latest!;
    const place = schoolAlong(rayThrough(point, flight), flight.position, frame, session.sceneInfo());
    if (place === undefined || place === session.school) return false;
    this.chooseSchool(place, point);
    return true;
  }

  setDisplay(display: Display): void {
    this.renderer.setDisplay(display);
    this.cameras.flight.framing = display.framing;
  }

  changeSettings(settings: Partial<ViewSettings>): void {
    this.settings = { ...this.settings, ...settings };
  }

  setCameraMode(mode: CameraMode): void {
    if (needsFish(mode) && !this.hadSelection) this.selectFishAt([0, 0]);
    if (mode === 'ride') this.showsMind = false;
    this.cameras.setMode(mode);
  }

  nextCameraMode(): void {
    this.setCameraMode(CAMERA_MODES[(CAMERA_MODES.indexOf(this.cameraMode) + 1) % CAMERA_MODES.length]);
  }

  /** Returns the camera to the chosen school or, if that has been eaten, to another. */
  findSchool(): void {
    const { session } = this;
    const schools = session.client.playback.latest?.schools ?? [];
    const withFish = schools.findIndex(({ count }) => count > 0);
    if (session.schoolNames.length > 0 && schools[session.school].count === 0 && withFish >= 0)
      session.school = withFish;
    this.turnToChosen();
    this.cameras.setMode('free');
    this.cameras.flight.comeBack(session.sceneInfo());
    this.collider.cut();
  }

  /**
   * Where a predator that is released now comes in, which the camera then shows. Without a point they come from the left
   * and the right by turns. A display that is not flat has no sides, and gives none.
   */
  stageEntrance(kind: KindName, [across, upward]: ScreenPoint = [0, 0]): Entrance | undefined {
    const { session, cameras } = this;
    const { display } = this.renderer;
    const frame = session.client.playback.latest;
    if (!frame || !display.isFlat || !session.client.isCurrent || session.trackInfo) return undefined;
    this.side = Math.sign(across) || -this.side;
    this.turnToChosen();
    cameras.showAttack();
    return entranceAt([this.side, upward], kind, cameras.flight, frame, session.sceneInfo());
  }

  toggleMind(): void {
    if (!this.showsMind) {
      if (!this.hadSelection || !needsFish(this.cameraMode)) this.selectFishAt([0, 0]);
      return this.inspect();
    }
    this.showsMind = false;
    this.session.client.send({ type: 'select-fish' });
  }

  /** Shows the mind of the fish at a point on the screen or, without a point, of the selected fish. */
  inspect(point?: ScreenPoint): void {
    this.showsMind = true;
    if (point && !this.chooseSchoolAt(point)) this.selectFishAt(point);
    if (this.cameraMode !== 'follow') this.cameras.setMode('follow');
  }

  /** `frameTime` is left out when frames do not come at the screen's pace. */
  update(frameBlend: FrameBlend, sceneInfo: SceneInfo, seconds: number, frameTime?: number): void {
    const { cameras, renderer, settings } = this;
    const hasSelection = frameBlend.after.selected !== undefined;
    // The selected fish has been caught.
    if (this.hadSelection && !hasSelection) this.showsMind = false;
    this.hadSelection = hasSelection;
    const context = { frameBlend, sceneInfo, seconds, focus: this.focusIn(frameBlend.after, sceneInfo) };
    cameras.update({
      ...context,
      speed: this.session.speed,
      spread: renderer.display.lens(cameras.flight).spread,
      reducesMotion: reducedMotion.matches,
      isAdrift: this.isAdrift,
    });
    this.confineCamera(frameBlend.after, sceneInfo);
    if (settings.quality !== 'auto') renderer.setQuality(settings.quality);
    else if (frameTime !== undefined) renderer.setQuality(this.adaptiveQuality.observe(frameTime));
    renderer.cut = settings.cut;
    renderer.water.reducesMotion = reducedMotion.matches;
    this.sendViewOptions(sceneInfo);
    this.searchForFish(frameBlend.after, sceneInfo, seconds);
  }

  private searchForFish(frame: Frame, sceneInfo: SceneInfo, seconds: number): void {
    const { flight, mode } = this.cameras;
    if ((this.secondsSinceSearch += seconds) < SAMPLE.seconds) return;
    const sight = this.renderer.sight(frame, sceneInfo, flight);
    // A camera that is with one fish is not lost, even if it looks out of the school.
    const seen = needsFish(mode) ? 1 : shareInView(frame, sceneInfo, sight, SAMPLE.any);
    this.way.update(seen, this.secondsSinceSearch, frame, sceneInfo.chosen, flight.pose(), sight.lens);
    this.secondsSinceSearch = 0;
  }

  /** The visitor's camera slides along what is solid. An automatic one rises over the ground, so that it cannot get stuck. */
  private confineCamera(frame: Frame, sceneInfo: SceneInfo): void {
    const { flight, isAutomatic, holdsSchool, isTravelling } = this.cameras;
    const { position } = flight;
    const rises = isSea(sceneInfo) && (isAutomatic || this.session.isPlaceholder);
    if (rises) keepInWater(position, sceneInfo);
    else position.z = Math.min(position.z, ceilingOf(sceneInfo));
    if (rises || holdsSchool || isTravelling) this.collider.cut();
    if (!this.session.isPlaceholder) this.collider.confine(position, sceneInfo, frame);
  }

  private turnToChosen(): void {
    const { session } = this;
    if (session.schoolNames.length === 0) return;
    const sceneInfo = session.sceneInfo();
    this.isOverview = false;
    this.cameras.flight.turnTo(subjectOf(session.client.playback.latest!, sceneInfo), sceneInfo.bodyLength);
  }

  private selectFishAt(point: ScreenPoint): void {
    const { flight } = this.cameras;
    const ray = { origin: flight.position.asArray(), direction: rayThrough(point, flight).asArray() };
    this.session.client.send({ type: 'select-fish', ray, school: this.session.school });
  }

  private sendViewOptions({ bodyLength }: SceneInfo): void {
    const { sentOptions, showsMind, session } = this;
    const { colouring, hasTrails } = this.settings;
    const now = this.renderer.viewer(this.cameras.flight);
    const viewer =
      sentOptions?.viewer && isNearlyEqual(sentOptions.viewer, now, bodyLength) ? sentOptions.viewer : now;
    const viewOptions: ViewOptions = {
      viewer,
      colouring,
      hasTrails,
      showsMind,
      reducesMotion: reducedMotion.matches,
    };
    if (
      Object.entries(viewOptions).every(([key, value]) => value === sentOptions?.[key as keyof ViewOptions])
    )
      return;
    session.client.send({
      type: 'view-options',
      viewOptions: (this.sentOptions = viewOptions),
      quiet: session.isRecordingVideo,
    });
  }
}

const needsFish = (mode: CameraMode): boolean => mode === 'follow' || mode === 'ride';

function isNearlyEqual(a: Viewer, b: Viewer, bodyLength: number): boolean {
  const gap = (key: 'position' | 'ahead'): number =>
    Vector3.Distance(new Vector3(...(a[key] ?? [])), new Vector3(...(b[key] ?? [])));
  return (
    a.pixels === b.pixels &&
    a.budgets === b.budgets &&
    gap('position') < RESEND_AFTER.move * bodyLength &&
    gap('ahead') < RESEND_AFTER.turn
  );
}
