import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, workspace } from '../support/command.ts';

const MODEL = readFileSync(join(ROOT, 'examples/copy-one.mjs'), 'utf8');
const lineOf = (text) => MODEL.slice(0, MODEL.indexOf(text)).split('\n').length;

test.for([
  ['other.heading', 'other.head.z', `in the model "copy-one", at line ${lineOf('other.heading')}, TypeError`],
  ['other.heading', '[0, 0, 1]', `at line ${lineOf('other.heading')}, a rule steered fish`],
  ['systems.swim(90)', 'systems.swim(-1)', `at line ${lineOf('systems.swim')}, swim’s rate must be`],
  ['repulsion(2),', 'repulsion(2)', `Look at line ${lineOf('systems.attraction')}.`],
])('%s, written as %s, is refused with its line', ([right, wrong, words]) => {
  const { refusal, write } = workspace();
  const file = write('my model.mjs', MODEL.replace(right, wrong));
  expect(refusal('run', 'copy-one', '--model-file', file)).toContain(words);
});

test.for([
  ['mine.mjs', 'then --model-file mine.mjs'],
  ['copy-one', 'must be loaded first, as --model-file does'],
  ['mine.json', 'must be loaded first, as --model-file does'],
  ['copy-on --model-file mine.mjs', 'Did you mean "copy-one"?'],
])('run %s says how to run a model of your own', ([args, words]) => {
  const { refusal, write } = workspace();
  write('mine.mjs', MODEL);
  write('mine.json', { version: 1, model: 'copy-one' });
  expect(refusal('run', ...args.split(' '))).toContain(words);
});

test('a model in a CommonJS project is told to change its ending', () => {
  const { baitball, write } = workspace();
  write('package.json', { type: 'commonjs' });
  const { status, stderr } = baitball('run', 'copy-one', '--model-file', write('mine.js', MODEL));
  expect(status).toBe(2);
  // Node may print a warning of its own first.
  expect(stderr).toMatch(/^baitball: .*mine\.js cannot be loaded.*End its name with \.mjs\.\n$/m);
});
