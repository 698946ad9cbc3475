// With no predators and no solids, a run has the bits that it has always had.
import { expect, test } from 'vitest';
import { presetFile } from '../../src/scenario/presets.ts';
import { simulate } from '../support/simulate.ts';
import hashes from './hashes.json';

test.for(Object.entries(hashes))('100 steps of %s end in the state %s', ([preset, hash]) => {
  expect(simulate(presetFile(preset), 100).hash()).toBe(hash);
});
