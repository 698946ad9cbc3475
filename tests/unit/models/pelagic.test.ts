import { beforeAll, expect, test } from 'vitest';
import { register } from '../../../src/library/own-model.ts';
import { MODELS } from '../../../src/models/models.ts';
import { fileFor } from '../../../src/scenario/presets.ts';
import { advance, mean, positionsOf, range, simulate, withRapier } from '../../support/simulate.ts';
import { seconds } from '../../support/worlds.ts';

beforeAll(withRapier);

const SQUARE = [
  [0, -40, 0],
  [40, 0, 0],
  [0, 40, 0],
  [-40, 0, 0],
];
const centreOf = (simulation) => range(3).map((k) => mean(positionsOf(simulation.fish()).map((at) => at[k])));

test('a calm school goes round its route, in the order of the corners', () => {
  const simulation = simulate({ model: 'pelagic', count: 150, route: SQUARE, start: { kind: 'stream' } });
  const visited = range(40).map(() => {
    const [x, y] = centreOf(advance(simulation, 90));
    expect(Math.abs(Math.abs(x) + Math.abs(y) - 40) / Math.SQRT2, 'distance from the route').toBeLessThan(20);
    return Math.abs(x) > Math.abs(y) ? (x > 0 ? 1 : 3) : y > 0 ? 2 : 0;
  });
  expect(visited.filter((corner, n) => corner !== visited[n - 1]).slice(0, 5)).toEqual([0, 1, 2, 3, 0]);
});

test('it keeps 2.4 m above the ground more than it keeps to its own depth', () => {
  const heightOver = (level) => {
    const schools = [{ model: 'pelagic', count: 100, centre: [0, 0, -6] }];
    return (
      centreOf(seconds(simulate({ schools, terrain: { version: 1, level, relief: 0, heads: 0 } }), 120))[2] -
      level
    );
  };
  for (const level of [-7, -11]) expect(Math.abs(heightOver(level) - 2.4)).toBeLessThan(0.6);
});

test('its fish differ a little in size, and the larger are faster', () => {
  const { Individual, Speed } = simulate({ model: 'pelagic', count: 300 }, 1).schools[0].state;
  const sizes = [...Individual.size.subarray(1, 301)];
  expect([Math.min(...sizes), Math.max(...sizes)]).toEqual([
    expect.closeTo(0.88, 1.7),
    expect.closeTo(1.12, 1.7),
  ]);
  sizes.forEach((size, n) => expect(Speed.cruise[1 + n]).toBeCloseTo(1.6 * size, 5));
});

test('an alarm runs through the school from fish to fish, and then fades', () => {
  const predators = [{ position: [-64, 0, 0], speed: 0, tactic: 'straight', until: 0.5 }];
  const simulation = simulate({
    model: 'pelagic',
    count: 1200,
    params: { reach: 9 },
    start: { kind: 'stream', length: 90 },
    predators,
  });
  const alarmed = (steps) =>
    advance(simulation, steps).schools[0].state.Alarm.level.filter((level) => level > 0.1).length;
  const [first, soon, later, last] = [1, 20, 100, 250].map(alarmed);
  expect([first > 0, first < 100, soon > 2 * first, soon < 800, later > 1100, last]).toEqual([
    true,
    true,
    true,
    true,
    true,
    0,
  ]);
});

test('a route is refused if it is no loop, or if the model cannot follow one', () => {
  expect(() => simulate({ model: 'pelagic', route: SQUARE.slice(2) })).toThrow('route has 2 corners');
  expect(() => simulate({ model: 'pelagic', route: 5 })).toThrow('route must be a list');
  expect(() => simulate({ model: 'vortex', route: SQUARE })).toThrow('unknown key, "route"');
});

test.for(['pelagic', 'ocean', 'sardine-run'])('a model of the user’s own named %s wins', (name) => {
  const before = { ...MODELS };
  register({ name, count: 7, parameters: {}, compose: (_, systems) => [systems.swim(90)] });
  const { count } = simulate(fileFor(name));
  delete MODELS[name];
  Object.assign(MODELS, before);
  expect(count).toBe(7);
});
