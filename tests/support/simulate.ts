import * as fc from 'fast-check';
import { checkScenario } from '../../src/scenario/check.ts';
import { loadRapier } from '../../src/simulation/rapier.ts';
import { Simulation } from '../../src/simulation/simulation.ts';

fc.configureGlobal({ seed: 20231116 });

export const withRapier = () => loadRapier(() => import('@dimforge/rapier3d-compat'));

export function simulate(file, steps = 0) {
  return advance(new Simulation(checkScenario({ version: 1, ...file })), steps);
}

export function advance(simulation: Simulation, steps) {
  for (let n = 0; n < steps; n++) simulation.step();
  return simulation;
}

export const range = (count: number) => Array.from({ length: count }, (_, n) => n);
export const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

export const vectorsOf = (packed, count: number) =>
  range(count).map((n) => [0, 1, 2].map((k): number => packed[3 * n + k]));
export const positionsOf = (school) => vectorsOf(school.position, school.count);
export const headingsOf = (school) => vectorsOf(school.heading, school.count);
export const velocitiesOf = (school) =>
  headingsOf(school).map((heading, n) => times(heading, school.speed[n]));

/** A start from rows of x, y, z, vx, vy, vz. */
export const fishAt = (...rows) => ({
  kind: 'fish',
  position: rows.map((row) => row.slice(0, 3)),
  velocity: rows.map((row) => row.slice(3)),
});

export const hashOf = (simulation: Simulation) => simulation.hash();

export const plus = (a: number[], b: number[]) => a.map((part, k) => part + b[k]);
export const minus = (a: number[], b: number[]) => a.map((part, k) => part - b[k]);
export const times = (a: number[], factor: number) => a.map((part) => part * factor);
export const dot = (a: number[], b: number[]) => a.reduce((sum, part, k) => sum + part * b[k], 0);
export const cross = ([a, b, c]: number[], [x, y, z]: number[]) => [
  b * z - c * y,
  c * x - a * z,
  a * y - b * x,
];
export const norm = (a: number[]) => Math.hypot(...a);
export const unit = (a: number[]) => times(a, 1 / norm(a));
export const total = (vectors: number[][]) => vectors.reduce(plus, [0, 0, 0]);
export const wrapped = (a: number[], period: number) =>
  period ? a.map((part) => part - period * Math.round(part / period)) : a;

/** The largest difference between two nested lists of numbers. NaN if any is not a number. */
export function worst(actual, expected) {
  const [a, b] = [actual.flat(), expected.flat()];
  return a.length === b.length ? a.reduce((most, part, n) => Math.max(most, Math.abs(part - b[n])), 0) : NaN;
}
