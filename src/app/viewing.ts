// How the visitor looks at the fish: the camera, the chosen fish, and the lab's colours. None of it changes the run.
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Quality } from '../content/display-options.ts';
import { Governor } from '../render/adaptive-quality.ts';
import { type Place, rayThrough } from '../render/aim.ts';
import { Barrier } from '../render/cameras/camera-collider.ts';
import { CAMERA_MODES, type CameraMode, Cameras } from '../render/cameras/cameras.ts';
import type { Moment, Stage, Viewer, Wishes } from '../render/frame.ts';
import type { Ocean } from '../render/renderer.ts';
import type { RapierSource } from '../simulation/rapier.ts';
import type { Looks, ViewActions } from '../ui/actions.ts';
import type { Session } from './session.ts';

/** The worker is told again where the camera is when it has moved this many body lengths, or turned this far. */
const NOTICED = { move: 0.4, turn: 0.05 };
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

export class Viewing implements ViewActions {
  readonly cameras = new Cameras();
  readonly barrier: Barrier;
  looks: Looks;
  showsMind = false;
  private readonly session: Session;
  private readonly ocean: Ocean;
  private readonly governor = new Governor();
  private told?: Wishes;
  private hadSubject = false;

  constructor(session: Session, ocean: Ocean, rapier: RapierSource, quality?: Quality) {
    this.barrier = new Barrier(rapier);
    this.session = session;
    this.ocean = ocean;
    this.looks = { colouring: 'natural', hasTrails: false, cut: 'none', quality: quality ?? 'auto' };
    ocean.setQuality(quality ?? 'medium');
    this.cameras.flight.framing = ocean.screen.framing;
  }

  get mode(): CameraMode {
    return this.cameras.mode;
  }

  /** A run has begun, in which no fish is chosen. */
  restart({ after }: Pick<Moment, 'after'>, isNew: boolean): void {
    const { cameras } = this;
    this.showsMind = this.hadSubject = false;
    // The run may be in a new worker.
    this.told = undefined;
    cameras.setMode(needsFish(cameras.mode) ? 'free' : cameras.mode);
    if (!isNew) return;
    cameras.flight.frame(after.focus, this.session.stage());
    this.barrier.cut();
    this.ocean.water.restart();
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
    this.barrier.cut();
  }

  toggleMind(): void {
    if (!this.showsMind) return this.inspect(this.hadSubject && needsFish(this.mode) ? undefined : [0, 0]);
    this.showsMind = false;
    this.session.remote.send({ type: 'choose' });
  }

  /** Looks into the mind of the fish at a place in the picture, or of the one that is chosen already. */
  inspect(place?: Place): void {
    if (place) this.choose(place);
    this.showsMind = true;
    if (this.mode !== 'follow') this.cameras.setMode('follow');
  }

  /** `frameTime` is left out when frames do not come at the screen's pace. */
  update(moment: Moment, stage: Stage, seconds: number, frameTime?: number): void {
    const { cameras, ocean, looks } = this;
    const hasSubject = moment.after.subject !== undefined;
    // Its fish has been caught.
    if (this.hadSubject && !hasSubject) this.showsMind = false;
    this.hadSubject = hasSubject;
    cameras.update({ moment, stage, seconds, isCalm: reducedMotion.matches }, this.session.speed);
    if (!this.session.isStill) this.barrier.confine(cameras.flight.position, stage, moment.after);
    if (looks.quality !== 'auto') ocean.setQuality(looks.quality);
    else if (frameTime !== undefined) ocean.setQuality(this.governor.observe(frameTime));
    ocean.cut = looks.cut;
    ocean.water.isCalm = reducedMotion.matches;
    this.tell(stage);
  }

  private choose(place: Place): void {
    const { flight } = this.cameras;
    const ray = { origin: flight.position.asArray(), direction: rayThrough(place, flight).asArray() };
    this.session.remote.send({ type: 'choose', ray });
  }

  private tell({ bodyLength }: Stage): void {
    const { told, showsMind, session } = this;
    const { colouring, hasTrails } = this.looks;
    const now = this.ocean.viewer(this.cameras.flight);
    const viewer = told?.viewer && isMuchTheSame(told.viewer, now, bodyLength) ? told.viewer : now;
    const wishes: Wishes = { viewer, colouring, hasTrails, showsMind, isCalm: reducedMotion.matches };
    if (Object.entries(wishes).every(([key, value]) => value === told?.[key as keyof Wishes])) return;
    session.remote.send({ type: 'wish', wishes: (this.told = wishes), quiet: session.isFilming });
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
