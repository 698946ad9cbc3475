import { type Frame, wallClock } from '../render/frame.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { Reading } from '../simulation/fish-source.ts';
import { Playback } from './playback.ts';
import type { Answers, TrackInfo, WorkerRequest, Platform, WorkerEvent } from './protocol.ts';

export interface SimulationClientEvents {
  /** Called with a run's first frame. */
  readonly onStart: (frame: Frame) => void;
  readonly onReplayEnd: () => void;
  readonly onFailure: (message: string) => void;
}

/** The page's handle on the simulation that runs in the worker. */
export class SimulationClient {
  readonly playback = new Playback((frame) => this.recycle(frame));
  /** One for each school. */
  readings: readonly Reading[] = [];
  /** The fraction of the requested speed that was recently achieved. */
  pace = 1;
  /** The number of the last load. */
  run = 0;
  /** By default, as many as make the run faster. */
  threads?: number;
  private worker: Worker;
  private readonly platform: Platform;
  private readonly events: SimulationClientEvents;
  /** The resolvers of unanswered questions, oldest first. */
  private readonly pendingAnswers: ((answer: unknown) => void)[] = [];
  private shownRun = 0;

  constructor(events: SimulationClientEvents, platform: Platform) {
    this.events = events;
    this.platform = platform;
    this.worker = this.startWorker();
  }

  /** Whether the frames on screen are those of the last load. */
  get isCurrent(): boolean {
    return this.shownRun === this.run;
  }

  /** The first school's. */
  get reading(): Reading | undefined {
    return this.readings.at(0);
  }

  /** Given `steps`, it is a replay of that length. */
  load(scenario: Scenario, steps?: number, warmUpSeconds?: number): void {
    this.send({ type: 'load', run: ++this.run, scenario, steps, warmUpSeconds, threads: this.threads });
  }

  async read(files: readonly File[]): Promise<TrackInfo> {
    const tracks = await this.platform.readFiles?.(files);
    this.send({ type: 'read', files, tracks });
    const answer = await new Promise<unknown>((resolve) => this.pendingAnswers.push(resolve));
    if (typeof answer === 'object') return answer as TrackInfo;
    throw new Error((answer as string | undefined) ?? 'its worker has stopped.');
  }

  seek(frame: number): void {
    this.send({ type: 'seek', run: ++this.run, frame });
  }

  /** Terminates the worker, and with it its step workers. */
  end(): void {
    this.playback.clear();
    this.worker.terminate();
    for (const answer of this.pendingAnswers.splice(0)) answer(undefined);
  }

  replaceWorker(): void {
    this.end();
    this.worker = this.startWorker();
  }

  ask<Question extends keyof Answers>(question: Question): Promise<Answers[Question] | undefined> {
    this.send({ type: 'ask', question });
    return new Promise((resolve) => this.pendingAnswers.push(resolve as (answer: unknown) => void));
  }

  send(request: WorkerRequest, transfer: Transferable[] = []): void {
    this.worker.postMessage(request, transfer);
  }

  private startWorker(): Worker {
    const worker = this.platform.startWorker();
    worker.addEventListener('message', ({ data }: MessageEvent<WorkerEvent>) => this.receive(data));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.events.onFailure(event.message || 'its worker could not be loaded.');
    });
    return worker;
  }

  private receive(event: WorkerEvent): void {
    if (event.type === 'answer') return this.pendingAnswers.shift()?.(event.answer);
    const isCurrent = event.run === this.run;
    if (event.type === 'failure') {
      if (isCurrent) this.events.onFailure(event.message);
      return;
    }
    if (!isCurrent) return this.recycle(event.frame);
    const isFirst = this.shownRun !== this.run;
    if (isFirst) this.playback.clear();
    this.shownRun = this.run;
    this.readings = event.readings;
    this.pace = event.pace;
    this.playback.add(event.frame, wallClock());
    if (isFirst) this.events.onStart(event.frame);
    if (event.isOver) this.events.onReplayEnd();
  }

  private recycle({ poses }: Frame): void {
    this.send({ type: 'recycle', poses }, [poses.buffer]);
  }
}
