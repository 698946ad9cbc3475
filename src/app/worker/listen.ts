// The worker's message handler. It loads whatever a request needs, and then passes the request to the runner.
import { hasSolids } from '../../scenario/scenario.ts';
import { type RapierSource, loadRapier } from '../../simulation/rapier.ts';
import type { WorkerRequest, WorkerEvent, TrackReader } from '../protocol.ts';
import { Runner, type Threads } from './runner.ts';
import { createTrackPlayer } from './track-player.ts';

export interface WorkerResources {
  readonly rapier: RapierSource;
  readonly threads?: Threads;
  readonly readFiles?: TrackReader;
  /** Requests are held until this resolves. */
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
    // If Rapier cannot be loaded, the request itself fails with the reason.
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
  /** Queues requests in order while something loads. Recycled buffers skip the queue, because frames are still being sent. */
  let earlier = ready;
  addEventListener('message', ({ data }: MessageEvent<WorkerRequest>) => {
    if (data.type === 'recycle') runner.handle(data);
    else earlier = earlier.then(() => handle(data));
  });
}
