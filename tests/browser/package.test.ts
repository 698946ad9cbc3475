import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { host, workspace } from '../support/command.ts';
import { install } from '../support/package.ts';
import { browse, eventually } from './page.ts';

const { open } = await browse();

test('the reef swims in the page that the installed package serves, and in the one that it exports', async () => {
  const { folder, path } = workspace();
  const bin = join(install(folder).root, manifest.bin.baitball);
  const { status, stderr } = spawnSync(process.execPath, [bin, 'export', path('site')], { encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  const server = spawn(process.execPath, [bin, 'serve', '--port', '0']);
  onTestFinished(() => void server.kill());
  const [served] = await once(server.stdout, 'data');
  for (const base of [String(served).trim(), (await host(path('site'))).url]) {
    const { get, page } = await open('?preset=reef&count=50&quality=low', { base });
    await eventually(get('time')).toBeGreaterThan(0.1);
    await page.close();
  }
});
