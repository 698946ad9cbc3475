// What the controls can ask of the page, and what they can read of it.
import type { Stick } from '../../systems/predators/helm.ts';
import type { KindName } from '../../systems/predators/kinds.ts';
import type { Rules, Scenario } from '../scenario/scenario.ts';
import type { Place } from '../view/aim.ts';
import type { CameraMode } from '../view/cameras/cameras.ts';
import type { Colouring } from '../view/palettes.ts';
import type { Quality } from '../view/quality.ts';
import type { Cut } from '../view/shoal.ts';

export interface Actions {
  readonly run: RunActions;
  readonly hunt: HuntActions;
  readonly view: ViewActions;
  readonly share: ShareActions;
  readonly tap: (place: Place) => void;
  readonly corner: () => CornerActions;
}

export interface RunActions {
  readonly scenario: Scenario;
  readonly preset: string;
  readonly isPaused: boolean;
  readonly speed: number;
  choose(preset: string, scenario: Scenario): void;
  setRules(rules: Rules): void;
  togglePause(): void;
  stepOnce(): void;
  setSpeed(speed: number): void;
  reset(): void;
  replay(): Promise<void>;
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
  steer(device: Device, stick: Stick): void;
}

export interface Looks {
  readonly colouring: Colouring;
  readonly hasTrails: boolean;
  readonly cut: Cut;
  readonly quality: Quality | 'auto';
}

export interface ViewActions {
  readonly mode: CameraMode;
  readonly showsMind: boolean;
  readonly looks: Looks;
  setMode(mode: CameraMode): void;
  nextMode(): void;
  findSchool(): void;
  toggleMind(): void;
  setLooks(looks: Partial<Looks>): void;
}

export interface ShareActions {
  /** The share of a video that has been made, while one is being made. */
  readonly filmed?: number;
  link(): Promise<string>;
  open(file: File): Promise<void>;
  saveScenario(): void;
  saveState(): Promise<void>;
  saveRecording(): Promise<void>;
  saveMetrics(): void;
  savePicture(): Promise<void>;
  film(seconds: number): Promise<void>;
  stopFilm(): void;
}

export interface CornerActions {
  readonly isLabOpen: boolean;
  toggleHelp(): void;
  toggleLab(): void;
  toggleSound(): void;
  /** Closes the help or, if that is closed, the lab. */
  close(): void;
}
