import type { JobDispatcher } from '../../systems/backends/wasm/threads/job-dispatcher.ts';
import { type Schedule, createSchedule, tick } from '../../systems/core/schedule.ts';
import { findFish, livingFish } from '../../systems/core/spawn.ts';
import { Vector } from '../../systems/core/vector.ts';
import { entityOf, schoolAt } from '../../systems/core/world.ts';
import type { FullSchool, FullWorld } from '../../systems/engine.ts';
import type { Prey } from '../../systems/predation/components.ts';
import { type FishArrays, emptyFishArrays } from '../analysis/measures/fish-arrays.ts';
import { measuresOf, rescaled } from '../analysis/measures/measures.ts';
import type { SpatialMetrics } from '../analysis/measures/spatial-metrics.ts';
import { compose } from '../models/compose.ts';
import type { Model, ModelScale } from '../models/model.ts';
import { MODELS } from '../models/models.ts';
import {
  type PlacedSchool,
  type Scenario,
  type SchoolKeys,
  givesWay,
  schoolsOf,
} from '../scenario/scenario.ts';
import { modelScaleOf } from '../scenario/units.ts';
import type { FishIds } from './fish-ids.ts';
import type { FishSource, Reading } from './fish-source.ts';
import { Inspector, type Mind } from './inspector.ts';

/** What the schools of one simulation share. */
export interface Shared {
  readonly world: FullWorld;
  readonly ids: FishIds;
  readonly spatialMetricsFor: (period: number) => SpatialMetrics;
}

const vector = new Vector();

/** One school of a simulation. It steps in its model's units, and gives everything out in the world's. */
export class SchoolRun implements FishSource {
  readonly place: number;
  readonly model: Model;
  /** These four change with the rules. */
  keys!: SchoolKeys & Partial<PlacedSchool>;
  state!: FullSchool;
  scale!: ModelScale;
  private schedule!: Schedule;
  private scenario!: Scenario;
  private readonly shared: Shared;
  private readonly fishCopy: FishArrays;
  private inspector?: Inspector;

  constructor(scenario: Scenario, place: number, shared: Shared) {
    this.place = place;
    this.shared = shared;
    this.model = MODELS[schoolsOf(scenario)[place].model];
    this.follow(scenario);
    this.fishCopy = emptyFishArrays(this.stock);
  }

  get stock(): number {
    return this.state.stock;
  }

  get period(): number {
    return this.state.period * this.state.placement.length;
  }

  /** Its own steps, and the world's time at the end of the last of them. */
  get clock(): FishSource['clock'] {
    const { clock, placement } = this.state;
    return { step: clock.step, time: clock.time * placement.time };
  }

  get spatialMetrics(): SpatialMetrics {
    return this.shared.spatialMetricsFor(this.period);
  }

  get prey(): Readonly<Prey> {
    return this.shared.world.Prey[entityOf(this.shared.world, this.state)];
  }

  /** Whether its steps can be spread over threads. */
  get isThreaded(): boolean {
    return this.schedule.update === 'sync' && this.state.partition.parts > 1;
  }

  /** Takes up a scenario's rules, to which the world has been fitted. */
  follow(scenario: Scenario): void {
    const keys = (this.keys = schoolsOf(scenario)[this.place]);
    const { worldScale, placement } = (this.state = schoolAt(this.shared.world, this.place));
    const own = modelScaleOf(keys);
    const composition = compose(this.model, keys, givesWay(scenario));
    this.scenario = scenario;
    this.scale = { ...own, ...worldScale, linkDistance: own.linkDistance * placement.length };
    this.schedule = createSchedule(this.inspector?.probe(composition) ?? composition, keys.update);
  }

  step(dispatcher?: JobDispatcher): void {
    tick(this.state, this.schedule, this.shared.world, dispatcher);
  }

  /** Whether the fish with this id in the world is one of its living fish. */
  has(worldId: number): boolean {
    const { place, id } = this.shared.ids.inSchool(worldId);
    return place === this.place && findFish(this.state, id) > 0;
  }

  /** Inspects the fish with this id in the world from now on, if it is of this school. That changes no bit of the run. */
  watch(worldId?: number): void {
    const { ids } = this.shared;
    const fish = worldId === undefined ? undefined : ids.inSchool(worldId);
    if (!this.inspector && fish?.place !== this.place) return;
    this.inspector =
      fish?.place === this.place ? new Inspector(fish.id, (id) => ids.inWorld(this.place, id)) : undefined;
    this.state.Watch.fish[0] = 0;
    this.follow(this.scenario);
  }

  /** What the watched fish sensed and felt in the last step. There is nothing before a step, or once it is gone. */
  mind(): Mind | undefined {
    return this.inspector?.mind;
  }

  /** The fish, in order of their ids. The next call, or `measure`, overwrites it. */
  fish(): FishArrays {
    const { place, state } = this;
    const { placement } = state;
    const fish = this.ownFish();
    if (!this.scenario.schools) return fish;
    for (let n = 0; n < fish.count; n++) {
      fish.id[n] = this.shared.ids.inWorld(place, fish.id[n]);
      fish.speed[n] *= placement.speed;
      placement.toWorld(vector.unpack(fish.position, n)).pack(fish.position, n);
    }
    return fish;
  }

  /** The measures are taken in the model's units, in which its patterns are defined, and then converted. */
  measure(): Reading {
    const { state, keys, model, shared } = this;
    const measures = measuresOf(this.ownFish(), shared.spatialMetricsFor(state.period), {
      linkDistance: modelScaleOf(keys).linkDistance,
      own: model.ownMeasures?.(keys.params),
    });
    return {
      time: shared.world.clock.time,
      count: state.count,
      measures: rescaled(measures, state.placement),
      pattern: model.pattern(measures),
    };
  }

  private ownFish(): FishArrays {
    const { state } = this;
    return copyOut(state, livingFish(state), state.Fish.id, this.fishCopy);
  }
}

export function copyOut(
  { Position, Heading, Speed }: Pick<FullSchool | FullWorld, 'Position' | 'Heading' | 'Speed'>,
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
