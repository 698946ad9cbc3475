import { closeSync, existsSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { mediaName } from '../../analysis/tracks/binary/formats.ts';
import { number, numberIn, read } from '../../scenario/fields.ts';
import { InputError, quote } from '../../scenario/input-error.ts';
import { checkFileSize, parseJson } from '../../scenario/json.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { applyOverrides, parseOverride } from '../../scenario/override.ts';
import { findNamed, suggestPreset } from '../../scenario/presets.ts';
import { OWN_MODEL } from '../../scenario/schema.ts';
import { reasonOf } from '../exit.ts';
import { repeated, wholeNumber } from '../options.ts';
import { noteInput } from './inputs.ts';

const CHUNK_BYTES = 1 << 16;
export const SCENARIO_USE = 'the scenario';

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
  noteInput(path, 'a file that this command reads');
  try {
    return reader(readLimited(path, limit));
  } catch (error) {
    throw new InputError(`${path}: ${reasonOf(error)}`, { cause: error });
  }
}

export interface ScenarioOptions {
  readonly steps: number;
  /** In place of `steps`. */
  readonly seconds?: number;
  readonly seed?: number;
  readonly set?: readonly string[];
}

export const withScenarioOptions = (command: Command): Command =>
  command
    .argument('<scenario>', 'a preset, a scenario file or a saved state')
    .option('--steps <N>', 'how many steps to take', wholeNumber('--steps', [0, LIMITS.steps]), 1000)
    .addOption(
      new Option('--seconds <S>', 'how many simulated seconds to run, in place of --steps')
        .argParser((text) => read(number([0, LIMITS.time]), numberIn(text), '--seconds'))
        .conflicts('steps'),
    )
    .option('--seed <S>', 'the seed, in place of the scenario’s', wholeNumber('--seed', [0, LIMITS.seed]))
    .option('--set <key.path=value>', 'change a key of the scenario; may be repeated', repeated);

/** The scenario that the command names, with the changes that its flags ask for. */
export function loadUnchecked(source: string, { set = [], seed }: ScenarioOptions): unknown {
  const overrides = set.map(parseOverride);
  if (seed !== undefined) overrides.push({ path: ['seed'], value: seed });
  return applyOverrides(fileOf(source), overrides);
}

function parseScenario(bytes: Uint8Array): unknown {
  const media = mediaName(bytes);
  if (media) throw new InputError(`it is ${media}. A scenario or a saved state is a JSON file.`);
  return parseJson(bytes);
}

/** The file of that name or, where there is none, the preset, or else the model with its defaults. */
function fileOf(source: string): unknown {
  const exists = existsSync(source);
  const isFile = exists && !statSync(source).isDirectory();
  if (isFile && /\.m?js$/i.test(source))
    throw new InputError(`${source} is code. Give the name of its model, and then --model-file ${source}.`);
  noteInput(source, SCENARIO_USE);
  if (isFile) return fromFile(source, parseScenario);
  const named = findNamed(source);
  if (named) return named;
  if (exists) throw new InputError(`${source} is a folder, not a scenario file.`);
  const looksLikePath = /[./\\]/.test(source);
  if (looksLikePath) throw new InputError(`there is no file ${JSON.stringify(source)}.`);
  throw new InputError(`there is no file or preset ${quote(source)}. ${suggestPreset(source, OWN_MODEL)}`);
}
