// What makes a verdict honest: sources, controls, and figures that can fail.
import { expect, test } from 'vitest';
import { PAPERS } from '../../../src/experiments/reproduce/papers/papers.ts';
import { reportOf } from '../../../src/experiments/reproduce/report/report.ts';
import { tallyOf } from '../../../src/experiments/reproduce/report/tally.ts';
import { asJson, asTables } from '../../../src/experiments/reproduce/report/text.ts';
import { plansFor, reproduce } from '../../../src/experiments/reproduce/reproduction.ts';
import { slopeOf } from '../../../src/experiments/reproduce/statistics.ts';
import { runPlan } from '../../../src/experiments/reproduce/trace.ts';
import { judge } from '../../../src/experiments/reproduce/verdict.ts';
import { mean } from '../../support/simulate.ts';

const exactly = (value) => ({ value, error: 0 });
const paperOf = (model) => PAPERS.find((paper) => paper.model === model)!;

test.for([
  [{}, 1, 2, 'agrees'],
  [{ knownMiss: 'Known.' }, 1, 2, 'agrees'],
  [{ knownMiss: 'Known.' }, 2, 2, 'not reproduced (known miss)'],
  [{}, 2, 2, 'not reproduced (new miss)'],
  [{}, NaN, 2, 'not reproduced (new miss)'],
  [{}, 1, 1.05, 'inconclusive (its control did not say no)'],
  [{}, 1, NaN, 'inconclusive (its control did not say no)'],
  [{ incomparable: 'No recipe.' }, 1, 2, 'cannot be compared'],
  [{ incomparable: 'No recipe.' }, 2, 2, 'cannot be compared'],
] as const)('a claim of 1 with %o, ours %d and a control of %d: %s', ([more, ours, control, verdict]) => {
  expect(judge({ paper: { value: 1 }, ...more }, exactly(ours), exactly(control)).verdict).toBe(verdict);
});

test('a test too wide to show agreement says so, and can still miss', () => {
  const claim = { paper: { value: 6.77, error: 1.01 } };
  expect(judge(claim, { value: 8.7, error: 1.9 }, exactly(1))).toEqual({
    verdict: 'cannot be compared',
    reason: expect.stringContaining('from 0.315 to 13.2'),
  });
  expect(judge(claim, exactly(1), exactly(1)).verdict).toBe('not reproduced (new miss)');
  const verdicts = [0.99, 1.01].map(
    (error) => judge({ paper: { value: 10 } }, { value: 10, error }, exactly(1)).verdict,
  );
  expect(verdicts).toEqual(['agrees', 'cannot be compared']);
});

test('a slope through two points has no error, so that it cannot widen a test', () => {
  expect(
    slopeOf([
      [0.1, 0.3],
      [0.7, 1.1],
    ]).error,
  ).toBeNaN();
});

test.for(PAPERS)(
  'each result of $model has a source, and each claim a control in another setting',
  ({ results, checks }) => {
    for (const { source } of results) expect(source).toMatch(/^(§|Fig\. |Table )[\dIV]/);
    const settingsOf = (runs) => [runs].flat().map(({ scenario }) => scenario);
    for (const { runs, control } of [...results, ...checks])
      expect(settingsOf(control.runs)).not.toEqual(settingsOf(runs));
  },
);

test('settings that no paper states are our own checks', () => {
  const own = PAPERS.flatMap(({ checks }) => checks.map(({ claim }) => claim));
  expect(own).toEqual(
    expect.arrayContaining([
      'One coherent flock at radius 2',
      'Polarization under noise 0.4 at every tick',
      'Polarization under noise 3 at every tick',
      '3,000 fish, capacity 20, attraction 1',
    ]),
  );
});

/** A paper's findings where every run is a flat mill with just the figures that Liu et al. print for their ball. */
function withFlatMills() {
  const series = { polarization: [0], rotation: [0.9], aspect: [0.1], radius: [4.01], coverage: [0.585] };
  const ahead = Object.fromEntries(
    [0, 0, 0, 0, 0.1, 0.35, 0.3, 0.25].map((share, n) => [`ahead${n}`, [share]]),
  );
  return reproduce(paperOf('voronoi'), 'full', () => ({
    series: { ...series, ...ahead },
    patterns: ['mill'],
    totals: {},
  }));
}

test('a ball that never formed has no radius, coverage is not D1, and a passing control undoes an agreement', () => {
  const found = withFlatMills();
  const rows = JSON.parse(asJson([found]));
  expect(rows.filter(({ source }) => source === 'Fig. 5b')).toMatchObject([
    { verdict: 'not reproduced (known miss)' },
    { verdict: 'cannot be compared', ours: 0.585, reason: expect.stringContaining('another measure') },
    { verdict: 'cannot be compared', ours: null, reason: expect.stringContaining('No seed ends as a ball') },
  ]);
  expect(rows.find(({ source }) => source === 'Fig. 7b')).toMatchObject({
    ours: 5.5,
    verdict: 'inconclusive (its control did not say no)',
    control: { ours: 5.5, saysNo: false },
  });
  expect(tallyOf([found])).toEqual([
    '0 of 11 results of the papers agree. Not reproduced: 5. Cannot be compared: 6.',
    '0 of 1 checks of our own hold.',
    'New misses: 5. Inconclusive: 3.',
  ]);
  expect(asTables(found)).toMatch(/\[Fig\. 7b\].*inconclusive.*yes: 5 and 6, with alignment 2\.5/);
  expect(reportOf([found], 'full')).toMatch(/Fig\. 7b[^]*?yes<\/span>: 5 and 6<small>alignment 2\.5/);
});

test('“always” is broken by one step of one seed', () => {
  const paper = paperOf('three-zone');
  const always = { ...paper, results: paper.results.filter(({ figure }) => 'extreme' in figure), checks: [] };
  const verdictsWith = (oddOne) =>
    reproduce(always, 'full', ({ scenario }) => {
      const isEven = Object(scenario.params).repulsionRadius === 0.2;
      const even = scenario.seed === 77 ? oddOne : [0.95, 0.1];
      const [leastRotation, greatestPolarization] = isEven ? even : [0.5, 0.5];
      return { series: {}, patterns: [], totals: { leastRotation, greatestPolarization } };
    }).results.map(({ verdict }) => verdict);
  expect(verdictsWith([0.919, 0.1])).toEqual(['not reproduced (known miss)', 'agrees']);
  expect(verdictsWith([0.95, 0.181])).toEqual(['agrees', 'not reproduced (known miss)']);
});

test('the extremes are those of every step', () => {
  const plan = { scenario: { model: 'three-zone', count: 30 }, steps: 200 };
  const { series } = runPlan({ ...plan, every: 1 });
  expect(runPlan({ ...plan, every: 100, watch: ['extremes'] }).totals).toEqual({
    leastRotation: expect.closeTo(Math.min(...series.rotation), 5),
    greatestPolarization: expect.closeTo(Math.max(...series.polarization), 5),
  });
});

test('neighbours ahead are counted for each fish', () => {
  // A tetrahedron that heads along x: the fish have 3, 2, 1 and 0 others ahead.
  const position = [
    [0, 0, 0],
    [2, 5, 0],
    [4, 0, 5],
    [6, -5, -5],
  ];
  const start = { kind: 'fish', position, velocity: position.map(() => [1, 0, 0]) };
  const { series } = runPlan({
    scenario: { model: 'voronoi', start },
    steps: 1,
    every: 1,
    watch: ['neighboursAhead'],
  });
  expect([0, 1, 2, 3, 4].map((n) => mean(series[`ahead${n}`]))).toEqual([0.25, 0.25, 0.25, 0.25, 0]);
});

test('a trace keeps a fixed list of measures, so that a new measure spoils no kept run', () => {
  const { series } = runPlan({ scenario: { model: 'optic-flow' }, steps: 1, every: 1 });
  expect(Object.keys(series).join(' ')).toBe(
    't polarization rotation radius aspect outerRadius innerRadius groups largestGroup tilt inertiaRatio opacity',
  );
});

test('the controls are among the runs that are made', () => {
  const wanted = new Set<string>();
  const paper = paperOf('vicsek');
  reproduce(paper, 'quick', (plan) => {
    wanted.add(JSON.stringify(plan));
    return { series: {}, patterns: [], totals: {} };
  });
  expect(new Set(plansFor([paper], 'quick').map((plan) => JSON.stringify(plan)))).toEqual(wanted);
});
