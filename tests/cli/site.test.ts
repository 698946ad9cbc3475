import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import { LESSON, LOGO, STEP } from '../support/site-content.ts';

test.for([
  [{ titel: 'Fish' }, /"titel".*title/],
  [{ playlist: ['giant-vortx'] }, /playlist\.0.*"giant-vortx".*giant-vortex/],
  [{ playlist: [] }, /playlist is empty/],
  [{ playlist: [{ scenario: 'gone.json' }] }, /gone\.json/],
  [{ languages: ['en', 'it'] }, /languages\.1.*"it"/],
  [{ title: { klingon: 'Fish' } }, /"klingon"/],
  [{ logo: 'gone.png' }, /logo.*gone\.png/],
  [{ logo: 'exhibit.json' }, /logo.*not a PNG/],
  [{ idle: 0 }, /idle must be/],
  [{ controls: ['download'] }, /"download"/],
  [{ hours: { open: '9am', close: '17:00' } }, /hours\.open.*"9am"/],
  [{ projection: { kind: 'dome', aperture: 400 } }, /aperture/],
  [{ version: 2 }, /version/],
] as const)(
  'an exhibit with %j is refused by name, before anything is served or written',
  ([keys, message]) => {
    const { write, refusal, path } = workspace();
    write('exhibit.json', { version: 1, ...keys });
    expect(refusal('serve', '--port', 0, '--exhibit', 'exhibit.json')).toMatch(message);
    expect(refusal('export', 'site', '--exhibit', 'exhibit.json')).toMatch(message);
    expect(existsSync(path('site'))).toBe(false);
  },
);

test.for([
  [{ aim: [] }, /"aim".*aims/],
  [{ scenario: 'mil' }, /scenario.*"mil"/],
  [{ title: { it: 'Pesci' } }, /"it"/],
  [{ steps: [{ ...STEP, answer: 3 }] }, /steps\.0.*answer is 3/],
  [{ steps: [{ ...STEP, goals: [{ measure: 'order', most: 1 }] }] }, /"order"/],
  [{ steps: [{ ...STEP, controls: [{ kind: 'slider', name: 'nois', solution: 1 }] }] }, /"nois".*noise/],
] as const)('a lesson with %j is refused by name', ([keys, message]) => {
  const { write, refusal } = workspace();
  write('ours.json', { ...LESSON, ...keys });
  expect(refusal('serve', '--port', 0, '--lesson', 'ours.json')).toMatch(message);
});

test('an exhibit as Windows saves it, with other capitals, is the same exhibit', () => {
  const { write, baitball, read } = workspace();
  write('logo.svg', LOGO);
  write('clean.json', {
    version: 1,
    title: 'Océan',
    logo: 'logo.svg',
    languages: ['fr'],
    playlist: ['reef'],
  });
  const typed =
    '\ufeff\r\n{"Version": 1, "TITLE": "Océan", "logo": "logo.svg", "languages": ["FR"], "playlist": ["Reef"]}';
  write('typed.json', Buffer.from(typed, 'utf16le'));
  for (const name of ['clean', 'typed'])
    expect(baitball('export', name, '--exhibit', `${name}.json`).status).toBe(0);
  expect(read('typed/index.html')).toBe(read('clean/index.html'));
  write('old.json', Buffer.from(read('clean.json'), 'latin1'));
  expect(baitball('export', 'old', '--exhibit', 'old.json').stderr).toContain('read as Windows-1252');
  expect(read('old/index.html')).toBe(read('clean/index.html'));
  expect(read('clean/index.html')).toContain('Océan');
});

test('export leaves alone a folder that it did not write, and the files of others in one that it did', () => {
  const { write, refusal, baitball, read, path } = workspace();
  mkdirSync(path('ours'));
  write('ours/index.html', 'Our home page');
  expect(refusal('export', 'ours')).toMatch(/"ours".*did not write it/);
  expect(refusal('export', 'ours/index.html')).toMatch(/not a folder/);
  expect([readdirSync(path('ours')), read('ours/index.html')]).toEqual([['index.html'], 'Our home page']);

  expect(baitball('export', 'site').status).toBe(0);
  const { files } = JSON.parse(read('site/.baitball-export.json'));
  write('site/.baitball-export.json', { version: 1, files: [...files, 'assets/old.js'] });
  for (const name of ['site/assets/old.js', 'site/CNAME']) write(name, 'text');
  expect(baitball('export', 'site').status).toBe(0);
  expect([existsSync(path('site/assets/old.js')), read('site/CNAME')]).toEqual([false, 'text']);
});
