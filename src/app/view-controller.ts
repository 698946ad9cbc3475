// Controls the view: the camera, the selected fish, and the lab's colours. None of it changes the run.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Quality } from '../content/display-options.ts';
import { AdaptiveQuality } from '../render/adaptive-quality.ts';
import { type ScreenPoint, rayThrough } from '../render/aim.ts';
import { CameraCollider } from '../render/cameras/camera-collider.ts';
import { CAMERA_MODES, type CameraMode, Cameras } from '../render/cameras/cameras.ts';
import type { FrameBlend, SceneInfo, Viewer, ViewOptions } from '../render/frame.ts';
import type { Renderer } from '../render/renderer.ts';
import type { RapierSource } from '../simulation/rapier.ts';
import type { ViewSettings, ViewActions } from '../ui/actions.ts';
import type { Session } from './session.ts';

/** The camera is sent to the worker again once it has moved this many body lengths, or turned this far. */
const RESEND_AFTER = { move: 0.4, turn: 0.05 };
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

export class ViewController implements ViewActions {
  readonly cameras = new Cameras();
  readonly collider: CameraCollider;
  settings: ViewSettings;
  showsMind = false;
  private readonly session: Session;
  private readonly renderer: Renderer;
  private readonly adaptiveQuality = new AdaptiveQuality();
  private sentOptions?: ViewOptions;
  private hadSelection = false;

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
    cameras.flight.frame(after.focus, this.session.sceneInfo());
    this.collider.cut();
    this.renderer.water.restart();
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

  /** Returns the camera to the school. With obstacles it jumps there, since a glide could get stuck behind one. */
  findSchool(): void {
    this.cameras.setMode('free');
    if (this.session.sceneInfo().obstacles.length === 0) return;
    this.cameras.flight.jumpToFollowPosition();
    this.collider.cut();
  }

  toggleMind(): void {
    if (!this.showsMind)
      return this.inspect(this.hadSelection && needsFish(this.cameraMode) ? undefined : [0, 0]);
    this.showsMind = false;
    this.session.client.send({ type: 'select-fish' });
  }

  /** Shows the mind of the fish at a point on the screen or, without a point, of the selected fish. */
  inspect(point?: ScreenPoint): void {
    if (point) this.selectFishAt(point);
    this.showsMind = true;
    if (this.cameraMode !== 'follow') this.cameras.setMode('follow');
  }

  /** `frameTime` is left out when frames do not come at the screen's pace. */
  update(frameBlend: FrameBlend, sceneInfo: SceneInfo, seconds: number, frameTime?: number): void {
    const { cameras, renderer, settings } = this;
    const hasSelection = frameBlend.after.selected !== undefined;
    // The selected fish has been caught.
    if (this.hadSelection && !hasSelection) this.showsMind = false;
    this.hadSelection = hasSelection;
    cameras.update(
      { frameBlend, sceneInfo, seconds, reducesMotion: reducedMotion.matches },
      this.session.speed,
    );
    if (!this.session.isPlaceholder)
      this.collider.confine(cameras.flight.position, sceneInfo, frameBlend.after);
    if (settings.quality !== 'auto') renderer.setQuality(settings.quality);
    else if (frameTime !== undefined) renderer.setQuality(this.adaptiveQuality.observe(frameTime));
    renderer.cut = settings.cut;
    renderer.water.reducesMotion = reducedMotion.matches;
    this.sendViewOptions(sceneInfo);
  }

  private selectFishAt(point: ScreenPoint): void {
    const { flight } = this.cameras;
    const ray = { origin: flight.position.asArray(), direction: rayThrough(point, flight).asArray() };
    this.session.client.send({ type: 'select-fish', ray });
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
