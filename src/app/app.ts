import type { Projection, Quality } from '../content/display-options.ts';
import type { ActionContext, Controls, Pilot } from '../input/controls.ts';
import { Gamepads } from '../input/gamepad.ts';
import { Keyboard } from '../input/keyboard.ts';
import { Pointers } from '../input/pointers.ts';
import type { ScreenPoint } from '../render/aim.ts';
import { type Frame, type FrameBlend, type SceneInfo, wallClock } from '../render/frame.ts';
import type { Renderer } from '../render/renderer.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { Narrator } from '../ui/narrator.ts';
import { observe } from '../ui/observe.ts';
import type { Listener } from '../ui/sound-mix.ts';
import { captionOf } from './caption.ts';
import { Graphics } from './graphics.ts';
import { Homing } from './homing.ts';
import { PlayerController } from './player-controller.ts';
import type { Platform } from './protocol.ts';
import { SchoolLabels } from './school-labels.ts';
import { Session } from './session.ts';
import { ViewController } from './view-controller.ts';

/** The interface over the 3D view, which decides what input does: the explorer, an exhibit, a lesson or an embedding. */
export interface Mode extends Controls {
  /** Called with a run's first frame. `isNew` is true for a new scenario, and false for a restart of the same one. */
  onStart(isNew: boolean): void;
  onFailure(message: string): void;
  /** The app heals a lost graphics context by itself, and only tells of it. */
  onGraphicsLoss?(): void;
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
  /** In an exhibit, neither the camera nor a played predator can leave the fish. */
  readonly keepsToFish?: boolean;
}

/** Connects the input devices, the simulation worker and the renderer. The constructor never calls back into the mode. */
export class App {
  /** Resolves to true when the first run has started, or to false if the app is disposed of first. */
  readonly ready: Promise<boolean>;
  readonly mode: Mode;
  readonly session: Session;
  readonly viewController: ViewController;
  readonly player = new PlayerController(
    (command) => this.session.sendCommand(command),
    () => this.session.addressed(),
    (kind, point) => this.viewController.stageEntrance(kind, point),
  );
  framesDrawn = 0;
  private readonly lifetime = new AbortController();
  private readonly narrator = new Narrator();
  private readonly labels = new SchoolLabels();
  private readonly keyboard: Keyboard;
  private readonly gamepads: Gamepads;
  private readonly graphics: Graphics;
  private readonly homing: Homing;
  private pointers: Pointers;
  /** Ends the pointers' listeners, which last as long as one canvas. */
  private canvasLifetime = new AbortController();
  private drawnAt = wallClock();
  /** The clock for the water's animation. It stops during a pause. */
  private seconds = 0;

  /** The canvas fills `host`. */
  constructor(host: HTMLElement, appOptions: AppOptions, mode: Mode, platform: Platform) {
    const { preset, scenario, warmUpSeconds, quality, threads, projection, keepsToFish = false } = appOptions;
    const { signal } = this.lifetime;
    this.mode = mode;
    this.graphics = new Graphics(
      host,
      {
        onFrame: () => this.draw(),
        onLoss: () => mode.onGraphicsLoss?.(),
        onReplace: () => (this.pointers = this.listenToCanvas(pilot)),
      },
      projection,
    );
    this.canvas.after(this.narrator.node, this.labels.node);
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
    this.viewController = new ViewController(this.session, this.graphics, platform.rapier, quality);
    this.viewController.cameras.keepsToFish = keepsToFish;
    this.homing = new Homing(keepsToFish);
    observe(this.session, 'scenario', 'preset', 'trackInfo', 'school', 'isPaused', 'speed', 'isNew');
    observe(this.player, 'kind', 'isDiving', 'catches');
    observe(this.viewController, 'settings', 'showsMind');
    observe(this.viewController.cameras, 'mode');

    const pilot: Pilot = { cameras: this.viewController.cameras, hunt: this.player, controls: mode, signal };
    this.keyboard = new Keyboard(pilot, platform.keys);
    this.gamepads = new Gamepads(pilot);
    this.pointers = this.listenToCanvas(pilot);
  }

  /** These two are replaced if the graphics context is lost for good. */
  get canvas(): HTMLCanvasElement {
    return this.graphics.canvas;
  }

  get renderer(): Renderer {
    return this.graphics.renderer;
  }

  /** It is aborted when the app is disposed of. */
  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  /** What every mode's actions work on. */
  get actions(): ActionContext {
    return { run: this.session, hunt: this.player, view: this.viewController };
  }

  get caption(): { readonly title: string; readonly text: string } {
    const { trackInfo, preset, scenario, client } = this.session;
    return trackInfo ? { title: trackInfo.title, text: '' } : captionOf(preset, scenario, client.reading);
  }

  /** Where the sea is heard from. */
  get listener(): Listener {
    return { pose: this.viewController.cameras.flight.pose(), sceneInfo: this.session.sceneInfo() };
  }

  get title(): string {
    return this.caption.title;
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
    this.turnHome(frameBlend, frameTime / 1000);
    this.mode.update(frameBlend);
    if (!this.mode.isDark) {
      this.render(frameBlend, frameTime / 1000, frameTime);
      this.labels.draw();
    }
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
    else if (!viewController.chooseSchoolAt(point)) this.player.release(point);
  }

  /** Ends its worker and its listeners, gives up its graphics context, and takes its elements off the page. */
  dispose(): void {
    this.lifetime.abort();
    this.viewController.collider.dispose();
    this.canvasLifetime.abort();
    this.graphics.dispose();
    this.narrator.node.remove();
    this.labels.node.remove();
  }

  private listenToCanvas(pilot: Pilot): Pointers {
    this.canvasLifetime.abort();
    this.canvasLifetime = new AbortController();
    return new Pointers(this.canvas, { ...pilot, signal: this.canvasLifetime.signal });
  }

  private turnHome(frameBlend: FrameBlend, seconds: number): void {
    const { homing, player, session } = this;
    player.overrule(homing.stickFor(frameBlend, session.sceneInfo(), player.isSteering, seconds));
    this.viewController.isAdrift = homing.isAdrift;
  }

  private render(frameBlend: FrameBlend, seconds: number, frameTime?: number): void {
    const { session, viewController } = this;
    const sceneInfo = session.sceneInfo();
    if (!session.isPaused || session.isRecordingVideo) this.seconds += session.speed * seconds;
    viewController.update(frameBlend, sceneInfo, seconds, frameTime);
    this.label(frameBlend.after, sceneInfo, seconds);
    this.renderer.draw(frameBlend, sceneInfo, viewController.cameras.flight, this.seconds);
  }

  /** There is no label while the visitor is busy with something else, or on the way to another school. */
  private label(frame: Frame, sceneInfo: SceneInfo, seconds: number): void {
    const { session, renderer, viewController, player } = this;
    const { flight, isTravelling } = viewController.cameras;
    const isBusy = isTravelling || player.isPlaying || viewController.showsMind || session.isRecordingVideo;
    const schools = isBusy || session.isPlaceholder || session.trackInfo ? [] : session.shown.schools;
    this.labels.update({ renderer, flight, frame, sceneInfo, seconds }, schools);
  }

  private start(frame: Frame, isNew: boolean): void {
    this.viewController.restart({ after: frame }, isNew);
    this.player.restart();
    this.mode.onStart(isNew);
  }
}
