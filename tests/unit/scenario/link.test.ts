import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkScenario } from '../../../src/scenario/check.ts';
import { InputError } from '../../../src/scenario/input-error.ts';
import { fromFragment, toFragment } from '../../../src/scenario/link.ts';
import { listPresets } from '../../../src/scenario/presets.ts';
import { range, simulate } from '../../support/simulate.ts';

const scenario = checkScenario({ version: 1, model: 'vortex', title: 'Sardinen 🐟 & <Haie>' });
const fragment = await toFragment(scenario);

test('every preset, and a saved state, come back whole', async () => {
  const state = simulate({ model: 'three-zone', predators: [{}] }, 20).save();
  for (const original of [scenario, state, ...listPresets().map((preset) => preset.scenario)])
    expect(checkScenario(await fromFragment(await toFragment(original)))).toEqual(original);
});

test('a link of version 1 opens as it always did', async () => {
  expect(
    await fromFragment(
      '#scenario=1.H4sIAAAAAAAAAwXBuw2AMAxAwV1enSaUXgVRBUtYgC3lR4HYnbuXqbVZOJITd-x6IUwrTU8SJYZ3JC-Jx_oRoyMrHtaU7fsBKvZFPT0AAAA',
    ),
  ).toEqual({ version: 1, model: 'vicsek', count: 12, without: ['noise'] });
});

test('a link that is cut off anywhere is refused', async () => {
  for (const length of range(fragment.length).slice(4))
    await expect(fromFragment(fragment.slice(0, length)), String(length)).rejects.toThrow(
      /cut off or altered/,
    );
});

test('a link with a letter changed is refused, or is the same scenario', async () => {
  const place = fc.integer({ min: '#scenario='.length, max: fragment.length - 1 });
  await fc.assert(
    fc.asyncProperty(place, fc.string({ minLength: 1, maxLength: 1 }), async (at, letter) => {
      const result = await fromFragment(fragment.slice(0, at) + letter + fragment.slice(at + 1)).catch(
        (error) => error,
      );
      expect([scenario, expect.any(InputError)]).toContainEqual(result);
    }),
    { numRuns: 300 },
  );
});

test.for([
  ['broken over lines', `${fragment.slice(0, 60)}%0D%0A${fragment.slice(60)}`],
  ['at the end of a sentence', `${fragment}).`],
  ['with more after it', `${fragment}&utm_source=mail`],
])('a link %s reads like a clean one', async ([, link]) => {
  expect(await fromFragment(link)).toEqual(scenario);
});

test('another fragment is passed over, and a newer link is named', async () => {
  expect([await fromFragment(''), await fromFragment('#top')]).toEqual([undefined, undefined]);
  await expect(fromFragment(fragment.replace('=1.', '=2.'))).rejects.toThrow('version 2, which is newer');
});

test('past 1 MiB, no link is made or opened', async () => {
  const large = { description: ' '.repeat(1024 * 1024) };
  await expect(toFragment(large)).rejects.toThrow('more than 1024 KiB');
  await expect(
    fromFragment(`#scenario=1.${gzipSync(JSON.stringify(large)).toString('base64url')}`),
  ).rejects.toThrow('more than 1024 KiB');
});
