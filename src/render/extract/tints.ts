// Where on its palette each fish is, from 0 to 1. src/render/palettes.ts has the colours.
import { Vector } from '../../../systems/core/vector.ts';
import { AGAINST } from '../../analysis/events/counter-rotations.ts';
import type { FishArrays } from '../../analysis/measures/fish-arrays.ts';
import { offsetOf, shapeOf } from '../../analysis/measures/shape.ts';
import type { Colouring } from '../../content/display-options.ts';
import type { Mind } from '../../simulation/inspector.ts';
import type { FishSource } from '../../simulation/fish-source.ts';
import { NO_TINT, NEIGHBOUR_ROLES, roleOf, tintAt } from '../palettes.ts';

/** Finding groups is expensive, so they are cached for this many milliseconds. */
const GROUPS_KEPT = 300;
/** The index of the palette's last colour, which all the remaining groups share. */
const GROUP_COLOURS = 7;

export class Tints {
  /** How many fish swam against the mill, if they were last tinted by their circling. */
  against = 0;
  private readonly source: FishSource;
  private readonly values: Float32Array;
  private groupsFound = { at: -Infinity, step: -1, count: -1 };

  constructor(source: FishSource) {
    this.source = source;
    this.values = new Float32Array(source.stock);
  }

  /** `alarm` is each fish's startle. The next call overwrites the answer. */
  by(colouring: Colouring, school: FishArrays, alarm: Float32Array): Float32Array {
    const { values } = this;
    const { count, heading, speed } = school;
    this.against = 0;
    if (colouring === 'group') return this.byGroup(school);
    this.groupsFound.count = -1;
    if (colouring === 'startle') return alarm;
    if (colouring === 'natural') return values.fill(NO_TINT);
    if (colouring === 'circling') return this.byCircling(school);
    const fastest = 2 * this.source.scale.cruiseSpeed || 1;
    for (let n = 0; n < count; n++) {
      values[n] =
        colouring === 'speed'
          ? Math.min(1, speed[n] / fastest)
          : 0.5 + Math.atan2(heading[3 * n + 1], heading[3 * n]) / (2 * Math.PI);
    }
    return values;
  }

  /** Tints each fish by its role for the inspected one. */
  byRole({ id, count }: FishArrays, mind: Mind): Float32Array {
    const values = this.values.fill(NO_TINT);
    this.groupsFound.count = -1;
    // Both lists are in order of ids, but a fish in the mind may have been caught since.
    for (let n = 0, other = 0; n < count; n++) {
      while (other < mind.others.length && mind.others[other].id < id[n]) other++;
      const known = mind.others.at(other);
      if (id[n] === mind.id) values[n] = tintAt(NEIGHBOUR_ROLES.indexOf('self'));
      else if (id[n] === known?.id)
        values[n] = tintAt(NEIGHBOUR_ROLES.indexOf(roleOf(known.roles, mind.senses)));
    }
    return values;
  }

  private byCircling(school: FishArrays): Float32Array {
    const members = Int32Array.from({ length: school.count }, (_, n) => n);
    const body = { school, members, period: this.source.period };
    const { centroid, axis } = shapeOf(body);
    const [way, heading] = [new Vector(), new Vector()];
    for (const fish of members) {
      offsetOf(way, body, fish, centroid).cross(axis).normalise();
      const along = -way.dot(heading.unpack(school.heading, fish));
      this.values[fish] = 0.5 - along / 2;
      this.against += Number(along < AGAINST);
    }
    return this.values;
  }

  /** The largest group takes the first colour, and so on down. */
  private byGroup(school: FishArrays): Float32Array {
    const { clock, scale, spatialMetrics } = this.source;
    const { at, step, count } = this.groupsFound;
    const isFresh = step === clock.step || performance.now() - at < GROUPS_KEPT;
    if (isFresh && count === school.count) return this.values;
    const { labels } = spatialMetrics.groups(school, scale.linkDistance, 0);
    const sizes = new Map<number, number>();
    for (const label of labels) sizes.set(label, (sizes.get(label) ?? 0) + 1);
    const ranks = new Map([...sizes].toSorted((a, b) => b[1] - a[1]).map(([label], rank) => [label, rank]));
    labels.forEach((label, n) => (this.values[n] = tintAt(Math.min(GROUP_COLOURS, ranks.get(label)!))));
    this.groupsFound = { at: performance.now(), step: clock.step, count: school.count };
    return this.values;
  }
}
