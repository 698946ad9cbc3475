// What the controls can ask of the page, and what they can read of it.
import type { KindName } from '../../systems/predation/kinds.ts';
import type { InputAxes } from '../../systems/predation/player-control.ts';
import type { Colouring, Quality } from '../content/display-options.ts';
import type { ControlName } from '../content/exhibit.ts';
import type { Language } from '../i18n/i18n.ts';
import type { ScreenPoint } from '../render/aim.ts';
import type { Cut } from '../render/animals/fish-meshes.ts';
import type { CameraMode, Cameras } from '../render/cameras/cameras.ts';
import type { Rules, Scenario, SchoolKeys } from '../scenario/scenario.ts';

export type SheetName = 'scenes' | 'lessons' | 'menu' | 'rules' | 'help';

/** What the actions work on. A mode leaves out what it does not have, and the actions that need it go too. */
export interface ActionContext {
  readonly run: RunActions;
  readonly hunt: HuntActions;
  readonly view: ViewActions;
  readonly panels?: PanelActions;
  readonly speaker?: { readonly isOn: boolean; setOn(isOn: boolean): void };
  readonly sceneMenu?: SceneMenuActions;
  readonly nextScene?: () => void;
  /** Enters VR or, from inside it, leaves. */
  readonly toggleHeadset?: () => void;
  readonly isInHeadset?: boolean;
  /** In an exhibit, the controls that its file allows. */
  readonly exhibitControls?: readonly ControlName[];
  readonly isLesson?: boolean;
}

/** What the visitor's devices may do. An exhibit or a lesson allows less than the ordinary page. */
export interface Controls {
  /** Undefined where there are no controls at all. */
  readonly context?: ActionContext;
  readonly mayFly: boolean;
  /** While it is, the water is not drawn. */
  readonly isDark?: boolean;
  tap(place: ScreenPoint): void;
  /** Told of deliberate movement: a drag, or a gamepad's, which sends the page no event. */
  noteInput?(): void;
}

/** What a device works on, until the signal. */
export interface Pilot {
  readonly cameras: Cameras;
  readonly hunt: HuntActions;
  readonly controls: Controls;
  readonly signal: AbortSignal;
}

export interface RunActions {
  readonly scenario: Scenario;
  readonly preset: string;
  /** The place and the keys of the chosen school, whose rules `setRules` changes. */
  readonly school: number;
  readonly schoolKeys: SchoolKeys;
  /** Empty unless there are several to choose from. */
  readonly schoolNames: readonly string[];
  /** The tracks of real fish that are on screen, in place of a scenario. */
  readonly trackInfo?: {
    readonly title: string;
    readonly frames: number;
    readonly unit: string;
    readonly notes: readonly string[];
  };
  readonly isPaused: boolean;
  readonly speed: number;
  choosePreset(preset: string, scenario: Scenario): void;
  setRules(rules: Rules): void;
  togglePause(): void;
  stepOnce(): void;
  setSpeed(speed: number): void;
  reset(): void;
  replay(): Promise<void>;
  seek(frame: number): void;
  closeTracks(): void;
}

export type Device = 'keyboard' | 'pointer' | 'gamepad';

export interface HuntActions {
  readonly kind: KindName;
  readonly isDiving: boolean;
  /** Whether the visitor steers a predator, and how many fish it has caught. */
  readonly isPlaying: boolean;
  readonly catches?: number;
  chooseKind(kind: KindName): void;
  release(): void;
  togglePlaying(): void;
  dismiss(): void;
  dropRock(): void;
  toggleDiving(): void;
  dash(): void;
  /** The sticks of all devices add up. */
  steer(device: Device, stick: InputAxes): void;
}

export interface ViewSettings {
  readonly colouring: Colouring;
  readonly hasTrails: boolean;
  readonly cut: Cut;
  readonly quality: Quality | 'auto';
}

export interface ViewActions {
  readonly cameraMode: CameraMode;
  readonly showsMind: boolean;
  readonly settings: ViewSettings;
  setCameraMode(mode: CameraMode): void;
  nextCameraMode(): void;
  findSchool(): void;
  /** Places wrap round. */
  chooseSchool(place: number): void;
  toggleMind(): void;
  changeSettings(settings: Partial<ViewSettings>): void;
}

export interface ShareActions {
  /** The share of a video that has been made, while one is being made. */
  readonly videoProgress?: number;
  link(): Promise<string>;
  reopenIn(language: Language): Promise<void>;
  open(files: readonly File[]): Promise<void>;
  saveScenario(): void;
  saveState(): Promise<void>;
  saveRecording(): Promise<void>;
  saveMetrics(): void;
  savePicture(): Promise<void>;
  recordVideo(seconds: number): Promise<void>;
  stopVideo(): void;
}

export interface PanelActions {
  /** One sheet is open at a time. The lab stands beside the water, and can stay open with it. */
  readonly sheet?: SheetName;
  readonly isLabOpen: boolean;
  /** An embedded ocean has no lab and no lessons. */
  readonly isEmbedded: boolean;
  toggleSheet(name: SheetName): void;
  toggleLab(): void;
}

/** A dome's menu, as a gamepad works it. */
export interface SceneMenuActions {
  readonly isOpen: boolean;
  /** Opens it or, once it is open, lights another button. */
  move(by: number): void;
  choose(): void;
}
