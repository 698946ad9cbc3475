import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT, workspace } from './command.ts';
import { linkFolder } from './platform.ts';

/** `TSC` may name the script of another version of the compiler. */
const TSC = process.env.TSC ?? join(ROOT, 'node_modules/typescript/bin/tsc');
const FLAGS =
  '--noEmit --strict --module esnext --moduleResolution bundler --target es2022 --resolveJsonModule --allowSyntheticDefaultImports --allowJs --checkJs --pretty false';

/** Compiles a user's files under strict TypeScript, against the built package. Returns each line at fault, with the message. */
export function faultsIn(files: Record<string, string>) {
  const { folder, path, write } = workspace();
  mkdirSync(path('node_modules'));
  linkFolder(ROOT, path('node_modules/baitball'));
  const names = Object.entries(files).map(([name, text]) => write(name, text));
  const { status, stdout, stderr } = spawnSync(process.execPath, [TSC, ...FLAGS.split(' '), ...names], {
    cwd: folder,
    encoding: 'utf8',
  });
  const faults = [...stdout.matchAll(/^(.+)\((\d+),\d+\): error (.*(?:\n .*)*)/gm)].map(
    ([, name, line, message]) => ({
      line: files[name]?.split('\n')[line - 1] ?? name,
      message,
    }),
  );
  expect(status === 0, stdout + stderr).toBe(faults.length === 0);
  return faults;
}
