import { type Reading, Simulation } from '../simulation/simulation.ts';
import { type Frame, type Wishes, wallClock } from '../view/frame.ts';
import { Pacer } from './pacer.ts';
import { type Answers, FRAME_POOL, type Order, type Report } from './protocol.ts';
import { Framer } from './staging/framer.ts';
import { fishAlong } from './staging/picking.ts';
import { pageThreads } from './threads.ts';

/** In milliseconds: the longest spell of steps without a frame, the shortest sleep, and the time between readings. */
const SPELL = 15;
const SHORTEST_SLEEP = 4;
const READING_INTERVAL = 250;
/** The steps get at least this many times the time that a frame, or a reading, has taken. The view blends over the gaps. */
const STEPPING = { perFrame: 3, perReading: 15 };

interface Run {
  readonly simulation: Simulation;
  readonly framer: Framer;
  reading: Reading;
  readingDue: number;
  frameDue: number;
  /** Whether the page has yet to see the present state. */
  hasNews: boolean;
  /** The step at which a replay ends. */
  lastStep: number;
}

const isOver = ({ simulation, lastStep }: Run): boolean => simulation.world.clock.step >= lastStep;

function step(run: Run): void {
  run.simulation.step();
  run.framer.step();
  run.hasNews = true;
}

const ANSWERS: { [Question in keyof Answers]: (simulation: Simulation) => Answers[Question] } = {
  recording: (simulation) => simulation.record(),
  state: (simulation) => simulation.save(),
  threads: (simulation) => simulation.threads,
  turn: () => true,
};

/** Steps a simulation in real time, and reports its frames. This is all that the worker does. */
export class Runner {
  private readonly report: (report: Report) => void;
  private readonly pacer = new Pacer();
  private readonly spares: (Frame['poses'] | undefined)[] = Array.from({ length: FRAME_POOL });
  private run?: Run;
  private runNumber = 0;
  private speed = 1;
  private wishes: Wishes = { colouring: 'natural', hasTrails: false, showsMind: false, isCalm: false };
  private timer?: ReturnType<typeof setTimeout>;

  constructor(report: (report: Report) => void) {
    this.report = report;
  }

  private get isPaused(): boolean {
    return this.speed === 0;
  }

  obey(order: Order): void {
    this.guarded(() => {
      this.apply(order);
      this.sendNews();
    });
  }

  private apply(order: Order): void {
    const { run } = this;
    switch (order.type) {
      case 'load': {
        this.runNumber = order.run;
        this.end();
        const simulation = new Simulation(order.scenario, pageThreads(order.scenario, order.threads));
        const { dt, timePerSecond } = simulation.scale;
        for (let n = Math.round(((order.lead ?? 0) * timePerSecond) / dt); n > 0; n--) simulation.step();
        this.run = {
          simulation,
          framer: new Framer(simulation),
          reading: simulation.measure(),
          readingDue: 0,
          frameDue: 0,
          hasNews: true,
          lastStep: simulation.world.clock.step + (order.steps ?? Infinity),
        };
        return this.pacer.restart(wallClock());
      }
      case 'pace':
        this.speed = order.speed;
        if (run) Object.assign(run, { hasNews: true, readingDue: 0 });
        return this.pacer.restart(wallClock());
      case 'wish':
        this.wishes = order.wishes;
        if (run && this.isPaused && !order.quiet) run.hasNews = true;
        return;
      case 'ask':
        return this.report({ type: 'answer', answer: run && ANSWERS[order.question](run.simulation) });
      case 'recycle':
        return void this.spares.push(order.poses);
    }
    if (!run) return;
    // While the run goes on, the next step shows what an order has done soon enough.
    run.hasNews ||= this.isPaused;
    const { simulation, framer } = run;
    switch (order.type) {
      case 'take-over':
        run.lastStep = Infinity;
        simulation.dropCommands();
        return this.pacer.restart(wallClock());
      case 'act':
        return simulation.send(order.act);
      case 'choose':
        framer.subject.id = order.ray && fishAlong(order.ray, simulation.fish(), simulation.scale.bodyLength);
        return;
      case 'step':
        do step(run);
        while (simulation.world.clock.time < (order.until ?? 0) - simulation.scale.dt / 1000);
        if (order.until === undefined) run.readingDue = 0;
    }
  }

  private work(): void {
    const { run, pacer } = this;
    if (!run || this.isPaused) return;
    const started = wallClock();
    for (let now = started; now < started + SPELL && !isOver(run) && pacer.take(now); now = wallClock())
      step(run);
    this.sendNews();
  }

  private sendNews(): void {
    const { run, spares } = this;
    if (!run?.hasNews || spares.length === 0) return;
    const { wishes, isPaused, pacer } = this;
    let started = wallClock();
    if (started < run.frameDue && !isPaused && !isOver(run)) return;
    // A single frame that is not finite would take the camera with it.
    run.simulation.checkFinite();
    if (started >= run.readingDue) {
      run.reading = run.simulation.measure();
      run.readingDue =
        started + Math.max(READING_INTERVAL, (1 + STEPPING.perReading) * (wallClock() - started));
      started = wallClock();
    }
    run.hasNews = false;
    const frame = run.framer.frame({ stamp: pacer.reached, wishes, isPaused }, spares.pop());
    run.frameDue = started + (1 + STEPPING.perFrame) * (wallClock() - started);
    this.report({
      type: 'frame',
      run: this.runNumber,
      frame,
      reading: run.reading,
      pace: pacer.pace,
      isOver: isOver(run),
    });
  }

  private end(): void {
    this.run?.simulation.dispose();
    this.run = undefined;
  }

  /** Does some work, and then sleeps until the next step is due. A failure ends the run, and is reported. */
  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.end();
      this.report({ type: 'failure', run: this.runNumber, message: (error as Error).message });
    }
    if (!this.run || this.isPaused || isOver(this.run) || this.timer !== undefined) return;
    const { dt, timePerSecond } = this.run.simulation.scale;
    this.pacer.stepLength = (1000 * dt) / timePerSecond / this.speed;
    const wait = this.pacer.wait(wallClock());
    const wake = (): void => {
      this.timer = undefined;
      this.guarded(() => this.work());
    };
    this.timer = setTimeout(wake, wait > 0 ? Math.max(wait, SHORTEST_SLEEP) : 0);
  }
}
