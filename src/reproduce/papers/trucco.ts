import type { Experiment } from '../experiment.ts';
import type { Claim, Figure, Paper, Statement } from '../paper.ts';

function run(more: object, seeds: number, quickSeeds: number): Experiment {
  const scenario = { model: 'three-zone', ...more };
  return {
    scenario,
    seeds,
    steps: 2500,
    every: 10,
    watch: ['counterRotations'],
    quick: { seeds: quickSeeds },
  };
}

const even = { repulsionRadius: 0.2, maxTurnRate: 20 };
const table1 = run({}, 100, 40);
const table2 = run(
  { params: { repulsionRadius: 0, orientationRadius: 0, fieldOfView: 290, maxTurnRate: 65 } },
  100,
  30,
);
const cylinder = run({ params: even, start: { kind: 'cylinder', radius: 10, height: 4 } }, 30, 4);
const scattered = run({ params: even }, 100, 16);
const few = run({ count: 25, start: { radius: 10 } }, 100, 30);
const [narrow, allRound] = [180, 360].map((fieldOfView) => run({ params: { fieldOfView } }, 50, 12));

const MILLING: Figure = { timeIn: 'mill' };
const RADIUS: Figure = { ratio: ['radius', 'millingSteps'] };
const PERIOD: Figure = { ratio: ['period', 'periodSteps'] };
const RATE: Figure = { ratio: ['counterRotations', 'millingMinutes'] };
const each = (total: string): Figure => ({ ratio: [total, 'counterRotations'] });
const share = (total: string): Figure => ({ ratio: [total, 'counterRotations'], percent: true });
const NEGLIGIBLE: Statement = { to: 10, words: 'negligible' };
const FEWER_PASSES =
  'Fewer of our counter-rotations pass the centre. The paper leaves open how it drops fish that stay reversed.';

type Row = readonly [claim: string, figure: Figure, paper: Statement, knownMiss?: string];

const rows = (setting: string, runs: Experiment, ...list: Row[]): Claim[] =>
  list.map(([claim, figure, paper, knownMiss]) => ({
    claim: `${setting}: ${claim}`,
    runs,
    figure,
    paper,
    knownMiss,
  }));

export const trucco: Paper = {
  model: 'three-zone',
  method: 'Runs of 2,500 steps. Radius, period and counter-rotations count the milling steps only.',
  claims: [
    ...rows(
      'Table 1',
      table1,
      ['mill, % of time', MILLING, { value: 66 }],
      ['swarm, % of time', { timeIn: 'swarm' }, { value: 8 }],
      ['transitional, % of time', { timeIn: 'transitional' }, { value: 26 }],
      ['radius', RADIUS, { value: 5.773 }],
      ['period', PERIOD, { value: 16.31 }],
      ['counter-rotations a minute', RATE, { value: 1.19, error: 0.07 }],
      ['their length in turns', each('turns'), { value: 0.4 }],
      ['polarization during them', each('polarization'), { value: 0.26 }],
      ['rotation during them', each('rotation'), { value: 0.73 }],
      ['% that start near the centre (P1)', share('startsAtCentre'), { value: 91.7 }],
      ['% that end near the centre (P2)', share('endsAtCentre'), { value: 92.9 }],
      ['% with telling repulsions (P3)', share('pushed'), { value: 63.7 }],
    ),
    ...rows(
      'Table 2',
      table2,
      ['mill, % of time', MILLING, { value: 35, error: 3.4 }],
      ['radius', RADIUS, { value: 2.67, error: 0.02 }],
      ['period', PERIOD, { value: 6.28, error: 0.02 }],
      ['counter-rotations a minute', RATE, { value: 6.77, error: 1.01 }],
      ['their length in turns', each('turns'), { value: 1.95, error: 0.35 }],
      ['% that start near the centre (P1)', share('startsAtCentre'), { value: 62.2 }, FEWER_PASSES],
      ['% that end near the centre (P2)', share('endsAtCentre'), { value: 60.9 }, FEWER_PASSES],
    ),
    ...rows(
      'Cylinder start',
      cylinder,
      ['rotation', { mean: 'rotation' }, { from: 0.92 }],
      ['polarization', { mean: 'polarization' }, { to: 0.18 }],
      ['counter-rotations a run', { total: 'counterRotations' }, { to: 0, words: 'none' }],
    ),
    ...rows(
      'The same rules from a random start',
      scattered,
      ['mill, % of time', MILLING, { value: 60.4 }],
      ['counter-rotations a minute', RATE, { value: 2.98, error: 0.3 }],
    ),
    ...rows('25 fish', few, ['school, % of time', { timeIn: 'school' }, { from: 50, words: 'mostly' }]),
    ...rows(
      'Field of view 180°',
      narrow,
      ['school, % of time', { timeIn: 'school' }, { value: 35 }],
      ['mill, % of time', MILLING, { to: 1, words: 'never' }],
    ),
    ...rows(
      'Field of view 360°',
      allRound,
      ['school, % of time', { timeIn: 'school' }, NEGLIGIBLE],
      ['mill, % of time', MILLING, NEGLIGIBLE],
    ),
  ],
  phases: {
    runs: { scenario: { model: 'three-zone' }, seeds: 1, steps: 2500, every: 10, last: 100 },
    across: { parameter: 'orientationRadius', values: [1, 2, 3, 3.5, 4, 5, 6, 7, 9] },
    up: { parameter: 'fieldOfView', values: [180, 210, 240, 255, 270, 285, 300, 330, 360] },
  },
};
