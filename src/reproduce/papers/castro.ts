import type { Experiment } from '../experiment.ts';
import { type Paper, shows } from '../paper.ts';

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
const bistable: Experiment = {
  ...run({ attraction: 0.1, alignment: 0.2 }, 8, 3),
  steps: 200_000,
  watch: ['groupEvents'],
  quick: { seeds: 3, steps: 80_000 },
};
const omniscientBistable = run({ attraction: 0.1, alignment: 0.2, perception: 'omniscient' }, 8, 1);
const allRound = run({ attraction: 0.1, alignment: 0.2, blindness: 0 }, 5, 1);
const OPACITY = { mean: 'opacity' };

export const castro: Paper = {
  model: 'optic-flow',
  method:
    'Fifty fish in the plane. Figures are means over t = 4,000 to 5,000. The runs that switch go on to 20,000.',
  claims: [
    { claim: 'Visual, attraction 0.1, alignment 0', runs: visual[0], ...shows('swarm') },
    { claim: 'Visual, attraction 0.06, alignment 0.2', runs: visual[1], ...shows('school') },
    {
      claim: 'Visual, attraction 0.1, alignment 0.04',
      runs: visual[2],
      ...shows('mill'),
      knownMiss: 'Our visual fish need more alignment to mill than the paper’s.',
    },
    { claim: 'Omniscient, attraction 0.1, alignment 0', runs: omniscient[0], ...shows('swarm') },
    { claim: 'Omniscient, attraction 0.06, alignment 0.2', runs: omniscient[1], ...shows('school') },
    {
      claim: 'Omniscient, attraction 0.1, alignment 0.04',
      runs: omniscient[2],
      figure: { seedsIn: ['mill'] },
      paper: { shows: 'mill', inQuarter: true },
    },
    {
      claim: 'Visual, attraction 0.1, alignment 0.2: from mill to school and back',
      runs: bistable,
      figure: { seedsWith: ['switches', 2] },
      paper: { shows: 'switches' },
    },
    {
      claim: 'Greatest opacity of the four settings, visual',
      runs: [...visual, bistable],
      figure: OPACITY,
      paper: { to: 0.7 },
    },
    {
      claim: 'Opacity of visual fish with blindness 0',
      runs: allRound,
      figure: OPACITY,
      paper: { to: 0.7 },
      knownMiss: 'Our fish that see all round pack closer than the paper’s.',
    },
    {
      claim: 'Greatest opacity of the four settings, omniscient',
      runs: [...omniscient, omniscientBistable],
      figure: OPACITY,
      paper: { from: 0.8 },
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
