// Debian's Firefox draws with Mesa under Xvfb. Where they are missing and cannot be installed, the test is skipped.
// Puppeteer drives it, since Playwright needs its own build of Firefox.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { launch } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { installFromDebian } from '../../scripts/chromium.ts';
import { layoutFaults } from '../browser/layout.ts';
import { FEW, SIZE, eventually } from '../browser/page.ts';
import { serve } from '../support/command.ts';
import { simulate } from '../support/simulate.ts';

const FIREFOX = '/usr/bin/firefox-esr';
const isInstalled = [FIREFOX, 'Xvfb'].every((program) => !spawnSync(program, ['-version']).error);
const hasFirefox =
  isInstalled || installFromDebian('firefox-esr', 'xvfb', 'libgl1-mesa-dri', 'libgl1', 'libegl1');

async function openInFirefox(query: string) {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void screen.kill());
  const display = String((await once(screen.stdout, 'data'))[0]).trim();
  const server = await serve();
  onTestFinished(() => void server.stop());
  const browser = await launch({
    browser: 'firefox',
    executablePath: FIREFOX,
    headless: false,
    defaultViewport: SIZE,
    env: { ...process.env, DISPLAY: `:${display}` },
    extraPrefsFirefox: { 'webgl.force-enabled': true, 'layout.frame_rate': 10 },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  await page.goto(server.url + query);
  return page;
}

test.runIf(hasFirefox)('a visit works in Firefox, and gives Node’s bits', async () => {
  const page = await openInFirefox(FEW);
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  const status = () => page.evaluate('window.baitball?.status()');
  const click = async (selector) => {
    await page.waitForSelector(selector, { visible: true });
    expect(await page.$eval('body', layoutFaults), selector).toEqual([]);
    await page.click(selector);
  };
  const act = async (...ids) => {
    for (const id of ids) await click(`[data-action=${id}]`);
  };
  await eventually(status).toMatchObject({ count: 300 });
  await page.mouse.click(600, 250);
  await eventually(status).toMatchObject({ predators: 1 });
  await act('play', 'dash', 'play', 'menu', 'find', 'pause');
  const { scenario, steps, hash } = await page.evaluate('baitball.record()');
  expect(scenario.commands.map(({ kind }) => kind)).toContain('dash');
  expect(hash).toBe(simulate(scenario, steps).hash());

  await act('scenes');
  await click('[data-scene=three-zone-mill]');
  await eventually(status).toMatchObject({ model: 'three-zone' });
  await act('lab');
  await page.waitForSelector('#lab canvas');
  await page.keyboard.press('Escape');
  await act('help', 'lessons');
  await click('#lessons a.main');
  await page.waitForSelector('.guess');
  await page.waitForSelector('#notice', { hidden: true });
  await click('.guess');
  await page.waitForSelector('.gauge');
  expect(errors).toEqual([]);
});
