// How the visitor looks at the fish: the camera, the chosen fish, and the lab's colours. None of it changes the run.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Quality } from '../content/display-options.ts';
import { AdaptiveQuality } from '../render/adaptive-quality.ts';
import { type ScreenPoint, rayThrough } from '../render/aim.ts';
import { CameraCollider } from '../render/cameras/camera-collider.ts';
import { CAMERA_MODES, type CameraMode, Cameras } from '../render/cameras/cameras.ts';
import type { FrameBlend, SceneInfo, Viewer, ViewOptions } from '../render/frame.ts';
import type { Renderer } from '../render/renderer.ts';
import type { RapierSource } from '../simulation/rapier.ts';
import type { Looks, ViewActions } from '../ui/actions.ts';
import type { Session } from './session.ts';

/** The worker is told again where the camera is when it has moved this many body lengths, or turned this far. */
const NOTICED = { move: 0.4, turn: 0.05 };
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

export class Viewing implements ViewActions {
  readonly cameras = new Cameras();
  readonly collider: CameraCollider;
  looks: Looks;
  showsMind = false;
  private readonly session: Session;
  private readonly renderer: Renderer;
  private readonly adaptiveQuality = new AdaptiveQuality();
  private told?: ViewOptions;
  private hadSubject = false;

  constructor(session: Session, renderer: Renderer, rapier: RapierSource, quality?: Quality) {
    this.collider = new CameraCollider(rapier);
    this.session = session;
    this.renderer = renderer;
    this.looks = { colouring: 'natural', hasTrails: false, cut: 'none', quality: quality ?? 'auto' };
    renderer.setQuality(quality ?? 'medium');
    this.cameras.flight.framing = renderer.screen.framing;
  }

  get mode(): CameraMode {
    return this.cameras.mode;
  }

  /** A run has begun, in which no fish is chosen. */
  restart({ after }: Pick<FrameBlend, 'after'>, isNew: boolean): void {
    const { cameras } = this;
    this.showsMind = this.hadSubject = false;
    // The run may be in a new worker.
    this.told = undefined;
    cameras.setMode(needsFish(cameras.mode) ? 'free' : cameras.mode);
    if (!isNew) return;
    cameras.flight.frame(after.focus, this.session.stage());
    this.collider.cut();
    this.renderer.water.restart();
  }

  setLooks(looks: Partial<Looks>): void {
    this.looks = { ...this.looks, ...looks };
  }

  setMode(mode: CameraMode): void {
    if (needsFish(mode) && !this.hadSubject) this.choose([0, 0]);
    if (mode === 'ride') this.showsMind = false;
    this.cameras.setMode(mode);
  }

  nextMode(): void {
    this.setMode(CAMERA_MODES[(CAMERA_MODES.indexOf(this.mode) + 1) % CAMERA_MODES.length]);
  }

  /** It cuts past any solid between the camera and the school, where a glide would be stuck behind it. */
  findSchool(): void {
    this.cameras.setMode('free');
    if (this.session.stage().obstacles.length === 0) return;
    this.cameras.flight.takeStation();
    this.collider.cut();
  }

  toggleMind(): void {
    if (!this.showsMind) return this.inspect(this.hadSubject && needsFish(this.mode) ? undefined : [0, 0]);
    this.showsMind = false;
    this.session.client.send({ type: 'choose' });
  }

  /** Looks into the mind of the fish at a place in the picture, or of the one that is chosen already. */
  inspect(place?: ScreenPoint): void {
    if (place) this.choose(place);
    this.showsMind = true;
    if (this.mode !== 'follow') this.cameras.setMode('follow');
  }

  /** `frameTime` is left out when frames do not come at the screen's pace. */
  update(moment: FrameBlend, stage: SceneInfo, seconds: number, frameTime?: number): void {
    const { cameras, renderer, looks } = this;
    const hasSubject = moment.after.subject !== undefined;
    // Its fish has been caught.
    if (this.hadSubject && !hasSubject) this.showsMind = false;
    this.hadSubject = hasSubject;
    cameras.update({ moment, stage, seconds, isCalm: reducedMotion.matches }, this.session.speed);
    if (!this.session.isStill) this.collider.confine(cameras.flight.position, stage, moment.after);
    if (looks.quality !== 'auto') renderer.setQuality(looks.quality);
    else if (frameTime !== undefined) renderer.setQuality(this.adaptiveQuality.observe(frameTime));
    renderer.cut = looks.cut;
    renderer.water.isCalm = reducedMotion.matches;
    this.tell(stage);
  }

  private choose(place: ScreenPoint): void {
    const { flight } = this.cameras;
    const ray = { origin: flight.position.asArray(), direction: rayThrough(place, flight).asArray() };
    this.session.client.send({ type: 'choose', ray });
  }

  private tell({ bodyLength }: SceneInfo): void {
    const { told, showsMind, session } = this;
    const { colouring, hasTrails } = this.looks;
    const now = this.renderer.viewer(this.cameras.flight);
    const viewer = told?.viewer && isMuchTheSame(told.viewer, now, bodyLength) ? told.viewer : now;
    const viewOptions: ViewOptions = {
      viewer,
      colouring,
      hasTrails,
      showsMind,
      isCalm: reducedMotion.matches,
    };
    if (Object.entries(viewOptions).every(([key, value]) => value === told?.[key as keyof ViewOptions]))
      return;
    session.client.send({ type: 'wish', viewOptions: (this.told = viewOptions), quiet: session.isFilming });
  }
}

const needsFish = (mode: CameraMode): boolean => mode === 'follow' || mode === 'ride';

function isMuchTheSame(a: Viewer, b: Viewer, bodyLength: number): boolean {
  const gap = (key: 'position' | 'ahead'): number =>
    Vector3.Distance(new Vector3(...(a[key] ?? [])), new Vector3(...(b[key] ?? [])));
  return (
    a.pixels === b.pixels &&
    a.budgets === b.budgets &&
    gap('position') < NOTICED.move * bodyLength &&
    gap('ahead') < NOTICED.turn
  );
}
