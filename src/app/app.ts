import { listPresets } from '../scenario/presets.ts';
import type { Actions } from '../ui/actions.ts';
import { Corner } from '../ui/corner.ts';
import { Gamepads } from '../ui/gamepad.ts';
import { History } from '../ui/history.ts';
import { Keyboard } from '../ui/keyboard.ts';
import { MindCard } from '../ui/mind-card.ts';
import { Panel } from '../ui/panel.ts';
import { watchPointers } from '../ui/pointers.ts';
import { type Place, pointUnder } from '../view/aim.ts';
import { type Frame, type Moment, wallClock } from '../view/frame.ts';
import { Ocean } from '../view/ocean.ts';
import { Hunter } from './hunter.ts';
import { hideNotice, showNotice, showToast } from './notice.ts';
import type { Query } from './query.ts';
import { Session } from './session.ts';
import { Sharing } from './sharing.ts';
import { Viewing } from './viewing.ts';

/** Under this share of the wanted speed, the page says that the run is slow. */
const SLOW = 0.8;

/** Joins the controls, the worker and the view. */
export class App {
  /** Settles when the first run has started. */
  readonly ready: Promise<void>;
  readonly session: Session;
  readonly ocean: Ocean;
  readonly viewing: Viewing;
  readonly hunter = new Hunter((act) => this.session.act(act));
  readonly sharing: Sharing;
  readonly panel: Panel;
  private readonly history = new History();
  private readonly corner: Corner;
  private readonly mindCard: MindCard;
  private readonly keyboard: Keyboard;
  private readonly gamepads: Gamepads;
  private hasSaidSlow = false;
  private drawnAt = wallClock();
  /** The water's own clock, which stops in a pause. */
  private seconds = 0;

  constructor(canvas: HTMLCanvasElement, { preset, scenario, quality, threads }: Query) {
    let started!: () => void;
    this.ready = new Promise((resolve) => (started = resolve));
    this.session = new Session(scenario, {
      onStart: (frame, isNew) => {
        this.start(frame, isNew);
        if (!this.session.isStill) started();
      },
      onTakeOver: () => this.hunter.resume(),
      onFailure: (message) => {
        const remedy = { label: 'Start again', act: () => this.session.choose(preset, scenario) };
        showNotice('The simulation has stopped', `The reason: ${message}`, remedy);
      },
    });
    this.session.remote.threads = threads;
    this.session.begin(preset);
    this.ocean = new Ocean(canvas);
    this.viewing = new Viewing(this.session, this.ocean, quality);
    this.sharing = new Sharing(this.session, this.history, this);

    const actions: Actions = {
      run: this.session,
      hunt: this.hunter,
      view: this.viewing,
      share: this.sharing,
      tap: (place) => this.tap(place),
      corner: () => this.corner,
    };
    const { cameras } = this.viewing;
    this.corner = new Corner(actions, this.history);
    this.mindCard = new MindCard(this.viewing);
    this.panel = new Panel(this.ocean.scene, listPresets(), actions);
    this.keyboard = new Keyboard(cameras, actions);
    this.gamepads = new Gamepads(cameras, actions);
    watchPointers(canvas, { cameras, actions, isCovered: (x, y) => this.panel.covers(x, y) });
    this.ocean.engine.runRenderLoop(() => this.draw());
  }

  draw(): void {
    const { session, hunter } = this;
    const { remote, replaying } = session;
    const now = wallClock();
    const frameTime = now - this.drawnAt;
    this.drawnAt = now;
    const { latest } = remote.playback;
    if (!latest) return;
    this.keyboard.advance();
    this.gamepads.advance(Math.min(frameTime / 1000, 0.5));
    hunter.update(latest, replaying ? undefined : this.viewing.cameras.flight.position);
    this.history.note(latest, remote.reading!);
    this.corner.update(latest);
    // A video draws its own frames.
    if (session.isFilming) return;

    const moment = remote.playback.at(now)!;
    const pace = !session.isPaused && remote.pace < SLOW ? remote.pace : undefined;
    if (pace !== undefined && !this.hasSaidSlow) {
      showToast(
        'This school is too heavy for this device to run in real time, so it swims slower.',
        'status',
      );
      this.hasSaidSlow = true;
    }
    const headline = replaying === 'replayed' ? replaying : (moment.after.escape ?? replaying);
    this.panel.update({ frame: moment.after, reading: remote.reading!, headline, pace });
    this.mindCard.update(moment.after.subject?.mind);
    this.render(moment, frameTime / 1000, frameTime);
    if (session.isStill && this.ocean.scene.isReady()) session.reset();
  }

  drawBare(seconds: number, moment = this.session.remote.playback.at(wallClock())!): HTMLCanvasElement {
    const { layer } = this.panel.texture;
    layer!.isEnabled = false;
    this.render(moment, seconds);
    layer!.isEnabled = true;
    return this.ocean.engine.getRenderingCanvas()!;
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
    this.history.clear();
    if (isNew) this.hasSaidSlow = false;
    hideNotice();
  }

  /** With the lab or a fish's mind open, a tap is for looking. Otherwise it is for hunting. */
  private tap(place: Place): void {
    const { session, viewing } = this;
    const frame = session.remote.playback.latest;
    if (viewing.showsMind || this.corner.isLabOpen) viewing.inspect(place);
    else if (frame)
      this.hunter.release(pointUnder(place, viewing.cameras.flight, frame.focus, session.stage()));
  }
}
