// The messages between the page and its simulation worker.
import type { Tracks } from '../analysis/tracks/tracks.ts';
import type { Ray } from '../render/extract/picking.ts';
import type { Frame, SceneInfo, ViewOptions } from '../render/frame.ts';
import type { CommandBody, Scenario } from '../scenario/scenario.ts';
import type { Reading } from '../simulation/fish-source.ts';
import type { RapierSource } from '../simulation/rapier.ts';
import type { Recording } from '../simulation/simulation.ts';

export type TrackReader = (files: readonly File[]) => Promise<Tracks>;

/** What differs between the page and an embedding. */
export interface Platform {
  startWorker(): Worker;
  readonly rapier: RapierSource;
  /** For a worker that cannot read tracks itself. */
  readonly readFiles?: TrackReader;
  /** The target of the keyboard listeners. Keys work only while it has the focus. */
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
  /** Answered only after the frames that earlier requests produced have been sent. */
  readonly flush: true;
}

export type WorkerRequest =
  /**
   * `run` numbers the loads, so that the page can drop events still arriving from an earlier one. A replay has
   * `steps`, and stops after them. `warmUpSeconds` of simulation run before the first frame.
   */
  | {
      readonly type: 'load';
      readonly run: number;
      readonly scenario: Scenario;
      readonly steps?: number;
      readonly warmUpSeconds?: number;
      readonly threads?: number;
    }
  /** Answered with a `TrackInfo`, or with an error message. `tracks` is given if the page has already read the files. */
  | { readonly type: 'read'; readonly files: readonly File[]; readonly tracks?: Tracks }
  /** Plays the tracks that were last read, from a frame. */
  | { readonly type: 'seek'; readonly run: number; readonly frame: number }
  /** Ends a replay where it is, and lets the run go on. */
  | { readonly type: 'take-over' }
  | { readonly type: 'command'; readonly command: CommandBody }
  | { readonly type: 'ask'; readonly question: keyof Answers }
  /** `speed` is a multiple of real time. 0 pauses. */
  | { readonly type: 'pace'; readonly speed: number }
  /** Takes one step or, given a time, as many as it takes to reach that. */
  | { readonly type: 'step'; readonly until?: number }
  /** During a pause, new options trigger a new frame unless `quiet` is set. */
  | { readonly type: 'view-options'; readonly viewOptions: ViewOptions; readonly quiet: boolean }
  /** Selects the fish of a school that lies along a ray. Without a ray, clears the selection. */
  | { readonly type: 'select-fish'; readonly ray?: Ray; readonly school?: number }
  /** Returns a frame's buffer for reuse. */
  | { readonly type: 'recycle'; readonly poses: Frame['poses'] };

export type WorkerEvent =
  | {
      readonly type: 'frame';
      readonly run: number;
      readonly frame: Frame;
      /** One for each school. */
      readonly readings: readonly Reading[];
      /** The fraction of the requested speed that was recently achieved. */
      readonly pace: number;
      /** Whether a replay has come to its end. */
      readonly isOver: boolean;
    }
  | { readonly type: 'answer'; readonly answer?: Answers[keyof Answers] | TrackInfo | string }
  | { readonly type: 'failure'; readonly run: number; readonly message: string };

/** The number of frame buffers. While the page holds them all, the worker keeps stepping but sends no frames. */
export const FRAME_POOL = 8;
