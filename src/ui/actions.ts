import type { Scenario } from '../scenario/scenario.ts';

/** What the controls can ask of the page. */
export interface Actions {
  readonly togglePause: () => void;
  readonly reset: () => void;
  readonly releasePredator: () => void;
  readonly findSchool: () => void;
  readonly toggleHelp: () => void;
  readonly closeHelp: () => void;
  readonly choosePreset: (name: string, scenario: Scenario) => void;
  readonly setParameter: (name: string, value: number | string) => void;
  readonly setOcclusion: (isOn: boolean) => void;
}
