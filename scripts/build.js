// Builds one part of `dist`, unless it was built from these very inputs and nothing in `dist` has changed since.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { digestOf } from './digest.js';

const PARTS = {
  command: 'vite build --app',
  library:
    'vite build -c scripts/library.config.ts && tsc -p tsconfig.library.json && node dist/cli/baitball.js schema > dist/scenario.schema.json',
};
/** All that a build may read. tests/package/build.test.ts checks that the source imports nothing else. */
const FOLDERS = ['assets', 'scripts', 'src', 'systems'];
const FILES = /\.html$|^(package|package-lock|tsconfig.*)\.json$|\.config\.\w+$|^\.env/;

const root = new URL('..', import.meta.url);
const stamp = new URL('.cache/build.json', root);

function inputsNow() {
  const files = readdirSync(root).filter((name) => FILES.test(name));
  // npm rewrites the last file at every install.
  const digest = digestOf([...FOLDERS, ...files.toSorted(), 'node_modules/.package-lock.json']);
  return [digest, process.version, process.env.NODE_ENV].join();
}

function freshParts(inputs) {
  try {
    const last = JSON.parse(readFileSync(stamp, 'utf8'));
    return last.inputs === inputs && last.dist === digestOf(['dist']) ? last.parts : [];
  } catch {
    return [];
  }
}

const part = process.argv[2];
const inputs = inputsNow();
const fresh = freshParts(inputs);
if (!fresh.includes(part)) {
  rmSync(stamp, { force: true });
  const { status } = spawnSync(PARTS[part], { cwd: root, shell: true, stdio: 'inherit' });
  process.exitCode = status ?? 1;
  // The library's schema comes from the command, which may be out of date. And a file may be edited during a build.
  const isFresh = status === 0 && (part === 'command' || fresh.includes('command')) && inputsNow() === inputs;
  if (isFresh) {
    mkdirSync(new URL('.', stamp), { recursive: true });
    writeFileSync(stamp, JSON.stringify({ inputs, dist: digestOf(['dist']), parts: [...fresh, part] }));
  }
}
