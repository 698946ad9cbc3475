// Where an output's name leads: to standard output, to a pipe or a device, or to a file.
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileIdentity, identityOf } from './inputs.ts';
import { partialName, scratchBeside } from './partial-file.ts';

export const STANDARD_OUTPUT = 1;

export type Destination =
  /** An open descriptor, which is written to as the work goes. */
  | { readonly stream: number; readonly identity?: string }
  /** The file's real path, whether or not it exists yet. */
  | { readonly target: string; readonly ignoresCase: boolean };

function realTarget(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync(path);
  const folder = fs.realpathSync(dirname(path));
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realTarget(resolve(folder, fs.readlinkSync(path))) : join(folder, basename(path));
}

/** Throws if no file can be made beside the target. Returns whether names there ignore letter case. */
function tryFolder(target: string): boolean {
  const probe = scratchBeside(target);
  fs.writeFileSync(probe, '', { flag: 'wx' });
  const ignoresCase = fs.existsSync(join(dirname(probe), basename(probe).toUpperCase()));
  fs.unlinkSync(probe);
  return ignoresCase;
}

/** Throws the reason if it cannot be written. It changes no file. */
export function destinationOf(path: string): Destination {
  if (path === '') throw new Error('it needs a file name');
  const redirected = identityOf(fs.fstatSync(STANDARD_OUTPUT, { bigint: true }));
  if (/^(-|\/dev\/stdout|\/(dev|proc\/self)\/fd\/1)$/.test(path) || fileIdentity(path) === redirected)
    return { stream: STANDARD_OUTPUT, identity: redirected };
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new Error('it is a folder');
  if (existing && (!existing.isFile() || /^\/dev\/(std|fd\/)/.test(path)))
    return { stream: fs.openSync(path, 'a'), identity: fileIdentity(path) };
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  const target = realTarget(path);
  if (fs.lstatSync(partialName(target), { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${basename(partialName(target))} is a folder`);
  return { target, ignoresCase: tryFolder(target) };
}

const pause = new Int32Array(new SharedArrayBuffer(4));

/** Waits for a reader that is slower than we are. */
export function writeToStream(stream: number, data: Uint8Array): void {
  for (let at = 0; at < data.length;) {
    try {
      at += fs.writeSync(stream, data, at);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}
