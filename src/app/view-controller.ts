// Controls the view: the camera, the selected fish, and the lab's colours. None of it changes the run.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Quality } from '../content/display-options.ts';
import { AdaptiveQuality } from '../render/adaptive-quality.ts';
import { type ScreenPoint, rayThrough, schoolAlong } from '../render/aim.ts';
import { CameraCollider } from '../render/cameras/camera-collider.ts';
import { CAMERA_MODES, type CameraMode, Cameras } from '../render/cameras/cameras.ts';
import type { Focus, Frame, FrameBlend, SceneInfo, Viewer, ViewOptions } from '../render/frame.ts';
import type { Renderer } from '../render/renderer.ts';
import type { RapierSource } from '../simulation/rapier.ts';
import type { ViewSettings, ViewActions } from '../input/controls.ts';
import type { Session } from './session.ts';

/** The camera is sent to the worker again once it has moved this many body lengths, or turned this far. */
const RESEND_AFTER = { move: 0.4, turn: 0.05 };
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

export class ViewController implements ViewActions {
  readonly cameras = new Cameras();
  readonly collider: CameraCollider;
  settings: ViewSettings;
  showsMind = false;
  /** While no fish can be seen, the way to them: radians anticlockwise from the right of the screen. */
  wayToFish?: number;
  private readonly session: Session;
  private readonly renderer: Renderer;
  private readonly adaptiveQuality = new AdaptiveQuality();
  private sentOptions?: ViewOptions;
  private hadSelection = false;
  /** Whether the free camera still has the opening view, which takes in the schools that are near each other. */
  private isOverview = true;

  constructor(session: Session, renderer: Renderer, rapier: RapierSource, quality?: Quality) {
    this.collider = new CameraCollider(rapier);
    this.session = session;
    this.renderer = renderer;
    this.settings = { colouring: 'natural', hasTrails: false, cut: 'none', quality: quality ?? 'auto' };
    renderer.setQuality(quality ?? 'medium');
    this.cameras.flight.framing = renderer.display.framing;
  }

  get cameraMode(): CameraMode {
    return this.cameras.mode;
  }

  /** Called when a run starts. No fish is selected then. */
  restart({ after }: Pick<FrameBlend, 'after'>, isNew: boolean): void {
    const { cameras } = this;
    this.showsMind = this.hadSelection = false;
    // The run may be in a new worker, so the options must be sent again.
    this.sentOptions = undefined;
    cameras.setMode(needsFish(cameras.mode) ? 'free' : cameras.mode);
    if (!isNew) return;
    this.isOverview = true;
    cameras.flight.frame(after.focus, this.session.sceneInfo());
    this.collider.cut();
    this.renderer.water.restart();
  }

  /** What the camera keeps in view. */
  focusIn({ focus, schools }: Frame): Focus {
    return this.isOverview && !this.cameras.rig ? focus : schools[this.session.school].focus;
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
    // Mounting a rig afresh makes the camera glide to it.
    if (cameras.rig) return cameras.setMode(cameras.mode);
    this.findSchool();
    cameras.flight.resume(true);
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

  /** Returns the camera to the chosen school. With obstacles it jumps there, since a glide could get stuck behind one. */
  findSchool(): void {
    this.turnToChosen();
    this.cameras.setMode('free');
    if (this.session.sceneInfo().obstacles.length === 0) return;
    this.cameras.flight.jumpToFollowPosition();
    this.collider.cut();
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
    const context = { frameBlend, sceneInfo, seconds, focus: this.focusIn(frameBlend.after) };
    cameras.update({ ...context, reducesMotion: reducedMotion.matches }, this.session.speed);
    if (!this.session.isPlaceholder)
      this.collider.confine(cameras.flight.position, sceneInfo, frameBlend.after);
    if (settings.quality !== 'auto') renderer.setQuality(settings.quality);
    else if (frameTime !== undefined) renderer.setQuality(this.adaptiveQuality.observe(frameTime));
    renderer.cut = settings.cut;
    renderer.water.reducesMotion = reducedMotion.matches;
    this.sendViewOptions(sceneInfo);
  }

  private turnToChosen(): void {
    const { session } = this;
    if (session.schoolNames.length === 0) return;
    this.isOverview = false;
    this.cameras.flight.turnTo(this.focusIn(session.client.playback.latest!), session.sceneInfo().bodyLength);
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
