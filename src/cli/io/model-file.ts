// A user's model comes only by this flag. A scenario never names code, so opening one runs nothing.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { importModel } from '../../library/own-model.ts';
import { InputError } from '../../scenario/input-error.ts';
import { digestOf } from './digest.ts';
import { watchImports } from './imports.ts';
import { noteInput } from './inputs.ts';
import { fromFile } from './load.ts';

/** The SHA-256 of a model's file, and of each file that it imports, by its path from the model's folder. */
export interface ModelDigests {
  readonly model?: string;
  readonly imports?: Readonly<Record<string, string>>;
}

let digests: ModelDigests = {};

/** Those of `--model-file`, as it was when it was loaded. */
export const modelDigests = (): ModelDigests => digests;

async function loadModelFile(path: string): Promise<void> {
  await importModel(pathToFileURL(path).href).catch((error: Error) => {
    if (!(error.cause instanceof SyntaxError)) throw error;
    throw new InputError(`${error.message}. ${syntaxHint(path, error.cause)}`.trim(), { cause: error });
  });
}

/** Loads it, and notes every file that it is made of. */
export async function openModelFile(path?: string): Promise<void> {
  if (path === undefined) return;
  noteInput(path, '--model-file');
  const model = fromFile(path, digestOf);
  const imported = watchImports();
  await loadModelFile(path);
  const own = realpathSync(path);
  const imports = imported()
    .filter((file) => file !== own)
    .map((file): [string, string] => {
      noteInput(file, 'a file that the model imports');
      return [relative(dirname(own), file).replaceAll('\\', '/'), fromFile(file, digestOf)];
    });
  digests = { model, imports: Object.fromEntries(imports) };
}

/** `import` does not report the line of a syntax error, but `node --check` prints it. */
function syntaxHint(path: string, { message }: SyntaxError): string {
  if (message.includes("'export'") && !path.endsWith('.mjs')) return 'End its name with .mjs.';
  const { stderr } = spawnSync(process.execPath, ['--check', resolve(path)], { encoding: 'utf8' });
  const line = /:(\d+)$/m.exec(stderr)?.[1];
  return line ? `Look at line ${line}.` : '';
}

export const withModelFile = (command: Command): Command =>
  command
    .option('--model-file <FILE>', 'a module whose default export is a model of your own')
    .hook('preAction', () => openModelFile(command.opts<{ modelFile?: string }>().modelFile));
