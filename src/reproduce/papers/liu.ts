import type { Experiment } from '../experiment.ts';
import { type Paper, shows } from '../paper.ts';

const LIVE = { refreshEvery: 10 };

/** For 200 time units, sampled in each. */
function run(count: number, alignment: number, noise: number, [seeds, quickSeeds] = [5, 2]): Experiment {
  const scenario = { model: 'voronoi', count, params: { alignment, noise } };
  const quick = { scenario: { ...scenario, params: { ...scenario.params, ...LIVE } }, seeds: quickSeeds };
  return { scenario, seeds, steps: 20_000, every: 100, last: 50, watch: ['neighboursAhead'], quick };
}

const mill = run(100, 0.6, 0.2, [20, 8]);
const school = run(100, 2.5, 0.5);
const flat = run(400, 0.6, 0.2);
const shortBall = run(400, 0.9, 0.2, [5, 1]);
const ball = {
  ...shortBall,
  scenario: shortBall.quick!.scenario!,
  steps: 200_000,
  quick: { seeds: 1, steps: 20_000 },
};
const STAYS_FLAT =
  'At these parameters the mill stays flat. More noise thickens it, and a wider repulsion with less alignment makes a ball.';

export const liu: Paper = {
  model: 'voronoi',
  method:
    'From random starts, for 200 time units, and 2,000 for the bait ball. Figures are means over the last 50. ' +
    'Neighbours are found at every step, but at every tenth for the bait ball, the phase diagram and the short form.',
  claims: [
    { claim: '100 fish, alignment 0.2, noise 1.8', runs: run(100, 0.2, 1.8), ...shows('swarm') },
    {
      claim: '100 fish, alignment 0.6, noise 0.2',
      runs: mill,
      figure: { seedsIn: ['mill', 'ball'] },
      paper: { shows: 'mill', inQuarter: true },
    },
    { claim: '100 fish, alignment 2.5, noise 0.5', runs: school, ...shows('school') },
    { claim: '400 fish, alignment 0.6, noise 0.2', runs: flat, ...shows('mill') },
    { claim: 'Its coverage (D1)', runs: flat, figure: { mean: 'coverage' }, paper: { value: 0.283 } },
    { claim: 'Its radius (D2)', runs: flat, figure: { mean: 'radius' }, paper: { value: 5.02 } },
    { claim: '400 fish, alignment 0.9, noise 0.2', runs: ball, ...shows('ball'), knownMiss: STAYS_FLAT },
    {
      claim: 'Its coverage (D1)',
      runs: ball,
      figure: { mean: 'coverage' },
      paper: { value: 0.585 },
      knownMiss: STAYS_FLAT,
    },
    { claim: 'Its radius (D2)', runs: ball, figure: { mean: 'radius' }, paper: { value: 4.01 } },
    {
      claim: 'Neighbours ahead, in the seeds that mill',
      runs: { ...mill, only: 'mill' },
      figure: { mean: 'neighboursAhead' },
      paper: { from: 5, to: 6 },
      knownMiss: 'Our fish have as many neighbours ahead in a mill as in a school.',
    },
    {
      claim: 'Neighbours ahead, in a school',
      runs: school,
      figure: { mean: 'neighboursAhead' },
      paper: { from: 6, to: 7 },
    },
  ],
  phases: {
    runs: { scenario: { model: 'voronoi', params: LIVE }, seeds: 1, steps: 12_000, every: 100, last: 30 },
    across: { parameter: 'noise', values: [0.2, 0.6, 1, 1.4, 1.8] },
    up: { parameter: 'alignment', values: [0.2, 0.4, 0.6, 0.8, 1, 1.5, 2.5] },
  },
};
