import type { Projection, Quality } from '../content/display-options.ts';
import { say, translate } from '../i18n/i18n.ts';
import { type Place, pointAlong, rayThrough } from '../render/aim.ts';
import { type Frame, type Moment, wallClock } from '../render/frame.ts';
import { Ocean } from '../render/renderer.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { Controls, Pilot } from '../ui/actions.ts';
import { Gamepads } from '../ui/gamepad.ts';
import { Keyboard } from '../ui/keyboard.ts';
import { Narrator } from '../ui/narrator.ts';
import { watchPointers } from '../ui/pointers.ts';
import { Hunter } from './player-controller.ts';
import type { Platform } from './protocol.ts';
import { Session } from './session.ts';
import { Viewing } from './viewing.ts';

/** What lies over the water, and says what the visitor's keys and fingers mean: the explorer, an exhibit or a lesson. */
export interface Shell extends Controls {
  /** A run's first frame has come. It `isNew` if it is another scenario, and not the same one again. */
  onStart(isNew: boolean): void;
  onFailure(message: string): void;
  /** Called before each frame is drawn. */
  update(moment: Moment): void;
}

export interface Opening {
  readonly preset: string;
  readonly scenario: Scenario;
  /** The seconds that it is stepped through before it is shown. */
  readonly lead?: number;
  /** Left out, these are chosen to suit the machine. */
  readonly quality?: Quality;
  readonly threads?: number;
  readonly projection?: Projection;
}

/** Joins the visitor's devices, the worker and the view. It calls its shell only once it has been made. */
export class App {
  /** Settles when the first run has started or, with false, when it has been disposed of before that. */
  readonly ready: Promise<boolean>;
  readonly shell: Shell;
  readonly canvas = document.createElement('canvas');
  readonly session: Session;
  readonly ocean: Ocean;
  readonly viewing: Viewing;
  readonly hunter = new Hunter((act) => this.session.act(act));
  /** How many frames it has drawn. */
  drawn = 0;
  private readonly life = new AbortController();
  private readonly narrator = new Narrator();
  private readonly keyboard: Keyboard;
  private readonly gamepads: Gamepads;
  private drawnAt = wallClock();
  /** The water's own clock, which stops in a pause. */
  private seconds = 0;

  /** The water fills `host`. */
  constructor(host: HTMLElement, opening: Opening, shell: Shell, platform: Platform) {
    const { preset, scenario, lead, quality, threads, projection } = opening;
    const { canvas } = this;
    const { signal } = this.life;
    this.shell = shell;
    this.ocean = new Ocean(Object.assign(canvas, { role: 'img', ariaLabel: say('water') }), projection);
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
          if (!this.session.isStill) started(true);
        },
        onTakeOver: () => this.hunter.resume(),
        onFailure: (message) => shell.onFailure(message),
      },
      platform,
    );
    this.session.remote.threads = threads;
    this.session.begin(preset, lead);
    this.viewing = new Viewing(this.session, this.ocean, platform.rapier, quality);

    const pilot: Pilot = { cameras: this.viewing.cameras, hunt: this.hunter, controls: shell, signal };
    this.keyboard = new Keyboard(pilot, platform.keys);
    this.gamepads = new Gamepads(pilot);
    watchPointers(canvas, pilot);
    this.ocean.engine.runRenderLoop(() => this.draw());
  }

  /** It is aborted when the app is disposed of. */
  get signal(): AbortSignal {
    return this.life.signal;
  }

  get title(): string {
    return this.session.footage?.title ?? translate(this.session.shown.title ?? 'Baitball');
  }

  draw(): void {
    const { session, hunter } = this;
    const { remote, replaying } = session;
    const now = wallClock();
    const frameTime = now - this.drawnAt;
    this.drawnAt = now;
    this.keyboard.advance();
    this.gamepads.advance(Math.min(frameTime / 1000, 0.5));
    const { latest } = remote.playback;
    // A video draws its own frames.
    if (!latest || session.isFilming)
      return latest && this.shell.update({ before: latest, after: latest, blend: 1 });
    hunter.update(latest, replaying ? undefined : this.viewing.cameras.flight.position);
    this.narrator.update(this.title, latest, remote.reading!, session.isPaused);
    const moment = remote.playback.at(now)!;
    this.shell.update(moment);
    if (!this.shell.isDark) this.render(moment, frameTime / 1000, frameTime);
    this.drawn++;
    if (session.isStill && (this.shell.isDark || this.ocean.scene.isReady())) session.reset();
  }

  drawBare(seconds: number, moment = this.session.remote.playback.at(wallClock())!): HTMLCanvasElement {
    const { layers } = this.ocean.scene;
    for (const layer of layers) layer.isEnabled = false;
    this.render(moment, seconds);
    for (const layer of layers) layer.isEnabled = true;
    return this.canvas;
  }

  /** Releases a predator under a place in the picture. */
  releaseAt(place: Place): void {
    const { session, viewing, hunter } = this;
    const { flight } = viewing.cameras;
    const frame = session.remote.playback.latest;
    if (!frame) return;
    if (!this.ocean.screen.isFlat) return hunter.release();
    hunter.release(pointAlong(rayThrough(place, flight), flight.position, frame.focus, session.stage()));
  }

  /** Ends its worker and its listeners, gives up its graphics context, and takes its elements off the page. */
  dispose(): void {
    this.life.abort();
    this.viewing.barrier.dispose();
    this.ocean.engine.dispose();
    this.canvas.remove();
    this.narrator.node.remove();
  }

  private render(moment: Moment, seconds: number, frameTime?: number): void {
    const { session, viewing } = this;
    const stage = session.stage();
    if (!session.isPaused || session.isFilming) this.seconds += session.speed * seconds;
    viewing.update(moment, stage, seconds, frameTime);
    this.ocean.draw(moment, stage, viewing.cameras.flight, this.seconds);
  }

  private start(frame: Frame, isNew: boolean): void {
    this.viewing.restart({ after: frame }, isNew);
    this.hunter.restart();
    this.shell.onStart(isNew);
  }
}
