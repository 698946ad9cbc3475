// Five threads on fewer cores spend most of their time waiting for each other.
import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../src/models/models.ts';
import { workspace } from '../support/command.ts';
import { busyScenario } from '../support/scenarios.ts';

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
