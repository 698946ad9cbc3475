// Files as each version of the format has them. They must always open whole, and run as they did.
import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';

const files = Object.entries(import.meta.glob('./stored/*.json', { eager: true, import: 'default' }));

test.for(files)('%s opens whole, and goes on as it did', ([, stored]) => {
  const { file, steps, metrics } = Object(stored);
  const { run, write, read } = workspace();
  run(write('stored.json', file), '--steps', 0, '--save', 'again.json');
  expect(JSON.parse(read('again.json'))).toMatchObject(file);
  expect(run('stored.json', '--steps', steps).metrics).toMatchObject(
    Object.fromEntries(
      Object.entries(metrics).map(([name, value]) => [name, expect.closeTo(Number(value), 9)]),
    ),
  );
});
