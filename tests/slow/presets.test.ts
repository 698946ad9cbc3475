// Each preset shows the pattern that it is named for.
import { expect, test } from 'vitest';
import { PRESET_PATTERNS } from '../../scripts/preset-patterns.ts';
import { listPresets } from '../../src/scenario/presets.ts';
import { workspace } from '../support/command.ts';

const FIGURES = {
  'giant-vortex': { outerRadius: expect.closeTo(13.4, 0) },
  'vortex-torus': { outerRadius: expect.closeTo(10, -0.3) },
  'vicsek-school': { groups: 1 },
  'bait-ball': { rotation: expect.closeTo(0.77, 0.7) },
};

test.for(listPresets())('$name shows its pattern', ({ name }) => {
  const [pattern, steps] = PRESET_PATTERNS[name];
  expect(workspace().run(name, '--steps', steps)).toMatchObject({ pattern, metrics: FIGURES[name] ?? {} });
});
