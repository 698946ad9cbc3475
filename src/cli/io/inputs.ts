// The files that this command reads, so that it never writes over one.
import { type BigIntStats, statSync } from 'node:fs';

/** What each is read as, by its identity. */
const inputs = new Map<string, string>();

/** The same for every name of a file: another letter case, a link, or another way to its folder. */
export const identityOf = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;

/** Undefined for a pipe or a device, or where there is no file. */
export function fileIdentity(path: string): string | undefined {
  try {
    const found = statSync(path, { bigint: true });
    return found.isFile() ? identityOf(found) : undefined;
  } catch {
    return undefined;
  }
}

/** `use` is a phrase such as "the scenario". If a file is noted twice, its first use is kept. */
export function noteInput(path: string, use: string): void {
  const identity = fileIdentity(path);
  if (identity && !inputs.has(identity)) inputs.set(identity, use);
}

/** What the file with this identity is read as, if it is read. */
export const inputUse = (identity?: string): string | undefined => inputs.get(identity ?? '');
