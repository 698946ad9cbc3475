import { periodOf } from '../../systems/boundary/boundary.ts';
import { MODELS } from '../models/models.ts';
import { listPresets } from '../scenario/presets.ts';
import { type Act, type Rules, type Scenario, withRules } from '../scenario/scenario.ts';
import type { Actions } from '../ui/actions.ts';
import { Gamepads } from '../ui/gamepad.ts';
import { Help } from '../ui/help.ts';
import { Keyboard } from '../ui/keyboard.ts';
import { Panel } from '../ui/panel.ts';
import { watchPointers } from '../ui/pointers.ts';
import { pointUnder } from '../view/aim.ts';
import { Flight } from '../view/flight.ts';
import { type Frame, type Stage, wallClock } from '../view/frame.ts';
import { Ocean } from '../view/ocean.ts';
import { Barrier } from './barrier.ts';
import { download } from './download.ts';
import { Hunter } from './hunter.ts';
import { hideNotice, showNotice } from './notice.ts';
import type { Query } from './query.ts';
import { Remote } from './remote.ts';

function stageOf({ model, params, boundary, obstacles }: Scenario): Stage {
  const { bodyLength, isPlanar } = MODELS[model].scale(params);
  return {
    bodyLength,
    isPlanar,
    box: 'size' in boundary ? boundary.size : 0,
    period: periodOf(boundary),
    obstacles,
  };
}

/** Joins the controls, the worker and the view. */
export class App {
  /** Settles when the first fish can be drawn. */
  readonly ready: Promise<void>;
  readonly flight = new Flight();
  readonly remote: Remote;
  readonly ocean: Ocean;
  readonly panel: Panel;
  readonly barrier = new Barrier();
  readonly hunter = new Hunter((act) => this.act(act));
  /** The scenario of the frames on screen. It follows `scenario` as soon as the worker does. */
  shown: Scenario;
  private scenario: Scenario;
  private readonly keyboard: Keyboard;
  private readonly gamepads: Gamepads;
  private isPaused = false;
  private replaying?: 'replay' | 'replayed';
  private needsFraming = true;
  private drawnAt = wallClock();
  /** The water's own clock, which stops in a pause. */
  private seconds = 0;

  constructor(canvas: HTMLCanvasElement, { preset, scenario, quality }: Query) {
    this.scenario = this.shown = scenario;
    let started!: () => void;
    this.ready = new Promise((resolve) => (started = resolve));
    this.remote = new Remote({
      onStart: (frame) => {
        this.start(frame);
        started();
      },
      onReplayEnd: () => this.endReplay(),
      onFailure: (message) => {
        const remedy = { label: 'Start again', act: () => this.choose(preset, scenario) };
        showNotice('The simulation has stopped', `The reason: ${message}`, remedy);
      },
    });
    this.ocean = new Ocean(canvas, quality);

    const help = new Help();
    const actions: Actions = {
      togglePause: () => this.togglePause(),
      reset: () => this.load(this.scenario),
      replay: () => void this.replay(),
      saveRecording: () => void this.saveRecording(),
      findSchool: () => this.findSchool(),
      toggleHelp: () => help.toggle(),
      closeHelp: () => help.close(),
      choosePreset: (name, chosen) => this.choose(name, chosen),
      setRules: (rules) => this.change(rules),
      releaseAt: (place) => this.releaseAt(place),
      hunt: this.hunter,
    };
    this.panel = new Panel(this.ocean.scene, listPresets(), actions);
    this.keyboard = new Keyboard(this.flight, actions);
    this.gamepads = new Gamepads(this.flight, actions);
    watchPointers(canvas, { flight: this.flight, actions, isCovered: (x, y) => this.panel.covers(x, y) });
    document.addEventListener('visibilitychange', () => this.tellPause());

    this.tellPause();
    this.choose(preset, scenario);
    this.ocean.engine.runRenderLoop(() => this.draw());
  }

  choose(preset: string, scenario: Scenario): void {
    this.scenario = scenario;
    this.needsFraming = true;
    this.load(scenario);
    this.panel.showScenario(preset, scenario);
  }

  private load(scenario: Scenario, replaySteps?: number): void {
    this.replaying = replaySteps === undefined ? undefined : 'replay';
    this.remote.load(scenario, replaySteps);
  }

  private start({ focus }: Frame): void {
    this.shown = this.scenario;
    if (this.needsFraming) this.flight.frame(focus, stageOf(this.shown));
    else this.flight.resume();
    if (this.needsFraming) this.barrier.cut();
    this.needsFraming = false;
    this.hunter.restart();
    hideNotice();
  }

  private change(rules: Rules): void {
    const isShown = this.shown === this.scenario;
    this.scenario = withRules(this.scenario, rules);
    if (isShown) this.shown = this.scenario;
    this.act({ kind: 'rules', ...rules });
  }

  private act(act: Act): void {
    this.takeOver();
    this.remote.act(act);
  }

  private releaseAt(place: readonly [number, number]): void {
    const frame = this.remote.playback.latest;
    if (frame) this.hunter.release(pointUnder(place, this.flight, frame.focus, stageOf(this.shown)));
  }

  /** It cuts past any solid between the camera and the school, where a glide would be stuck behind it. */
  private findSchool(): void {
    if (this.shown.obstacles.length === 0) return this.flight.resume();
    this.flight.takeStation();
    this.barrier.cut();
  }

  private async replay(): Promise<void> {
    const recording = await this.remote.record();
    if (!recording) return;
    this.load(recording.scenario, recording.steps);
    if (this.isPaused) this.togglePause();
  }

  private endReplay(): void {
    if (this.replaying !== 'replay') return;
    if (!this.isPaused) this.togglePause();
    this.replaying = 'replayed';
  }

  /** A replay that is cut short may have other rules than the sliders show, so it is given theirs. */
  private takeOver(): void {
    const { params, occlusion, escape, startle, restock } = this.scenario;
    if (!this.replaying) return;
    this.remote.takeOver();
    this.hunter.resume();
    if (this.replaying === 'replay')
      this.remote.act({ kind: 'rules', params, occlusion, escape, startle, restock });
    this.replaying = undefined;
  }

  private async saveRecording(): Promise<void> {
    const recording = await this.remote.record();
    if (recording) download(`hunt-${recording.steps}-steps.json`, `${JSON.stringify(recording.scenario)}\n`);
  }

  private togglePause(): void {
    if (this.replaying === 'replayed') this.takeOver();
    this.isPaused = !this.isPaused;
    this.panel.showPaused(this.isPaused);
    this.tellPause();
  }

  private tellPause(): void {
    this.remote.setPaused(this.isPaused || document.hidden);
  }

  draw(): void {
    const now = wallClock();
    const elapsed = (now - this.drawnAt) / 1000;
    this.drawnAt = now;
    const moment = this.remote.playback.at(now);
    if (!moment) return;
    if (!this.isPaused) this.seconds += elapsed;
    const stage = stageOf(this.shown);
    this.keyboard.advance();
    this.gamepads.advance(Math.min(elapsed, 0.5));
    this.flight.follow(moment.after.focus, stage.bodyLength, elapsed);
    this.flight.chase(moment, stage, elapsed);
    this.barrier.confine(this.flight.position, stage, moment.after);
    this.hunter.update(this.remote.playback.latest!, this.replaying ? undefined : this.flight.position);
    const headline = this.replaying === 'replayed' ? this.replaying : (moment.after.escape ?? this.replaying);
    this.panel.update(moment.after, headline, this.remote.reading);
    this.ocean.draw(moment, stage, this.flight, this.seconds);
  }
}
