// A worker's ear: it passes the page's orders to a runner, and first fetches whatever one of them needs.
import { hasSolids } from '../../scenario/scenario.ts';
import { type RapierSource, loadRapier } from '../../simulation/rapier.ts';
import type { WorkerRequest, WorkerEvent, TrackReader } from '../protocol.ts';
import { Runner, type Threads } from './runner.ts';
import { reelOf } from './track-player.ts';

export interface WorkerResources {
  readonly rapier: RapierSource;
  readonly threads?: Threads;
  readonly readFiles?: TrackReader;
  /** Orders wait for it. */
  readonly ready?: Promise<unknown>;
}

const needsRapier = (order: WorkerRequest): boolean =>
  order.type === 'load' ? hasSolids(order.scenario) : order.type === 'act' && order.act.kind === 'rock';

const tell = (report: WorkerEvent): void =>
  postMessage(report, { transfer: report.type === 'frame' ? [report.frame.poses.buffer] : [] });

export function listen({ rapier, threads, readFiles, ready = Promise.resolve() }: WorkerResources): void {
  const runner = new Runner(tell, threads);
  const handle = async (order: WorkerRequest): Promise<void> => {
    // If it does not come, the order fails and says why.
    if (needsRapier(order)) await loadRapier(rapier).catch(() => {});
    if (order.type !== 'read') return runner.handle(order);
    try {
      runner.trackPlayer = reelOf(order.tracks ?? (await readFiles!(order.files)), order.files);
      tell({ type: 'answer', answer: runner.trackPlayer.trackInfo });
    } catch (error) {
      tell({ type: 'answer', answer: (error as Error).message });
    }
  };
  /** Orders keep their turn while something loads. Frames go on meanwhile, so their memory must not wait. */
  let earlier = ready;
  addEventListener('message', ({ data }: MessageEvent<WorkerRequest>) => {
    if (data.type === 'recycle') runner.handle(data);
    else earlier = earlier.then(() => handle(data));
  });
}
