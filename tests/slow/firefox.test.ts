// Debian's Firefox draws with Mesa under Xvfb. Where they are missing and cannot be installed, the test is skipped.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { firefox } from 'playwright-core';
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
  const browser = await firefox.launch({
    channel: 'moz-firefox',
    executablePath: FIREFOX,
    headless: false,
    env: { ...process.env, DISPLAY: `:${display}` },
    firefoxUserPrefs: { 'webgl.force-enabled': true, 'layout.frame_rate': 10 },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: SIZE });
  await page.goto(server.url + query);
  return page;
}

test.runIf(hasFirefox)(
  'a visit works in Firefox, whose controls are HTML, and gives Node’s bits',
  async () => {
    const page = await openInFirefox(FEW);
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    const status = () => page.evaluate('window.baitball?.status()');
    const press = async (name) => {
      const button = page.getByRole('button', { name: new RegExp(`^${name}`) }).last();
      await button.waitFor();
      expect(await page.locator('body').evaluate(layoutFaults), name).toEqual([]);
      await button.click();
    };
    await eventually(status).toMatchObject({ count: 300 });
    await page.mouse.click(600, 250);
    await eventually(status).toMatchObject({ predators: 1 });
    for (const name of ['Be the shark', 'Dash', 'Stop playing', 'More', 'Pause']) await press(name);
    const { scenario, steps, hash } = await page.evaluate('baitball.record()');
    expect(scenario.commands.map(({ kind }) => kind)).toContain('dash');
    expect(hash).toBe(simulate(scenario, steps).hash());

    for (const name of ['Scenes', 'Steady mill']) await press(name);
    await eventually(status).toMatchObject({ model: 'three-zone' });
    for (const name of ['Lab', 'Look', 'Heading', 'Help', 'Close', 'Lessons']) await press(name);
    await page.getByRole('link', { name: 'Start' }).first().click();
    await page.locator('.guess').first().click();
    await page.getByRole('heading', { name: 'Try it' }).waitFor();
    expect(errors).toEqual([]);
  },
);
