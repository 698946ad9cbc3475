import { periodOf } from '../../systems/boundary/boundary.ts';
import { flatten } from '../../systems/boundary/plane.ts';
import type { Room } from '../../systems/kernels/layout.ts';
import { injectPredators, queuePredator } from '../../systems/predators/injection.ts';
import { type Schedule, createSchedule, roomFor, tick } from '../../systems/schedule.ts';
import { spawnFish } from '../../systems/world/spawn.ts';
import { Vector } from '../../systems/world/vector.ts';
import { MAX_PREDATORS, type World, createWorld } from '../../systems/world/world.ts';
import { type Measurer, type Measures, type Pattern, measurer } from '../measure/measures.ts';
import { type School, emptySchool, isFinite } from '../measure/school.ts';
import { compose } from '../models/compose.ts';
import type { Model, ModelScale } from '../models/model.ts';
import { MODELS } from '../models/models.ts';
import type { SavedStart, Scenario } from '../scenario/scenario.ts';
import { restoreWorld, saveWorld } from './saving.ts';
import { drawSpeeds, placeGiven, placeInShape } from './starts.ts';

/** What can be changed while a run goes on. */
export type Rules = Pick<Scenario, 'params' | 'occlusion'>;

export interface Reading {
  readonly measures: Measures;
  readonly pattern: Pattern;
}

/** One run of a scenario. The page, the command line and the benchmark all step this. */
export class Simulation {
  readonly model: Model;
  scenario: Scenario;
  scale: ModelScale;
  world: World;
  private schedule: Schedule;
  private readonly fishCopy: School;
  private readonly predatorCopy = emptySchool(MAX_PREDATORS);
  private measurer?: Measurer;

  constructor(scenario: Scenario) {
    const model = MODELS[scenario.model];
    const composition = compose(model, scenario);
    this.model = model;
    this.scenario = scenario;
    this.scale = model.scale(scenario.params);
    this.schedule = createSchedule(composition, scenario.update, this.scale.dt);
    this.world = this.populate(scenario, roomFor(composition));
    this.fishCopy = emptySchool(scenario.count);
    injectPredators(this.world, this.scale);
  }

  step(): void {
    tick(this.world, this.schedule);
    // So that a predator is there at the very time of its `at`, for whoever looks between steps.
    injectPredators(this.world, this.scale);
  }

  /** Sends in a shark, from outside the school toward its centre. */
  releasePredator(): void {
    queuePredator(this.world, { at: this.world.clock.time, tactic: 'centre' });
    injectPredators(this.world, this.scale);
  }

  /** Goes on under other rules, just as a saved state would. They must have been checked. */
  setRules(rules: Rules): void {
    const before = this.scale;
    const scenario = { ...this.scenario, ...rules };
    const composition = compose(this.model, scenario);
    const room = roomFor(composition);
    const saved = room.links > this.world.room.links ? this.save() : undefined;
    this.scenario = scenario;
    this.scale = this.model.scale(scenario.params);
    this.schedule = createSchedule(composition, scenario.update, this.scale.dt);
    if (saved) this.world = this.populate(saved, room);
    else carryOver(this.world, before, this.scale);
  }

  /** A scenario that goes on from here, to the bit. Its `predators` are those that have yet to come. */
  save(): Scenario {
    const { scenario, world } = this;
    const { dt, cruiseSpeed, spread } = this.scale;
    return {
      ...scenario,
      count: world.count,
      predators: world.arrivals.map((arrival) => ({ kind: 'shark', ...arrival })),
      start: { kind: 'saved', model: scenario.model, pace: { dt, cruiseSpeed, spread }, ...saveWorld(world) },
    };
  }

  /** The fish, in order of their ids. The next call overwrites it. */
  fish(): School {
    const { world } = this;
    return copyOut(world, world.Roster.fish.subarray(0, world.count), world.Fish.id, this.fishCopy);
  }

  /** The predators, oldest first. The next call overwrites it. */
  predators(): School {
    return copyOut(this.world, this.world.predators, this.world.Predator.id, this.predatorCopy);
  }

  measure(): Reading {
    this.measurer ??= measurer(this.scenario.count, this.world.period);
    const measures = this.measurer(
      this.fish(),
      this.scale.linkDistance,
      this.model.ownMeasures?.(this.scenario.params),
    );
    return { measures, pattern: this.model.pattern(measures) };
  }

  /** Throws if the run has blown up, as it does when the step is too long for the forces. */
  checkFinite(): void {
    if (isFinite(this.fish())) return;
    throw new Error(
      `the run blew up by step ${this.world.clock.step}: its numbers overflowed. Try a smaller params.dt.`,
    );
  }

  private populate({ seed, count, params, boundary, start, predators }: Scenario, room: Room): World {
    const { scale } = this;
    const world = createWorld({ seed, capacity: count, room, period: periodOf(boundary) });
    spawnFish(world, count);
    if (start.kind === 'saved') restoreWorld(world, start);
    else if (start.kind === 'fish') placeGiven(world, start, scale);
    else placeInShape(world, start, { boundary, params, setup: this.model.setup, scale });
    carryOver(world, start.kind === 'saved' ? start.pace : scale, scale);
    for (const predator of predators) queuePredator(world, predator);
    return world;
  }
}

/** Brings a world into line with the rules that it goes on under: their step, their speeds and their plane. */
function carryOver(world: World, before: SavedStart['pace'], after: ModelScale): void {
  const { clock } = world;
  if (before.dt !== after.dt) Object.assign(clock, { epochStep: clock.step, epochTime: clock.time });
  const speedsChanged = before.cruiseSpeed !== after.cruiseSpeed || before.spread !== after.spread;
  if (speedsChanged && after.speeds !== 'free') drawSpeeds(world, after);
  if (after.isPlanar)
    for (const entity of [...world.Roster.fish.subarray(0, world.count), ...world.predators])
      flatten(world, entity);
  world.isTriangulated = false;
}

const vector = new Vector();

function copyOut(
  { Position, Heading, Speed }: World,
  entities: ArrayLike<number>,
  ids: Int32Array,
  out: School,
): School {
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
