import { APPEARANCE, type Appearance, appearanceOf } from './appearance.ts';
import { coverageOf } from './coverage.ts';
import type { FishArrays } from './fish-arrays.ts';
import { radiiOf, shapeOf } from './shape.ts';
import type { SpatialMetrics } from './spatial-metrics.ts';

/** docs/reference/measures.md defines each. */
export interface Measures extends Appearance, Partial<Record<OwnMeasure, number>> {
  readonly polarization: number;
  readonly rotation: number;
  readonly radius: number;
  readonly aspect: number;
  readonly outerRadius: number;
  readonly innerRadius: number;
  readonly groups: number;
  readonly largestGroup: number;
  readonly tilt: number;
  readonly inertiaRatio: number;
}

/** The measures that only one model's paper uses, and that are taken for that model alone. */
export type OwnMeasure = 'coverage' | 'opacity';

// prettier-ignore
export const PATTERN_NAMES = ['swarm', 'school', 'mill', 'torus', 'ring', 'ball', 'split', 'bistable', 'transitional'] as const;
export type Pattern = (typeof PATTERN_NAMES)[number];

const ratio = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

/** With no fish, every measure is 0. */
export function measuresOf(
  school: FishArrays,
  spatialMetrics: SpatialMetrics,
  { linkDistance, own = [] }: { readonly linkDistance: number; readonly own?: readonly OwnMeasure[] },
): Measures {
  const { period, scratch } = spatialMetrics;
  const whole = shapeOf({ school, period, members: spatialMetrics.everyone.subarray(0, school.count) });
  const groups = spatialMetrics.groups(school, linkDistance, whole.radius);
  const largest = { school, period, members: groups.largest };
  const main = groups.count > 1 ? shapeOf(largest) : whole;
  const { inner, outer } = radiiOf(largest, main);
  const [least, middle, most] = main.variances;
  return {
    polarization: whole.polarization,
    rotation: whole.rotation,
    radius: whole.radius,
    aspect: Math.sqrt(ratio(whole.variances[0], whole.variances[2])),
    outerRadius: outer,
    innerRadius: inner,
    groups: groups.count,
    largestGroup: ratio(groups.largest.length, school.count),
    tilt: (Math.acos(Math.min(1, Math.abs(main.axis.z))) * 180) / Math.PI,
    inertiaRatio: ratio(least + middle, middle + most),
    ...(own.includes('coverage') && { coverage: coverageOf(school, whole.centroid) }),
    ...(own.includes('opacity') && { opacity: spatialMetrics.opacity(school) }),
    // Last, so that the first release's columns keep their positions in tables.
    ...appearanceOf(school, period, spatialMetrics.nearest(school), scratch),
  };
}

/** The names that any of these have, in the order of a table's columns. */
export function measureNames(all: readonly Measures[]): (keyof Measures)[] {
  const names = new Set(all.flatMap((measures) => Object.keys(measures) as (keyof Measures)[]));
  for (const name of APPEARANCE) names.delete(name);
  return [...names, ...APPEARANCE];
}

/** The measures that are lengths. */
const LENGTHS = ['radius', 'outerRadius', 'innerRadius', 'neighbourDistance'] as const;

/** The same measures in other units, given how many of those make one unit of length, and one of speed. */
export function rescaled(
  measures: Measures,
  { length, speed }: Record<'length' | 'speed', number>,
): Measures {
  const lengths = Object.fromEntries(LENGTHS.map((name) => [name, measures[name] * length]));
  return { ...measures, ...lengths, speed: measures.speed * speed };
}
