// An earlier release, built from this repository's history, as a peer to measure against.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export const RELEASE = '7edf092';

/** The path of one of its built files. The first call builds them, which takes about a minute. */
export function releasedFile(path: string): string {
  const folder = join('.cache', `release-${RELEASE}`);
  const file = join(folder, path);
  if (existsSync(file)) return file;
  rmSync(folder, { recursive: true, force: true });
  execFileSync('git', ['clone', '--quiet', '--no-checkout', '.', folder]);
  execFileSync('git', ['checkout', '--quiet', RELEASE], { cwd: folder });
  execSync('npm run -s build', { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  return file;
}
