// What this machine lets a test do. Use with `test.skipIf(!hasShell)`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Windows has no signals to catch, no permission bits and no /dev. */
export const isPosix = process.platform !== 'win32';

/** Whether there is a POSIX `sh`. Git for Windows has one, but it does not share Node's paths or limits. */
export const hasShell = isPosix && spawnSync('sh', ['-c', 'exit 0']).status === 0;

/** Whether a file can be linked to. Windows allows that only to administrators and in Developer Mode. */
export const canLink = (() => {
  const folder = mkdtempSync(join(tmpdir(), 'baitball-'));
  try {
    symlinkSync('target', join(folder, 'link'), 'file');
    return true;
  } catch {
    return false;
  } finally {
    rmSync(folder, { recursive: true });
  }
})();

/** Links to a folder, which anyone may do on Windows too. `target` must be absolute. */
export const linkFolder = (target, path) => symlinkSync(target, path, 'junction');
