import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';

const vortex = { version: 1, model: 'vortex' };
const fish = { kind: 'fish', position: [[0, 0, 0]], velocity: [[1, 0, 0]] };

test.for([
  [/model "vortx" is unknown\. Did you mean "vortex"\?/, { ...vortex, model: 'vortx' }],
  [/model is missing/, { version: 1 }],
  [/version is missing/, { model: 'vortex' }],
  [/version 2 is newer/, { version: 2, model: 'squid', ink: true }],
  [/unknown key, "boundry"\. Did you mean "boundary"\?/, { ...vortex, boundry: {} }],
  [/params has an unknown key, "capcity"\. Did you mean "capacity"\?/, { ...vortex, params: { capcity: 1 } }],
  [
    /params\.capacity must be a whole number from 1 to 1000, not 2\.5/,
    { ...vortex, params: { capacity: 2.5 } },
  ],
  [/params\.dt must be a number .* not "0\.1"/, { ...vortex, params: { dt: '0.1' } }],
  [/count must be a whole number from 0 to 1000000, not 1000001/, { ...vortex, count: 1_000_001 }],
  [/count times params\.capacity .* limit/, { ...vortex, count: 1e6, params: { capacity: 100 } }],
  [/count is 5, but start holds 1 fish/, { ...vortex, count: 5, start: fish }],
  [
    /start\.position and start\.velocity must be of equal length/,
    { ...vortex, start: { ...fish, velocity: [] } },
  ],
  [/start\.position\.0 must be \[x, y, z\]/, { ...vortex, start: { ...fish, position: [[0, 0]] } }],
  [/boundary\.size must be a number/, { ...vortex, boundary: { kind: 'box', size: 0 } }],
  [/boundary has an unknown key, "size"/, { ...vortex, boundary: { kind: 'tether', size: 3 } }],
  [/update "async" cannot work in vortex/, { ...vortex, update: 'async' }],
  [
    /boundary "periodic" cannot work in voronoi/,
    { version: 1, model: 'voronoi', boundary: { kind: 'periodic' } },
  ],
  [/past the voronoi model's limit of 100000/, { version: 1, model: 'voronoi', count: 100_001 }],
  [/past the optic-flow model's limit of 5000/, { version: 1, model: 'optic-flow', count: 5001 }],
  [
    /params\.dimensions must be 2 or 3, not 4/,
    { version: 1, model: 'optic-flow', params: { dimensions: 4 } },
  ],
  [/predators\.1\.until is 2, which is before/, { ...vortex, predators: [{}, { at: 3, until: 2 }] }],
  [/predators\.0\.heading must point somewhere/, { ...vortex, predators: [{ heading: [0, 0, 0] }] }],
  [/a scenario must be an object/, [1, 2]],
  [/unknown key, "__proto__"/, '{"version": 1, "model": "vortex", "__proto__": {}}'],
  [
    /s\.json: not valid JSON: comma expected at line 3, column 3/,
    '{\r\n  "version": 1\r\n  "model": "vortex"}',
  ],
  [/not valid JSON: the file is empty/, ' \n'],
  [/the limit on nesting is 16/, '['.repeat(1e6)],
] as const)('a scenario is refused with %s, and the output stays', ([message, content]) => {
  const { refusal, write, read } = workspace();
  expect(refusal('run', write('s.json', content), '--tracks', write('t.csv', 'precious'))).toMatch(message);
  expect(read('t.csv')).toBe('precious');
});

test.for([
  [/no file or preset "giant-vortx"\. Did you mean "giant-vortex"\?/, ['giant-vortx']],
  [/there is no file "lost\.json"/, ['lost.json']],
  [/is a folder/, ['.']],
  [/--steps must be a whole number .* not "many"/, ['giant-vortex', '--steps', 'many']],
  [/--steps must be a whole number .* not -1/, ['giant-vortex', '--steps', '-1']],
  [/--every must be a whole number from 1/, ['giant-vortex', '--every', '0']],
  [/--set takes key\.path=value/, ['giant-vortex', '--set', 'count']],
  [/"count" has no parts/, ['giant-vortex', '--set', 'count.x=1']],
  [/"predators" has 0 entries/, ['giant-vortex', '--set', 'predators.3.speed=1']],
  [/unknown key, "__proto__"/, ['giant-vortex', '--set', '__proto__.count=1']],
  [
    /--tracks cannot write "nowhere\/t\.csv": no such file or directory/,
    ['giant-vortex', '--tracks', 'nowhere/t.csv'],
  ],
  [/--save cannot write "\.": it is a folder/, ['giant-vortex', '--save', '.']],
  [/--metrics and --tracks are the same file/, ['giant-vortex', '--tracks', 'a.csv', '--metrics', './a.csv']],
  [/unknown option '--colour'/, ['giant-vortex', '--colour']],
] as const)('arguments are refused with %s', ([message, args]) => {
  expect(workspace().refusal('run', ...args)).toMatch(message);
});

test('tracks cannot overwrite the scenario', () => {
  const { refusal, write } = workspace();
  expect(refusal('run', write('s.json', vortex), '--tracks', 's.json')).toMatch(
    /--tracks and the scenario are the same/,
  );
});

test('a file past the limit is refused by its size', () => {
  const { refusal, write, path } = workspace();
  truncateSync(path(write('huge.json', '{')), 2 ** 28 + 1);
  expect(refusal('run', 'huge.json')).toMatch(/too large: the limit is 256 MiB/);
});

test('a damaged saved state is refused by its column', () => {
  const { run, refusal, write, read } = workspace();
  run('counter-rotation', '--steps', 1, '--save', 's.json');
  expect(refusal('run', 's.json', '--set', 'model=vicsek', '--set', 'params={}')).toMatch(
    /saved from three-zone/,
  );
  const saved = JSON.parse(read('s.json'));
  saved.start.fish.columns['Heading.y'] = 'AAAA';
  expect(refusal('run', write('s.json', saved))).toMatch(/start\.fish\.columns\.Heading\.y is damaged/);
});

test('a message shows control characters as text', () => {
  const { refusal, write } = workspace();
  expect(refusal('run', write('s.json', { ...vortex, '\u001b[2J\u009b': 1 }))).not.toMatch(/\p{Cc}(?!$)/u);
});

const clean = JSON.stringify({ version: 1, title: 'Café', model: 'three-zone', count: 9 }, undefined, 2);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.for([
  ['a byte-order mark', Buffer.from(`\uFEFF${clean}`)],
  ['CRLF and blank rows', `\r\n${clean.replaceAll('\n', '\r\n\r\n')}\r\n`],
  ['UTF-16', utf16(`\uFEFF${clean}`)],
  ['big-endian UTF-16', utf16(`\uFEFF${clean}`).swap16()],
  ['UTF-16 with no mark', utf16(clean)],
  ['Windows-1252', Buffer.from(clean, 'latin1')],
  ['other letter case', clean.replace('model', 'Model').replace('three-zone', 'THREE-ZONE')],
] as const)('a file with %s reads like a clean one', ([, content]) => {
  const { run, write, read } = workspace();
  run(write('clean.json', clean), '--steps', 3, '--save', 'a.json');
  run(write('other.json', content), '--steps', 3, '--save', 'b.json');
  expect(read('b.json')).toBe(read('a.json'));
});
