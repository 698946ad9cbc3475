import { closeSync, existsSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { checkScenario } from '../scenario/check.ts';
import { InputError, quote } from '../scenario/input-error.ts';
import { checkFileSize, parseJson } from '../scenario/json.ts';
import { type Override, applyOverrides } from '../scenario/override.ts';
import { findPreset, presetFile, suggestPreset } from '../scenario/presets.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { reasonOf } from './exit.ts';

const CHUNK_BYTES = 1 << 16;

/** Reads in chunks, because a pipe or a device does not say how much it holds. */
function readLimited(path: string, limit?: number): Buffer {
  const file = openSync(path, 'r');
  try {
    checkFileSize(fstatSync(file).size, limit);
    const buffer = Buffer.alloc(CHUNK_BYTES);
    const chunks: Buffer[] = [];
    for (let total = 0, length = readSync(file, buffer); length > 0; length = readSync(file, buffer)) {
      checkFileSize((total += length), limit);
      chunks.push(Buffer.from(buffer.subarray(0, length)));
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(file);
  }
}

/** Reads a file with `reader`, and puts the file's name before any fault. */
export function fromFile<Value>(path: string, reader: (bytes: Buffer) => Value, limit?: number): Value {
  try {
    return reader(readLimited(path, limit));
  } catch (error) {
    throw new InputError(`${path}: ${reasonOf(error)}`, { cause: error });
  }
}

/** The scenario in the file of that name or, where there is no such file, the preset. */
export function loadScenario(source: string, overrides: readonly Override[]): Scenario {
  const exists = existsSync(source);
  const isFile = exists && !statSync(source).isDirectory();
  if (!isFile && !findPreset(source)) {
    if (exists) throw new InputError(`${source} is a folder, not a scenario file.`);
    const looksLikePath = /[./\\]/.test(source);
    if (looksLikePath) throw new InputError(`there is no file ${JSON.stringify(source)}.`);
    throw new InputError(`there is no file or preset ${quote(source)}. ${suggestPreset(source)}`);
  }
  return checkScenario(applyOverrides(isFile ? fromFile(source, parseJson) : presetFile(source), overrides));
}
