import { expect, test } from 'vitest';
import { fitToMachine } from '../../../src/app/machine.ts';
import { checkExhibit, oceanExhibit } from '../../../src/content/exhibit.ts';
import { checkScenario } from '../../../src/scenario/check.ts';
import { presetFile } from '../../../src/scenario/presets.ts';
import { schoolsOf } from '../../../src/scenario/scenario.ts';

const FAST = { speed: 400, cores: 7, drawsInSoftware: false };
const countsOn = (machine, preset = 'ocean') =>
  schoolsOf(fitToMachine(preset, checkScenario(presetFile(preset)), machine)).map(({ count }) => count);

test.for(['ocean', 'sardine-run'])(
  'a slower machine gets fewer sardines in %s, and all its other fish',
  (preset) => {
    const [all, ...others] = schoolsOf(checkScenario(presetFile(preset))).map(({ count }) => count);
    const machines = [
      FAST,
      { ...FAST, speed: preset === 'ocean' ? 180 : 80, cores: 1 },
      { ...FAST, drawsInSoftware: true },
      { ...FAST, speed: 1 },
    ];
    const counts = machines.map((machine) => countsOn(machine, preset));
    expect(counts.map(([sardines]) => sardines)).toEqual([
      all,
      expect.toSatisfy((count) => count > 4000 && count < all),
      4000,
      3000,
    ]);
    expect(counts.map((each) => each.slice(1))).toEqual(machines.map(() => others));
  },
);

test('no other preset is thinned, nor a scene that gives its count', () => {
  expect(countsOn({ ...FAST, speed: 1 }, 'hundred-thousand')).toEqual([100_000]);
  const playlist = ['Ocean', { preset: 'ocean', count: 20_000 }, 'reef'];
  expect(checkExhibit({ version: 1, playlist }).playlist.map(({ mayThin }) => !!mayThin)).toEqual([
    true,
    false,
    false,
  ]);
});

test('the ocean comes before the seven scenes, which an exhibit with no playlist still has alone', () => {
  const usual = checkExhibit({ version: 1 }).playlist.map(({ preset }) => preset);
  expect(usual).toHaveLength(7);
  expect(oceanExhibit().playlist.map(({ preset }) => preset)).toEqual(['ocean', ...usual]);
});
