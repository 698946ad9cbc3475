// A sweep's folder, version 1: `sweep.json` says which sweep it is, and `runs/` has a file for each finished run.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { RESULT, type Result, isMachineFailure } from '../../experiments/sweep/result.ts';
import { type Sweep, checkSweep } from '../../experiments/sweep/sweep.ts';
import { checkVersion } from '../../scenario/check.ts';
import { InputError } from '../../scenario/input-error.ts';
import { parseJson } from '../../scenario/json.ts';
import { reasonOf } from '../exit.ts';
import { fileIdentity, inputUse } from './inputs.ts';
import { fromFile } from './load.ts';
import { writeWhole } from './partial-file.ts';

const VERSION = 1;
export const NAMES = { manifest: 'sweep.json', runs: 'runs', table: 'runs.csv', diagram: 'diagram.svg' };
const MANIFEST = z.object({
  scenario: z.unknown(),
  vary: z.array(z.object({ key: z.string(), values: z.array(z.unknown()) })),
  runs: z.number(),
  steps: z.number(),
  seconds: z.optional(z.number()),
  model: z.optional(z.string()),
  imports: z.optional(z.record(z.string(), z.string())),
});

/** Two files that differ only in spelling, or in defaults that one leaves out, are the same scenario. */
function digestOf(sweep: Sweep): string {
  const hash = createHash('sha256');
  checkSweep(sweep, (scenario) => hash.update(JSON.stringify(scenario)));
  return hash.digest('hex');
}

function differenceOf(held: Sweep, wanted: Sweep): string | undefined {
  const differs = (key: keyof Sweep): boolean => JSON.stringify(held[key]) !== JSON.stringify(wanted[key]);
  if (differs('runs')) return `--runs ${held.runs}`;
  if (differs('steps') || differs('seconds'))
    return held.seconds === undefined ? `--steps ${held.steps}` : `--seconds ${held.seconds}`;
  if (differs('vary')) return 'other keys or values in --vary';
  if (differs('model')) return 'another --model-file, or another version of it';
  const changed =
    held.imports &&
    Object.entries(wanted.imports ?? {}).find(([, digest]) => !Object.values(held.imports!).includes(digest));
  if (changed) return `another version of ${changed[0]}, which the --model-file imports`;
  return differs('scenario') && digestOf(held) !== digestOf(wanted) ? 'another scenario or seed' : undefined;
}

export class SweepFolder {
  readonly path: string;
  private readonly sweep: Sweep;

  /** It refuses a folder that holds something else, and writes nothing. */
  constructor(path: string, sweep: Sweep) {
    this.path = path;
    this.sweep = sweep;
    if (path === '') this.refuse('needs a name');
    if (fs.existsSync(path) && !fs.statSync(path).isDirectory()) this.refuse('is a file, not a folder');
    for (const name of [NAMES.table, NAMES.diagram]) {
      const use = inputUse(fileIdentity(join(path, name)));
      if (use) this.refuse(`would write its ${name} over ${use}. Choose another folder`);
    }
    // The manifest is looked for last, because another shard may be making the folder just now.
    const taken = [NAMES.runs, NAMES.table, NAMES.diagram].find((name) => fs.existsSync(join(path, name)));
    if (fs.existsSync(join(path, NAMES.manifest))) this.checkHeld();
    else if (taken) this.refuse(`has a ${taken} but no ${NAMES.manifest}. Choose another folder`);
  }

  open(): void {
    const makeFolder = (path: string): void => {
      try {
        fs.mkdirSync(path, { recursive: true });
        fs.accessSync(path, fs.constants.W_OK);
      } catch (error) {
        this.refuse(`cannot be written: ${reasonOf(error)}`);
      }
    };
    makeFolder(this.path);
    if (!fs.existsSync(join(this.path, NAMES.manifest)))
      this.write(NAMES.manifest, `${JSON.stringify({ version: VERSION, ...this.sweep }, undefined, 2)}\n`);
    makeFolder(join(this.path, NAMES.runs));
    this.checkHeld();
  }

  /** A file that is cut short or damaged, or tells of a failure of the machine, counts as a run that is still to do. */
  result(run: number): Result | undefined {
    try {
      const result = RESULT.parse(
        JSON.parse(fs.readFileSync(join(this.path, NAMES.runs, `${run}.json`), 'utf8')),
      );
      return result.run === run && !isMachineFailure(result) ? result : undefined;
    } catch {
      return undefined;
    }
  }

  keep(result: Result): void {
    this.write(join(NAMES.runs, `${result.run}.json`), `${JSON.stringify(result)}\n`);
  }

  write(name: string, text: string): void {
    writeWhole(join(this.path, name), text);
  }

  private checkHeld(): void {
    const held = fromFile(join(this.path, NAMES.manifest), (bytes) => {
      const json = parseJson(bytes);
      checkVersion(json, VERSION, 'a sweep');
      const { data } = z.safeParse(MANIFEST, json);
      if (!data) throw new InputError('it does not describe a sweep. Choose another folder.');
      return data;
    });
    const difference = differenceOf(held, this.sweep);
    if (difference) this.refuse(`holds a different sweep, with ${difference}. Choose another folder`);
  }

  refuse(reason: string): never {
    throw new InputError(`--out ${JSON.stringify(this.path)} ${reason}.`);
  }
}
