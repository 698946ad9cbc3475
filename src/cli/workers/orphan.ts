// A process that is killed outright cannot end its children, so they look out for that themselves.
import { EXIT } from '../exit.ts';

const PARENT = 'BAITBALL_PARENT';
const parent = Number(process.env[PARENT]);
// Otherwise a `baitball` that a model starts would take this process's parent for its own.
delete process.env[PARENT];

export const childEnvironment = (): NodeJS.ProcessEnv => ({ ...process.env, [PARENT]: String(process.pid) });

/** Does nothing in a process that Baitball did not start. */
export function exitIfOrphaned(): void {
  if (parent && process.ppid !== parent) process.exit(EXIT.failed);
}
