// What the page and its worker say to each other.
import type { Tracks } from '../analysis/tracks/tracks.ts';
import type { Ray } from '../render/extract/picking.ts';
import type { Frame, SceneInfo, ViewOptions } from '../render/frame.ts';
import type { CommandBody, Scenario } from '../scenario/scenario.ts';
import type { RapierSource } from '../simulation/rapier.ts';
import type { Reading, Recording } from '../simulation/simulation.ts';

export type TrackReader = (files: readonly File[]) => Promise<Tracks>;

/** Where the page and an embedded ocean differ. */
export interface Platform {
  startWorker(): Worker;
  readonly rapier: RapierSource;
  /** For a worker that cannot read tracks itself. */
  readonly readFiles?: TrackReader;
  /** What must have the focus for the keys to count. */
  readonly keys: Window | HTMLElement;
}

/** Tracks of real fish that the worker has read. */
export interface TrackInfo extends Pick<Tracks, 'unit' | 'notes'> {
  readonly title: string;
  readonly frames: number;
  readonly sceneInfo: SceneInfo;
  /** Spread over the whole recording. */
  readonly readings: readonly Reading[];
}

/** What the page can ask for. A run that has failed answers nothing. */
export interface Answers {
  readonly recording: Recording;
  readonly state: Scenario;
  readonly threads: number;
  /** It comes after every frame that earlier orders have made. */
  readonly flush: true;
}

export type WorkerRequest =
  /**
   * `run` numbers the loads, so that the page can drop what is still on its way from an earlier one. A replay has
   * `steps`, after which it waits. `warmUpSeconds` seconds are stepped through before the first frame.
   */
  | {
      readonly type: 'load';
      readonly run: number;
      readonly scenario: Scenario;
      readonly steps?: number;
      readonly warmUpSeconds?: number;
      readonly threads?: number;
    }
  /** It is answered with the footage, or with what is wrong with the files. It has `tracks` if they have been read already. */
  | { readonly type: 'read'; readonly files: readonly File[]; readonly tracks?: Tracks }
  /** Plays that footage from a frame. */
  | { readonly type: 'seek'; readonly run: number; readonly frame: number }
  /** Ends a replay where it is, and lets the run go on. */
  | { readonly type: 'take-over' }
  | { readonly type: 'command'; readonly command: CommandBody }
  | { readonly type: 'ask'; readonly question: keyof Answers }
  /** As a share of real time. At 0 it is paused. */
  | { readonly type: 'pace'; readonly speed: number }
  /** Takes one step or, given a model time, as many as it takes to reach that. */
  | { readonly type: 'step'; readonly until?: number }
  /** In a pause, new wishes make a new frame unless they are `quiet`. */
  | { readonly type: 'view-options'; readonly viewOptions: ViewOptions; readonly quiet: boolean }
  /** Chooses the fish along a line of sight or, with no line, none. */
  | { readonly type: 'select-fish'; readonly ray?: Ray }
  /** Gives a frame's memory back, to be filled again. */
  | { readonly type: 'recycle'; readonly poses: Frame['poses'] };

export type WorkerEvent =
  | {
      readonly type: 'frame';
      readonly run: number;
      readonly frame: Frame;
      readonly reading: Reading;
      /** The share of the wanted speed that it has lately kept. */
      readonly pace: number;
      /** Whether a replay has come to its end. */
      readonly isOver: boolean;
    }
  | { readonly type: 'answer'; readonly answer?: Answers[keyof Answers] | TrackInfo | string }
  | { readonly type: 'failure'; readonly run: number; readonly message: string };

/** So many frames exist. When the page holds them all, the worker steps on and sends none. */
export const FRAME_POOL = 8;
