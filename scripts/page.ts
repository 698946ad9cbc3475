// The built page in a browser, for the benchmark and the docs' pictures.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Page, ViewportSize } from 'playwright-core';
import { launchChromium, setup } from './chromium.ts';

export type Open = (query: string, viewport: ViewportSize) => Promise<Page>;

/** Serves the page, with any more `flags`, for as long as `task` takes. */
export async function withPage(
  task: (open: Open) => Promise<void>,
  flags: readonly string[] = [],
): Promise<void> {
  setup();
  const browser = await launchChromium();
  const server = spawn(process.execPath, ['dist/cli/baitball.js', 'serve', '--port', '0', ...flags]);
  try {
    const url = String((await once(server.stdout, 'data'))[0]).trim();
    await task(async (query, viewport) => {
      const page = await browser.newPage({ viewport });
      page.on('pageerror', console.error);
      page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
      await page.goto(url + query);
      await page.waitForFunction(() => window.baitball, undefined, { polling: 50, timeout: 0 });
      return page;
    });
  } finally {
    server.kill();
    await browser.close();
  }
}
