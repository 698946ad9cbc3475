// A headless Chromium with WebGL2, for the browser tests and the docs' pictures.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import packed from '@sparticuz/chromium';
import { type Browser, type LaunchOptions, chromium } from 'playwright-core';

const modules = dirname(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')));
/** It draws on the processor, so that every machine draws alike. */
const DRAWING = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

/** On Linux for x64 the browser is inside an npm package, along with fonts and the libraries that a bare system lacks. */
async function unpack(): Promise<LaunchOptions> {
  const executablePath = await packed.executablePath();
  const env: Record<string, string | undefined> = { ...process.env };
  if (!existsSync('/etc/fonts')) env.FONTCONFIG_PATH = join(dirname(executablePath), 'fonts');
  if (spawnSync(executablePath, ['--version']).status !== 0) {
    const folder = join(modules, '.cache/chromium');
    const input = brotliDecompressSync(readFileSync(join(modules, '@sparticuz/chromium/bin/al2023.tar.br')));
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x', '--skip-old-files', '-C', folder], { input });
    env.LD_LIBRARY_PATH = join(folder, 'lib');
  }
  return { executablePath, env };
}

/** Finds a browser, and installs one if it has to. `CHROMIUM` names one of your own. */
async function provideChromium(): Promise<LaunchOptions> {
  if (process.env.CHROMIUM) return { executablePath: process.env.CHROMIUM };
  if (process.platform === 'linux' && process.arch === 'x64') return unpack();
  execFileSync(
    process.execPath,
    [join(modules, 'playwright-core/cli.js'), 'install', '--only-shell', 'chromium'],
    { stdio: 'inherit' },
  );
  return {};
}

export async function launchChromium(): Promise<Browser> {
  return chromium.launch({ ...(await provideChromium()), args: DRAWING });
}
