import type { Experiment } from '../experiment.ts';
import { type Paper, shows } from '../paper.ts';

const LIVE = { integrator: 'heun', dt: 0.02 };

/** From the aligned start, for 300 s and on until the outer radius has settled; sampled each second. */
function run(count: number, capacity: number, attraction: number, quickSeconds: number): Experiment {
  const timed = (isLive: boolean, seconds: number): Pick<Experiment, 'scenario' | 'every' | 'steps'> => {
    const every = isLive ? 50 : 200;
    const params = { capacity, attraction, ...(isLive && LIVE) };
    return { scenario: { model: 'vortex', count, params }, every, steps: seconds * every };
  };
  // With a large capacity nearly every fish's timer runs, and four wide looks in each short step take an hour a seed.
  const full = timed(count > 3000 || capacity > 10, 300);
  const quick = { ...timed(true, quickSeconds), settleBy: undefined, seeds: 1, last: 20 };
  return { ...full, settleBy: 3 * full.steps, seeds: 5, last: 50, watch: ['tangentialSpeed'], quick };
}

const torus = run(3000, 3, 7, 200);
const largeTorus = run(10_000, 3, 11, 200);
const ring = run(3000, 3, 4.5, 250);
const largeRing = run(10_000, 3, 7, 250);
// A school has no axis of its own, so its outer radius never settles.
const school = { ...run(3000, 20, 1, 70), settleBy: undefined };
const sizes = [
  ...[350, 1000, 3500].map((count) => run(count, 3, 11, 200)),
  largeTorus,
  run(15_000, 3, 11, 200),
];

const AS_RING = { setting: 'attraction 4.5', runs: ring };

export const ito: Paper = {
  model: 'vortex',
  method:
    'From the aligned start, for 300 s and then until the outer radius has settled. Figures are means over the last 50 s. ' +
    'Up to 3,000 fish take the paper’s rk4 at dt 0.005. Larger schools, the one of capacity 20, the phase diagram and the short form take heun at dt 0.02.',
  results: [
    {
      claim: '3,000 fish, capacity 3, attraction 7',
      source: 'Fig. 1a',
      runs: torus,
      ...shows('torus'),
      control: AS_RING,
    },
    {
      claim: 'Its outer radius',
      source: '§V',
      runs: torus,
      figure: { mean: 'outerRadius' },
      paper: { value: 10 },
      control: AS_RING,
    },
    {
      claim: 'Its inner radius',
      source: '§V',
      runs: torus,
      figure: { mean: 'innerRadius' },
      paper: { value: 0.67 },
      control: AS_RING,
      incomparable:
        'The paper’s recipe is in a supplement that we do not have. Ours is the distance of the one fish nearest to the axis, and other recipes give other figures.',
    },
    {
      claim: 'Its mean tangential speed',
      source: '§III',
      runs: torus,
      figure: { mean: 'tangentialSpeed' },
      paper: { value: 0.45 },
      control: { setting: 'capacity 20, attraction 1', runs: school },
    },
    {
      claim: '3,000 fish, capacity 3, attraction 4.5',
      source: 'Fig. 1d',
      runs: ring,
      ...shows('ring'),
      control: { setting: 'attraction 7', runs: torus },
    },
    {
      claim: '10,000 fish, capacity 3, attraction 11',
      source: 'Fig. 1b',
      runs: largeTorus,
      ...shows('torus'),
      control: { setting: 'attraction 7', runs: largeRing },
    },
    {
      claim: '10,000 fish, capacity 3, attraction 7',
      source: 'Fig. 1e',
      runs: largeRing,
      ...shows('ring'),
      control: { setting: 'attraction 11', runs: largeTorus },
    },
    {
      claim: '10,000 fish, capacity 1, attraction 11',
      source: 'Fig. 1c',
      runs: run(10_000, 1, 11, 200),
      ...shows('ball'),
      control: { setting: 'capacity 3', runs: largeTorus },
    },
    {
      claim: 'Exponent of count against area, 350 to 15,000 fish',
      source: 'Fig. 3',
      runs: sizes,
      figure: { growthWith: 'outerRadius' },
      paper: { value: 1.283 },
      control: { setting: 'attraction 7, with 3,000 and 10,000 fish', runs: [torus, largeRing] },
    },
  ],
  checks: [
    {
      claim: '3,000 fish, capacity 20, attraction 1',
      runs: school,
      ...shows('school'),
      control: { setting: 'capacity 3, attraction 7', runs: torus },
    },
  ],
  phases: {
    runs: {
      scenario: { model: 'vortex', count: 1000, params: LIVE },
      seeds: 1,
      steps: 7500,
      every: 50,
      last: 30,
      quick: { steps: 4000 },
    },
    across: { parameter: 'attraction', values: [1, 2, 4, 7, 11] },
    up: { parameter: 'capacity', values: [1, 2, 3, 6, 10] },
  },
};
