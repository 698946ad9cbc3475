import { getSystemErrorMap } from 'node:util';

export const EXIT = { failed: 1, badInput: 2 } as const;

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Ends as if the signal had not been caught, so that a shell or a scheduler sees why. */
export function endBy(signal: NodeJS.Signals): void {
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}

/** The operating system's reason for an error, without Node's codes and call names. */
export function reasonOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** With no `path`, it was standard output. */
export const writeError = (path: string | undefined, cause: unknown): Error =>
  new Error(
    `could not write ${path === undefined ? 'to standard output' : JSON.stringify(path)}: ${reasonOf(cause)}.`,
    { cause },
  );

/** The reader of the command's only output has closed the pipe. That ends the command, and is no failure. */
export class ReaderGone extends Error {}
