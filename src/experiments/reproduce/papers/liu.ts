import type { Experiment } from '../experiment.ts';
import { type Paper, shows } from '../paper.ts';

const LIVE = { refreshEvery: 10 };

/** For 200 time units, sampled in each. */
function run(count: number, alignment: number, noise: number, [seeds, quickSeeds] = [5, 2]): Experiment {
  const scenario = { model: 'voronoi', count, params: { alignment, noise } };
  const quick = { scenario: { ...scenario, params: { ...scenario.params, ...LIVE } }, seeds: quickSeeds };
  return { scenario, seeds, steps: 20_000, every: 100, last: 50, watch: ['neighboursAhead'], quick };
}

const swarm = run(100, 0.2, 1.8);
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
/** The rules of the preset `bait-ball`. */
const wideBall: Experiment = {
  ...flat,
  scenario: { ...flat.scenario, params: { alignment: 0.5, noise: 0.2, repulsionRange: 0.18, ...LIVE } },
  seeds: 3,
  quick: { seeds: 1 },
};

const AS_SCHOOL = { setting: 'alignment 2.5, noise 0.5', runs: school };
const AS_FLAT = { setting: 'alignment 0.6', runs: flat };
const AS_WIDE_BALL = { setting: 'alignment 0.5, repulsionRange 0.18', runs: wideBall };
const NOT_D1 =
  'The paper gives no recipe for D1, which is 1 for a sphere whatever the count. Our coverage grows with the count, so it is another measure.';

export const liu: Paper = {
  model: 'voronoi',
  method:
    'From random starts, for 200 time units, and 2,000 for the paper’s bait ball. Figures are means over the last 50. ' +
    'Neighbours are found at every step, but at every tenth for the two balls, the phase diagram and the short form.',
  results: [
    {
      claim: '100 fish, alignment 0.2, noise 1.8',
      source: 'Fig. 2a',
      runs: swarm,
      ...shows('swarm'),
      control: AS_SCHOOL,
    },
    {
      claim: '100 fish, alignment 0.6, noise 0.2',
      source: 'Fig. 2b',
      runs: mill,
      figure: { seedsIn: ['mill', 'ball'] },
      paper: { shows: 'mill', inQuarter: true },
      control: AS_SCHOOL,
    },
    {
      claim: '100 fish, alignment 2.5, noise 0.5',
      source: 'Fig. 2c',
      runs: school,
      ...shows('school'),
      control: { setting: 'alignment 0.2, noise 1.8', runs: swarm },
    },
    {
      claim: '400 fish, alignment 0.6, noise 0.2',
      source: 'Fig. 5a',
      runs: flat,
      ...shows('mill'),
      control: AS_WIDE_BALL,
    },
    {
      claim: 'Its coverage (D1)',
      source: 'Fig. 5a',
      runs: flat,
      figure: { mean: 'coverage' },
      paper: { value: 0.283 },
      control: AS_WIDE_BALL,
      incomparable: NOT_D1,
    },
    {
      claim: 'Its radius (D2)',
      source: 'Fig. 5a',
      runs: flat,
      figure: { mean: 'radius' },
      paper: { value: 5.02 },
      control: { setting: 'alignment 0.9', runs: ball },
    },
    {
      claim: '400 fish, alignment 0.9, noise 0.2',
      source: 'Fig. 5b',
      runs: ball,
      ...shows('ball'),
      control: AS_FLAT,
      knownMiss:
        'The mill stays flat. Our ball asks for rotation, and the paper’s has no clear axis, but it is the shape that fails.',
    },
    {
      claim: 'Its coverage (D1)',
      source: 'Fig. 5b',
      runs: ball,
      figure: { mean: 'coverage' },
      paper: { value: 0.585 },
      control: AS_FLAT,
      incomparable: NOT_D1,
    },
    {
      claim: 'Its radius (D2)',
      source: 'Fig. 5b',
      runs: { ...ball, only: 'ball' },
      figure: { mean: 'radius' },
      paper: { value: 4.01 },
      control: AS_FLAT,
    },
    {
      claim: 'Commonest counts of neighbours ahead, in the seeds that mill',
      source: 'Fig. 7b',
      runs: { ...mill, only: 'mill' },
      figure: { commonest: 'ahead' },
      paper: { from: 5, to: 6 },
      control: AS_SCHOOL,
    },
    {
      claim: 'Commonest counts of neighbours ahead, in a school',
      source: 'Fig. 7c',
      runs: school,
      figure: { commonest: 'ahead' },
      paper: { from: 6, to: 7 },
      control: {
        setting: 'the seeds that mill at alignment 0.6, noise 0.2',
        runs: { ...mill, only: 'mill' },
      },
    },
  ],
  checks: [
    {
      claim: '400 fish, alignment 0.5, noise 0.2, repulsionRange 0.18',
      runs: wideBall,
      ...shows('ball'),
      control: { setting: 'alignment 0.6, repulsionRange 0.072', runs: flat },
    },
  ],
  phases: {
    runs: { scenario: { model: 'voronoi', params: LIVE }, seeds: 1, steps: 12_000, every: 100, last: 30 },
    across: { parameter: 'noise', values: [0.2, 0.6, 1, 1.4, 1.8] },
    up: { parameter: 'alignment', values: [0.2, 0.4, 0.6, 0.8, 1, 1.5, 2.5] },
  },
};
