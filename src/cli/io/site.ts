// The built page, with the user's exhibit and lessons read, checked and built into it.
import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { checkExhibit } from '../../content/exhibit.ts';
import { checkLesson } from '../../content/lesson.ts';
import type { FileResolver } from '../../content/shared-fields.ts';
import { type SiteContent, embed } from '../../content/site-content.ts';
import { InputError, quote } from '../../scenario/input-error.ts';
import { decodeText, encodingOf, parseJson } from '../../scenario/json.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { repeated } from '../options.ts';
import { fromFile } from './load.ts';

/** The build puts the page beside the command. */
export const PAGE = join(fileURLToPath(import.meta.url), '..', '..', 'page');
/** The package holds the page's largest files once, with the library's. */
export const SHARED = join(PAGE, '..', 'library', 'parts');
/** The name in `SHARED` of a file of the page, if it is there. */
export const sharedName = (file: string): string | undefined =>
  /^assets\/([\w-]+\.shared\.js)$/.exec(file)?.[1];

export function readPageFile(file: string): Buffer {
  const shared = sharedName(file);
  return readFileSync(shared ? join(SHARED, shared) : join(PAGE, file));
}

/** The pages into which the exhibit and the lessons are built. */
export const PAGES_WITH_CONTENT = ['index.html', 'teacher.html'];

export interface SiteOptions {
  readonly exhibit?: string;
  readonly lesson?: readonly string[];
}

export const withSiteOptions = (command: Command): Command =>
  command
    .option('--exhibit <FILE>', 'open as this exhibit')
    .option('--lesson <FILE>', 'add a lesson of your own, under its file’s name; may be repeated', repeated);

const SIGNATURES: readonly [type: string, start: RegExp][] = [
  ['png', /^.PNG/s],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8/],
  ['webp', /^RIFF.{4}WEBP/s],
];

/** A picture is known by its content, whatever its name. */
function dataUrlOf(bytes: Buffer): string {
  const [type] = SIGNATURES.find(([, start]) => start.test(bytes.toString('latin1', 0, 12))) ?? [];
  if (!type && !/<svg[\s>]/.test(decodeText(bytes)))
    throw new InputError('it is not a PNG, JPEG, GIF, WebP or SVG picture.');
  return `data:image/${type ?? 'svg+xml'};base64,${bytes.toString('base64')}`;
}

/** The file's text is shown to the public, so it warns when it has to guess the encoding. */
function fromJson<Value>(path: string, check: (json: unknown) => Value): Value {
  const read = (bytes: Buffer): Value => {
    const value = check(parseJson(bytes));
    if (encodingOf(bytes) === 'utf-8' && !isUtf8(bytes))
      console.error(
        `baitball: ${path} is not Unicode, so it is read as Windows-1252. If its text looks wrong, save it as UTF-8.`,
      );
    return value;
  };
  return fromFile(path, read, LIMITS.contentBytes);
}

const resolverFor = (file: string): FileResolver => ({
  picture: (path) => fromFile(resolve(dirname(file), path), dataUrlOf, LIMITS.logoBytes),
  json: (path) => fromJson(resolve(dirname(file), path), (json) => json),
});

export function readSiteContent({ exhibit, lesson = [] }: SiteOptions): SiteContent {
  if (!existsSync(join(PAGE, 'index.html')))
    throw new Error('the page has not been built. Run: npm run build');
  const names = lesson.map((path) => basename(path, extname(path)).toLowerCase());
  const twice = names.find((name, n) => names.indexOf(name) !== n);
  if (twice !== undefined)
    throw new InputError(`two lessons have the name ${quote(twice)}. Rename one file.`);
  return {
    exhibit:
      exhibit === undefined
        ? undefined
        : fromJson(exhibit, (json) => checkExhibit(json, resolverFor(exhibit))),
    lessons: lesson.map((path, n) => [names[n], fromJson(path, checkLesson)]),
  };
}

export const withSiteContent = (page: string, siteContent: SiteContent): string =>
  embed(readFileSync(join(PAGE, page), 'utf8'), siteContent);
