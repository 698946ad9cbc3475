// A user's model comes only by this flag. A scenario never names code, so opening one runs nothing.
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { importModel } from '../library/own-model.ts';
import { fromFile } from './load.ts';

export async function loadModelFile(path?: string): Promise<void> {
  if (path === undefined) return;
  // This words a missing file better than `import` does.
  fromFile(path, () => {});
  await importModel(pathToFileURL(path).href);
}

export const withModelFile = (command: Command): Command =>
  command
    .option('--model-file <FILE>', 'a module whose default export is a model of your own')
    .hook('preAction', () => loadModelFile(command.opts<{ modelFile?: string }>().modelFile));
