import { expect, test } from 'vitest';
import { host, workspace } from '../support/command.ts';
import { browse, eventually } from './page.ts';

const { open, openExhibit } = await browse();

const playlist = ['giant-vortex', 'reef'].map((preset) => ({ preset, count: 200 }));

/** Reloads with no server, and goes on to a scene and a language that the first visit never showed. */
async function expectOffline({ page, press, get }, stopServer) {
  await eventually(() => page.evaluate('app.mode.healthMonitor.faultLog.health?.offline')).toBe(true);
  await stopServer();
  await page.reload();
  await page.waitForFunction('window.baitball');
  await press('Other fish');
  await press('Deutsch');
  await page.getByRole('button', { name: 'Hai loslassen' }).waitFor();
  await eventually(() => page.evaluate('app.session.shown.obstacles.length')).toBeGreaterThan(0);
  await eventually(get('time')).toBeGreaterThan(1);
  expect(await page.evaluate('app.mode.healthMonitor.faultLog.faults')).toEqual([]);
}

test('after one visit, an exhibit reloads with its server stopped', async () => {
  const tab = await openExhibit({ playlist }, { serviceWorkers: 'allow' });
  await expectOffline(tab, tab.server.stop);
});

test('an export runs from a sub-path of a plain host, and then without it', async () => {
  const { baitball, write, path } = workspace();
  write('exhibit.json', { version: 1, quality: 'low', playlist });
  expect(baitball('export', 'www/hall 2/fish', '--exhibit', 'exhibit.json').status).toBe(0);
  const { url, stop } = await host(path('www'));
  const base = `${url}hall%202/fish/`;
  const tab = await open('', { base, serviceWorkers: 'allow' });
  expect(await tab.page.evaluate('crossOriginIsolated')).toBe(false);
  expect(await tab.status()).toMatchObject({ attract: true, count: 200 });
  await expectOffline(tab, stop);
});
