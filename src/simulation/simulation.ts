import type { Capacity } from '../../systems/backends/wasm/layout.ts';
import {
  type Composition,
  type Schedule,
  createSchedule,
  capacityFor,
  tick,
} from '../../systems/core/schedule.ts';
import { Vector } from '../../systems/core/vector.ts';
import { MAX_PREDATORS, type World } from '../../systems/core/world.ts';
import { injectPredators } from '../../systems/predation/predator-injection.ts';
import { type FishArrays, emptyFishArrays, isFinite } from '../analysis/measures/fish-arrays.ts';
import { type Measurer, type Measures, type Pattern, measurer } from '../analysis/measures/measures.ts';
import { compose } from '../models/compose.ts';
import type { Model, ModelScale } from '../models/model.ts';
import { MODELS } from '../models/models.ts';
import { LIMITS } from '../scenario/limits.ts';
import {
  type CommandBody,
  type Command,
  type Rules,
  type Scenario,
  withRules,
} from '../scenario/scenario.ts';
import { executeCommand } from './commands.ts';
import { Inspector, type Mind } from './inspector.ts';
import { applyScale, populate } from './populate.ts';
import { hashOf, saveWorld } from './snapshot.ts';
import { WorkerPool, type Threading } from './worker-pool.ts';

/** A run so far. `scenario` lists every command, and after `steps` steps reaches the state with this hash. */
export interface Recording {
  readonly scenario: Scenario;
  readonly steps: number;
  readonly hash: string;
}

export interface Reading {
  readonly time: number;
  readonly count: number;
  readonly measures: Measures;
  readonly pattern: Pattern;
}

/** Fish that can be measured and drawn: a simulation's, or those in real tracks. */
export interface FishSource {
  readonly scale: Pick<ModelScale, 'dt' | 'timePerSecond' | 'linkDistance' | 'bodyLength' | 'cruiseSpeed'>;
  readonly world: Pick<World, 'stock' | 'period'> & { readonly clock: Pick<World['clock'], 'step' | 'time'> };
  fish(): FishArrays;
  measure(): Reading;
}

/** One run of a scenario. The page, the command line and the benchmark all step this. Solids need `loadRapier` first. */
export class Simulation implements FishSource {
  readonly model: Model;
  scenario: Scenario;
  scale: ModelScale;
  world: World;
  private schedule: Schedule;
  private readonly fishCopy: FishArrays;
  private readonly predatorCopy = emptyFishArrays(MAX_PREDATORS);
  private inspector?: Inspector;
  private readonly threading?: Threading;
  private pool?: WorkerPool;
  private measurer?: Measurer;
  /** The commands to come, soonest last. */
  private readonly queue: Command[];
  /** Where the recording starts, and the commands since. */
  private log: { readonly origin: Scenario; readonly step: number; readonly commands: Command[] };

  /** With no `threading`, it runs on this thread alone. With it, call `dispose` to end the workers. */
  constructor(scenario: Scenario, threading?: Threading) {
    const model = MODELS[scenario.model];
    const composition = compose(model, scenario);
    this.model = model;
    this.scenario = scenario;
    this.scale = model.scale(scenario.params);
    this.schedule = createSchedule(composition, scenario.update, this.scale.dt);
    this.threading = threading;
    this.world = this.buildWorld(scenario, capacityFor(composition));
    this.fishCopy = emptyFishArrays(this.world.stock);
    this.queue = scenario.commands.toReversed();
    this.log = { origin: scenario, step: this.world.clock.step, commands: [] };
    this.inject();
  }

  /** How many threads would take the next step. */
  get threads(): number {
    return this.schedule.update === 'sync' && this.pool?.dispatcher() ? this.world.partition.parts : 1;
  }

  step(): void {
    tick(this.world, this.schedule, this.schedule.update === 'sync' ? this.pool?.dispatcher() : undefined);
    this.inject();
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
    this.inspector = id === undefined ? undefined : new Inspector(id);
    this.world.Watch.fish[0] = 0;
    this.reschedule(compose(this.model, this.scenario));
  }

  /** What the watched fish sensed and felt in the last step. There is nothing before a step, or once it is gone. */
  mind(): Mind | undefined {
    return this.inspector?.mind;
  }

  record(): Recording {
    const { origin, step, commands } = this.log;
    const scenario = { ...origin, commands: [...commands, ...this.queue.toReversed()] };
    return { scenario, steps: this.world.clock.step - step, hash: this.hash() };
  }

  /** A scenario that resumes from here, bit for bit. Its `predators` and `commands` are those that have yet to come. */
  save(): Scenario {
    const { scenario, world } = this;
    const { dt, cruiseSpeed, spread } = this.scale;
    return {
      ...scenario,
      count: world.count,
      predators: [...world.arrivals],
      commands: this.queue.toReversed(),
      start: { kind: 'saved', model: scenario.model, pace: { dt, cruiseSpeed, spread }, ...saveWorld(world) },
    };
  }

  hash(): string {
    return hashOf(this.save().start);
  }

  /** The fish, in order of their ids. The next call overwrites it. */
  fish(): FishArrays {
    const { world } = this;
    return copyOut(world, world.FishList.fish.subarray(0, world.count), world.Fish.id, this.fishCopy);
  }

  /** The predators, oldest first. The next call overwrites it. */
  predators(): FishArrays {
    return copyOut(this.world, this.world.predators, this.world.Predator.id, this.predatorCopy);
  }

  measure(): Reading {
    this.measurer ??= measurer(this.world.stock, this.world.period);
    const measures = this.measurer(
      this.fish(),
      this.scale.linkDistance,
      this.model.ownMeasures?.(this.scenario.params),
    );
    return {
      time: this.world.clock.time,
      count: this.world.count,
      measures,
      pattern: this.model.pattern(measures),
    };
  }

  /** Throws if the run has blown up, as it does when the step is too long for the forces. */
  checkFinite(): void {
    if (isFinite(this.fish())) return;
    throw new Error(
      `the run blew up by step ${this.world.clock.step}: its numbers overflowed. Try a smaller params.dt.`,
    );
  }

  /** Ends its threads, and frees what Rapier holds for it. It cannot be stepped afterwards. */
  dispose(): void {
    this.pool?.stop();
    this.world.reef?.dispose();
  }

  private buildWorld(scenario: Scenario, capacityPerFish: Capacity): World {
    const { threading } = this;
    const world = populate(scenario, capacityPerFish, threading?.threads ?? 1);
    if (threading && threading.threads > 1) this.pool = new WorkerPool(world, threading).configure(scenario);
    return world;
  }

  /**
   * Adds the predators and executes the commands that are due. It runs between steps, so that an observer finds a
   * predator there exactly at its `at`.
   */
  private inject(): void {
    const { queue } = this;
    injectPredators(this.world, this.scale);
    while (queue.length > 0 && queue[queue.length - 1].step <= this.world.clock.step) {
      const command = queue.pop()!;
      this.log.commands.push(command);
      if (command.kind === 'rules') this.setRules(command);
      else executeCommand(command, this.world, this.scale);
    }
  }

  private reschedule(composition: Composition): void {
    const probed = this.inspector?.probe(composition) ?? composition;
    this.schedule = createSchedule(probed, this.scenario.update, this.scale.dt);
  }

  /** Continues under new rules, with the same result as resuming a saved state under them. */
  private setRules(rules: Rules): void {
    const before = this.scale;
    const scenario = withRules(this.scenario, rules);
    const composition = compose(this.model, scenario);
    const capacityPerFish = capacityFor(composition);
    const saved =
      capacityPerFish.links > this.world.capacityPerFish.links ? withRules(this.save(), rules) : undefined;
    this.scenario = scenario;
    this.scale = this.model.scale(scenario.params);
    this.reschedule(composition);
    if (saved) {
      this.dispose();
      this.world = this.buildWorld(saved, capacityPerFish);
    } else {
      applyScale(this.world, before, this.scale);
      this.pool?.configure(scenario);
    }
  }
}

const vector = new Vector();

function copyOut(
  { Position, Heading, Speed }: World,
  entities: ArrayLike<number>,
  ids: Int32Array,
  out: FishArrays,
): FishArrays {
  out.count = entities.length;
  for (let n = 0; n < entities.length; n++) {
    const entity = entities[n];
    out.id[n] = ids[entity];
    out.speed[n] = Speed.value[entity];
    vector.load(Position, entity).pack(out.position, n);
    vector.load(Heading, entity).pack(out.heading, n);
  }
  return out;
}
