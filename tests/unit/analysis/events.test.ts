import { expect, test } from 'vitest';
import { CounterRotations } from '../../../src/analysis/events/counter-rotations.ts';
import { countMerges } from '../../../src/analysis/events/flocks.ts';
import { Switches } from '../../../src/analysis/events/switches.ts';
import { emptyFishArrays } from '../../../src/analysis/measures/fish-arrays.ts';
import { workspace } from '../../support/command.ts';
import { range } from '../../support/simulate.ts';

const never = (_step: number) => false;
const during =
  (...spans) =>
  (step: number) =>
    spans.some(([first, last]) => step >= first && step <= last);

/** Forty fish go round in 100 steps. Fish 0 does what it is told, at the steps given. */
function watchMill({ reverses = never, visitsCentre = never, isPushedBack = never }) {
  const school = { ...emptyFishArrays(40), count: 40 };
  const detector = new CounterRotations(40, 0);
  for (const step of range(400)) {
    const repulsions = new Float32Array(120);
    for (const fish of range(40)) {
      const angle = 2 * Math.PI * (fish / 40 + step / 100);
      const [radius, way] = fish > 0 ? [5, 1] : [visitsCentre(step) ? 1 : 5, reverses(step) ? -1 : 1];
      school.position.set([radius * Math.cos(angle), radius * Math.sin(angle), 0], 3 * fish);
      school.heading.set([-way * Math.sin(angle), way * Math.cos(angle), 0], 3 * fish);
      if (fish === 0 && isPushedBack(step)) repulsions.set([Math.sin(angle), -Math.cos(angle), 0]);
    }
    detector.observe(school, repulsions);
  }
  return { found: detector.finish(), ...detector.milling };
}

test('an even mill has its radius and period, and no counter-rotation', () => {
  const { found, steps, radius, period, periodSteps } = watchMill({});
  expect({ found, steps, radius: radius / steps, period: period / periodSteps }).toEqual({
    found: [],
    steps: 400,
    radius: expect.closeTo(5, 4),
    period: expect.closeTo(100, 3),
  });
});

test.for([
  ['29 steps are too few', [[100, 128]], []],
  ['30 steps are enough', [[100, 129]], [[100, 129]]],
  [
    'a gap of 10 is bridged',
    [
      [100, 114],
      [125, 139],
    ],
    [[100, 139]],
  ],
  [
    'a gap of 11 is not',
    [
      [100, 134],
      [146, 180],
    ],
    [
      [100, 134],
      [146, 180],
    ],
  ],
  ['one that the end cuts short counts', [[360, 399]], [[360, 399]]],
  ['a fish that stays reversed does not', [[10, 390]], []],
] as const)('%s', ([, spans, expected]) => {
  expect(watchMill({ reverses: during(...spans) }).found.map(({ first, last }) => [first, last])).toEqual(
    expected,
  );
});

test('passes near the centre count within 50 steps, and so do repulsions between the pass and the start', () => {
  const reverses = during([100, 140]);
  const [inTime] = watchMill({
    reverses,
    visitsCentre: during([50, 50], [190, 190]),
    isPushedBack: during([60, 61]),
  }).found;
  expect(inTime).toMatchObject({
    fish: 0,
    startsAtCentre: true,
    endsAtCentre: true,
    isPushed: true,
    polarization: expect.closeTo(0.05, 3),
    rotation: expect.closeTo(0.95, 3),
  });
  const [tooFar] = watchMill({
    reverses,
    visitsCentre: during([49, 49], [191, 191]),
    isPushedBack: during([40, 45]),
  }).found;
  expect(tooFar).toMatchObject({ startsAtCentre: false, endsAtCentre: false, isPushed: false });
});

test('flocks merge and split, and strays do neither', () => {
  const labels = (...sizes) => Int32Array.from(sizes.flatMap((size, label) => range(size).map(() => label)));
  const both = (before, after) => [countMerges(before, after), countMerges(after, before)];
  expect(both(labels(10, 10, 10), labels(30))).toEqual([2, 0]);
  expect(both(labels(20, 10), labels(12, 8, 10))).toEqual([0, 1]);
  expect(both(labels(20, 10), labels(18, 12))).toEqual([0, 0]);
  expect(both(labels(28, 2), labels(30))).toEqual([0, 0]);
});

test('a switch needs the new state to last', () => {
  const switches = new Switches();
  const spells = [
    ['mill', 12],
    ['school', 9],
    ['mill', 12],
    ['bistable', 30],
    ['school', 40],
    ['torus', 10],
  ] as const;
  expect(
    spells.flatMap(([pattern, looks]) => range(looks).flatMap(() => switches.observe(pattern) ?? [])),
  ).toEqual(['school', 'mill']);
});

test('run --events lists the events, sums them up, and changes no bit', () => {
  const { run, read } = workspace();
  const { events, metrics } = run('counter-rotation', '--steps', 2500, '--seed', 2, '--events', 'e.csv');
  expect(events.millPeriod).toBeCloseTo(16.3, -0.3);
  expect(events.counterRotations).toBeGreaterThan(0);
  expect(read('e.csv').match(/^[\d.]+,counter-rotation,[\d.]+,\d+$/gm)).toHaveLength(events.counterRotations);
  expect(run('counter-rotation', '--steps', 2500, '--seed', 2).metrics).toEqual(metrics);
  const { merges } = run('vicsek-split', '--steps', 2000, '--events', 'e.csv').events;
  expect(read('e.csv').match(/^\d+,merge,,$/gm)).toHaveLength(merges);
});
