// An earlier release, built from this repository's history, as a peer to measure against.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export const RELEASE = '7edf092';

/** Returns the path of its command. The first call builds it, which takes about a minute. */
export function releasedCommand(): string {
  const folder = join('.cache', `release-${RELEASE}`);
  const command = join(folder, 'dist/cli/baitball.js');
  if (existsSync(command)) return command;
  rmSync(folder, { recursive: true, force: true });
  execFileSync('git', ['clone', '--quiet', '--no-checkout', '.', folder]);
  execFileSync('git', ['checkout', '--quiet', RELEASE], { cwd: folder });
  execSync('npm run -s build:command', { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  return command;
}
