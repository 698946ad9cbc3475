// Runs the escape detectors on a simulation. With no predator in the water it does nothing.
import { stepsOf } from '../../systems/core/system.ts';
import { type Escape, Escapes, SAMPLE_SECONDS } from '../analysis/escapes/escapes.ts';
import type { FishArrays } from '../analysis/measures/fish-arrays.ts';
import { SpatialMetrics } from '../analysis/measures/spatial-metrics.ts';
import { sightOf } from '../models/compose.ts';
import type { Simulation } from './simulation.ts';

const GROUPS_KEPT_SECONDS = 0.5;

export class EscapeWatch {
  private readonly simulation: Simulation;
  private readonly escapes = new Escapes();
  private spatialMetrics?: SpatialMetrics;
  private groups = { second: -Infinity, share: 0 };

  constructor(simulation: Simulation) {
    this.simulation = simulation;
  }

  /** In the order that they were recognised. */
  get found(): Escape[] {
    return this.escapes.found;
  }

  /** To be called after every step. */
  step(): void {
    const { simulation } = this;
    const { world, scale, scenario } = simulation;
    if (world.predators.length === 0 || world.clock.step % stepsOf(SAMPLE_SECONDS, scale) !== 0) return;
    const second = world.clock.time / scale.timePerSecond;
    const school = simulation.fish();
    const { cruiseSpeed, spread } = scale;
    this.escapes.observe({
      second,
      school,
      predators: simulation.predators(),
      units: { sight: sightOf(scale, scenario.startle), cruiseSpeed, spread, period: world.period },
      secondGroup: () => this.secondGroup(school, second),
    });
  }

  save(): ReturnType<Escapes['save']> & { groups: { second: number; share: number } } {
    return { ...this.escapes.save(), groups: this.groups };
  }

  restore({ groups, ...escapes }: ReturnType<EscapeWatch['save']>): void {
    this.groups = groups;
    this.escapes.restore(escapes);
  }

  private secondGroup(school: FishArrays, second: number): number {
    if (second - this.groups.second < GROUPS_KEPT_SECONDS) return this.groups.share;
    const { world, scale } = this.simulation;
    this.spatialMetrics ??= new SpatialMetrics(world.stock, world.period);
    const { labels, largest } = this.spatialMetrics.groups(school, scale.linkDistance, 0);
    const sizes = new Int32Array(school.count);
    for (const label of labels) if (label !== labels[largest[0]]) sizes[label]++;
    this.groups = {
      second,
      share: sizes.reduce((most, size) => Math.max(most, size), 0) / Math.max(1, school.count),
    };
    return this.groups.share;
  }
}
