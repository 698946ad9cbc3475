import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import runs from './release-7edf092/runs.json';

const digest = (text) => createHash('sha256').update(text).digest('hex').slice(0, 16);
const ENDS_ONLY = ['--every=1000000', '--tracks=fish.csv', '--predator-tracks=predators.csv'];

test.for(runs)(
  '$name keeps its bits',
  ({ source, steps, savedAt = 0, threads = 1, fish, predators, hash }) => {
    const { run, write, read } = workspace();
    const scenario = typeof source === 'string' ? source : write('scenario.json', source);
    if (savedAt) run(scenario, '--steps', savedAt, '--save', 'saved.json');
    const summary = run(
      savedAt ? 'saved.json' : scenario,
      '--steps',
      steps - savedAt,
      '--threads',
      threads,
      ...ENDS_ONLY,
    );
    expect({
      ...summary,
      fish: digest(read('fish.csv')),
      predators: digest(read('predators.csv')),
    }).toMatchObject({
      fish,
      predators,
      hash,
      threads,
    });
  },
);
