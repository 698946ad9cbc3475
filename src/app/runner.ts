import { type Reading, Simulation } from '../simulation/simulation.ts';
import { type Frame, wallClock } from '../view/frame.ts';
import { Framer } from './framer.ts';
import { Pacer } from './pacer.ts';
import { type Command, FRAME_POOL, type Report } from './protocol.ts';

/** In milliseconds: the longest spell of steps without a frame, the shortest sleep, and the time between readings. */
const SPELL = 15;
const SHORTEST_SLEEP = 4;
const READING_INTERVAL = 250;

interface Run {
  readonly simulation: Simulation;
  readonly framer: Framer;
  reading: Reading;
  readingDue: number;
  /** Whether the page has yet to see the present state. */
  hasNews: boolean;
}

/** Steps a simulation in real time, and reports its frames. This is all that the worker does. */
export class Runner {
  private readonly report: (report: Report) => void;
  private readonly pacer = new Pacer();
  private readonly spares: (Frame['poses'] | undefined)[] = Array.from({ length: FRAME_POOL });
  private run?: Run;
  private runNumber = 0;
  private isPaused = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(report: (report: Report) => void) {
    this.report = report;
  }

  obey(command: Command): void {
    this.guarded(() => {
      this.apply(command);
      this.sendNews();
    });
  }

  private apply(command: Command): void {
    const { run } = this;
    switch (command.type) {
      case 'load': {
        this.runNumber = command.run;
        const simulation = new Simulation(command.scenario);
        this.run = {
          simulation,
          framer: new Framer(simulation),
          reading: simulation.measure(),
          readingDue: 0,
          hasNews: true,
        };
        return this.pacer.restart(wallClock());
      }
      case 'pause':
        this.isPaused = command.isPaused;
        if (run) Object.assign(run, { hasNews: true, readingDue: 0 });
        return this.pacer.restart(wallClock());
      case 'rules':
        return run?.simulation.setRules(command.rules);
      case 'predator':
        if (run) run.hasNews = true;
        return run?.simulation.releasePredator();
      case 'recycle':
        this.spares.push(command.poses);
    }
  }

  private work(): void {
    const { run, pacer } = this;
    if (!run || this.isPaused) return;
    const started = wallClock();
    for (let now = started; now < started + SPELL && pacer.take(now); now = wallClock()) {
      run.simulation.step();
      run.hasNews = true;
    }
    this.sendNews();
  }

  private sendNews(): void {
    const { run, spares } = this;
    if (!run?.hasNews || spares.length === 0) return;
    if (wallClock() >= run.readingDue) {
      run.simulation.checkFinite();
      run.reading = run.simulation.measure();
      run.readingDue = wallClock() + READING_INTERVAL;
    }
    run.hasNews = false;
    const frame = run.framer.frame(this.pacer.reached, spares.pop());
    this.report({ type: 'frame', run: this.runNumber, frame, reading: run.reading });
  }

  /** Does some work, and then sleeps until the next step is due. A failure ends the run, and is reported. */
  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.run = undefined;
      this.report({ type: 'failure', run: this.runNumber, message: (error as Error).message });
    }
    if (!this.run || this.isPaused || this.timer !== undefined) return;
    const { dt, timePerSecond } = this.run.simulation.scale;
    this.pacer.stepLength = (1000 * dt) / timePerSecond;
    const wait = this.pacer.wait(wallClock());
    const wake = (): void => {
      this.timer = undefined;
      this.guarded(() => this.work());
    };
    this.timer = setTimeout(wake, wait > 0 ? Math.max(wait, SHORTEST_SLEEP) : 0);
  }
}
