// Five threads on fewer cores spend most of their time waiting for each other.
import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../src/models/models.ts';
import { workspace } from '../support/command.ts';
import { busyScenario } from '../support/scenarios.ts';
import { BUSY_WORLD } from '../support/worlds.ts';

test.for(MODEL_NAMES)('%s has the same bits on one, two and five threads', (model) => {
  const { run, write } = workspace();
  const file = write('busy.json', {
    ...busyScenario(model),
    obstacles: [{ kind: 'sphere', centre: [2, 0, 0], radius: 1 }],
  });
  const [one, ...more] = [1, 2, 5].map((threads) =>
    run(file, '--steps', model === 'optic-flow' ? 12 : 70, '--threads', threads),
  );
  expect(more).toMatchObject(
    [2, 5].map((threads) => ({ threads, hash: one.hash, startleWave: one.startleWave })),
  );
});

test('five models and two players give the same bits on any threads, and across a save', () => {
  const { write, run } = workspace();
  const file = write('w.json', BUSY_WORLD);
  const runs = [1, 2].map((threads) => run(file, '--steps', 160, '--threads', threads));
  run(file, '--steps', 43, '--threads', 3, '--save', 's.json');
  const { hash } = run('s.json', '--steps', 117);
  expect(runs).toMatchObject([
    { threads: 1, hash },
    { threads: 2, hash },
  ]);
});
