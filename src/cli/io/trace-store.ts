import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Plan, type Trace, runPlan } from '../../experiments/reproduce/trace.ts';
import { InputError } from '../../scenario/input-error.ts';
import { reasonOf } from '../exit.ts';
import { digestOf } from './digest.ts';
import { writeWhole } from './partial-file.ts';

const VERSION = 1;
/** The size of a small run that detects whether the rules have changed since a stored run was made. */
const PROBE = { count: 40, steps: 30 };

const hash = (value: unknown): string => digestOf(JSON.stringify(value)).slice(0, 24);

/** Keeps each finished run in a file of its own, so that a reproduction that is interrupted goes on from there. */
export class TraceStore {
  private readonly folder: string;
  private readonly fingerprints = new Map<string, string>();

  constructor(out: string) {
    this.folder = join(out, 'runs');
    if (out === '') throw new InputError('--out needs a folder name.');
    try {
      mkdirSync(this.folder, { recursive: true });
    } catch (error) {
      throw new InputError(
        `--out cannot make the folder ${JSON.stringify(this.folder)}: ${reasonOf(error)}.`,
        { cause: error },
      );
    }
  }

  /** A file that is missing or damaged gives nothing, and its run is done again. */
  read(plan: Plan): Trace | undefined {
    try {
      const { version, checksum, trace } = JSON.parse(readFileSync(this.pathOf(plan), 'utf8')) as Record<
        string,
        unknown
      >;
      return version === VERSION && checksum === hash(trace) ? (trace as Trace) : undefined;
    } catch {
      return undefined;
    }
  }

  get(plan: Plan): Trace {
    const trace = this.read(plan);
    if (!trace) throw new Error(`a finished run has gone from ${this.folder}. Run the command again.`);
    return trace;
  }

  write(plan: Plan, trace: Trace): void {
    const path = this.pathOf(plan);
    try {
      writeWhole(path, JSON.stringify({ version: VERSION, plan, checksum: hash(trace), trace }));
    } catch (error) {
      throw new Error(
        `${reasonOf(error)} The runs that were kept stay, and the same command goes on from them.`,
        { cause: error },
      );
    }
  }

  pathOf({ scenario, steps, every, settleBy, watch }: Plan): string {
    const probe = {
      scenario: { ...scenario, seed: 1, count: PROBE.count },
      steps: PROBE.steps,
      every: PROBE.steps,
      watch,
    };
    const fingerprint = this.fingerprints.get(hash(probe)) ?? hash(runPlan(probe));
    this.fingerprints.set(hash(probe), fingerprint);
    return join(this.folder, `${hash([scenario, steps, every, settleBy, watch, fingerprint])}.json`);
  }
}
