import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import * as z from 'zod/mini';
import { InputError } from '../../scenario/input-error.ts';
import { reasonOf } from '../exit.ts';
import { fileIdentity, inputUse } from '../io/inputs.ts';
import { writeWhole } from '../io/partial-file.ts';
import {
  PAGE,
  PAGES_WITH_CONTENT,
  type SiteOptions,
  withSiteContent,
  readPageFile,
  readSiteContent,
  withSiteOptions,
} from '../io/site.ts';

/** It marks a folder as an export, and lists what was written there. */
const MARKER = '.baitball-export.json';
const MARKED = z.object({
  version: z.literal(1),
  files: z.array(z.string().check(z.regex(/^(assets\/)?[\w-][\w.-]*$/))),
});

export function addExport(program: Command): void {
  withSiteOptions(program.command('export'))
    .description('write the page to a folder that any static host can serve')
    .argument('<DIR>', 'a new or empty folder, or an earlier export')
    .action(exportPage);
}

/** The files that an earlier export wrote in a folder. */
function earlierFiles(folder: string): string[] {
  const found = fs.statSync(folder, { throwIfNoEntry: false });
  if (found && !found.isDirectory()) throw new Error('it is a file, not a folder');
  if (!found || fs.readdirSync(folder).length === 0) return [];
  try {
    return MARKED.parse(JSON.parse(fs.readFileSync(join(folder, MARKER), 'utf8'))).files;
  } catch {
    throw new Error('it is not empty, and baitball export did not write it. Choose a new or empty folder');
  }
}

function exportPage(folder: string, options: SiteOptions): void {
  const siteContent = readSiteContent(options);
  const listed = JSON.parse(fs.readFileSync(join(PAGE, 'files.json'), 'utf8')) as string[];
  // The pages come last, so that a host that serves the folder meanwhile never has one without its assets.
  const files = [...listed, 'service-worker.js', 'files.json'].toSorted(
    (a, b) => Number(a.endsWith('.html')) - Number(b.endsWith('.html')),
  );
  const mark = (written: string[]): void =>
    writeWhole(join(folder, MARKER), JSON.stringify({ version: 1, files: written }));
  let outdated: string[];
  try {
    if (folder === '') throw new Error('it needs a name');
    outdated = earlierFiles(folder).filter((file) => !files.includes(file));
    const input = [...outdated, ...files].find((file) => inputUse(fileIdentity(join(folder, file))));
    if (input)
      throw new Error(
        `that would replace ${input}, which this command reads. Keep your own files outside it`,
      );
    fs.mkdirSync(folder, { recursive: true });
    // Marked first, so that an export that is cut short can be run again.
    mark([...outdated, ...files]);
  } catch (error) {
    throw new InputError(`cannot export to ${JSON.stringify(folder)}: ${reasonOf(error)}.`, { cause: error });
  }
  for (const file of files) {
    const target = join(folder, file);
    fs.mkdirSync(dirname(target), { recursive: true });
    writeWhole(
      target,
      PAGES_WITH_CONTENT.includes(file) ? withSiteContent(file, siteContent) : readPageFile(file),
    );
  }
  for (const file of outdated) fs.rmSync(join(folder, file), { force: true });
  mark(files);
  console.error(`Wrote ${files.length} files to ${folder}. Serve that folder from any web server.`);
}
