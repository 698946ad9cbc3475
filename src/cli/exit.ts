import { getSystemErrorMap } from 'node:util';

export const EXIT = { failed: 1, badInput: 2 } as const;

/** The operating system's reason for an error, without Node's codes and call names. */
export function reasonOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}
