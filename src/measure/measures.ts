import { GroupFinder } from './groups.ts';
import type { School } from './school.ts';
import { radiiOf, shapeOf } from './shape.ts';

/** In the order of the metrics file's columns. docs/measures.md defines each. */
export const MEASURE_NAMES = [
  'polarization',
  'rotation',
  'radius',
  'aspect',
  'outerRadius',
  'innerRadius',
  'groups',
  'largestGroup',
  'tilt',
  'inertiaRatio',
] as const;

export type Measures = Readonly<Record<(typeof MEASURE_NAMES)[number], number>>;

export type Pattern = 'swarm' | 'school' | 'mill' | 'torus' | 'ring' | 'ball' | 'split' | 'transitional';

export type Measurer = (school: School, linkDistance: number) => Measures;

const ratio = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

/** Makes a function that measures schools of up to `capacity` fish. With no fish, every measure is 0. */
export function measurer(capacity: number, period: number): Measurer {
  const finder = new GroupFinder(capacity, period);
  return (school, linkDistance) => {
    const whole = shapeOf({ school, period, members: finder.everyone.subarray(0, school.count) });
    const groups = finder.find(school, linkDistance, whole.radius);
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
    };
  };
}
