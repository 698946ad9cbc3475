import { periodOf } from '../../systems/boundary/boundary.ts';
import { MODELS } from '../models/models.ts';
import { listPresets } from '../scenario/presets.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { Rules } from '../simulation/simulation.ts';
import { Help } from '../ui/help.ts';
import { Keyboard } from '../ui/keyboard.ts';
import { Panel } from '../ui/panel.ts';
import { watchPointers } from '../ui/pointers.ts';
import { Flight } from '../view/flight.ts';
import { type Frame, type Stage, wallClock } from '../view/frame.ts';
import { Ocean } from '../view/ocean.ts';
import { hideNotice, showNotice } from './notice.ts';
import type { Query } from './query.ts';
import { Remote } from './remote.ts';

function stageOf({ model, params, boundary }: Scenario): Stage {
  const { bodyLength, isPlanar } = MODELS[model].scale(params);
  return { bodyLength, isPlanar, box: 'size' in boundary ? boundary.size : 0, period: periodOf(boundary) };
}

/** Joins the controls, the worker and the view. */
export class App {
  /** Settles when the first fish can be drawn. */
  readonly ready: Promise<void>;
  readonly flight = new Flight();
  readonly remote: Remote;
  readonly ocean: Ocean;
  readonly panel: Panel;
  /** The scenario of the frames on screen. It follows `scenario` as soon as the worker does. */
  shown: Scenario;
  private scenario: Scenario;
  private readonly keyboard: Keyboard;
  private isPaused = false;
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
      onFailure: (message) => {
        const remedy = { label: 'Start again', act: () => this.choose(preset, scenario) };
        showNotice('The simulation has stopped', `The reason: ${message}`, remedy);
      },
    });
    this.ocean = new Ocean(canvas, quality);

    const help = new Help();
    const actions = {
      togglePause: () => this.togglePause(),
      reset: () => this.remote.load(this.scenario),
      releasePredator: () => this.remote.releasePredator(),
      findSchool: () => this.flight.resume(),
      toggleHelp: () => help.toggle(),
      closeHelp: () => help.close(),
      choosePreset: (name: string, chosen: Scenario) => this.choose(name, chosen),
      setParameter: (name: string, value: number | string) =>
        this.change({ params: { ...this.scenario.params, [name]: value } }),
      setOcclusion: (occlusion: boolean) => this.change({ occlusion }),
    };
    this.panel = new Panel(this.ocean.scene, listPresets(), actions);
    this.keyboard = new Keyboard(this.flight, actions);
    watchPointers(canvas, this.flight, (x, y) => this.panel.covers(x, y));
    document.addEventListener('visibilitychange', () => this.tellPause());

    this.tellPause();
    this.choose(preset, scenario);
    this.ocean.engine.runRenderLoop(() => this.draw());
  }

  choose(preset: string, scenario: Scenario): void {
    this.scenario = scenario;
    this.needsFraming = true;
    this.remote.load(scenario);
    this.panel.showScenario(preset, scenario);
  }

  private start({ focus }: Frame): void {
    this.shown = this.scenario;
    if (this.needsFraming) this.flight.frame(focus, stageOf(this.shown));
    else this.flight.resume();
    this.needsFraming = false;
    hideNotice();
  }

  private change(rules: Partial<Rules>): void {
    const isShown = this.shown === this.scenario;
    this.scenario = { ...this.scenario, ...rules };
    if (isShown) this.shown = this.scenario;
    this.remote.setRules(this.scenario);
  }

  private togglePause(): void {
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
    this.flight.follow(moment.after.focus, stage.bodyLength, elapsed);
    this.panel.update(this.remote.reading);
    this.ocean.draw(moment, stage, this.flight, this.seconds);
  }
}
