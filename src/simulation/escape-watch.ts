// Runs the escape detectors on a school. With no predator in the water it does nothing.
import { stepsOf } from '../../systems/core/scale.ts';
import { type Escape, Escapes, SAMPLE_SECONDS } from '../analysis/escapes/escapes.ts';
import type { FishArrays } from '../analysis/measures/fish-arrays.ts';
import type { SchoolRun } from './school-run.ts';
import type { Simulation } from './simulation.ts';

const GROUPS_KEPT_SECONDS = 0.5;

export class EscapeWatch {
  private readonly simulation: Simulation;
  private readonly source: SchoolRun;
  private readonly escapes = new Escapes();
  private groups = { second: -Infinity, share: 0 };

  constructor(simulation: Simulation, source: SchoolRun) {
    this.source = source;
    this.simulation = simulation;
  }

  /** In the order that they were recognised. */
  get found(): Escape[] {
    return this.escapes.found;
  }

  /** To be called after each of the school's steps. */
  step(): void {
    const { simulation, source } = this;
    const { scale, state } = source;
    if (
      simulation.world.predators().length === 0 ||
      state.clock.step % stepsOf(SAMPLE_SECONDS, state.scale) !== 0
    )
      return;
    const second = source.clock.time / scale.timePerSecond;
    const school = source.fish();
    const { cruiseSpeed, spread } = scale;
    this.escapes.observe({
      second,
      school,
      predators: simulation.predators(),
      units: { sight: source.prey.scale.seenAt, cruiseSpeed, spread, period: simulation.world.period },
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
    const { spatialMetrics, scale } = this.source;
    const { labels, largest } = spatialMetrics.groups(school, scale.linkDistance, 0);
    const sizes = new Int32Array(school.count);
    for (const label of labels) if (label !== labels[largest[0]]) sizes[label]++;
    this.groups = {
      second,
      share: sizes.reduce((most, size) => Math.max(most, size), 0) / Math.max(1, school.count),
    };
    return this.groups.share;
  }
}
