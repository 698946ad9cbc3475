// A checkpoint file, version 1: a line with the version and the SHA-256 of the rest, which is in V8's serialisation
// format. Unlike JSON, that keeps infinities, maps, typed arrays and shared objects.
import * as fs from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { InputError } from '../../scenario/input-error.ts';
import { reasonOf, writeError } from '../exit.ts';
import { digestOf } from './digest.ts';
import type { Outputs } from './output-file.ts';
import { PartialFile, partialName } from './partial-file.ts';

const VERSION = 1;
const TITLE = 'baitball checkpoint';
const HEAD = new RegExp(`^${TITLE} (\\d+) ([\\da-f]{64})\n`);
const HEAD_BYTES = 128;

/** All that decides a run's outputs, each under the phrase that says it differs, such as "another --steps". */
export type RunIdentity = Readonly<Record<string, string | number>>;

function headOf(path: string): string {
  const file = fs.openSync(path, 'r');
  const head = Buffer.alloc(HEAD_BYTES);
  const length = fs.readSync(file, head);
  fs.closeSync(file);
  return head.toString('latin1', 0, length);
}

export class Checkpoint<State> {
  readonly path: string;
  private readonly target: string;
  private readonly identity: RunIdentity;

  constructor(path: string, identity: RunIdentity, outputs: Outputs) {
    this.path = path;
    this.identity = identity;
    const destination = outputs.claim('--checkpoint', path);
    if (!('target' in destination))
      throw new InputError('--checkpoint needs a file, which can be read again.');
    this.target = destination.target;
  }

  /** Undefined if there is no checkpoint yet. One that is damaged, or of another run, is refused and left as it is. */
  read(): State | undefined {
    if (!fs.existsSync(this.target)) return undefined;
    const { identity, state } = this.contents();
    const difference = Object.keys(this.identity).find((key) => identity[key] !== this.identity[key]);
    if (difference)
      this.refuse(`belongs to another run, with ${difference}. Give that run’s command, or another file`);
    return state;
  }

  /** The previous checkpoint stays until this one is completely written. */
  write(state: State): void {
    const body = serialize({ identity: this.identity, state });
    const file = new PartialFile(this.target);
    try {
      file.append(Buffer.from(`${TITLE} ${VERSION} ${digestOf(body)}\n`));
      file.append(body);
      file.mark();
      file.publish();
    } catch (error) {
      file.discard();
      throw writeError(this.path, error);
    }
  }

  remove(): void {
    for (const path of [this.target, partialName(this.target)]) fs.rmSync(path, { force: true });
  }

  refuse(reason: string): never {
    throw new InputError(`--checkpoint ${JSON.stringify(this.path)} ${reason}.`);
  }

  private contents(): { identity: RunIdentity; state: State } {
    const reading = <Value>(read: () => Value): Value => {
      try {
        return read();
      } catch (error) {
        return this.refuse(`cannot be read: ${reasonOf(error)}`);
      }
    };
    const [line, version, digest] = HEAD.exec(reading(() => headOf(this.target))) ?? [];
    if (!line) return this.refuse('is damaged, or is not a checkpoint. Choose another file');
    if (Number(version) !== VERSION)
      this.refuse(
        `is of version ${version}, and this Baitball reads version ${VERSION}. It is newer, or damaged`,
      );
    const body = reading(() => fs.readFileSync(this.target)).subarray(line.length);
    if (digestOf(body) !== digest) this.refuse('is damaged or cut short. Delete it to start the run again');
    return reading(() => deserialize(body) as { identity: RunIdentity; state: State });
  }
}
