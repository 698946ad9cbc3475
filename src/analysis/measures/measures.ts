import { type Appearance, appearanceOf } from './appearance.ts';
import { coverageOf } from './coverage.ts';
import type { FishArrays } from './fish-arrays.ts';
import { radiiOf, shapeOf } from './shape.ts';
import { SpatialMetrics } from './spatial-metrics.ts';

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

export type Pattern =
  'swarm' | 'school' | 'mill' | 'torus' | 'ring' | 'ball' | 'split' | 'bistable' | 'transitional';

export type Measurer = (school: FishArrays, linkDistance: number, own?: readonly OwnMeasure[]) => Measures;

const ratio = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

/** Makes a function that measures schools of up to `capacity` fish. With no fish, every measure is 0. */
export function measurer(capacity: number, period: number): Measurer {
  const spatialMetrics = new SpatialMetrics(capacity, period);
  const scratch = new Float64Array(capacity);
  return (school, linkDistance, own = []) => {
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
  };
}
