// Installs the dependencies when they are missing or differ from the lock file.
// Plain JavaScript on Node's own modules, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));

const isMissing = ([path, { version, optional }]) => {
  if (path === '' || optional) return false;
  const manifest = `${path}/package.json`;
  return !existsSync(new URL(manifest, root)) || read(manifest).version !== version;
};

if (Object.entries(read('package-lock.json').packages).some(isMissing)) {
  console.error('Installing dependencies…');
  const install = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  process.exitCode = install.status ?? 1;
}
