import type { Experiment } from '../experiment.ts';
import { type Paper, shows } from '../paper.ts';

function run(params: object, steps: number, more: Partial<Experiment> = {}): Experiment {
  return {
    scenario: { model: 'vicsek', params },
    seeds: 10,
    steps,
    every: 100,
    last: 20,
    quick: { seeds: 3 },
    ...more,
  };
}

const flocks = run({ noise: 0.4 }, 6000, { watch: ['groupEvents'], seeds: 40, quick: { seeds: 10 } });
const kicked = (noise: number): Experiment =>
  run({ radius: 2, cohesion: 0.05, noiseInterval: 1, noise }, 6000);
const walled = run({}, 6000, {
  scenario: { model: 'vicsek', params: { cohesion: 1, wallStrength: 0.3 }, boundary: { size: 10 } },
  seeds: 5,
  quick: { seeds: 1 },
});
/** At least one, in any of the runs. */
const SOME = { from: 0.01, words: 'some' };

export const costa: Paper = {
  model: 'vicsek',
  method:
    'The report gives no figures, so the bounds are our reading of its words. Figures are means over the last 2,000 ticks.',
  claims: [
    { claim: 'One coherent flock at radius 2', runs: run({ radius: 2 }, 12_000), ...shows('school') },
    { claim: 'Several flocks at noise 0.4', runs: flocks, ...shows('split') },
    {
      claim: 'Merges in the second half of a run',
      runs: flocks,
      figure: { total: 'lateMerges' },
      paper: SOME,
    },
    {
      claim: 'Splits in the second half of a run',
      runs: flocks,
      figure: { total: 'lateSplits' },
      paper: SOME,
    },
    {
      claim: 'Polarization under noise 0.4 at every tick',
      runs: kicked(0.4),
      figure: { mean: 'polarization' },
      paper: { from: 0.65, words: 'order' },
    },
    {
      claim: 'Polarization under noise 3 at every tick',
      runs: kicked(3),
      figure: { mean: 'polarization' },
      paper: { to: 0.35, words: 'disorder' },
    },
    {
      claim: 'A toroidal vortex under strong cohesion, near walls',
      runs: walled,
      ...shows('mill'),
      knownMiss: 'Strong cohesion gives compact flocks, and no rotation, in every setting that we tried.',
    },
  ],
  phases: {
    runs: {
      scenario: { model: 'vicsek', params: { cohesion: 0.05, noiseInterval: 1 } },
      seeds: 1,
      steps: 4000,
      every: 100,
      last: 10,
    },
    across: { parameter: 'noise', values: [0, 0.25, 0.5, 0.75, 1, 2, 3] },
    up: { parameter: 'radius', values: [0.8, 1.2, 2, 2.5, 3] },
  },
};
