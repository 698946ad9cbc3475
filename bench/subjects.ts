// What the benchmark times. Each subject sets up from its start, and returns its step.
import { checkScenario } from '../src/scenario/check.ts';
import { presetFile } from '../src/scenario/presets.ts';
import { Simulation } from '../src/simulation/simulation.ts';

export type Step = () => void;

/** The side of the box that holds this many fish at 3,000 per 24³. */
export const sideFor = (count: number): number => 24 * Math.cbrt(count / 3000);

function stepOf(file: object): Step {
  const simulation = new Simulation(checkScenario({ version: 1, ...file }));
  return () => simulation.step();
}

export const giantVortex = (count: number): object => ({
  ...(presetFile('giant-vortex') as object),
  count,
  boundary: { kind: 'tether', radius: 14 * Math.cbrt(count / 10_000) },
});

/** A start whose size is not given has the model's own density, whatever the count. */
export const SUBJECTS = {
  vicsek: (count) => stepOf({ model: 'vicsek', count, boundary: { kind: 'box', size: sideFor(count) } }),
  'three-zone': (count) => stepOf({ model: 'three-zone', count }),
  vortex: (count) => stepOf({ model: 'vortex', count }),
  voronoi: (count) => stepOf({ model: 'voronoi', count }),
  'optic-flow': (count) =>
    stepOf({ model: 'optic-flow', count, start: { size: 50 * Math.sqrt(count / 50) } }),
  'giant-vortex': (count) => stepOf(giantVortex(count)),
} satisfies Record<string, (count: number) => Step>;

export type Subject = keyof typeof SUBJECTS;
