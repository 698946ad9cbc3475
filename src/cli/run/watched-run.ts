import type { Measures, Pattern } from '../../analysis/measures/measures.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { CounterRotationWatch } from '../../simulation/events.ts';
import { Simulation } from '../../simulation/simulation.ts';
import type { Threading } from '../../simulation/worker-pool.ts';
import { tidyTime } from '../io/csv.ts';
import { EventLog, type EventSummary } from './event-log.ts';
import { HuntLog, type HuntSummary } from './hunt-log.ts';

export interface RunSummary extends HuntSummary {
  readonly steps: number;
  readonly time: number;
  readonly count: number;
  readonly pattern: Pattern;
  readonly metrics: Measures;
  readonly stepSeconds: number;
  readonly threads: number;
  readonly hash: string;
  readonly events?: EventSummary;
}

/** Checkpoints store this, so its keys, and those of its parts, are a released format. */
export interface RunState {
  readonly steps: number;
  readonly stepSeconds: number;
  readonly scenario: Scenario;
  readonly hunt: ReturnType<HuntLog['save']>;
  readonly counterRotations?: ReturnType<CounterRotationWatch['save']>;
  readonly groups?: ReturnType<EventLog['groups']['save']>;
}

/** A simulation, with all that watches it. */
export class WatchedRun {
  readonly simulation: Simulation;
  /** The steps taken so far. */
  steps = 0;
  private stepSeconds = 0;
  private readonly threads: number;
  private readonly hunt: HuntLog;
  private readonly counterRotations?: CounterRotationWatch;
  private readonly events?: EventLog;

  constructor(scenario: Scenario, threading: Threading, watchesEvents: boolean) {
    const simulation = (this.simulation = new Simulation(scenario, threading));
    // This waits for the workers, so that their start is not timed.
    this.threads = simulation.threads;
    this.hunt = new HuntLog(simulation);
    if (!watchesEvents) return;
    this.counterRotations = new CounterRotationWatch(simulation);
    this.events = new EventLog(simulation, this.counterRotations);
  }

  static resume(state: RunState, threading: Threading): WatchedRun {
    const run = new WatchedRun(state.scenario, threading, state.groups !== undefined);
    [run.steps, run.stepSeconds] = [state.steps, state.stepSeconds];
    run.hunt.restore(state.hunt);
    run.counterRotations?.restore(state.counterRotations!);
    run.events?.groups.restore(state.groups!);
    return run;
  }

  step(): void {
    const started = performance.now();
    this.simulation.step();
    this.stepSeconds += (performance.now() - started) / 1000;
    this.steps++;
    this.events?.step();
    this.hunt.step();
  }

  /** It shares memory with the run, so it must be written before the next step. */
  save(): RunState {
    this.simulation.checkFinite();
    return {
      steps: this.steps,
      stepSeconds: this.stepSeconds,
      scenario: this.simulation.save(),
      hunt: this.hunt.save(),
      counterRotations: this.counterRotations?.save(),
      groups: this.events?.groups.save(),
    };
  }

  finish(): { summary: RunSummary; eventTable?: string } {
    const { simulation, steps, stepSeconds, threads } = this;
    const events = this.events?.finish();
    const { time, count, measures: metrics, pattern } = simulation.measure();
    const summary = {
      steps,
      time: tidyTime(time),
      count,
      ...this.hunt.finish(),
      pattern,
      metrics,
      stepSeconds,
      threads,
      hash: simulation.hash(),
      events: events?.summary,
    };
    return { summary, eventTable: events?.csv };
  }
}
