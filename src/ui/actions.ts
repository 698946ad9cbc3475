import type { Stick } from '../../systems/predators/helm.ts';
import type { KindName } from '../../systems/predators/kinds.ts';
import type { Rules, Scenario } from '../scenario/scenario.ts';

/** What the controls can ask of the page. */
export interface Actions {
  readonly togglePause: () => void;
  readonly reset: () => void;
  readonly replay: () => void;
  readonly saveRecording: () => void;
  readonly findSchool: () => void;
  readonly toggleHelp: () => void;
  readonly closeHelp: () => void;
  readonly choosePreset: (name: string, scenario: Scenario) => void;
  readonly setRules: (rules: Rules) => void;
  /** A place in the picture, from −1 to 1 across its shorter side: to the right, and up. */
  readonly releaseAt: (place: readonly [number, number]) => void;
  readonly hunt: HuntActions & HuntState;
}

export type Device = 'keyboard' | 'pointer' | 'gamepad';

export interface HuntActions {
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

export interface HuntState {
  readonly kind: KindName;
  readonly isDiving: boolean;
  /** Whether the visitor steers a predator, and how many fish it has caught. */
  readonly isPlaying: boolean;
  readonly catches?: number;
}
