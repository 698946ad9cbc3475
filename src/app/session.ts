// The run on the page: which scenario it is, which school is chosen, and whether it is paused or replaying.
import { translate } from '../i18n/i18n.ts';
import type { Frame, SceneInfo } from '../render/frame.ts';
import { sceneInfoOf } from '../render/scene-info.ts';
import { listPresets } from '../scenario/presets.ts';
import {
  type CommandBody,
  type Rules,
  type Scenario,
  type SchoolKeys,
  hasSolids,
  rulesOf,
  withRules,
  schoolsOf,
} from '../scenario/scenario.ts';
import { fitToMachine } from './machine.ts';
import type { TrackInfo, Platform } from './protocol.ts';
import { SimulationClient } from './simulation-client.ts';

export interface SessionEvents {
  /** Called with a run's first frame. `isNew` is true for a new scenario, and false for a restart of the same one. */
  readonly onStart: (frame: Frame, isNew: boolean) => void;
  readonly onTakeOver: () => void;
  readonly onFailure: (message: string) => void;
}

export class Session {
  readonly client: SimulationClient;
  /** With the rules as the visitor has set them. */
  scenario: Scenario;
  /** The preset that it came from, if any. */
  preset = '';
  /** The scenario of the frames on screen. It follows `scenario` as soon as the worker does. */
  shown: Scenario;
  /** The tracks of real fish that are on screen, in place of a scenario. */
  trackInfo?: TrackInfo;
  /** The place of the school that the camera and the controls concern. */
  school = 0;
  isPaused = false;
  /** While true, the video recorder steps the run instead of the wall clock. */
  isRecordingVideo = false;
  /** As a multiple of real time. */
  speed = 1;
  /** Whether the frame on screen is a still that stands in for the first run, which has yet to start. */
  isPlaceholder = false;
  /** Whether a scenario has been chosen whose first frame has yet to come. */
  isNew = true;
  replaying?: 'replay' | 'replayed';
  private readonly events: SessionEvents;
  private wantedTracks?: TrackInfo;
  /** Seconds of simulation to run before the first frame. */
  private warmUpSeconds = 0;

  constructor(scenario: Scenario, signal: AbortSignal, events: SessionEvents, platform: Platform) {
    this.scenario = this.shown = scenario;
    this.events = events;
    this.client = new SimulationClient(
      {
        onStart: (frame) => {
          this.shown = this.scenario;
          this.trackInfo = this.wantedTracks;
          const { isNew } = this;
          this.isNew = false;
          events.onStart(frame, isNew);
        },
        onReplayEnd: () => this.endReplay(),
        onFailure: events.onFailure,
      },
      platform,
    );
    document.addEventListener('visibilitychange', () => this.sendSpeed(), { signal });
    signal.addEventListener('abort', () => this.client.end());
    this.sendSpeed();
  }

  get schoolKeys(): SchoolKeys {
    return schoolsOf(this.scenario)[this.school];
  }

  /** The names of the schools to choose from. There are none with one school, or while a new run has yet to show. */
  get schoolNames(): string[] {
    const { schools = [] } = this.scenario;
    if (schools.length < 2 || this.isNew || this.trackInfo) return [];
    return schools.map(({ name }) => (this.preset ? translate(name) : name));
  }

  /** A command's `school`. A scenario with `model` leaves it out. */
  addressed(school = this.school): { school?: number } {
    return this.scenario.schools ? { school } : {};
  }

  sceneInfo(): SceneInfo {
    return this.trackInfo?.sceneInfo ?? sceneInfoOf(this.shown, this.school);
  }

  /**
   * Starts the first run. Rapier is larger than all the other code, so a scenario with solids first shows a still
   * of a run without them. The ground is drawn all the same.
   */
  begin(preset: string, warmUpSeconds = 0): void {
    this.warmUpSeconds = warmUpSeconds;
    this.preset = preset;
    const bare = { ...this.scenario, terrain: undefined, obstacles: [], commands: [] };
    this.isPlaceholder = hasSolids(this.scenario) && !hasSolids(bare);
    if (this.isPlaceholder) this.client.load(bare, 0);
    else this.reset();
  }

  choose(preset: string, scenario: Scenario, warmUpSeconds = 0): void {
    this.warmUpSeconds = warmUpSeconds;
    this.preset = preset;
    this.scenario = scenario;
    [this.isNew, this.school] = [true, 0];
    if (this.wantedTracks && this.isPaused) this.togglePause();
    this.wantedTracks = undefined;
    this.reset();
  }

  /** A preset that is too heavy for this machine gets fewer fish. */
  choosePreset(preset: string, scenario: Scenario): void {
    this.choose(preset, fitToMachine(preset, scenario));
  }

  /** The current run continues while the files are read, and also if reading fails. */
  async openTracks(files: readonly File[]): Promise<void> {
    this.wantedTracks = await this.client.read(files);
    [this.isNew, this.school] = [true, 0];
    this.reset();
    if (this.isPaused) this.togglePause();
  }

  seek(frame: number): void {
    if (this.wantedTracks) this.client.seek(frame);
  }

  closeTracks(): void {
    this.choose(this.preset, this.scenario);
  }

  reset(): void {
    this.replaying = undefined;
    this.isPlaceholder = false;
    if (this.wantedTracks) this.seek(0);
    else this.client.load(this.scenario, undefined, this.warmUpSeconds);
  }

  /** Starts a run in a new worker, in case the old one has died. */
  restartWorker(...choice: Parameters<Session['choose']>): void {
    this.client.replaceWorker();
    this.wantedTracks = undefined;
    this.sendSpeed();
    this.choose(...choice);
  }

  /** Goes on to the next preset, and from the last to the first. */
  chooseNext(): void {
    const presets = listPresets();
    const { name, scenario } =
      presets[(presets.findIndex((each) => each.name === this.preset) + 1) % presets.length];
    this.choosePreset(name, scenario);
  }

  setRules(changes: Rules, school = this.school): void {
    const isShown = this.shown === this.scenario;
    const rules = { ...changes, ...this.addressed(school) };
    this.scenario = withRules(this.scenario, rules);
    if (isShown) this.shown = this.scenario;
    this.sendCommand({ kind: 'rules', ...rules });
  }

  sendCommand(command: CommandBody): void {
    this.takeOver();
    this.client.send({ type: 'command', command });
  }

  togglePause(): void {
    if (this.replaying === 'replayed') this.takeOver();
    const isAtEnd =
      this.client.isCurrent && this.client.playback.latest?.step === (this.trackInfo?.frames ?? 0) - 1;
    if (this.isPaused && isAtEnd && !this.isNew) this.seek(0);
    this.isPaused = !this.isPaused;
    this.sendSpeed();
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.sendSpeed();
  }

  setRecordingVideo(isRecordingVideo: boolean): void {
    if (this.replaying === 'replayed') this.takeOver();
    this.isRecordingVideo = isRecordingVideo;
    this.sendSpeed();
  }

  stepOnce(): void {
    if (this.replaying === 'replayed') this.takeOver();
    if (!this.isPaused) this.togglePause();
    this.client.send({ type: 'step' });
  }

  async replay(): Promise<void> {
    const { run } = this.client;
    const recording = await this.client.ask('recording');
    if (!recording || run !== this.client.run) return;
    this.replaying = 'replay';
    this.client.load(recording.scenario, recording.steps);
    if (this.isPaused) this.togglePause();
  }

  private endReplay(): void {
    if (!this.trackInfo && this.replaying !== 'replay') return;
    if (!this.isPaused) this.togglePause();
    if (!this.trackInfo) this.replaying = 'replayed';
  }

  /** Ends a replay and continues live. If it is cut short, its rules may differ from the controls', so those are sent. */
  private takeOver(): void {
    if (!this.replaying) return;
    this.client.send({ type: 'take-over' });
    if (this.replaying === 'replay')
      for (const [place, keys] of schoolsOf(this.scenario).entries())
        this.client.send({
          type: 'command',
          command: { kind: 'rules', ...rulesOf(keys), ...this.addressed(place) },
        });
    this.replaying = undefined;
    this.events.onTakeOver();
  }

  private sendSpeed(): void {
    this.client.send({
      type: 'pace',
      speed: this.isPaused || this.isRecordingVideo || document.hidden ? 0 : this.speed,
    });
  }
}
