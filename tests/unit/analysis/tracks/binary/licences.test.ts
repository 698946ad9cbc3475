import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../../support/command.ts';

test.for(['page', 'library'])('the %s carries the licences of the libraries that read tracks', (folder) => {
  const text = readFileSync(join(ROOT, 'dist', folder, 'licences.md'), 'utf8');
  for (const name of ['h5wasm', 'fflate', 'saxen', 'papaparse']) expect(text).toContain(`## ${name} - `);
  expect(text).toContain('The HDF Group');
});
