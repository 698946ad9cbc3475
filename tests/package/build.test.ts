import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, workspace } from '../support/command.ts';

/** A clone with one source file, whose build copies that file to `dist` and then runs the code in `also`. */
function clone() {
  const { folder, path, read, write } = workspace();
  for (const name of ['scripts/build.js', 'scripts/digest.js', 'package.json'])
    cpSync(join(ROOT, name), path(name));
  for (const name of ['src', 'dist']) mkdirSync(path(name));
  write('src/main.ts', 'one');
  /** Returns whether it built. */
  function builds(part = 'command', { exit = 0, also = '' } = {}) {
    write(
      'tools.cjs',
      `const fs = require('node:fs');
      require('node:child_process').spawnSync = () => {
        fs.cpSync('src/main.ts', 'dist/${part}');
        ${also};
        console.log('built');
        return { status: ${exit} };
      };`,
    );
    const args = ['-r', './tools.cjs', 'scripts/build.js', part];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    expect(status, stderr).toBe(exit);
    return stdout.includes('built');
  }
  return { builds, path, read, write };
}

test('each part is built once, and again after any change to its inputs or to dist', () => {
  const { builds, path, read, write } = clone();
  expect([builds(), builds('library'), builds(), builds('library')]).toEqual([true, true, false, false]);
  for (const change of [
    () => write('src/main.ts', 'two'),
    () => write('src/new.ts', ''),
    () => rmSync(path('src/new.ts')),
    () => write('vite.config.ts', ''),
    () => write('dist/command', 'damaged'),
    () => rmSync(path('dist'), { recursive: true }),
    () => write('.cache/build.json', '{ "inp'),
  ]) {
    change();
    expect([builds(), builds('library')], String(change)).toEqual([true, true]);
  }
  write('notes.md', '');
  expect([builds(), read('dist/command')]).toEqual([false, 'two']);
});

test('the built command is executable, so that npx still runs it after a second build', () => {
  expect(spawnSync(join(ROOT, 'dist/cli/baitball.js'), ['--version']).status).toBe(0);
});

test('a build that fails, is overtaken by an edit or uses an old command does not count', () => {
  const { builds, write } = clone();
  expect([builds('command', { exit: 3 }), builds()]).toEqual([true, true]);
  write('src/main.ts', 'two');
  builds('command', { also: `fs.writeFileSync('src/main.ts', 'three')` });
  write('src/main.ts', 'two');
  expect([builds('library'), builds(), builds('library')]).toEqual([true, true, true]);
});

test('the source imports nothing that the build does not watch', () => {
  const reached = ['src', 'systems'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => join(ROOT, folder, name))
      .flatMap((file) =>
        [...readFileSync(file, 'utf8').matchAll(/'(\.\.\/[^']+)'/g)].map(
          ([, target]) => relative(ROOT, join(dirname(file), target)).split(sep)[0],
        ),
      ),
  );
  const watched = ['assets', 'node_modules', 'package.json', 'src', 'systems'];
  expect(reached).toContain('assets');
  expect(reached.filter((name) => !watched.includes(name))).toEqual([]);
});
