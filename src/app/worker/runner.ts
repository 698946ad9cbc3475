import { fishAlong } from '../../render/extract/picking.ts';
import { drawnFish } from '../../render/extract/school-frame-builder.ts';
import { type Frame, type ViewOptions, wallClock } from '../../render/frame.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Reading } from '../../simulation/fish-source.ts';
import type { Simulation } from '../../simulation/simulation.ts';
import type { Threading } from '../../simulation/worker-pool.ts';
import { type Answers, FRAME_POOL, type WorkerRequest, type WorkerEvent } from '../protocol.ts';
import { type FrameSource, simulationFrameSource } from './frame-source.ts';
import { Pacer } from './pacer.ts';
import type { TrackPlayer } from './track-player.ts';

export type Threads = (scenario: Scenario, wanted?: number) => Threading | undefined;

/** In milliseconds: the longest batch of steps without a frame, the shortest sleep, and the time between readings. */
const LONGEST_BATCH = 15;
const SHORTEST_SLEEP = 4;
const READING_INTERVAL = 250;
/** Stepping gets at least this multiple of the time spent on a frame, or on a reading. The view interpolates over the gaps. */
const STEPPING = { perFrame: 3, perReading: 15 };

interface Run {
  readonly frameSource: FrameSource;
  readings: Reading[];
  readingDue: number;
  frameDue: number;
  /** Whether the state has changed since the last frame was sent. */
  needsFrame: boolean;
  /** The step at which a replay, or the tracks, end. */
  lastStep: number;
}

const isOver = ({ frameSource, lastStep }: Run): boolean => frameSource.timeline.clock.step >= lastStep;

const measure = ({ schools }: FrameSource): Reading[] => schools.map((school) => school.measure());

function step(run: Run): void {
  run.frameSource.step();
  run.needsFrame = true;
}

const ANSWERS: { [Question in keyof Answers]: (simulation?: Simulation) => Answers[Question] | undefined } = {
  recording: (simulation) => simulation?.record(),
  state: (simulation) => simulation?.save(),
  threads: (simulation) => simulation?.threads,
  flush: () => true,
};

/** Steps a frame source in real time, and posts its frames to the page. */
export class Runner {
  /** The tracks that were last read. */
  trackPlayer?: TrackPlayer;
  private readonly threads?: Threads;
  private readonly post: (post: WorkerEvent) => void;
  private readonly pacer = new Pacer();
  private readonly spares: (Frame['poses'] | undefined)[] = Array.from({ length: FRAME_POOL });
  private run?: Run;
  private runNumber = 0;
  private speed = 1;
  private viewOptions: ViewOptions = {
    colouring: 'natural',
    hasTrails: false,
    showsMind: false,
    reducesMotion: false,
  };
  private timer?: ReturnType<typeof setTimeout>;

  constructor(post: (post: WorkerEvent) => void, threads?: Threads) {
    this.threads = threads;
    this.post = post;
  }

  private get isPaused(): boolean {
    return this.speed === 0;
  }

  handle(request: WorkerRequest): void {
    this.guarded(() => {
      this.apply(request);
      this.sendFrame();
    });
  }

  private apply(request: WorkerRequest): void {
    const { run } = this;
    switch (request.type) {
      case 'load': {
        const { scenario, warmUpSeconds, threads, steps } = request;
        // Frees the tracks when a simulation replaces them.
        if (run && !run.frameSource.simulation) this.trackPlayer = undefined;
        return this.begin(
          request.run,
          () => simulationFrameSource(scenario, warmUpSeconds, this.threads?.(scenario, threads)),
          steps,
        );
      }
      case 'seek':
        return this.begin(request.run, () => this.trackPlayer!.playFrom(request.frame));
      case 'pace':
        this.speed = request.speed;
        if (run) Object.assign(run, { needsFrame: true, readingDue: 0 });
        return this.pacer.restart(wallClock());
      case 'view-options':
        this.viewOptions = request.viewOptions;
        if (run && this.isPaused && !request.quiet) run.needsFrame = true;
        return;
      case 'ask':
        return this.post({
          type: 'answer',
          answer: run && ANSWERS[request.question](run.frameSource.simulation),
        });
      case 'recycle':
        return void this.spares.push(request.poses);
    }
    if (!run) return;
    // Only a paused run needs an extra frame. Otherwise the next step shows the request's effect soon enough.
    run.needsFrame ||= this.isPaused;
    const { simulation, timeline, schools, selected, end } = run.frameSource;
    const { clock } = timeline;
    switch (request.type) {
      case 'take-over':
        run.lastStep = end;
        simulation?.dropCommands();
        return this.pacer.restart(wallClock());
      case 'command':
        return simulation?.send(request.command);
      case 'select-fish': {
        const [{ ray }, school] = [request, schools[request.school ?? 0]];
        selected.id = ray && fishAlong(ray, drawnFish(school, timeline), school.scale.bodyLength);
        return;
      }
      case 'step':
        do step(run);
        while (clock.time < (request.until ?? 0) - timeline.scale.dt / 1000 && clock.step < end);
        if (request.until === undefined) run.readingDue = 0;
    }
  }

  private begin(number: number, make: () => FrameSource, steps = Infinity): void {
    this.runNumber = number;
    this.end();
    const frameSource = make();
    const lastStep = Math.min(frameSource.end, frameSource.timeline.clock.step + steps);
    this.run = {
      frameSource,
      readings: measure(frameSource),
      readingDue: 0,
      frameDue: 0,
      needsFrame: true,
      lastStep,
    };
    this.pacer.restart(wallClock());
  }

  private work(): void {
    const { run, pacer } = this;
    if (!run || this.isPaused) return;
    const started = wallClock();
    for (
      let now = started;
      now < started + LONGEST_BATCH && !isOver(run) && pacer.take(now);
      now = wallClock()
    )
      step(run);
    this.sendFrame();
  }

  private sendFrame(): void {
    const { run, spares } = this;
    if (!run?.needsFrame || spares.length === 0) return;
    const { viewOptions, isPaused, pacer } = this;
    let started = wallClock();
    if (started < run.frameDue && !isPaused && !isOver(run)) return;
    // A single frame with a NaN or an infinity would corrupt the camera's position.
    run.frameSource.simulation?.checkFinite();
    if (started >= run.readingDue || isOver(run)) {
      run.readings = measure(run.frameSource);
      run.readingDue =
        started + Math.max(READING_INTERVAL, (1 + STEPPING.perReading) * (wallClock() - started));
      started = wallClock();
    }
    run.needsFrame = false;
    const frame = run.frameSource.frame({ stamp: pacer.reached, viewOptions, isPaused }, spares.pop());
    run.frameDue = started + (1 + STEPPING.perFrame) * (wallClock() - started);
    this.post({
      type: 'frame',
      run: this.runNumber,
      frame,
      readings: run.readings,
      pace: pacer.pace,
      isOver: isOver(run),
    });
  }

  private end(): void {
    this.run?.frameSource.simulation?.dispose();
    this.run = undefined;
  }

  /** Does some work, and then sleeps until the next step is due. A failure ends the run, and is reported. */
  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.end();
      this.post({ type: 'failure', run: this.runNumber, message: (error as Error).message });
    }
    if (!this.run || this.isPaused || isOver(this.run) || this.timer !== undefined) return;
    const { dt, timePerSecond } = this.run.frameSource.timeline.scale;
    this.pacer.stepLength = (1000 * dt) / timePerSecond / this.speed;
    const wait = this.pacer.wait(wallClock());
    const wake = (): void => {
      this.timer = undefined;
      this.guarded(() => this.work());
    };
    this.timer = setTimeout(wake, wait > 0 ? Math.max(wait, SHORTEST_SLEEP) : 0);
  }
}
