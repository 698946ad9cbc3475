import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import copyOne from '../../examples/copy-one.mjs';
import manifest from '../../package.json';
import type * as Library from '../../src/library/index.ts';
import { ROOT, workspace } from '../support/command.ts';
import { FIVE_SCHOOLS } from '../support/worlds.ts';

const ENTRY = join(ROOT, manifest.exports['.'].default);
const library: typeof Library = await import(ENTRY);
const { InputError, addModel, loadSolids, presets, simulate } = library;
const HUNTED = { count: 200, 'predators.0.at': 0.2 };

test('it exports what it promises, and nothing of Babylon comes with it', () => {
  expect(Object.keys(library).toSorted()).toEqual([
    'InputError',
    'addModel',
    'analyse',
    'loadSolids',
    'presets',
    'simulate',
  ]);
  expect(presets()).toContain('bait-ball');
  const reached = new Set([ENTRY]);
  for (const file of reached)
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from |import\(?\s?)"(\.[^"]+\.js)"/g))
      reached.add(join(dirname(file), path));
  const isBabylon = (file) => readFileSync(file, 'utf8').includes('Babylon.js v');
  const parts = join(dirname(ENTRY), 'parts');
  expect(readdirSync(parts).some((name) => isBabylon(join(parts, name)))).toBe(true);
  expect([reached.size > 1, [...reached].filter(isBabylon)]).toEqual([true, []]);
});

test('it runs a world of schools as the command does, and gives each school by its name or place', async () => {
  const { run, write } = workspace();
  const file = { version: 1, schools: FIVE_SCHOOLS };
  const sea = await simulate(file, { 'schools.zones.count': 7 });
  sea.send({ kind: 'rules', school: 'jacks', params: { capacity: 6 } });
  sea.step(25);
  const commands = [{ kind: 'rules', school: 2, params: { capacity: 6 } }];
  const result = run(write('w.json', { ...file, commands }), '--set=schools.1.count=7', '--seconds=0.5');
  expect([sea.time, sea.count, sea.fish().count]).toEqual([0.5, result.count, result.count]);
  expect(result.schools).toMatchObject(sea.schools());
  expect(sea.measure('jacks')).toEqual({ ...result.schools[2].metrics, pattern: result.schools[2].pattern });
  expect([...sea.fish(1).id]).toEqual([60, 61, 62, 63, 64, 65, 66]);
  expect((await simulate(sea.save())).fish()).toEqual(sea.fish());
  expect(() => sea.measure('jack')).toThrow('the school "jack" is unknown. Did you mean "jacks"?');
});

test('it takes the steps that the command takes, and its saved state goes on in both', async () => {
  const { run, write } = workspace();
  const school = await simulate('giant-vortex', HUNTED);
  school.step(30);
  const [saved, then] = [school.save(), school.fish()];
  const restored = await simulate(saved);
  for (const each of [school, restored]) each.step(30);
  expect(restored.fish()).toEqual(school.fish());
  expect(then.position).not.toEqual(school.fish().position);
  expect([then.position.length, school.predators().count]).toEqual([600, 1]);
  const { pattern, ...metrics } = school.measure();
  const flags = Object.entries(HUNTED).map(([key, value]) => `--set=${key}=${value}`);
  for (const args of [
    ['giant-vortex', ...flags, '--steps', 60],
    [write('saved.json', saved), '--steps', 30],
  ])
    expect(run(...args)).toMatchObject({ pattern, metrics, time: school.time });
});

test('a bad scenario or command names its key, and leaves the run as it was', async () => {
  await expect(simulate('giant-vortex', { 'params.capacty': 2 })).rejects.toThrow(InputError);
  const school = await simulate('giant-vortex', { count: 20 });
  const before = school.save();
  expect(() => school.send({ kind: 'rules', params: { dt: -1 } })).toThrow(/params\.dt must be/);
  expect(() => school.send({ kind: 'rules', update: 'async' })).toThrow(/async/);
  expect(() => school.send({ kind: 'rock' })).toThrow(/loadSolids/);
  expect(() => school.step(1.5)).toThrow(/steps must be a whole number/);
  expect(school.save()).toEqual(before);
  await loadSolids();
  school.send({ kind: 'rock' });
  expect(school.save().start).toHaveProperty('lastDrop');
  school.dispose();
  expect(() => school.step()).toThrow(/disposed/);
});

test('the example script shows what a shark does', () => {
  const rows = execFileSync(process.execPath, [join(ROOT, 'examples/hunt.mjs')], { encoding: 'utf8' })
    .trim()
    .split('\n');
  const [time, calm, hunted] = rows.at(-1).split(',').map(Number);
  expect([rows.length, time]).toEqual([11, 30]);
  expect(calm).toBeGreaterThan(0.6);
  expect(hunted).not.toBe(calm);
});

test('the sixth model gets validation, predators, switches and saving, and its own rule orders the fish', async () => {
  addModel(copyOne);
  const file = { version: 1, model: 'copy-one' };
  await expect(simulate(file, { 'params.neighbours': 2.5 })).rejects.toThrow(
    /params\.neighbours must be a whole number from 1 to 20/,
  );
  const [copying, deaf] = [await simulate('copy-one'), await simulate(file, { without: ['alignment'] })];
  for (const school of [copying, deaf]) school.step(600);
  expect(copying.measure().pattern).toBe('school');
  expect(deaf.measure().polarization).toBeLessThan(0.3);
  deaf.send({ kind: 'release', predator: { kind: 'sailfish', until: 1000 } });
  deaf.step(50);
  const restored = await simulate(deaf.save());
  for (const school of [deaf, restored]) school.step(1500);
  expect(deaf.caught).toBeGreaterThan(0);
  expect(restored.fish()).toEqual(deaf.fish());
});

test.for(['sync', 'async'])(
  'a rule is shown its true nearest neighbours, beside zones of another size (%s)',
  async (update) => {
    const shown = new Map();
    addModel({
      name: 'looking',
      count: 60,
      parameters: {},
      scale: () => ({ speed: 0 }),
      compose: (_, systems) => [
        systems.nearest(3, 50),
        systems.zones({ repulsion: 0.5 }),
        systems.rule('noise', ({ id, neighbours }) =>
          shown.set(
            id,
            neighbours.map((other) => other.id),
          ),
        ),
        systems.swim(),
      ],
    });
    const school = await simulate({ version: 1, model: 'looking', update });
    school.step();
    const { id, position } = school.fish();
    const gap = (a, b) => Math.hypot(...[0, 1, 2].map((k) => position[3 * a + k] - position[3 * b + k]));
    for (const fish of id)
      expect(new Set(shown.get(fish))).toEqual(
        new Set([...id].toSorted((a, b) => gap(fish, a) - gap(fish, b)).slice(1, 4)),
      );
  },
);

test.for([
  [{ name: 'vortex' }, /name must be a new name/],
  [
    { parameters: { lift: { default: 3, range: [0, 2] } } },
    /parameters\.lift\.default must be a number from 0 to 2/,
  ],
  [{ compose: undefined }, /compose must be a function/],
  [{ compose: (_, systems) => [systems.noise(1)] }, /never move/],
  [{ compose: (_, systems) => [systems.repulsion(1), systems.swim()] }, /needs systems\.zones/],
  [
    { compose: (_, systems) => [systems.zones({ repulsion: 1 }), systems.alignment(), systems.swim()] },
    /with a radius for alignment/,
  ],
  [
    { compose: (_, systems) => [systems.rule('noise', (fish) => fish.neighbours), systems.swim()] },
    /"faulty", fish\.neighbours needs systems\.nearest/,
  ],
  [
    { compose: (params, systems) => [systems.noise(params.nois), systems.swim()] },
    /noise’s angle is missing/,
  ],
  [
    {
      compose: (_, systems) => [
        systems.rule('noise', (fish) => fish.steer(fish.heading, NaN)),
        systems.swim(),
      ],
    },
    /a rule steered fish \d+ .* weight NaN/,
  ],
] as const)('a fault in a model is named: %#', async ([fault, message]) => {
  const attempt = async () => {
    addModel({ ...copyOne, name: 'faulty', ...fault } as never);
    (await simulate({ version: 1, model: 'faulty' })).step();
  };
  await expect(attempt()).rejects.toThrow(message);
});

test('alignment has a strength', async () => {
  addModel({
    name: 'aligning',
    count: 50,
    parameters: { strength: { default: 0, range: [0, 5] } },
    compose: ({ strength }, systems) => [
      systems.zones({ alignment: 100 }),
      systems.alignment(strength),
      systems.swim(),
    ],
  });
  const [deaf, keen] = [await simulate('aligning'), await simulate('aligning', { 'params.strength': 5 })];
  for (const school of [deaf, keen]) school.step(20);
  expect(deaf.measure().polarization).toBeLessThan(0.4);
  expect(keen.measure().polarization).toBeGreaterThan(0.99);
});
