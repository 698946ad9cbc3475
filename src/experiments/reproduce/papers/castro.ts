import type { Experiment } from '../experiment.ts';
import { type Control, type Paper, shows } from '../paper.ts';

/** To t = 5,000, sampled every 10. */
function run(params: object, seeds: number, quickSeeds: number): Experiment {
  const quick = { seeds: quickSeeds, steps: 20_000, last: 50 };
  return { scenario: { model: 'optic-flow', params }, seeds, steps: 50_000, every: 100, last: 100, quick };
}

const SETTINGS = [0, 0.2, 0.04].map((alignment) => ({
  attraction: alignment === 0.2 ? 0.06 : 0.1,
  alignment,
}));
const visual = SETTINGS.map((params, n) => run(params, n === 0 ? 10 : 20, 3));
const omniscient = SETTINGS.map((params, n) =>
  run({ ...params, perception: 'omniscient' }, 20, n === 2 ? 8 : 3),
);
const watched = (params: object, seeds: number, quickSeeds: number): Experiment => ({
  ...run(params, seeds, quickSeeds),
  steps: 200_000,
  watch: ['groupEvents'],
  quick: { seeds: quickSeeds, steps: 80_000 },
});
const bistable = watched({ attraction: 0.1, alignment: 0.2 }, 8, 3);
const omniscientBistable = run({ attraction: 0.1, alignment: 0.2, perception: 'omniscient' }, 8, 1);
const ALL_ROUND = { attraction: 0.1, alignment: 0.2, blindness: 0 };
const allRound = run(ALL_ROUND, 5, 1);
const unclamped = (params: object, seeds: number, quickSeeds: number): Experiment =>
  run({ ...params, clampDistance: false }, seeds, quickSeeds);
const OPACITY = { mean: 'opacity' };

const asSwarm = ([runs]: Experiment[]): Control => ({ setting: 'attraction 0.1, alignment 0', runs });
const asSchool = ([, runs]: Experiment[]): Control => ({ setting: 'attraction 0.06, alignment 0.2', runs });
const OMNISCIENT = '§III, Fig. 3d';

export const castro: Paper = {
  model: 'optic-flow',
  method:
    'Fifty fish in the plane. Figures are means over t = 4,000 to 5,000. The runs that switch go on to 20,000. ' +
    'The paper’s results are all tested with the default rule, which clamps the distance. Our own checks repeat three with the paper’s distance.',
  results: [
    {
      claim: 'Visual, attraction 0.1, alignment 0',
      source: 'Fig. 2a',
      runs: visual[0],
      ...shows('swarm'),
      control: asSchool(visual),
    },
    {
      claim: 'Visual, attraction 0.06, alignment 0.2',
      source: 'Fig. 2b',
      runs: visual[1],
      ...shows('school'),
      control: asSwarm(visual),
    },
    {
      claim: 'Visual, attraction 0.1, alignment 0.04',
      source: 'Fig. 2c',
      runs: visual[2],
      ...shows('mill'),
      control: asSwarm(visual),
      knownMiss: 'Our visual fish need more alignment to mill than the paper’s.',
    },
    {
      claim: 'Omniscient, attraction 0.1, alignment 0',
      source: OMNISCIENT,
      runs: omniscient[0],
      ...shows('swarm'),
      control: asSchool(omniscient),
    },
    {
      claim: 'Omniscient, attraction 0.06, alignment 0.2',
      source: OMNISCIENT,
      runs: omniscient[1],
      ...shows('school'),
      control: asSwarm(omniscient),
    },
    {
      claim: 'Omniscient, attraction 0.1, alignment 0.04',
      source: OMNISCIENT,
      runs: omniscient[2],
      figure: { seedsIn: ['mill'] },
      paper: { shows: 'mill', inQuarter: true },
      control: asSwarm(omniscient),
    },
    {
      claim: 'Visual, attraction 0.1, alignment 0.2: from mill to school and back',
      source: 'Fig. 4',
      runs: bistable,
      figure: { seedsWith: ['switches', 2] },
      paper: { shows: 'switches' },
      control: { setting: 'attraction 0.02', runs: watched({ attraction: 0.02, alignment: 0.2 }, 3, 1) },
    },
    {
      claim: 'Greatest opacity of the four settings, visual',
      source: '§IV',
      runs: [...visual, bistable],
      figure: OPACITY,
      paper: { to: 0.7 },
      control: { setting: 'omniscient fish', runs: [...omniscient, omniscientBistable] },
    },
    {
      claim: 'Opacity of visual fish with blindness 0',
      source: '§IV',
      runs: allRound,
      figure: OPACITY,
      paper: { to: 0.7 },
      control: { setting: 'omniscient fish', runs: run({ ...ALL_ROUND, perception: 'omniscient' }, 5, 1) },
      knownMiss:
        'It comes from our clamp on the distance. With clampDistance false the bound holds: see our own checks.',
    },
    {
      claim: 'Greatest opacity of the four settings, omniscient',
      source: '§IV',
      runs: [...omniscient, omniscientBistable],
      figure: OPACITY,
      paper: { from: 0.8 },
      control: { setting: 'visual fish', runs: [...visual, bistable] },
    },
  ],
  checks: [
    {
      claim: 'With the paper’s distance: opacity with blindness 0',
      runs: unclamped(ALL_ROUND, 5, 1),
      figure: OPACITY,
      paper: { to: 0.7 },
      control: { setting: 'clampDistance true', runs: allRound },
    },
    {
      claim: 'With the paper’s distance: attraction 0.06, alignment 0.2',
      runs: unclamped(SETTINGS[1], 10, 3),
      ...shows('school'),
      control: asSwarm([unclamped(SETTINGS[0], 3, 1)]),
      knownMiss: 'Only half the seeds end as a school. So the agreement with Fig. 2b rests on our clamp.',
    },
    {
      claim: 'With the paper’s distance: attraction 0.1, alignment 0.04',
      runs: unclamped(SETTINGS[2], 10, 1),
      ...shows('mill'),
      control: asSwarm([unclamped(SETTINGS[0], 3, 1)]),
      knownMiss: 'So the clamp is not why the paper’s visual mill is missed.',
    },
  ],
  phases: {
    runs: {
      scenario: { model: 'optic-flow' },
      seeds: 1,
      steps: 20_000,
      every: 100,
      last: 50,
      quick: { steps: 10_000 },
    },
    across: { parameter: 'attraction', values: [0.02, 0.04, 0.06, 0.1, 0.2] },
    up: { parameter: 'alignment', values: [0, 0.04, 0.1, 0.2, 0.3] },
  },
};
