// Escapes and waves, as `run` reports them.
import { expect, test } from 'vitest';
import { ESCAPES } from '../../scripts/escape-examples.ts';
import { preset } from '../../scripts/hunt-trials.ts';
import { workspace } from '../support/command.ts';
import { range } from '../support/simulate.ts';

const patternsOf = ({ escapes }) => escapes.map(({ pattern }) => pattern);

test.for(Object.entries(ESCAPES))(
  '%s emerges, and nothing is named with escape off',
  ([pattern, showing]) => {
    const { run, write } = workspace();
    write('s.json', preset(showing.preset, showing.changes));
    expect(patternsOf(run('s.json', '--steps', showing.steps))).toContain(pattern);
    expect(run('s.json', '--steps', showing.steps, '--set', 'escape=false').escapes).toEqual([]);
  },
);

test.for(['vortex-ring', 'vortex-swarm', 'vortex-split', 'vicsek-split', 'bait-ball', 'counter-rotation'])(
  'nothing is named in a calm %s, though predators pass through its holes and gaps',
  (name) => {
    const predators = range(6).map((n) => ({ tactic: 'straight', at: n }));
    const summary = workspace().run(
      name,
      '--set',
      `predators=${JSON.stringify(predators)}`,
      '--set',
      'escape=false',
    );
    expect(summary).toMatchObject({ escapes: [], startleWave: { startled: 0 }, attacks: 0 });
  },
);

test('a startle wave runs five times as fast as fish cruise and dies out, and without copying there is none', () => {
  const { run, write, read } = workspace();
  const glimpse = { at: 2, until: 2.1, position: [7, 0, 0], speed: 0, tactic: 'straight' };
  write('s.json', preset('giant-vortex', { predators: [glimpse] }));
  const { startleWave } = run('s.json', '--steps', 250, '--save', 'end.json');
  expect(startleWave.speed).toBeGreaterThan(5);
  expect(startleWave.startled).toBeGreaterThan(100);
  expect(startleWave.reach).toBeLessThan(12);
  expect(Object.keys(JSON.parse(read('end.json')).start.fish.columns)).not.toContain('Startle.stepsLeft');
  expect(run('s.json', '--steps', 250, '--set', 'startle.copying=false').startleWave).toEqual({
    startled: 0,
    speed: null,
    reach: 0,
  });
});
