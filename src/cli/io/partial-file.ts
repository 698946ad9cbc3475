import { type Hash, createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { writeError } from '../exit.ts';
import { fileIdentity, identityOf } from './inputs.ts';

const CHUNK_BYTES = 1 << 20;

/** How much of a file had been written at some moment, and the SHA-256 of that much. */
export interface Mark {
  readonly bytes: number;
  readonly digest: string;
}

export const partialName = (target: string): string => `${target}.partial`;
export const scratchBeside = (target: string): string => join(dirname(target), `.baitball-${randomUUID()}`);

/** Writes a small file in one go. It takes its name only when it is whole. */
export function writeWhole(target: string, data: string | Uint8Array): void {
  const scratch = scratchBeside(target);
  try {
    fs.writeFileSync(scratch, data);
    fs.renameSync(scratch, target);
  } catch (error) {
    fs.rmSync(scratch, { force: true });
    throw writeError(target, error);
  }
}

/** The first `bytes` of an open file, or as many as it has. Each piece overwrites the last. */
function* piecesOf(file: number, bytes: number): Generator<Buffer> {
  const buffer = Buffer.alloc(CHUNK_BYTES);
  for (let at = 0; at < bytes;) {
    const length = fs.readSync(file, buffer, 0, Math.min(CHUNK_BYTES, bytes - at), at);
    if (length === 0) return;
    at += length;
    yield buffer.subarray(0, length);
  }
}

/** The running hash at the mark, if the file starts with what was marked. */
function hashAt(path: string, { bytes, digest }: Mark): Hash | undefined {
  if (!fileIdentity(path)) return undefined;
  const hash = createHash('sha256');
  const file = fs.openSync(path, 'r');
  for (const piece of piecesOf(file, bytes)) hash.update(piece);
  fs.closeSync(file);
  return hash.copy().digest('hex') === digest ? hash : undefined;
}

/** A file that grows as `NAME.partial`, and replaces `NAME` only when it is whole. Nothing is made before the first write. */
export class PartialFile {
  readonly target: string;
  readonly path: string;
  private readonly mode?: number;
  private file?: number;
  private bytes = 0;
  private hash = createHash('sha256');
  /** When resuming: the file whose first `bytes` are kept. */
  private base?: string;

  constructor(target: string) {
    this.target = target;
    this.path = partialName(target);
    this.mode = fs.statSync(target, { throwIfNoEntry: false })?.mode;
  }

  get isEmpty(): boolean {
    return this.bytes === 0;
  }

  /** After a failure, the file still ends where the last whole write did. */
  append(data: Uint8Array): void {
    const file = this.open();
    try {
      for (let at = 0; at < data.length;)
        at += fs.writeSync(file, data, at, data.length - at, this.bytes + at);
    } catch (error) {
      fs.ftruncateSync(file, this.bytes);
      throw error;
    }
    this.bytes += data.length;
    this.hash.update(data);
  }

  /** Waits until all that was written is on the disk. */
  mark(): Mark {
    fs.fsyncSync(this.open());
    return { bytes: this.bytes, digest: this.hash.copy().digest('hex') };
  }

  /**
   * Resumes from a mark, if what was written before it is still there. A process that was killed at its very end has
   * left that under the final name.
   */
  resume(mark: Mark): boolean {
    return [this.path, this.target].some((path) => {
      const hash = hashAt(path, mark);
      if (hash) [this.base, this.bytes, this.hash] = [path, mark.bytes, hash];
      return hash !== undefined;
    });
  }

  publish(): void {
    const file = this.open();
    if (this.isInPlace(file)) fs.renameSync(this.path, this.target);
    else this.publishCopy(file);
    fs.closeSync(file);
    this.file = undefined;
  }

  discard(): void {
    if (this.file === undefined) return;
    if (this.isInPlace(this.file)) fs.rmSync(this.path);
    fs.closeSync(this.file);
    this.file = undefined;
  }

  private open(): number {
    if (this.file !== undefined) return this.file;
    // A new file, and not the old one emptied: that may be a link, or another run may be writing to it.
    if (this.base !== this.path) fs.rmSync(this.path, { force: true });
    if (this.base === this.target) fs.copyFileSync(this.target, this.path);
    this.file = this.base ? fs.openSync(this.path, 'r+') : this.create(this.path);
    fs.ftruncateSync(this.file, this.bytes);
    return this.file;
  }

  private create(path: string): number {
    const file = fs.openSync(path, 'wx+');
    if (this.mode !== undefined) fs.fchmodSync(file, this.mode);
    return file;
  }

  private isInPlace(file: number): boolean {
    return fileIdentity(this.path) === identityOf(fs.fstatSync(file, { bigint: true }));
  }

  /** Someone has moved, deleted or replaced the partial file, but its bytes are still open here. */
  private publishCopy(file: number): void {
    const path = scratchBeside(this.target);
    const copy = this.create(path);
    try {
      for (const piece of piecesOf(file, this.bytes)) fs.appendFileSync(copy, piece);
      fs.closeSync(copy);
      fs.renameSync(path, this.target);
    } finally {
      fs.rmSync(path, { force: true });
    }
  }
}
