// The systemd units of docs/exhibit/installing.md.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, workspace } from '../support/command.ts';

const PAGE = readFileSync(join(ROOT, 'docs/exhibit/installing.md'), 'utf8');
const UNITS = Object.fromEntries(
  [...PAGE.matchAll(/system\/([\w-]+)\.service`.*\n\n```ini\n([^`]+)```/g)].map(([, name, text]) => [
    name,
    text,
  ]),
);

test('each unit’s output is found by the command that the page gives', () => {
  expect(Object.keys(UNITS)).toEqual(['baitball', 'baitball-screen']);
  for (const [name, text] of Object.entries(UNITS)) {
    // systemd.exec(5): with PAMName, the processes move to a session's scope, where `-u` does not look.
    const filter = /^PAMName=/m.test(text) ? `-t ${/^SyslogIdentifier=(.+)/m.exec(text)?.[1]}` : `-u ${name}`;
    expect(PAGE).toContain(`\`journalctl ${filter}\``);
  }
});

test('staff can switch to a console', () => {
  expect(/ cage (.*?)-- /.exec(UNITS['baitball-screen'])[1].split(' ')).toContain('-s');
});

test.skipIf(spawnSync('systemd-analyze', ['--version']).status !== 0)(
  'systemd finds no fault in them',
  () => {
    const { write, path } = workspace();
    const files = Object.entries(UNITS).map(([name, text]) => path(write(`${name}.service`, text)));
    const { stderr } = spawnSync('systemd-analyze', ['verify', ...files], { encoding: 'utf8' });
    // It also reports on the machine's own units.
    expect(stderr.split('\n').filter((line) => line.includes('baitball'))).toEqual([]);
  },
);
