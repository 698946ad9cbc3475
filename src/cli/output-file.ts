import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../scenario/input-error.ts';
import { reasonOf } from './exit.ts';

const BUFFERED = 1 << 20;

/** The file that a path leads to, through any links, whether or not it exists yet. */
function realTarget(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync(path);
  const folder = fs.realpathSync(dirname(path));
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realTarget(resolve(folder, fs.readlinkSync(path))) : join(folder, basename(path));
}

/**
 * A file that takes its name only when the run has succeeded. Until then it is a scratch file with no name, so
 * a run that fails or is killed leaves nothing behind, and leaves an earlier file as it was.
 */
export class OutputFile {
  /** Left out for a pipe or a device, which is written to as the run goes. */
  readonly target?: string;
  private readonly path: string;
  private readonly scratch: number;
  private readonly mode?: number;
  private staged = '';
  private pending = '';

  constructor(flag: string, path: string) {
    this.path = path;
    try {
      if (path === '') throw new Error('it needs a file name');
      const existing = fs.statSync(path, { throwIfNoEntry: false });
      if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new Error('it is a folder');
      if (existing && (!existing.isFile() || /^\/dev\/(std|fd\/)/.test(path))) {
        this.scratch = fs.openSync(path, 'a');
        return;
      }
      if (existing) fs.accessSync(path, fs.constants.W_OK);
      this.mode = existing?.mode;
      this.target = realTarget(path);
      this.staged = join(dirname(this.target), `.baitball-${randomUUID()}`);
      this.scratch = fs.openSync(`${this.staged}.scratch`, 'wx+');
      fs.unlinkSync(`${this.staged}.scratch`);
    } catch (error) {
      throw new InputError(`${flag} cannot write ${JSON.stringify(path)}: ${reasonOf(error)}.`, {
        cause: error,
      });
    }
  }

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= BUFFERED) this.flush();
  }

  /** Finishes writing, and leaves a whole copy beside the target. */
  stage(): void {
    this.flush();
    if (!this.target) return;
    this.naming(() => {
      const copy = fs.openSync(this.staged, 'wx');
      if (this.mode !== undefined) fs.fchmodSync(copy, this.mode);
      const buffer = Buffer.alloc(BUFFERED);
      for (
        let at = 0, length;
        (length = fs.readSync(this.scratch, buffer, 0, BUFFERED, at)) > 0;
        at += length
      ) {
        fs.appendFileSync(copy, buffer.subarray(0, length));
      }
      fs.closeSync(copy);
    });
  }

  /** Puts the copy in the target's place. */
  publish(): void {
    const { target } = this;
    if (target) this.naming(() => fs.renameSync(this.staged, target));
  }

  close(): void {
    fs.closeSync(this.scratch);
    if (this.target) fs.rmSync(this.staged, { force: true });
  }

  private flush(): void {
    this.naming(() => fs.appendFileSync(this.scratch, this.pending));
    this.pending = '';
  }

  /** Does something to the file, and names the file if it fails. */
  private naming(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw new Error(`could not write ${JSON.stringify(this.path)}: ${reasonOf(error)}.`, { cause: error });
    }
  }
}

/** Gives all the files their names, once every one of them is whole. */
export function commit(files: readonly OutputFile[]): void {
  // With a listener, these signals wait until this function has returned.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.once(signal, () => process.kill(process.pid, signal));
  try {
    for (const file of files) file.stage();
    for (const file of files) file.publish();
  } finally {
    for (const file of files) file.close();
  }
}

/** The files that one command writes. No two may be the same file, and none may be one that it reads. */
export class Outputs {
  private readonly files: OutputFile[] = [];
  /** What each file on disk is in use as. */
  private readonly uses = new Map<string, string>();

  protect(path: string, use: string): void {
    if (fs.existsSync(path) && !path.startsWith('/dev/')) this.uses.set(realTarget(path), use);
  }

  open(flag: string, path?: string): OutputFile | undefined {
    if (path === undefined) return undefined;
    const file = new OutputFile(flag, path);
    if (file.target) {
      const use = this.uses.get(file.target);
      if (use) throw new InputError(`${flag} and ${use} are the same file, ${JSON.stringify(path)}.`);
      this.uses.set(file.target, flag);
    }
    this.files.push(file);
    return file;
  }

  commit(): void {
    commit(this.files);
  }
}
