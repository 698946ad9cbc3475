import { InputError } from '../../scenario/input-error.ts';
import { ReaderGone, reasonOf, writeError } from '../exit.ts';
import { type Destination, STANDARD_OUTPUT, destinationOf, writeToStream } from './destination.ts';
import { fileIdentity, inputUse, noteInput } from './inputs.ts';
import { type Mark, PartialFile, partialName } from './partial-file.ts';

/** How many characters are buffered before they are written. */
const BUFFERED = 1 << 20;

/** One output. Each `write` must be of whole rows, so that a file that was cut short ends on one. */
export class OutputFile {
  readonly flag: string;
  readonly path: string;
  /** Undefined if the output is a stream. */
  readonly partial?: PartialFile;
  readonly stream?: number;
  private pending = '';

  constructor(flag: string, path: string, destination: Destination) {
    this.flag = flag;
    this.path = path;
    if ('target' in destination) this.partial = new PartialFile(destination.target);
    else this.stream = destination.stream;
  }

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= BUFFERED) this.flush();
  }

  flush(): void {
    if (this.pending === '') return;
    const data = Buffer.from(this.pending);
    this.pending = '';
    this.naming(() => (this.partial ? this.partial.append(data) : writeToStream(this.stream!, data)));
  }

  /** Syncs all that was written to the disk, and returns a mark to resume from. */
  mark(): Mark | undefined {
    this.flush();
    return this.naming(() => this.partial?.mark());
  }

  /** Resumes from a mark, in place of whatever has been written so far. Returns whether it can. */
  resume(mark: Mark): boolean {
    this.pending = '';
    return this.partial?.resume(mark) ?? false;
  }

  publish(): void {
    this.naming(() => this.partial?.publish());
  }

  private naming<Value>(action: () => Value): Value {
    try {
      return action();
    } catch (error) {
      throw writeError(this.stream === STANDARD_OUTPUT ? undefined : this.path, error);
    }
  }
}

/** The files that one command writes. No two may be the same file, and none may be one that it reads. */
export class Outputs {
  private readonly files: OutputFile[] = [];
  /** The flag that writes to each file, by its path and by its identity. */
  private readonly writers = new Map<string, string>();

  protect(path: string, use: string): void {
    noteInput(path, use);
  }

  /** A bad path is refused here, before any work. `replaces` names an input that this one may replace. */
  open(flag: string, path?: string, replaces?: string): OutputFile | undefined {
    if (path === undefined) return undefined;
    const file = new OutputFile(flag, path, this.claim(flag, path, replaces));
    this.files.push(file);
    return file;
  }

  /** As `open`, for a file that the caller writes by itself. */
  claim(flag: string, path: string, replaces?: string): Destination {
    let destination: Destination;
    try {
      destination = destinationOf(path);
    } catch (error) {
      throw new InputError(`${flag} cannot write ${JSON.stringify(path)}: ${reasonOf(error)}.`, {
        cause: error,
      });
    }
    const take = (name: string, identity?: string, key = identity, allowed?: string): void => {
      if (key === undefined) return;
      const other = this.writers.get(key) ?? inputUse(identity);
      if (other !== undefined && other !== allowed)
        throw new InputError(`${flag} and ${other} are the same file, ${name}.`);
      this.writers.set(key, flag);
    };
    if ('stream' in destination) {
      take(
        destination.stream === STANDARD_OUTPUT ? 'standard output' : JSON.stringify(path),
        destination.identity,
      );
      return destination;
    }
    const key = destination.ignoresCase ? destination.target.toLowerCase() : destination.target;
    take(JSON.stringify(path), fileIdentity(destination.target), key, replaces);
    const partial = `${JSON.stringify(partialName(path))}, which ${flag} writes until it is whole`;
    take(partial, fileIdentity(partialName(destination.target)), partialName(key));
    return destination;
  }

  /** Prints a summary, on standard error if standard output carries a table. */
  print(text: string): void {
    const isTaken = this.files.some(({ stream }) => stream === STANDARD_OUTPUT);
    (isTaken ? console.error : console.log)(text);
  }

  flush(): void {
    for (const file of this.files) file.flush();
  }

  /** Gives all the files their final names, once every one of them is complete. */
  commit(): void {
    for (const file of this.files) file.mark();
    for (const file of this.files) file.publish();
  }

  /** For work that has failed: keeps the rows so far, and adds to the error where they are. */
  abandon(error: unknown): unknown {
    const { code } = Object((error as Error).cause) as NodeJS.ErrnoException;
    if (code === 'EPIPE' && this.files.length === 1) return new ReaderGone();
    const kept = this.files.flatMap((file) => {
      try {
        file.flush();
      } catch {
        // The first error is the one to report.
      }
      if (file.partial?.isEmpty === false) return [file.partial.path];
      file.partial?.discard();
      return [];
    });
    if (kept.length > 0 && error instanceof Error)
      error.message += ` What was written so far is in ${kept.join(' and ')}.`;
    return error;
  }
}
