import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import lock from '../../package-lock.json';
import manifest from '../../package.json';
import { ROOT, workspace } from '../support/command.ts';

const LINUX = /linux-x64(-gnu)?$/;
const MAC = /darwin-arm64$|fsevents$/;

/** A clone whose node_modules has the optional packages that match, and in which `npm` is noted but not run. */
function clone(optionals?: RegExp) {
  const { folder, path, read, write } = workspace();
  for (const name of ['scripts/setup.js', 'package.json', 'package-lock.json'])
    cpSync(join(ROOT, name), path(name));
  for (const [name, { version, optional }] of Object.entries(lock.packages)) {
    if (!optionals || name === '' || (optional && !optionals.test(name))) continue;
    mkdirSync(path(name), { recursive: true });
    write(`${name}/package.json`, { version });
  }
  function setup({ node = '22.12.0', platform = 'linux', arch = 'x64', glibc = '2.36', exit = 0 } = {}) {
    write(
      'machine.cjs',
      `const { writeFileSync } = require('node:fs');
      require('node:child_process').spawnSync = (command) => (writeFileSync('installed', command), { status: ${exit} });
      Object.defineProperty(process.versions, 'node', { value: '${node}' });
      Object.defineProperties(process, { platform: { value: '${platform}' }, arch: { value: '${arch}' } });
      process.report.getReport = () => ({ header: { glibcVersionRuntime: '${glibc}' } });`,
    );
    rmSync(path('installed'), { force: true });
    const { status, stderr } = spawnSync(process.execPath, ['-r', './machine.cjs', 'scripts/setup.js'], {
      cwd: folder,
      encoding: 'utf8',
    });
    return { status, stderr, install: existsSync(path('installed')) && read('installed') };
  }
  return { setup, write };
}

const INSTALLS = { status: 0, install: expect.stringMatching(/^npm ci .*--include=optional/) };
const DOES_NOTHING = { status: 0, stderr: '', install: false };

test('the promised versions of Node are those of the tools that build', () => {
  for (const tool of ['vite', 'rolldown', 'oxlint'])
    expect(lock.packages[`node_modules/${tool}`].engines.node, tool).toBe(manifest.engines.node);
});

test('a Node that cannot build is told so, before anything is installed', () => {
  const { setup } = clone();
  for (const node of ['18.20.5', '20.18.3', '21.7.3', '22.11.0'])
    expect(setup({ node })).toEqual({
      status: 1,
      stderr: `Baitball cannot be built with Node ${node}. Install Node 20.19 or a later 20, or 22.12 or later, and try again.\n`,
      install: false,
    });
  for (const node of ['20.19.0', '22.12.0', '23.0.0', '26.1.0'])
    expect(setup({ node })).toMatchObject(INSTALLS);
});

test('an install that lacks this machine’s native packages is made again', () => {
  // What npm leaves under Node 22.9.
  expect(clone(/^(?!.*(rolldown|oxlint)\/).*linux-x64(-gnu)?$/).setup()).toMatchObject(INSTALLS);
  const [linux, mac] = [clone(LINUX), clone(MAC)];
  expect(linux.setup()).toEqual(DOES_NOTHING);
  expect(mac.setup({ platform: 'darwin', arch: 'arm64' })).toEqual(DOES_NOTHING);
  for (const machine of [{ platform: 'win32' }, { arch: 'arm64' }, { glibc: '' }])
    expect(linux.setup(machine)).toMatchObject(INSTALLS);
  expect(mac.setup({ platform: 'darwin', arch: 'x64' })).toMatchObject(INSTALLS);
});

test('an install that was cut off is made again, and one that fails stops the build', () => {
  const { setup, write } = clone(LINUX);
  write('node_modules/vite/package.json', '{ "vers');
  expect(setup()).toMatchObject(INSTALLS);
  expect(setup({ exit: 7 }).status).toBe(7);
});
