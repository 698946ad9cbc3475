import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/command.ts';

/** A file that release 7edf092 wrote or read. */
export const released = (name) => join(ROOT, 'tests/golden/release-7edf092', name);
export const releasedText = (name) => readFileSync(released(name), 'utf8');
export const releasedJson = (name) => JSON.parse(releasedText(name));
