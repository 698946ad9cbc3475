// What the page and its worker say to each other.
import type { Act, Scenario } from '../scenario/scenario.ts';
import type { Reading, Recording } from '../simulation/simulation.ts';
import type { Frame } from '../view/frame.ts';

export type Order =
  /**
   * `run` numbers the loads, so that the page can drop what is still on its way from an earlier one. A replay has
   * `steps`, after which it waits.
   */
  | { readonly type: 'load'; readonly run: number; readonly scenario: Scenario; readonly steps?: number }
  /** Ends a replay where it is, and lets the run go on. */
  | { readonly type: 'take-over' }
  | { readonly type: 'act'; readonly act: Act }
  | { readonly type: 'record' }
  | { readonly type: 'pause'; readonly isPaused: boolean }
  /** Gives a frame's memory back, to be filled again. */
  | { readonly type: 'recycle'; readonly poses: Frame['poses'] };

export type Report =
  | {
      readonly type: 'frame';
      readonly run: number;
      readonly frame: Frame;
      readonly reading: Reading;
      /** Whether a replay has come to its end. */
      readonly isOver: boolean;
    }
  /** A run that has failed has none. */
  | { readonly type: 'recording'; readonly recording?: Recording }
  | { readonly type: 'failure'; readonly run: number; readonly message: string };

/** So many frames exist. When the page holds them all, the worker steps on and sends none. */
export const FRAME_POOL = 8;
