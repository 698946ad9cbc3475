// A headless Chromium with WebGL2, for the browser tests and the docs' pictures.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

/** Software rendering, so that every machine draws the same pixels. */
const DRAWING = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
/** Debian's package, and the program in it. */
const SHELL = 'chromium-headless-shell';
const PLAYWRIGHT = join(
  dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')),
  'cli.js',
);

const succeeds = (program: string, ...args: string[]): boolean =>
  spawnSync(program, args, {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  }).status === 0;

/** The path in `CHROMIUM`, or else that of a Chromium on the PATH that starts. */
function findChromium(): string | undefined {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const folders = (process.env.PATH ?? '').split(delimiter);
  return [SHELL, 'chromium']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => spawnSync(path, ['--version']).status === 0);
}

export const installFromDebian = (...packages: string[]): boolean =>
  process.getuid?.() === 0 &&
  succeeds('apt-get', 'update', '-qq') &&
  succeeds('apt-get', 'install', '-qq', '--no-install-recommends', ...packages);

/** Installs a browser if there is none. Vitest calls it once, so that no two test files install at a time. */
export function setup(): void {
  if (findChromium()) return;
  console.error('Looking for a Chromium to install…');
  if (
    installFromDebian(SHELL) ||
    succeeds(process.execPath, PLAYWRIGHT, 'install', '--only-shell', 'chromium')
  )
    return;
  throw new Error(
    'Chromium could not be installed. Install it from your system’s packages, or set CHROMIUM to the path of one.',
  );
}

export async function launchChromium(flags: readonly string[] = []): Promise<Browser> {
  const executablePath = findChromium();
  // Without a path, Playwright starts the one that it downloaded.
  return chromium.launch({ ...(executablePath && { executablePath }), args: [...DRAWING, ...flags] });
}
