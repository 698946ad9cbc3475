// A user's model comes only by this flag. A scenario never names code, so opening one runs nothing.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { importModel } from '../library/own-model.ts';
import { InputError } from '../scenario/input-error.ts';
import { fromFile } from './load.ts';

export async function loadModelFile(path?: string): Promise<void> {
  if (path === undefined) return;
  // This words a missing file better than `import` does.
  fromFile(path, () => {});
  await importModel(pathToFileURL(path).href).catch((error: Error) => {
    if (!(error.cause instanceof SyntaxError)) throw error;
    throw new InputError(`${error.message}. ${syntaxHint(path, error.cause)}`.trim(), { cause: error });
  });
}

/** `import` keeps the place of a syntax error to itself, but `node --check` prints it. */
function syntaxHint(path: string, { message }: SyntaxError): string {
  if (message.includes("'export'") && !path.endsWith('.mjs')) return 'End its name with .mjs.';
  const { stderr } = spawnSync(process.execPath, ['--check', resolve(path)], { encoding: 'utf8' });
  const line = /:(\d+)$/m.exec(stderr)?.[1];
  return line ? `Look at line ${line}.` : '';
}

export const withModelFile = (command: Command): Command =>
  command
    .option('--model-file <FILE>', 'a module whose default export is a model of your own')
    .hook('preAction', () => loadModelFile(command.opts<{ modelFile?: string }>().modelFile));
