// A worker's ear: it passes the page's orders to a runner, and first fetches whatever one of them needs.
import { hasSolids } from '../../scenario/scenario.ts';
import { type RapierSource, loadRapier } from '../../simulation/rapier.ts';
import type { WorkerRequest, WorkerEvent, TrackReader } from '../protocol.ts';
import { Runner, type Threads } from './runner.ts';
import { createTrackPlayer } from './track-player.ts';

export interface WorkerResources {
  readonly rapier: RapierSource;
  readonly threads?: Threads;
  readonly readFiles?: TrackReader;
  /** Orders wait for it. */
  readonly ready?: Promise<unknown>;
}

const needsRapier = (request: WorkerRequest): boolean =>
  request.type === 'load'
    ? hasSolids(request.scenario)
    : request.type === 'command' && request.command.kind === 'rock';

const post = (event: WorkerEvent): void =>
  postMessage(event, { transfer: event.type === 'frame' ? [event.frame.poses.buffer] : [] });

export function listen({ rapier, threads, readFiles, ready = Promise.resolve() }: WorkerResources): void {
  const runner = new Runner(post, threads);
  const handle = async (request: WorkerRequest): Promise<void> => {
    // If it does not come, the order fails and says why.
    if (needsRapier(request)) await loadRapier(rapier).catch(() => {});
    if (request.type !== 'read') return runner.handle(request);
    try {
      runner.trackPlayer = createTrackPlayer(
        request.tracks ?? (await readFiles!(request.files)),
        request.files,
      );
      post({ type: 'answer', answer: runner.trackPlayer.trackInfo });
    } catch (error) {
      post({ type: 'answer', answer: (error as Error).message });
    }
  };
  /** Orders keep their turn while something loads. Frames go on meanwhile, so their memory must not wait. */
  let earlier = ready;
  addEventListener('message', ({ data }: MessageEvent<WorkerRequest>) => {
    if (data.type === 'recycle') runner.handle(data);
    else earlier = earlier.then(() => handle(data));
  });
}
