// Catches and solids, as `run` reports them.
import { expect, test } from 'vitest';
import { workspace } from '../support/command.ts';
import { range } from '../support/simulate.ts';

test('caught fish leave the tracks and are counted, new ones get new ids, and events keep up', () => {
  const { run, write, table, baitball } = workspace();
  const predators = range(4).map(() => ({ kind: 'sailfish', until: 1e9 }));
  write('s.json', { version: 1, model: 'three-zone', count: 30, restock: true, predators });
  const { caught, attacks, count } = run('s.json', '--steps', 3000, '--tracks', 't.csv', '--events', 'e.csv');
  expect(caught).toBeGreaterThan(3);
  expect(attacks).toBeGreaterThan(caught);
  const lives = new Map<number, number[]>();
  for (const { id, t } of table('t.csv')) lives.set(id, [...(lives.get(id) ?? []), t].slice(-2));
  expect([...lives.keys()]).toEqual(range(count + caught));
  expect([...lives.values()].filter((times) => times.at(-1) < 300)).toHaveLength(caught);
  expect(baitball('run', 's.json', '--steps', 3000).stdout).toContain(
    `${caught} caught in ${attacks} attacks`,
  );
});

test('the command runs a scene with solids', () => {
  expect(workspace().run('reef', '--set', 'count=500', '--steps', 50)).toMatchObject({
    count: 500,
    pushedOut: expect.any(Number),
  });
});

const CORNERS = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const FACES = [
  [0, 1, 2],
  [0, 1, 3],
  [0, 2, 3],
  [1, 2, 3],
];
const mesh = (triangles, vertices = CORNERS) => ({ obstacles: [{ kind: 'mesh', vertices, triangles }] });

test.for([
  [
    /predators\.0\.kind "sailfsh" is unknown\. Did you mean "sailfish"\?/,
    { predators: [{ kind: 'sailfsh' }] },
  ],
  [
    /predators\.0\.tactic "center" is unknown\. Did you mean "centre"\?/,
    { predators: [{ tactic: 'center' }] },
  ],
  [/obstacles\.0\.kind "cone" is unknown/, { obstacles: [{ kind: 'cone' }] }],
  [/obstacles\.0\.kind is missing/, { obstacles: [{ radius: 1 }] }],
  [
    /obstacles\.0\.radius must be a number from 0\.001 .* not 0/,
    { obstacles: [{ kind: 'sphere', radius: 0 }] },
  ],
  [/obstacles\.0\.radius is missing/, { obstacles: [{ kind: 'sphere' }] }],
  [/obstacles\.0\.size must be .* not \[1,-1,1\]/, { obstacles: [{ kind: 'box', size: [1, -1, 1] }] }],
  [/obstacles\.0\.size is missing/, { obstacles: [{ kind: 'box' }] }],
  [
    /obstacles\.0 is an arch with no opening/,
    { obstacles: [{ kind: 'arch', from: [0, 0, 0], to: [0, 0, 9], height: 5, radius: 1 }] },
  ],
  [
    /obstacles\.0 is a broken mesh: triangle 3 names a vertex past the last/,
    mesh([...FACES.slice(0, 3), [1, 2, 4]]),
  ],
  [/obstacles\.0 is a broken mesh: the edge from vertex 1 to 2 is in one triangle/, mesh(FACES.slice(0, 3))],
  [/broken mesh: the edge .* is in three or more/, mesh([...FACES, FACES[0]])],
  [/broken mesh: it has no triangle/, mesh([])],
  [/broken mesh: .* is flat/, mesh(FACES, [...CORNERS.slice(0, 3), [1, 1, 0]])],
  [/obstacles\.0\.triangles\.0 must be three whole numbers/, mesh([[0, 1, 2.5]])],
  [
    /obstacles\.0\.vertices\.1 must be \[x, y, z\]/,
    mesh(FACES, [
      [0, 0, 0],
      [1, 0],
    ]),
  ],
  [
    /obstacles has 201 entries\. The limit is 200/,
    { obstacles: range(201).map(() => ({ kind: 'sphere', radius: 1 })) },
  ],
  [
    /obstacles\.0 is a floor .* buries the plane/,
    { model: 'optic-flow', obstacles: [{ kind: 'floor', height: 1 }] },
  ],
  [/commands\.0\.kind "stir" is unknown\. Did you mean "steer"\?/, { commands: [{ kind: 'stir' }] }],
  [
    /commands\.1\.step is 2, but the one before has 5/,
    {
      commands: [
        { kind: 'dash', step: 5 },
        { kind: 'dash', step: 2 },
      ],
    },
  ],
  [
    /commands\.0\.predator\.heading must point somewhere/,
    { commands: [{ kind: 'release', predator: { heading: [0, 0, 0] } }] },
  ],
  [
    /commands\.0\.params\.capacity must be a whole number/,
    { commands: [{ kind: 'rules', params: { capacity: 0 } }] },
  ],
  [/count times params\.capacity/, { count: 1e6, commands: [{ kind: 'rules', params: { capacity: 900 } }] }],
] as const)('a hunt is refused with %s', ([message, keys]) => {
  const { refusal, write } = workspace();
  expect(refusal('run', write('s.json', { version: 1, model: 'vortex', ...keys }))).toMatch(message);
});

test('a saved state whose predator is of no kind is refused', () => {
  const { run, read, refusal, write } = workspace();
  run('sailfish-hunt', '--set', 'count=5', '--steps', 200, '--save', 's.json');
  const saved = JSON.parse(read('s.json'));
  saved.start.predators.columns['Predator.kind'] = Buffer.from(Int32Array.of(7).buffer).toString('base64');
  expect(refusal('run', write('s.json', saved))).toMatch(/Predator\.kind is damaged/);
});
