import type { Measures, Pattern } from '../../analysis/measures/measures.ts';
import type { PlacedSchool, Scenario } from '../../scenario/scenario.ts';
import { CounterRotationWatch } from '../../simulation/events.ts';
import { Simulation } from '../../simulation/simulation.ts';
import type { Threading } from '../../simulation/worker-pool.ts';
import { tidyTime } from '../io/csv.ts';
import { EventLog, type EventSummary, eventTable } from './event-log.ts';
import { HuntLog, type HuntSummary } from './hunt-log.ts';

export interface SchoolSummary extends HuntSummary {
  readonly count: number;
  readonly pattern: Pattern;
  readonly metrics: Measures;
  readonly events?: EventSummary;
}

/** `count`, `attacks` and `caught` are the world's, and the rest of a `SchoolSummary` is the first school's. */
export interface RunSummary extends SchoolSummary {
  readonly steps: number;
  readonly time: number;
  /** How many times a fish met a solid, and was pushed out of it. */
  readonly pushedOut: number;
  readonly stepSeconds: number;
  readonly threads: number;
  readonly hash: string;
  readonly model?: string;
  readonly schools?: readonly (SchoolSummary & Pick<PlacedSchool, 'name' | 'model' | 'species'>)[];
}

interface Watchers {
  readonly hunt: HuntLog;
  readonly counterRotations?: CounterRotationWatch;
  readonly events?: EventLog;
}

interface WatchersState {
  readonly hunt: ReturnType<HuntLog['save']>;
  readonly counterRotations?: ReturnType<CounterRotationWatch['save']>;
  readonly groups?: ReturnType<EventLog['groups']['save']>;
}

/** Checkpoints store this, so its keys, and those of its parts, are a released format. */
export interface RunState extends WatchersState {
  readonly steps: number;
  readonly stepSeconds: number;
  readonly scenario: Scenario;
  readonly hunt: WatchersState['hunt'] & { readonly pushedOut: number };
  /** Those of the schools after the first. */
  readonly others?: readonly WatchersState[];
}

/** A simulation, with all that watches it. */
export class WatchedRun {
  readonly simulation: Simulation;
  /** The steps taken so far. */
  steps = 0;
  private stepSeconds = 0;
  /** Before the run was resumed. */
  private earlierPushes = 0;
  private readonly threads: number;
  private readonly watchers: readonly Watchers[];

  constructor(scenario: Scenario, threading: Threading, watchesEvents: boolean) {
    const simulation = (this.simulation = new Simulation(scenario, threading));
    // This waits for the workers, so that their start is not timed.
    this.threads = simulation.threads;
    this.watchers = simulation.schools.map((school) => {
      const counterRotations = watchesEvents ? new CounterRotationWatch(school) : undefined;
      const events = counterRotations && new EventLog(school, counterRotations);
      return { hunt: new HuntLog(simulation, school), counterRotations, events };
    });
    simulation.onSchoolStep = ({ place }) => {
      const started = performance.now();
      this.watchers[place].events?.step();
      this.watchers[place].hunt.step();
      this.stepSeconds -= (performance.now() - started) / 1000;
    };
  }

  static resume(state: RunState, threading: Threading): WatchedRun {
    const run = new WatchedRun(state.scenario, threading, state.groups !== undefined);
    [run.steps, run.stepSeconds, run.earlierPushes] = [state.steps, state.stepSeconds, state.hunt.pushedOut];
    [state, ...(state.others ?? [])].forEach((saved, place) => {
      const { hunt, counterRotations, events } = run.watchers[place];
      hunt.restore(saved.hunt);
      counterRotations?.restore(saved.counterRotations!);
      events?.groups.restore(saved.groups!);
    });
    return run;
  }

  private get pushedOut(): number {
    return this.earlierPushes + (this.simulation.world.reef?.pushes ?? 0);
  }

  /** The watchers' time is not counted. */
  step(): void {
    const started = performance.now();
    this.simulation.step();
    this.stepSeconds += (performance.now() - started) / 1000;
    this.steps++;
  }

  /** It shares memory with the run, so it must be written before the next step. */
  save(): RunState {
    const { simulation, steps, stepSeconds, pushedOut } = this;
    simulation.checkFinite();
    const [first, ...others] = this.watchers.map(({ hunt, counterRotations, events }) => ({
      hunt: hunt.save(),
      counterRotations: counterRotations?.save(),
      groups: events?.groups.save(),
    }));
    return {
      steps,
      stepSeconds,
      scenario: simulation.save(),
      ...first,
      hunt: { ...first.hunt, pushedOut },
      others,
    };
  }

  finish(): { summary: RunSummary; eventTable: string } {
    const { simulation, steps, stepSeconds, threads, pushedOut } = this;
    const { schools } = simulation.scenario;
    const logs = this.watchers.map(({ events }) => events?.finish());
    const each = simulation.schools.map((school, place): SchoolSummary => {
      const { count, measures: metrics, pattern } = school.measure();
      return { count, ...this.watchers[place].hunt.finish(), pattern, metrics, events: logs[place]?.summary };
    });
    const { pattern, metrics, events, ...hunt } = each[0];
    const summary = {
      steps,
      time: tidyTime(simulation.world.clock.time),
      ...hunt,
      count: simulation.count,
      ...simulation.tally,
      pushedOut,
      pattern,
      metrics,
      stepSeconds,
      threads,
      hash: simulation.hash(),
      events,
      model: schools?.[0].model,
      schools: schools?.map(({ name, model, species }, place) => ({ name, model, species, ...each[place] })),
    };
    return {
      summary,
      eventTable: eventTable(
        logs.map((log) => log?.rows ?? []),
        schools !== undefined,
      ),
    };
  }
}
