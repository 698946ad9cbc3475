// Every name that a program could use in a release is still there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { readQuery } from '../../src/app/query.ts';
import { ROOT, workspace } from '../support/command.ts';
import flags from './release-7edf092/flags.json';

const words = (text) => text.split(/\s+/);
const including = (text) => expect.arrayContaining(words(text));
const MEASURES =
  'polarization rotation radius aspect outerRadius innerRadius groups largestGroup tilt inertiaRatio';

test.for(Object.entries(flags))('%s has its flags', ([command, released]) => {
  const { stdout } = workspace().baitball(command, '--help');
  const found = [...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)( <)?/gm)];
  expect(found.map(([, flag, value]) => (value ? `${flag} VALUE` : flag))).toEqual(
    expect.arrayContaining(released),
  );
});

test('results have their keys, and tables start with their columns', () => {
  const { run, baitball, read } = workspace();
  const outputs = ['--metrics=m.csv', '--events=e.csv'];
  const summary = run('optic-flow', '--steps=3', '--tracks=t.csv', ...outputs);
  expect(Object.keys(summary)).toEqual(
    including(`steps time count attacks caught escapes startleWave pushedOut pattern metrics stepSeconds
      threads hash events`),
  );
  const expectColumns = (name, columns) =>
    expect(read(name).split(/[,\n]/, words(columns).length)).toEqual(words(columns));
  expectColumns('t.csv', 't id x y z vx vy vz');
  expectColumns('m.csv', `t count ${MEASURES} opacity`);
  expectColumns('e.csv', 't event until id');

  expect(Object.keys(JSON.parse(baitball('analyse', 't.csv', '--json', ...outputs).stdout))).toEqual(
    including('frames individuals dimensions metrics pattern patterns linkDistance events notes'),
  );
  expectColumns('m.csv', `t count ${MEASURES}`);
});

test('the package has its entries, exports and types', async () => {
  const { exports } = manifest;
  expect(Object.keys(exports)).toEqual(including('. ./embed ./scenario.schema.json ./package.json'));
  const library = await import(join(ROOT, exports['.'].default));
  expect(Object.keys(library)).toEqual(including('InputError addModel loadSolids presets simulate'));
  expect(Object.keys(await library.simulate('vicsek'))).toEqual(
    including('time count caught step fish predators measure send save dispose'),
  );
  expect(Object.keys(await import(join(ROOT, exports['./embed'].default)))).toContain('mount');
  const types = readFileSync(join(ROOT, 'dist/types/library/types.d.ts'), 'utf8');
  const exported = [...types.matchAll(/^export (?:(?:type|interface) (\w+)|type \{([^}]*)\})/gm)];
  expect(exported.flatMap(([, name, list]) => name ?? list.match(/\w+/g))).toEqual(
    including(`Point ScenarioFile Changes Command Predator Columns Pattern Measures Simulation Vector Fish
      Neighbour System Systems ParameterDefinition ModelDefinition MountOptions MountedOcean`),
  );
});

test('the page reads its query', () => {
  const query =
    '?preset=reef&seed=2&count=30&quality=low&threads=2&projection=dome&aperture=200&tilt=20&kiosk=1&idle=9&lesson=mill&lang=fr';
  expect(readQuery(query)).toMatchObject({
    preset: 'reef',
    changes: { seed: 2, count: 30 },
    quality: 'low',
    threads: 2,
    projection: { kind: 'dome', aperture: 200, tilt: 20 },
    kiosk: true,
    idle: 9,
    lesson: 'mill',
    lang: 'fr',
  });
});
