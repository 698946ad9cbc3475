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

const WATCHED = { watch: ['groupEvents'], seeds: 20, quick: { seeds: 4 } } as const;
const flocks = run({ noise: 0.4 }, 6000, WATCHED);
const calmFlocks = run({ noise: 0 }, 6000, WATCHED);
const coherent = run({ radius: 2 }, 12_000);
/** A scattered start leaves several flocks with or without noise. Only a start as one flock can show a split. */
const oneFlock = (noise: number, seeds: number): Experiment =>
  run({}, 6000, {
    scenario: {
      model: 'vicsek',
      params: { noise },
      start: { kind: 'sphere', radius: 2, headings: 'aligned' },
    },
    seeds,
    quick: { seeds: 1 },
  });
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
  results: [
    {
      claim: 'A toroidal vortex under strong cohesion, near walls',
      source: '§4.1',
      runs: walled,
      ...shows('mill'),
      control: { setting: 'the usual cohesion and walls', runs: calmFlocks },
      knownMiss: 'Strong cohesion gives compact flocks, and no rotation, in every setting that we tried.',
    },
    {
      claim: 'One flock splits at noise 0.4',
      source: '§4.2',
      runs: oneFlock(0.4, 10),
      ...shows('split'),
      control: { setting: 'noise 0', runs: oneFlock(0, 5) },
      knownMiss:
        'A flock that starts whole stays whole. The several flocks that a scattered start leaves form with no noise too.',
    },
    {
      claim: 'Merges in the second half of a run',
      source: '§4.2',
      runs: flocks,
      figure: { total: 'lateMerges' },
      paper: SOME,
      control: { setting: 'noise 0', runs: calmFlocks },
      incomparable:
        'The report’s flocks merge again after noise has split them. Ours are left from the scattered start, and merge with no noise too.',
    },
  ],
  checks: [
    {
      claim: 'One coherent flock at radius 2',
      runs: coherent,
      ...shows('school'),
      control: { setting: 'noise 3 at every tick', runs: kicked(3) },
    },
    {
      claim: 'Several flocks at radius 0.8, with no noise',
      runs: calmFlocks,
      ...shows('split'),
      control: { setting: 'radius 2', runs: run({ radius: 2 }, 6000, { seeds: 5 }) },
    },
    {
      claim: 'Polarization under noise 0.4 at every tick',
      runs: kicked(0.4),
      figure: { mean: 'polarization' },
      paper: { from: 0.65, words: 'order' },
      control: { setting: 'noise 3', runs: kicked(3) },
    },
    {
      claim: 'Polarization under noise 3 at every tick',
      runs: kicked(3),
      figure: { mean: 'polarization' },
      paper: { to: 0.35, words: 'disorder' },
      control: { setting: 'noise 0.4', runs: kicked(0.4) },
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
