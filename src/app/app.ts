import type { Projection, Quality } from '../content/display-options.ts';
import { t, translate } from '../i18n/i18n.ts';
import type { ActionContext, Controls, Pilot } from '../input/controls.ts';
import { Gamepads } from '../input/gamepad.ts';
import { Keyboard } from '../input/keyboard.ts';
import { Pointers } from '../input/pointers.ts';
import { type ScreenPoint, pointAlong, rayThrough } from '../render/aim.ts';
import { type Frame, type FrameBlend, wallClock } from '../render/frame.ts';
import { Renderer } from '../render/renderer.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { Narrator } from '../ui/narrator.ts';
import { observe } from '../ui/observe.ts';
import { PlayerController } from './player-controller.ts';
import type { Platform } from './protocol.ts';
import { Session } from './session.ts';
import { ViewController } from './view-controller.ts';

/** The interface over the 3D view, which decides what input does: the explorer, an exhibit, a lesson or an embedding. */
export interface Mode extends Controls {
  /** Called with a run's first frame. `isNew` is true for a new scenario, and false for a restart of the same one. */
  onStart(isNew: boolean): void;
  onFailure(message: string): void;
  /** Called before each frame is drawn. */
  update(frameBlend: FrameBlend): void;
}

export interface AppOptions {
  readonly preset: string;
  readonly scenario: Scenario;
  /** Seconds of simulation to run before the first frame. */
  readonly warmUpSeconds?: number;
  /** By default, these are chosen to suit the machine. */
  readonly quality?: Quality;
  readonly threads?: number;
  readonly projection?: Projection;
}

/** Connects the input devices, the simulation worker and the renderer. The constructor never calls back into the mode. */
export class App {
  /** Resolves to true when the first run has started, or to false if the app is disposed of first. */
  readonly ready: Promise<boolean>;
  readonly mode: Mode;
  readonly canvas = document.createElement('canvas');
  readonly session: Session;
  readonly renderer: Renderer;
  readonly viewController: ViewController;
  readonly player = new PlayerController(
    (command) => this.session.sendCommand(command),
    () => this.session.addressed(),
  );
  framesDrawn = 0;
  private readonly lifetime = new AbortController();
  private readonly narrator = new Narrator();
  private readonly keyboard: Keyboard;
  private readonly gamepads: Gamepads;
  private readonly pointers: Pointers;
  private drawnAt = wallClock();
  /** The clock for the water's animation. It stops during a pause. */
  private seconds = 0;

  /** The canvas fills `host`. */
  constructor(host: HTMLElement, appOptions: AppOptions, mode: Mode, platform: Platform) {
    const { preset, scenario, warmUpSeconds, quality, threads, projection } = appOptions;
    const { canvas } = this;
    const { signal } = this.lifetime;
    this.mode = mode;
    this.renderer = new Renderer(Object.assign(canvas, { role: 'img', ariaLabel: t('water') }), projection);
    host.prepend(canvas, this.narrator.node);
    let started!: (hasStarted: boolean) => void;
    this.ready = new Promise((resolve) => (started = resolve));
    signal.addEventListener('abort', () => started(false));
    this.session = new Session(
      scenario,
      signal,
      {
        onStart: (frame, isNew) => {
          this.start(frame, isNew);
          if (!this.session.isPlaceholder) started(true);
        },
        onTakeOver: () => this.player.resume(),
        onFailure: (message) => mode.onFailure(message),
      },
      platform,
    );
    this.session.client.threads = threads;
    this.session.begin(preset, warmUpSeconds);
    this.viewController = new ViewController(this.session, this.renderer, platform.rapier, quality);
    observe(this.session, 'scenario', 'preset', 'trackInfo', 'school', 'isPaused', 'speed');
    observe(this.player, 'kind', 'isDiving', 'catches');
    observe(this.viewController, 'settings', 'showsMind');
    observe(this.viewController.cameras, 'mode');

    const pilot: Pilot = { cameras: this.viewController.cameras, hunt: this.player, controls: mode, signal };
    this.keyboard = new Keyboard(pilot, platform.keys);
    this.gamepads = new Gamepads(pilot);
    this.pointers = new Pointers(canvas, pilot);
    this.renderer.engine.runRenderLoop(() => this.draw());
  }

  /** It is aborted when the app is disposed of. */
  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  /** What every mode's actions work on. */
  get actions(): ActionContext {
    return { run: this.session, hunt: this.player, view: this.viewController };
  }

  get title(): string {
    return this.session.trackInfo?.title ?? translate(this.session.shown.title ?? 'Baitball');
  }

  draw(): void {
    const { session, player } = this;
    const { client, replaying } = session;
    const now = wallClock();
    const frameTime = now - this.drawnAt;
    this.drawnAt = now;
    this.keyboard.advance();
    this.pointers.advance();
    this.gamepads.advance(Math.min(frameTime / 1000, 0.5));
    const { latest } = client.playback;
    // While a video is recorded, the recorder draws the frames.
    if (!latest || session.isRecordingVideo)
      return latest && this.mode.update({ before: latest, after: latest, blend: 1 });
    player.update(latest, replaying ? undefined : this.viewController.cameras.flight.position);
    this.narrator.update(this.title, latest, client.readings[session.school], session);
    const frameBlend = client.playback.at(now)!;
    this.mode.update(frameBlend);
    if (!this.mode.isDark) this.render(frameBlend, frameTime / 1000, frameTime);
    this.framesDrawn++;
    if (session.isPlaceholder && (this.mode.isDark || this.renderer.scene.isReady())) session.reset();
  }

  drawWithoutControls(
    seconds: number,
    frameBlend = this.session.client.playback.at(wallClock())!,
  ): HTMLCanvasElement {
    this.render(frameBlend, seconds);
    return this.canvas;
  }

  /** With a fish's mind open, or if it `selects`, a tap selects a fish. Otherwise it chooses another school, or releases a predator. */
  tap(point: ScreenPoint, selects = false): void {
    const { viewController } = this;
    if (selects || viewController.showsMind) viewController.inspect(point);
    else if (!viewController.chooseSchoolAt(point)) this.releaseAt(point);
  }

  /** Releases a predator under a point on the screen. */
  releaseAt(point: ScreenPoint): void {
    const { session, viewController, player } = this;
    const { flight } = viewController.cameras;
    const frame = session.client.playback.latest;
    if (!frame) return;
    if (!this.renderer.display.isFlat) return player.release();
    player.release(pointAlong(rayThrough(point, flight), flight.position, frame, session.sceneInfo()));
  }

  /** Ends its worker and its listeners, gives up its graphics context, and takes its elements off the page. */
  dispose(): void {
    this.lifetime.abort();
    this.viewController.collider.dispose();
    this.renderer.engine.dispose();
    this.canvas.remove();
    this.narrator.node.remove();
  }

  private render(frameBlend: FrameBlend, seconds: number, frameTime?: number): void {
    const { session, viewController } = this;
    const sceneInfo = session.sceneInfo();
    if (!session.isPaused || session.isRecordingVideo) this.seconds += session.speed * seconds;
    viewController.update(frameBlend, sceneInfo, seconds, frameTime);
    this.renderer.draw(frameBlend, sceneInfo, viewController.cameras.flight, this.seconds);
  }

  private start(frame: Frame, isNew: boolean): void {
    this.viewController.restart({ after: frame }, isNew);
    this.player.restart();
    this.mode.onStart(isNew);
  }
}
