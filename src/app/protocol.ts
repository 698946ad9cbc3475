// What the page and its worker say to each other.
import type { Scenario } from '../scenario/scenario.ts';
import type { Reading, Rules } from '../simulation/simulation.ts';
import type { Frame } from '../view/frame.ts';

export type Command =
  /** `run` numbers the loads, so that the page can drop what is still on its way from an earlier one. */
  | { readonly type: 'load'; readonly run: number; readonly scenario: Scenario }
  | { readonly type: 'rules'; readonly rules: Rules }
  | { readonly type: 'predator' }
  | { readonly type: 'pause'; readonly isPaused: boolean }
  /** Gives a frame's memory back, to be filled again. */
  | { readonly type: 'recycle'; readonly poses: Frame['poses'] };

export type Report =
  | { readonly type: 'frame'; readonly run: number; readonly frame: Frame; readonly reading: Reading }
  | { readonly type: 'failure'; readonly run: number; readonly message: string };

/** So many frames exist. When the page holds them all, the worker steps on and sends none. */
export const FRAME_POOL = 8;
