import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkScenario } from '../../../src/scenario/check.ts';
import { InputError } from '../../../src/scenario/input-error.ts';
import { parseJson } from '../../../src/scenario/json.ts';
import { applyOverrides } from '../../../src/scenario/override.ts';
import { listPresets } from '../../../src/scenario/presets.ts';
import { fishAt, simulate } from '../../support/simulate.ts';

/** It must give a scenario that reads back as itself, or an error of one short line. */
function expectReadOrRefused(read) {
  let scenario;
  try {
    scenario = checkScenario(read());
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    expect(String(error)).toMatch(/^.{10,500}$/);
    return;
  }
  expect(JSON.stringify(checkScenario(JSON.parse(JSON.stringify(scenario))))).toBe(JSON.stringify(scenario));
}

function pathsOf(value, path: string[] = []) {
  const below =
    typeof value === 'object'
      ? Object.entries(value).flatMap(([key, part]) => pathsOf(part, [...path, key]))
      : [];
  return path.length > 0 ? [path, ...below] : below;
}

const shark = { position: [1, 2, 3], heading: [1, 0, 0], until: 9, speed: 1 };
const given = checkScenario({
  version: 1,
  model: 'vicsek',
  start: fishAt([0, 0, 0, 1, 0, 0]),
  predators: [shark],
});
const samples = [given, simulate(given, 2).save(), ...listPresets().map(({ scenario }) => scenario)];

test('any value at any key is read, or refused in plain words', () => {
  const changes = fc.constantFrom(...samples).chain((file) =>
    fc.record({
      file: fc.constant(file),
      path: fc.constantFrom(...pathsOf(file)),
      value: fc.jsonValue({ maxDepth: 2 }),
    }),
  );
  fc.assert(
    fc.property(changes, ({ file, path, value }) =>
      expectReadOrRefused(() => applyOverrides(file, [{ path, value }])),
    ),
    { numRuns: 2000 },
  );
});

test('any damage to a file is read, or refused in plain words', () => {
  const bytes = [...Buffer.from(JSON.stringify(given))];
  const property = fc.property(
    fc.nat(bytes.length),
    fc.nat(5),
    fc.uint8Array({ maxLength: 4 }),
    (at, lost, added) =>
      expectReadOrRefused(() => parseJson(Uint8Array.from(bytes.toSpliced(at, lost, ...added)))),
  );
  fc.assert(property, { numRuns: 2000 });
});

test('version and model alone give the set-up of the paper', () => {
  expect(checkScenario({ version: 1, model: 'vicsek' })).toMatchObject({
    count: 300,
    update: 'sync',
    boundary: { kind: 'box', size: 24 },
    start: { kind: 'cube', size: 24 },
  });
  expect(checkScenario({ version: 1, model: 'three-zone' })).toMatchObject({
    count: 100,
    update: 'async',
    boundary: { kind: 'open' },
    levelling: 0,
    anchor: 0,
    predators: [],
  });
  expect(checkScenario({ version: 1, model: 'vortex' })).toMatchObject({
    count: 3000,
    params: { capacity: 3, attraction: 7, dt: 0.005, integrator: 'rk4' },
  });
});
