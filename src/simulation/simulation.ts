import { capacityFor } from '../../systems/core/schedule.ts';
import type { Scale } from '../../systems/core/scale.ts';
import { type WorldSchedule, tickWorld } from '../../systems/core/world-schedule.ts';
import { type FullWorld, worldSchedule } from '../../systems/engine.ts';
import { predatorInjection } from '../../systems/predation/predator-injection.ts';
import { type FishArrays, emptyFishArrays, isFinite, joinFish } from '../analysis/measures/fish-arrays.ts';
import { sharedSpatialMetrics } from '../analysis/measures/spatial-metrics.ts';
import { compose } from '../models/compose.ts';
import { LIMITS } from '../scenario/limits.ts';
import {
  type Command,
  type CommandBody,
  type Rules,
  type Scenario,
  givesWay,
  schoolsOf,
  withRules,
} from '../scenario/scenario.ts';
import { executeCommand } from './commands.ts';
import { FishIds } from './fish-ids.ts';
import type { Reading } from './fish-source.ts';
import type { Mind } from './inspector.ts';
import { addSchool, fitSchool, fitWorld, populate } from './populate.ts';
import { SchoolRun, copyOut } from './school-run.ts';
import { hashOf, joined, saveSchool, saveWorld } from './snapshot.ts';
import { type Threading, WorkerPool, threadsBySchool } from './worker-pool.ts';

/** A run so far. `scenario` lists every command, and after `steps` steps reaches the state with this hash. */
export interface Recording {
  readonly scenario: Scenario;
  readonly steps: number;
  readonly hash: string;
}

/** One run of a scenario. The page, the command line and the benchmark all step this. Solids need `loadRapier` first. */
export class Simulation {
  scenario: Scenario;
  readonly world: FullWorld;
  readonly schools: readonly SchoolRun[];
  /** If set, it is called after each of a school's own steps: for its last in a step of the world, at that one's end. */
  onSchoolStep?: (school: SchoolRun) => void;
  private readonly schedule: WorldSchedule<FullWorld>;
  private readonly predatorCopy: FishArrays;
  private readonly pool?: WorkerPool;
  /** By place, whether a school has taken a step that `onSchoolStep` has yet to be called for. */
  private readonly hasStepped: boolean[];
  /** The commands to come, soonest last. */
  private readonly queue: Command[];
  /** Where the recording starts, and the commands since. */
  private log: { readonly origin: Scenario; readonly step: number; readonly commands: Command[] };

  /** With no `threading`, it runs on this thread alone. With it, call `dispose` to end the workers. */
  constructor(scenario: Scenario, threading?: Threading) {
    const threads = threadsBySchool(scenario, threading?.threads ?? 1);
    const world = (this.world = populate(scenario, threads));
    const stocks = world.schools().map((entity) => world.School[entity].stock);
    const shared = {
      world,
      ids: new FishIds(stocks),
      spatialMetricsFor: sharedSpatialMetrics(Math.max(...stocks)),
    };
    this.scenario = scenario;
    this.schools = stocks.map((_, place) => new SchoolRun(scenario, place, shared));
    this.hasStepped = stocks.map(() => false);
    this.schedule = worldSchedule(givesWay(scenario));
    this.predatorCopy = emptyFishArrays(world.maxPredators);
    if (threads.some((count) => count > 1)) this.pool = new WorkerPool(threading!);
    this.configureWorkers();
    this.queue = scenario.commands.toReversed();
    this.log = { origin: scenario, step: world.clock.step, commands: [] };
    this.inject();
  }

  get scale(): Scale {
    return this.world.scale;
  }

  /** The living fish of all the schools. */
  get count(): number {
    return this.total(({ state }) => state.count);
  }

  get tally(): { attacks: number; caught: number } {
    return { attacks: this.total(({ prey }) => prey.attacks), caught: this.total(({ prey }) => prey.caught) };
  }

  /** How many threads would take the next step. */
  get threads(): number {
    const threaded = this.schools.find(({ isThreaded }) => isThreaded);
    return threaded && this.pool?.dispatcher() ? threaded.state.partition.parts : 1;
  }

  step(): void {
    tickWorld(this.world, this.schedule, this.stepSchool);
    this.inject();
    for (let place = 0; place < this.schools.length; place++) this.report(place);
  }

  /** Executes a command before the next step, and logs it. The command must have been checked. */
  send(command: CommandBody): void {
    // A run that goes on for days keeps only its latest commands: the recording restarts from the present state.
    if (this.log.commands.length + this.queue.length >= LIMITS.commands) {
      this.log = { origin: this.save(), step: this.world.clock.step, commands: [] };
    }
    this.queue.push({ step: this.world.clock.step, ...command });
    this.inject();
  }

  /** Forgets the commands to come, as when a visitor takes over a replay. */
  dropCommands(): void {
    this.queue.length = 0;
  }

  /** Inspects the fish with this id from now on, or none. That changes no bit of the run. */
  watch(id?: number): void {
    for (const school of this.schools) school.watch(id);
  }

  /** What the watched fish sensed and felt in its last step. There is nothing before a step, or once it is gone. */
  mind(): Mind | undefined {
    return this.schools.find((school) => school.mind())?.mind();
  }

  record(): Recording {
    const { origin, step, commands } = this.log;
    const scenario = { ...origin, commands: [...commands, ...this.queue.toReversed()] };
    return { scenario, steps: this.world.clock.step - step, hash: this.hash() };
  }

  /** A scenario that resumes from here, bit for bit. Its `predators` and `commands` are those that have yet to come. */
  save(): Scenario {
    const { scenario, world } = this;
    const toCome = { predators: [...world.arrivals], commands: this.queue.toReversed() };
    const saved = this.schools.map(({ state, keys }) => ({
      count: state.count,
      start: saveSchool(state, keys.model, world),
    }));
    if (!scenario.schools)
      return { ...scenario, ...toCome, ...saved[0], start: joined(saved[0].start, saveWorld(world)) };
    const schools = scenario.schools.map((school, place) => ({ ...school, ...saved[place] }));
    return { ...scenario, ...toCome, schools, start: saveWorld(world) };
  }

  hash(): string {
    const { start, schools } = this.save();
    return hashOf(schools ? [start, ...schools.map((school) => school.start)] : start);
  }

  /** The fish, school by school and in order of their ids. The next call may overwrite it. */
  fish(): FishArrays {
    return this.schools.length === 1
      ? this.schools[0].fish()
      : joinFish(this.schools.map((school) => school.fish()));
  }

  /** The place of each fish's school, in the order of `fish`. */
  places(): Int32Array {
    const places = new Int32Array(this.count);
    let start = 0;
    for (const { place, state } of this.schools) places.fill(place, start, (start += state.count));
    return places;
  }

  /** The predators, oldest first. The next call overwrites it. */
  predators(): FishArrays {
    return copyOut(this.world, this.world.predators(), this.world.Predator.id, this.predatorCopy);
  }

  /** The first school's measures and pattern, with the world's count. */
  measure(): Reading {
    return { ...this.schools[0].measure(), count: this.count };
  }

  /** Throws if the run has blown up, as it does when the step is too long for the forces. */
  checkFinite(): void {
    const place = this.schools.findIndex((school) => !isFinite(school.fish()));
    if (place < 0) return;
    const key = `${this.scenario.schools ? `schools.${place}.` : ''}params.dt`;
    throw new Error(
      `the run blew up by step ${this.world.clock.step}: its numbers overflowed. Try a smaller ${key}.`,
    );
  }

  /** Ends its threads, and frees what Rapier holds for it. It cannot be stepped afterwards. */
  dispose(): void {
    this.pool?.stop();
    this.world.reef?.dispose();
  }

  private total(of: (school: SchoolRun) => number): number {
    return this.schools.reduce((sum, school) => sum + of(school), 0);
  }

  private readonly stepSchool = (place: number): void => {
    const school = this.schools[place];
    this.report(place);
    school.step(school.isThreaded ? this.pool?.dispatcher() : undefined);
    this.hasStepped[place] = true;
  };

  private report(place: number): void {
    if (this.hasStepped[place]) this.onSchoolStep?.(this.schools[place]);
    this.hasStepped[place] = false;
  }

  private configureWorkers(): void {
    this.pool?.configure(
      this.schools.map(({ state }) => state),
      this.scenario,
    );
  }

  /**
   * Adds the predators and executes the commands that are due. It runs between steps, so that an observer finds a
   * predator there exactly at its `at`.
   */
  private inject(): void {
    const { queue } = this;
    predatorInjection(this.world);
    while (queue.length > 0 && queue[queue.length - 1].step <= this.world.clock.step) {
      const command = queue.pop()!;
      this.log.commands.push(command);
      if (command.kind === 'rules') this.setRules(command);
      else executeCommand(command, this.world);
    }
  }

  /** Continues under new rules, with the same result as resuming a saved state under them. */
  private setRules(rules: Rules): void {
    const { world } = this;
    const school = this.schools[rules.school ?? 0];
    const { state, place } = school;
    const scenario = (this.scenario = withRules(this.scenario, rules));
    const keys = schoolsOf(scenario)[place];
    if (capacityFor(compose(school.model, keys)).links > state.options.capacityPerFish.links) {
      const saved = { ...keys, count: state.count, start: saveSchool(state, keys.model, world) };
      addSchool(world, scenario, saved, { place, threads: state.partition.parts });
    } else {
      fitSchool(world, state, keys, state.scale);
    }
    fitWorld(world, scenario);
    school.follow(scenario);
    this.configureWorkers();
  }
}
