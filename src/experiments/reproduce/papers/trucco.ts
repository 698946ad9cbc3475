import type { Experiment } from '../experiment.ts';
import type { Claim, Control, Figure, Paper, Result, Statement } from '../paper.ts';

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
const fromCylinder = (params: object, seeds: number, quickSeeds: number): Experiment => ({
  ...run({ params, start: { kind: 'cylinder', radius: 10, height: 4 } }, seeds, quickSeeds),
  watch: ['counterRotations', 'extremes'],
});
const cylinder = fromCylinder(even, 100, 4);
const scattered = run({ params: even }, 100, 16);
const few = run({ count: 25, start: { radius: 10 } }, 100, 30);
const narrow = run({ params: { fieldOfView: 180 } }, 150, 12);
const allRound = run({ params: { fieldOfView: 360 } }, 50, 12);

const TABLE_1: Control = { setting: 'Table 1', runs: table1 };
const TABLE_2: Control = { setting: 'Table 2', runs: table2 };
const ALL_ROUND: Control = { setting: 'field of view 360°', runs: allRound };
/** The swarm of Table 1 is its start, which lasts as long at other fields of view. This setting stays a swarm. */
const SWARM: Control = {
  setting: 'orientationRadius 1',
  runs: run({ params: { orientationRadius: 1 } }, 10, 3),
};
const CYLINDER: Control = { setting: 'the cylinder start of §3.6', runs: cylinder };
const UNEVEN: Control = { setting: 'the rules of Table 1', runs: fromCylinder({}, 10, 2) };
/** Counter-rotations in a mill that stays even. In most mills they come with the same polarization and rotation. */
const EVEN_MILL: Control = {
  setting: 'a cylinder start, repulsionRadius 0.7, maxTurnRate 20',
  runs: fromCylinder({ repulsionRadius: 0.7, maxTurnRate: 20 }, 10, 4),
};

const MILLING: Figure = { timeIn: 'mill' };
const RADIUS: Figure = { ratio: ['radius', 'millingSteps'] };
const PERIOD: Figure = { ratio: ['period', 'periodSteps'] };
const RATE: Figure = { ratio: ['counterRotations', 'millingMinutes'] };
const each = (total: string): Figure => ({ ratio: [total, 'counterRotations'] });
const share = (total: string): Figure => ({ ratio: [total, 'counterRotations'], percent: true });
const NEGLIGIBLE: Statement = { to: 10, words: 'negligible' };
const FEWER_PASSES =
  'Fewer of our counter-rotations pass the centre. The paper leaves open how it drops fish that stay reversed.';
const NOT_ALWAYS =
  'The paper says always, in all of 100 runs. Our mean keeps the bound, and some seeds break it for a while.';

type Row = readonly [claim: string, figure: Figure, paper: Statement, control: Control, knownMiss?: string];

const rows = (setting: string, runs: Experiment, ...list: Row[]): Claim[] =>
  list.map(([claim, figure, paper, control, knownMiss]) => ({
    claim: `${setting}: ${claim}`,
    runs,
    figure,
    paper,
    control,
    knownMiss,
  }));

const stated = (source: string, ...setting: Parameters<typeof rows>): Result[] =>
  rows(...setting).map((claim) => ({ ...claim, source }));

export const trucco: Paper = {
  model: 'three-zone',
  method:
    'Runs of 2,500 steps. Tables 1 and 2 of the paper are its two settings: all three zones, and attraction alone. ' +
    'Radius, period and counter-rotations count the milling steps only.',
  results: [
    ...stated(
      '§3.3',
      'Table 1',
      table1,
      ['mill, % of time', MILLING, { value: 66 }, ALL_ROUND],
      ['swarm, % of time', { timeIn: 'swarm' }, { value: 8 }, SWARM],
      ['transitional, % of time', { timeIn: 'transitional' }, { value: 26 }, CYLINDER],
      ['radius', RADIUS, { value: 5.773 }, TABLE_2],
      ['period', PERIOD, { value: 16.31 }, TABLE_2],
    ),
    ...stated(
      'Table 3',
      'Table 1',
      table1,
      ['counter-rotations a minute', RATE, { value: 1.19, error: 0.07 }, CYLINDER],
      ['their length in turns', each('turns'), { value: 0.4 }, TABLE_2],
      ['polarization during them', each('polarization'), { value: 0.26 }, EVEN_MILL],
      ['rotation during them', each('rotation'), { value: 0.73 }, EVEN_MILL],
      ['% that start near the centre (P1)', share('startsAtCentre'), { value: 91.7 }, TABLE_2],
      ['% that end near the centre (P2)', share('endsAtCentre'), { value: 92.9 }, TABLE_2],
      ['% with telling repulsions (P3)', share('pushed'), { value: 63.7 }, TABLE_2],
    ),
    ...stated(
      '§3.5',
      'Table 2',
      table2,
      ['mill, % of time', MILLING, { value: 35, error: 3.4 }, TABLE_1],
      ['radius', RADIUS, { value: 2.67, error: 0.02 }, TABLE_1],
      ['period', PERIOD, { value: 6.28, error: 0.02 }, TABLE_1],
    ),
    ...stated(
      'Table 4',
      'Table 2',
      table2,
      ['counter-rotations a minute', RATE, { value: 6.77, error: 1.01 }, TABLE_1],
      ['their length in turns', each('turns'), { value: 1.95, error: 0.35 }, TABLE_1],
      ['% that start near the centre (P1)', share('startsAtCentre'), { value: 62.2 }, TABLE_1, FEWER_PASSES],
      ['% that end near the centre (P2)', share('endsAtCentre'), { value: 60.9 }, TABLE_1, FEWER_PASSES],
    ),
    ...stated(
      '§3.6',
      'Cylinder start',
      cylinder,
      [
        'least rotation at any step',
        { extreme: 'least', of: 'leastRotation' },
        { from: 0.92 },
        UNEVEN,
        NOT_ALWAYS,
      ],
      [
        'greatest polarization at any step',
        { extreme: 'greatest', of: 'greatestPolarization' },
        { to: 0.18 },
        UNEVEN,
        NOT_ALWAYS,
      ],
      [
        'counter-rotations a run',
        { total: 'counterRotations' },
        { to: 0, words: 'none' },
        { setting: 'a random start', runs: scattered },
      ],
    ),
    ...stated(
      '§3.6',
      'The same rules from a random start',
      scattered,
      ['mill, % of time', MILLING, { value: 60.4 }, CYLINDER],
      ['counter-rotations a minute', RATE, { value: 2.98, error: 0.3 }, CYLINDER],
    ),
    ...stated('Fig. 7a', '25 fish', few, [
      'school, % of time',
      { timeIn: 'school' },
      { from: 50, words: 'mostly' },
      { setting: '100 fish', runs: table1 },
    ]),
    ...stated(
      '§3.4',
      'Field of view 180°',
      narrow,
      [
        'school, % of time',
        { timeIn: 'school' },
        { value: 35 },
        TABLE_1,
        'Our fish school for longer. The paper gives a rough figure, with no error or number of runs.',
      ],
      [
        'mill, % of time',
        MILLING,
        { to: 0, words: 'never' },
        TABLE_1,
        'A few of our seeds pass through a mill for a few seconds.',
      ],
    ),
    ...stated(
      '§3.4',
      'Field of view 360°',
      allRound,
      [
        'school, % of time',
        { timeIn: 'school' },
        NEGLIGIBLE,
        { setting: 'field of view 180°', runs: narrow },
      ],
      ['mill, % of time', MILLING, NEGLIGIBLE, TABLE_1],
    ),
  ],
  checks: rows(
    'Cylinder start',
    cylinder,
    ['rotation', { mean: 'rotation' }, { from: 0.92, words: 'on average' }, UNEVEN],
    ['polarization', { mean: 'polarization' }, { to: 0.18, words: 'on average' }, UNEVEN],
  ),
  phases: {
    runs: { scenario: { model: 'three-zone' }, seeds: 1, steps: 2500, every: 10, last: 100 },
    across: { parameter: 'orientationRadius', values: [1, 2, 3, 3.5, 4, 5, 6, 7, 9] },
    up: { parameter: 'fieldOfView', values: [180, 210, 240, 255, 270, 285, 300, 330, 360] },
  },
};
