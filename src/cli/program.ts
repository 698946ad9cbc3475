import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { InputError } from '../scenario/input-error.ts';
import { addAnalyse } from './commands/analyse.ts';
import { addExport } from './commands/export.ts';
import { addPresets } from './commands/presets.ts';
import { addReproduce } from './commands/reproduce.ts';
import { addRun } from './commands/run.ts';
import { addSchema } from './commands/schema.ts';
import { addServe } from './commands/serve.ts';
import { addSweep } from './commands/sweep.ts';
import { EXIT, ReaderGone, writeError } from './exit.ts';
import { refuseFlagsAsValues } from './options.ts';

const program = new Command('baitball')
  .description(description)
  .version(version)
  .exitOverride()
  .hook('preAction', (_, command) => refuseFlagsAsValues(command))
  .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'baitball:')) });

addServe(program);
addExport(program);
addPresets(program);
addRun(program);
addSweep(program);
addAnalyse(program);
addReproduce(program);
addSchema(program);

function fail(error: unknown): void {
  console.error(`baitball: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.failed;
}

export async function main(): Promise<void> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe when it has had enough.
    if (error.code !== 'EPIPE') fail(writeError(undefined, error));
    process.exit();
  });
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
    else if (!(error instanceof ReaderGone)) fail(error);
  }
}
