import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import manifest from '../../../package.json';
import { checkScenario } from '../../../src/scenario/check.ts';
import { withValues } from '../../../src/scenario/override.ts';
import { listPresets, presetFile } from '../../../src/scenario/presets.ts';
import { ROOT } from '../../support/command.ts';
import { simulate } from '../../support/simulate.ts';
import { BUSY_WORLD } from '../../support/worlds.ts';

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
const fits = new Ajv({ strictTypes: false }).compile(
  JSON.parse(read(manifest.exports['./scenario.schema.json'])),
);

test('every preset and stored state fits the schema, as written and with its defaults', () => {
  const stored = readdirSync(join(ROOT, 'tests/golden/stored'))
    .filter((name) => name.endsWith('.json'))
    .map((name) => JSON.parse(read('tests/golden/stored', name)).file);
  const presets = listPresets().flatMap(({ name, scenario }) => [
    presetFile(name),
    JSON.parse(JSON.stringify(scenario)),
  ]);
  const saved = simulate({ ...BUSY_WORLD, obstacles: [], commands: [] }, 1).save();
  for (const file of [...presets, ...stored, BUSY_WORLD, JSON.parse(JSON.stringify(saved))])
    expect(fits(file), JSON.stringify(fits.errors)).toBe(true);
});

test('the schema and the reader agree on a changed key', () => {
  const keys = fc.constantFrom(
    ...'seed title model params.noise params.nois boundary boundary.size start.kind start.radius predators.0.kind predators.0.position obstacles.0.size without startle.angle commands.0.kind $schema'.split(
      ' ',
    ),
  );
  const values = fc.oneof(
    fc.constantFrom(
      'cube',
      'pack',
      'dash',
      'vortex',
      ['noise'],
      [1, 2, 3],
      [1, 2],
      {},
      { kind: 'open' },
      null,
      true,
      0.5,
      1e30,
    ),
    fc.integer({ min: -2, max: 200 }),
  );
  const property = fc.property(keys, values, (key, value) => {
    const file = withValues(
      { version: 1, model: 'vicsek', obstacles: [{ kind: 'box', size: 1 }] },
      { [key]: value },
    );
    let isRead = true;
    try {
      checkScenario(file);
    } catch {
      isRead = false;
    }
    expect(fits(file)).toBe(isRead);
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test.for([
  { model: 'vortex' },
  { schools: [] },
  { schools: [{ model: 'vicsek', params: { capacity: 1 } }] },
  { giveWay: 1 },
])('the schema refuses a world with %j', (change) => expect(fits({ ...BUSY_WORLD, ...change })).toBe(false));

test('the citation is of this version', () => {
  expect(read('CITATION.cff')).toContain(`\nversion: ${manifest.version}\n`);
});
