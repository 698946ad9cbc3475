// The schools that the benchmark times.
import { checkScenario } from '../src/scenario/check.ts';
import { presetFile } from '../src/scenario/presets.ts';
import type { Scenario } from '../src/scenario/scenario.ts';

export type Step = () => void;

/** The side of the box that holds this many fish at 3,000 per 24³. */
export const sideFor = (count: number): number => 24 * Math.cbrt(count / 3000);

const TO_A_MILLION = [1000, 10_000, 100_000, 1_000_000];

/** A start whose size is not given has the model's own density, whatever the count. */
export const SUBJECTS = {
  vicsek: {
    counts: TO_A_MILLION,
    file: (count) => ({ model: 'vicsek', boundary: { kind: 'box', size: sideFor(count) } }),
  },
  'giant-vortex': {
    counts: TO_A_MILLION,
    file: (count) => ({
      ...(presetFile('giant-vortex') as object),
      boundary: { kind: 'tether', radius: 14 * Math.cbrt(count / 10_000) },
    }),
  },
  vortex: { counts: TO_A_MILLION, file: () => ({ model: 'vortex' }) },
  'three-zone': { counts: TO_A_MILLION, file: () => ({ model: 'three-zone' }) },
  'three-zone, sync': { counts: TO_A_MILLION, file: () => ({ model: 'three-zone', update: 'sync' }) },
  voronoi: { counts: [1000, 10_000, 100_000], file: () => ({ model: 'voronoi' }) },
  'optic-flow': {
    counts: [1000, 5000],
    file: (count) => ({ model: 'optic-flow', start: { size: 50 * Math.sqrt(count / 50) } }),
  },
} satisfies Record<string, { counts: number[]; file: (count: number) => object }>;

export type Subject = keyof typeof SUBJECTS;

export const scenarioOf = (subject: Subject, count: number): Scenario =>
  checkScenario({ version: 1, ...SUBJECTS[subject].file(count), count });
