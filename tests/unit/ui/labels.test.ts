import { expect, test } from 'vitest';
import { MODELS, MODEL_NAMES } from '../../../src/models/models.ts';
import { checkScenario } from '../../../src/scenario/check.ts';
import { placeLabel } from '../../../src/ui/label-place.ts';
import { labelTextOf } from '../../../src/ui/label-text.ts';
import { range } from '../../support/simulate.ts';

test('each model’s label has its own sentence and its source, and owns the pairing', () => {
  const schools = MODEL_NAMES.map((model) => ({ model, count: 1, species: 'jack', pattern: 'mill' }));
  const labels = checkScenario({ version: 1, schools }).schools!.map(labelTextOf);
  expect(new Set(labels.map(({ rule }) => rule)).size).toBe(MODEL_NAMES.length);
  labels.forEach(({ title, credit }, n) => {
    expect(title).toBe('Jack · mill');
    expect(credit).toContain(
      MODEL_NAMES[n] === 'pelagic' ? 'The rule is ours' : MODELS[MODEL_NAMES[n]].paper,
    );
    expect(credit).toContain('We chose it for this species: the pairing is ours.');
  });
});

const SIZE = { width: 200, height: 100 };
const CORNER = { left: 600, top: 0, width: 200, height: 60 };
/** A screen of 800 × 600 with fish all over a band between two heights. */
const screenWith = (top: number, bottom: number) => ({
  width: 800,
  height: 600,
  controls: [CORNER],
  fish: range(400).map((n) => [20 * (n % 40), top + ((bottom - top) * n) / 400] as const),
});

test('a label keeps clear of the controls and the fish, and stays put while it can', () => {
  const high = placeLabel(SIZE, screenWith(250, 400))!;
  expect(high).toMatchObject({ left: 8, top: 8 });
  expect(placeLabel(SIZE, screenWith(100, 600), high)).toBe(high);
  expect(placeLabel(SIZE, screenWith(0, 200), high)!.top).toBeGreaterThan(160);
  const controls = [CORNER, { ...CORNER, left: 0, height: 600 }];
  expect(placeLabel(SIZE, { ...screenWith(250, 400), controls }, high)).toMatchObject({ left: 592, top: 68 });
  expect(placeLabel({ width: 700, height: 500 }, screenWith(0, 600))).toBeUndefined();
});
