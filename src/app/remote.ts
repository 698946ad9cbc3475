import type { Act, Scenario } from '../scenario/scenario.ts';
import type { Reading, Recording } from '../simulation/simulation.ts';
import { type Frame, wallClock } from '../view/frame.ts';
import { Playback } from './playback.ts';
import type { Order, Report } from './protocol.ts';

export interface RemoteEvents {
  /** A run's first frame has come. */
  readonly onStart: (frame: Frame) => void;
  readonly onReplayEnd: () => void;
  readonly onFailure: (message: string) => void;
}

/** The page's handle on the simulation that runs in the worker. */
export class Remote {
  readonly playback = new Playback((frame) => this.recycle(frame));
  reading?: Reading;
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  private readonly events: RemoteEvents;
  private readonly awaitingRecording: ((recording?: Recording) => void)[] = [];
  private run = 0;
  private shownRun = 0;

  constructor(events: RemoteEvents) {
    this.events = events;
    this.worker.addEventListener('message', ({ data }: MessageEvent<Report>) => this.receive(data));
    this.worker.addEventListener('error', ({ message }) =>
      events.onFailure(message || 'its worker could not be loaded.'),
    );
  }

  /** Given `steps`, it is a replay of that length. */
  load(scenario: Scenario, steps?: number): void {
    this.send({ type: 'load', run: ++this.run, scenario, steps });
  }

  takeOver(): void {
    this.send({ type: 'take-over' });
  }

  act(act: Act): void {
    this.send({ type: 'act', act });
  }

  record(): Promise<Recording | undefined> {
    this.send({ type: 'record' });
    return new Promise((resolve) => this.awaitingRecording.push(resolve));
  }

  setPaused(isPaused: boolean): void {
    this.send({ type: 'pause', isPaused });
  }

  private receive(report: Report): void {
    if (report.type === 'recording') return this.awaitingRecording.shift()?.(report.recording);
    const isCurrent = report.run === this.run;
    if (report.type === 'failure') {
      if (isCurrent) this.events.onFailure(report.message);
      return;
    }
    if (!isCurrent) return this.recycle(report.frame);
    const isFirst = this.shownRun !== this.run;
    if (isFirst) this.playback.clear();
    this.shownRun = this.run;
    this.reading = report.reading;
    this.playback.add(report.frame, wallClock());
    if (isFirst) this.events.onStart(report.frame);
    if (report.isOver) this.events.onReplayEnd();
  }

  private recycle({ poses }: Frame): void {
    this.send({ type: 'recycle', poses }, [poses.buffer]);
  }

  private send(order: Order, transfer: Transferable[] = []): void {
    this.worker.postMessage(order, transfer);
  }
}
