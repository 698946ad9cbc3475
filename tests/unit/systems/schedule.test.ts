import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MODELS, MODEL_NAMES } from '../../../src/models/models.ts';
import { ROOT } from '../../support/command.ts';
import {
  advance,
  fishAt,
  hashOf,
  minus,
  norm,
  plus,
  positionsOf,
  range,
  simulate,
  times,
  total,
  unit,
  worst,
} from '../../support/simulate.ts';

/** The three-zone rule with no blind cone and no limit on turning, for one fish after another. */
function stepInTurn(rows: number[][], order: number[]) {
  const positions = rows.map((row) => row.slice(0, 3));
  const headings = rows.map((row) => unit(row.slice(3)));
  for (const i of order) {
    const others = range(rows.length)
      .filter((j) => j !== i)
      .map((j) => ({ j, offset: minus(positions[j], positions[i]) }));
    const close = others.filter(({ offset }) => norm(offset) < 1);
    const terms =
      close.length > 0
        ? close.map(({ offset }) => times(unit(offset), -1))
        : others
            .filter(({ offset }) => norm(offset) < 16)
            .map(({ j, offset }) => (norm(offset) < 3.5 ? headings[j] : unit(offset)));
    if (terms.length > 0) headings[i] = unit(total(terms));
    positions[i] = plus(positions[i], times(headings[i], 0.3));
  }
  return positions;
}

const ORDERS = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 0, 2],
  [1, 2, 0],
  [2, 0, 1],
  [2, 1, 0],
];
const freeTurning = { model: 'three-zone', params: { fieldOfView: 360, maxTurnRate: 1800 } };

test.for([
  [
    'close together',
    [
      [0, 0, 0, 1, 0, 0],
      [2, 1, 0, 0, 1, 0],
      [1, 5, 1, 0, 0, 1],
    ],
  ],
  [
    'coming into range during the step',
    [
      [0, 0, 0, 1, 0, 0],
      [16.1, 0, 0, -1, 0, 0],
      [8, 5, 1, 0, 0, 1],
    ],
  ],
] as const)(
  'an asynchronous step of three fish %s is one of the six orders, and each order comes up',
  ([, given]) => {
    const rows = given.map((row) => [...row]);
    const outcomes = ORDERS.map((order) => stepInTurn(rows, order));
    const tally = ORDERS.map(() => 0);
    for (const seed of range(300)) {
      const positions = positionsOf(simulate({ ...freeTurning, seed, start: fishAt(...rows) }, 1).fish());
      const misses = outcomes.map((outcome) => worst(positions, outcome));
      expect(Math.min(...misses)).toBeLessThan(2e-6);
      tally[misses.indexOf(Math.min(...misses))]++;
    }
    // Each is expected 50 times, give or take 6.5.
    expect(Math.min(...tally)).toBeGreaterThan(28);
  },
);

test('many worlds in one process leave each other alone', () => {
  const files = MODEL_NAMES.map((model) => ({ model, count: 80, predators: [{}] }));
  const together = files.map((file) => simulate(file));
  for (let n = 0; n < 30; n++) for (const simulation of together) advance(simulation, 1).measure();
  expect(together.map(hashOf)).toEqual(files.map((file) => hashOf(simulate(file, 30))));
});

test('no system names a model or uses what differs between engines, and no model has a step', () => {
  const folder = join(ROOT, 'systems');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  );
  expect(files.length).toBeGreaterThan(20);
  for (const file of files) {
    const code = readFileSync(join(folder, file), 'utf8').replaceAll(/\/\*[^]*?\*\/|\/\/.*/g, '');
    expect(code, file).not.toMatch(new RegExp(`\\bmodel\\b|['"](${MODEL_NAMES.join('|')})['"]`));
    if (!file.includes('assembly'))
      expect(code, file).not.toMatch(/Math\.(random|a?(sin|cos|tan)|exp|log|pow|hypot|cbrt)|\*\*/);
  }
  const members = new Set(Object.values(MODELS).flatMap((model) => Object.keys(model)));
  expect([...members].filter((member) => /step|tick|update/i.test(member))).toEqual([]);
});
