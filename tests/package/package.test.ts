import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { ROOT } from '../support/command.ts';
import { install } from '../support/package.ts';

const folder = mkdtempSync(join(tmpdir(), 'baitball-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const { root, files } = install(folder);
const read = (file) => readFileSync(join(root, file), 'utf8');
const baitball = (...args) =>
  spawnSync(process.execPath, [join(root, manifest.bin.baitball), ...args], {
    cwd: folder,
    encoding: 'utf8',
  });

/** The files that hold a piece of a dependency's WebAssembly. */
function holders(dependency, piece) {
  const [text] = piece.exec(readFileSync(join(ROOT, 'node_modules', dependency), 'utf8'));
  return files.filter((file) => read(file).includes(text));
}
const RAPIER = ['@dimforge/rapier3d-compat/dist/rapier.mjs', /AGFzbQ.{400}/];

test('it holds Rapier once, and nothing else that is large twice', () => {
  expect(holders(...RAPIER)).toHaveLength(1);
  expect(Object.keys(manifest.dependencies)).not.toContain('@dimforge/rapier3d-compat');
  // The embedded ocean, with Babylon.js, is the one large file that is not shared.
  const large = files.filter((file) => read(file).length > 1e6 && !file.includes('/mounting-'));
  expect(large.filter((file) => !/^dist\/library\/parts\/.*\.shared\.js$/.test(file))).toEqual([]);
  expect(new Set(large.map((file) => file.replace(/-\w+\.shared\.js$/, ''))).size).toBe(large.length);
});

test('every link and picture of its docs is in it', () => {
  const targets = files
    .filter((file) => file.endsWith('.md') && !file.startsWith('dist/'))
    .flatMap((page) =>
      [...read(page).matchAll(/\]\(([^)#:]+)[#)]/g)].map(([, target]) =>
        posix.join(posix.dirname(page), target),
      ),
    );
  expect(targets).toContain('docs/pictures/reef.jpg');
  expect(targets.filter((target) => !files.some((file) => `${file}/`.startsWith(`${target}/`)))).toEqual([]);
});

test('its command loads Rapier from it, and only for a scene with solids', () => {
  const run = (preset) => baitball('run', preset, '--set=count=20', '--steps=2');
  expect(run('reef').status).toBe(0);
  const rapier = join(
    root,
    holders(...RAPIER).find((file) => file.startsWith('dist/library/')),
  );
  renameSync(rapier, `${rapier}.gone`);
  onTestFinished(() => renameSync(`${rapier}.gone`, rapier));
  expect(run('giant-vortex').status).toBe(0);
  expect(run('reef').stderr).toContain('Rapier, which makes rocks solid, could not be loaded');
});
