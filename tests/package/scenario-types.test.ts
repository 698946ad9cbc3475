import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MODELS } from '../../src/models/models.ts';
import { scenarioSchema } from '../../src/scenario/json-schema.ts';
import { listPresets } from '../../src/scenario/presets.ts';
import { ROOT } from '../support/command.ts';
import { faultsIn } from '../support/compile.ts';

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
const HEAD = `import { type Changes, type Command, type ScenarioFile, type Simulation, simulate } from 'baitball';
import { type MountOptions, mount } from 'baitball/embed';
declare const school: Simulation, text: string, amount: number, isSo: boolean, loose: Record<string, unknown>;
`;

/** The ways to hand a scenario over. */
const calls = ([source, changes = '{}']) => [
  `simulate(${source}, ${changes});`,
  `mount(document.body, { scenario: ${source}, changes: ${changes} });`,
];
const file = (keys, model = 'vortex') => `{ version: 1, model: '${model}', ${keys} }`;
const declared = (source) => `{ const scenario: ScenarioFile = ${source}; }`;

/** Wrong wherever they are written. */
const WRONG_KEYS = [
  'cuont: 5',
  "count: '5'",
  "boundary: { kind: 'peroidic' }",
  "boundary: 'periodic'",
  "boundary: { kind: 'box', szie: 5 }",
  'startle: { sihgt: 5 }',
  "start: { kind: 'cube', headings: 'alinged' }",
  "start: { kind: 'saved', clock: { stpe: 1 } }",
  "predators: [{ kind: 'shark' }, { kind: 'orca' }]",
  "predators: [{ tactic: 'center' }]",
  "obstacles: [{ kind: 'sphere', center: [0, 0, 0], radius: 1 }]",
  "commands: [{ step: 1, kind: 'relaese' }]",
  "commands: [{ kind: 'release', predator: { kind: 'orca' } }]",
  "commands: [{ kind: 'rules', startle: { copyng: true } }]",
];

/** Wrong in a call, where the model and the kind are known. */
const WRONG_IN_CALLS = [
  [file("update: 'asinc'")],
  [file("without: ['noise', 'alignmnet']")],
  [file("boundary: { kind: 'box', radius: 5 }")],
  [file('params: { capacty: 2 }')],
  [file('params: { capacity: 2 }', 'vicsek')],
  [file("params: { integrator: 'euler' }")],
  [file('params: { dimensions: 4 }', 'optic-flow')],
  [file("commands: [{ kind: 'rules', params: { capacty: 2 } }]")],
  [file('cuont: 5', 'my-own')],
  ["{ model: 'vortex' }"],
  ['misspelt'],
  ["'reef'", '{ cuont: 5 }'],
  ["'reef'", "{ 'params.capacty': 2 }"],
  ["'vicsek'", '{ params: { capacity: 2 } }'],
  ['text', "{ 'boundary.kind': 'peroidic' }"],
  ['school.save()', "{ 'predators.0.knid': 'shark' }"],
];

test('a wrong key or name does not compile, at any depth', () => {
  const lines = [
    ...WRONG_KEYS.map((keys) => declared(file(keys))),
    ...[...WRONG_KEYS.map((keys) => [file(keys)]), ...WRONG_IN_CALLS].flatMap(calls),
    "simulate({ version: 1, schools: [{ model: 'vortex', center: [0, 0, 0] }] });",
    "simulate({ version: 1, schools: [{ model: 'vortex', species: 'tuna' }] });",
    "simulate({ version: 1, schools: [{ model: 'vortex' }], giveway: false });",
    "school.send({ kind: 'rules', oclusion: true });",
    "school.send({ kind: 'rules', startle: { sihgt: 1 } });",
  ];
  const misspelt = `const misspelt = ${file("boundary: { kind: 'box', szie: 5 }")};`;
  const faults = faultsIn({ 'program.ts': [HEAD, misspelt, ...lines].join('\n') });
  expect([...new Set(faults.map(({ line }) => line))]).toEqual(lines);
});

test('a world of schools compiles, in place, from a variable and from its saved state', () => {
  const world = `{ version: 1, schools: [{ name: 'a', model: 'vortex', species: 'jack', params: { capacity: 2 } }], predators: [{ school: 'a' }] }`;
  const program = `${HEAD}
    const widened = ${world};
    const sea = await simulate(${world}, { 'schools.a.count': 5 });
    ${[[world], ['widened'], ['sea.save()']].flatMap(calls).join('\n')}
    sea.send({ kind: 'steer', player: 1, turn: sea.measure('a').rotation + sea.fish(0).count });
    sea.send({ kind: 'rules', school: sea.schools()[0].name, escape: false });`;
  expect(faultsIn({ 'program.mts': program })).toEqual([]);
});

const PRESETS = readdirSync(join(ROOT, 'assets/presets'));
const STORED = readdirSync(join(ROOT, 'tests/golden/stored')).filter((name) => name.endsWith('.json'));

test('programs that were right against the types of the first release still compile', () => {
  const json = [
    ...PRESETS.map((name) => read('assets/presets', name)).filter((text) => 'model' in JSON.parse(text)),
    ...STORED.map((name) => JSON.stringify(JSON.parse(read('tests/golden/stored', name)).file)),
  ];
  const sources = [
    ...json.map((_, n) => `json${n}`),
    'widened',
    'frozen',
    'annotated',
    'school.save()',
    '{ ...school.save(), seed: 2 }',
    '{ ...widened, count: 5 }',
    'JSON.parse(text)',
    'isSo ? widened : frozen',
    '{ version: 1, model: text, params: { [text]: amount }, update: text, without: [text] }',
    file('params: { lift: 2 }', 'my-own'),
    file('start: school.save().start, boundary: widened.boundary, predators: [widened.predators[0]]'),
    file("obstacles: [{ kind: 'box', centre: [amount, 0, 0].map(Math.abs), size: 2 }]"),
    file("...loose, $schema: './scenario.schema.json', title: undefined"),
  ];
  const others = [
    [file("Count: 5, boundary: { Kind: 'Periodic' }, params: { CAPACITY: 2 }", 'Vortex')],
    [file('boundary: { kind: text, size: amount }, params: { integrator: text }')],
    [file('params: { dimensions: amount }, start: loose.start', 'optic-flow')],
    [file("boundary: isSo ? { kind: 'box', size: 9 } : { kind: 'tether', radius: 9 }")],
    ['isSo ? text : widened'],
    ["isSo ? 'reef' : annotated"],
    ["'my-own'", "{ 'params.lift': 2 }"],
    ['text', "{ 'params.noise': amount, seed: undefined, [text]: 1, [`params.${text}`]: 1 }"],
    ["'reef'", "{ count: 5, 'params.capacity': 1, 'predators.0.at': 2, 'obstacles.1.centre.2': 0 }"],
    ["'reef'", "{ model: 'vicsek', params: { noise: 1 }, 'boundary.kind': 'box', 'boundary.size': 9 }"],
    ["'ocean'", "{ 'schools.jacks.params.attraction': 5 }"],
    ["'reef'", 'loose'],
    ["'reef'", 'loose as Changes'],
    ["'reef'", 'JSON.parse(text)'],
    ["'reef'", 'isSo ? { count: 5 } : undefined'],
  ];
  const keys = `update: 'sync', without: ['noise'], params: { integrator: 'heun' }, boundary: { kind: 'box', size: 9 },
    predators: [{ kind: 'pack', position: [0, 0, 0] }, { at: 3 }],
    commands: [{ step: 1, kind: 'release', predator: { kind: 'shark' } }, { step: 2, kind: 'rules', escape: false }]`;
  const program = `${HEAD}
    ${json.map((_, n) => `import json${n} from './${n}.json';`).join('\n')}
    const widened = ${file(keys)};
    const frozen = ${file(keys)} as const;
    const annotated: ScenarioFile = ${file(keys)};
    ${sources.map(declared).join('\n')}
    ${[...sources.map((source) => [source]), ...others].flatMap(calls).join('\n')}
    interface Titled extends ScenarioFile { readonly title: string }
    const titled = (scenario: Titled) => simulate(scenario);
    const generic = <Own extends ScenarioFile>(scenario: Own) => simulate(scenario, { count: 5 });
    const named = <Name extends string>(name: Name) => simulate(name, { count: 5 });
    const changed = <Own extends Changes>(changes: Own) => simulate('reef', changes);
    const mounted = <Own extends ScenarioFile>(scenario: Own) => mount(document.body, { scenario });
    const passed = (...args: Parameters<typeof simulate>) => simulate(...args);
    const optioned = (options?: MountOptions) => mount(document.body, options);
    const held: (source: string | ScenarioFile, changes?: Changes) => Promise<Simulation> = simulate;
    const plain: Record<string, unknown> = annotated;
    const parts = [school.save()[text], school.save().start as { clock: { step: number } }, annotated.params?.[text]];
    const rules: Command = { kind: 'rules', params: annotated.params, update: text, without: [text], [text]: true };
    school.send({ kind: 'rules', startle: { copying: false }, occlusion: true });
    mount(document.body);
    mount(document.body, { model: './own.mjs', changes: { 'params.lift': 2 } });`;
  const files = Object.fromEntries(json.map((text, n) => [`${n}.json`, text]));
  expect(faultsIn({ 'program.ts': program, ...files })).toEqual([]);
});

/** Each place in a scenario with what it may hold, such as `boundary box.size: number`. */
function placesIn(schema, path) {
  if (schema.anyOf) return schema.anyOf.flatMap((member) => placesIn(member, path));
  if (path.endsWith('.columns')) return [`${path}.\${string}: string`];
  if (path.endsWith('.model') || (path === '.terrain' && schema.enum)) return [`${path}: string`];
  if (path.endsWith('.version')) return [`${path}: number`];
  if (Array.isArray(schema.type)) return schema.type.flatMap((type) => placesIn({ type }, path));
  if (schema.enum?.includes(true)) return [`${path}: boolean`];
  if (schema.enum) return schema.enum.map((value) => `${path}: ${value}`);
  if (schema.items) return placesIn(schema.items, `${path}[]`);
  if (!schema.properties) return [`${path}: ${schema.type.replace('integer', 'number')}`];
  return (schema.properties.kind?.enum ?? ['']).flatMap((kind) =>
    Object.entries(schema.properties).flatMap(([key, value]) =>
      key === 'kind' ? [`${path} ${kind}`] : placesIn(value, `${path}${kind && ` ${kind}`}.${key}`),
    ),
  );
}

/** The same of a type. */
const PLACES = `type Places<Type, Path extends string> =
  Type extends readonly (infer Item)[] ? Places<Item, \`\${Path}[]\`>
  : Type extends object ? Keyed<Type, Type extends { kind?: infer Kind } ? Kind extends string ? \`\${Path} \${Kind}\` : Path : Path>
  : Type extends boolean ? \`\${Path}: boolean\`
  : Type extends string | number ? \`\${Path}: \${string extends Type ? 'string' : number extends Type ? 'number' : Type}\`
  : never;
type Keyed<Type, Path extends string> = { [Key in keyof Type & string]: Key extends 'kind' ? Path : Places<Type[Key], \`\${Path}.\${Key}\`> }[keyof Type & string];`;

test('the types have the keys and names of the schema and the presets, and no others', () => {
  const union = (texts: string[]) => [...new Set(texts)].map((text) => `\`${text}\``).join(' | ') || 'never';
  const { then: world, else: alone } = scenarioSchema();
  const byModel = ({ allOf }) => allOf.map((rule) => [rule.if.properties.model.const, rule.then]);
  const models = byModel(alone);
  const { schools, commands: _, ...shared } = world.properties;
  const presetsOf = (model) => listPresets().filter(({ scenario }) => scenario.model === model);
  // The types offer `route` to every model, since a conditional key would break callers' own type parameters.
  const withRoute = (schema) => union([...placesIn(schema, ''), '.route[][]: number']);
  const pairs = [
    ['keyof ParamsOf', union(models.map(([model]) => model))],
    [`Places<Omit<World, 'schools' | 'commands'>, ''>`, union(placesIn({ properties: shared }, ''))],
    ...byModel(schools.items).map(([model, schema]) => [
      `Places<PlacedSchool<ParamsOf['${model}']>, ''>`,
      withRoute(schema),
    ]),
    ...models.flatMap(([model, schema]) => [
      [`Places<Scenario<ParamsOf['${model}']>, ''>`, withRoute(schema)],
      [`PresetsOf['${model}']`, union(presetsOf(model).map(({ name }) => name))],
    ]),
  ];
  const program = `import type { ParamsOf, PlacedSchool, PresetsOf, Scenario, World } from './scenario-types';
    ${PLACES}
    ${pairs
      .map(
        ([types, schema]) => `{ type Types = ${types}; type Schema = ${schema};
      const missingFromTheTypes: never = 0 as never as Exclude<Schema, Types>;
      const missingFromTheSchema: never = 0 as never as Exclude<Types, Schema>; }`,
      )
      .join('\n')}`;
  expect(
    faultsIn({ 'program.ts': program, 'scenario-types.ts': read('src/library/scenario-types.ts') }),
  ).toEqual([]);
});

test('the examples, and the code in the docs, pass strict TypeScript', () => {
  const pages = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.md'),
  );
  const blocks = pages
    .flatMap((page) => [...read('docs', page).matchAll(/```[jt]s\n([^]*?)```/g)].map(([, code]) => code))
    .filter((code) => /^import .*'baitball/m.test(code) && !code.includes("'node:"));
  expect(blocks.join()).toContain('mount(');
  const files = {
    ...Object.fromEntries(blocks.map((code, n) => [`docs-${n}.mts`, code])),
    'embed.mts': /<script type="module">([^]*?)<\/script>/.exec(read('examples/embed.html'))[1],
    'copy-one.mjs': read('examples/copy-one.mjs'),
    'hunt.mjs': read('examples/hunt.mjs'),
  };
  expect(faultsIn(files)).toEqual([]);
});

test('the type of the measures has every one that a run gives', async () => {
  const { simulate } = await import(join(ROOT, 'dist/library/index.js'));
  const runs = await Promise.all(Object.keys(MODELS).map((model) => simulate(model, { count: 20 })));
  const lines = runs.map(
    (run, n) => `const run${n}: ReturnType<Simulation['measure']> = ${JSON.stringify(run.measure())};`,
  );
  expect(faultsIn({ 'program.ts': HEAD + lines.join('\n') })).toEqual([]);
});

test('measures that a program builds need only the keys of the first release', () => {
  const keys =
    'polarization rotation radius aspect outerRadius innerRadius groups largestGroup tilt inertiaRatio';
  const built = `const built: import('baitball').Measures = { ${keys.replaceAll(' ', ': 0, ')}: 0 };`;
  expect(faultsIn({ 'program.ts': HEAD + built })).toEqual([]);
});
