import { expect, test } from 'vitest';
import file from '../../../assets/terrains/reef-edge.json';
import { MODEL_NAMES } from '../../../src/models/models.ts';
import { checkScenario } from '../../../src/scenario/check.ts';
import { insideTestOf } from '../../../src/scenario/inside.ts';
import { hasSolids } from '../../../src/scenario/scenario.ts';
import { readTerrainFile, terrainOf } from '../../../src/scenario/terrain-schema.ts';
import { Simulation } from '../../../src/simulation/simulation.ts';
import { Vector } from '../../../systems/core/vector.ts';
import { slide } from '../../../systems/solids/contact.ts';
import { Gap, Solids } from '../../../systems/solids/solids.ts';
import { GroundSolid } from '../../../systems/solids/terrain/ground-solid.ts';
import { advance, fishAt, positionsOf, range, simulate, withRapier } from '../../support/simulate.ts';

const rapier = await withRapier();
const solids = new Solids(rapier, [], new GroundSolid(rapier, terrainOf('reef-edge')!));
const { ground } = solids.seaFloor!;
const gapAt = (x, y, z, reach = 3) => solids.measure(new Vector().set(x, y, z), reach, new Gap()).distance;
const sea = { surface: 0, terrain: 'reef-edge' };
const check = (keys, school = {}) =>
  checkScenario({
    version: 1,
    schools: [{ model: 'vortex', count: 200, centre: [0, 0, -4], ...school }],
    ...keys,
  });

test('the gap to the ground is that to the nearest of many points on it, across tiles and down the drop', () => {
  for (const [x, y, above] of [
    [-34.1, 16.02, 0.4],
    [-64.03, -8.01, 1],
    [41, -20, 0.8],
    [39, -24, -1],
    [-90_000.3, 70_000.6, 0.5],
  ]) {
    const z = ground.heightAt(x, y) + above;
    const nearest = range(101 * 101).reduce((least, n) => {
      const [dx, dy] = [(n % 101) / 50 - 1, Math.floor(n / 101) / 50 - 1];
      return Math.min(least, Math.hypot(dx, dy, ground.heightAt(x + dx, y + dy) - z));
    }, Infinity);
    expect(Math.abs(gapAt(x, y, z) - Math.sign(above) * nearest)).toBeLessThan(0.01);
  }
});

test('corals and the pinnacle are solid, and nothing slides through the ground', () => {
  const { corals } = ground.thicketOf(ground.tileAt(-1, 3));
  expect(corals.length).toBeGreaterThan(5);
  for (const { position, radius } of corals)
    expect(gapAt(position.x, position.y, position.z + 0.9 * radius)).toBeLessThan(0);
  expect(gapAt(46, 14, -12)).toBeLessThan(-0.8);
  const point = new Vector().set(-3, 2, -2);
  slide(solids, point, new Vector().set(0, 0, -30), { radius: 0.3 });
  expect(point.z).toBeGreaterThan(ground.heightAt(point.x, point.y) + 0.15);
});

test.for(MODEL_NAMES)('%s fish that make for the reef stay out of it', (model) => {
  const rows = range(12).map((n) => [3 * (n % 4), 3 * Math.floor(n / 4), (n * 7) % 5, 0.3, 0.1, -1]);
  const params = model === 'optic-flow' ? { dimensions: 3 } : {};
  const school = {
    model,
    params,
    centre: [-5, 27, -7.6],
    start: fishAt(...rows),
    boundary: { kind: 'open' },
  };
  for (const avoidance of [true, false]) {
    const simulation = simulate({ ...sea, schools: [{ ...school, avoidance }] });
    const gaps = range(40).flatMap(() =>
      positionsOf(advance(simulation, 5).fish()).map(([x, y, z]) => gapAt(x, y, z)),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(0);
    expect(Math.min(...gaps)).toBeLessThan(1);
    simulation.dispose();
  }
});

test.for(MODEL_NAMES)('%s fish never cross the surface, which needs no physics', (model) => {
  const rows = range(12).map((n) => [3 * (n % 4), 3 * Math.floor(n / 4), 0, 0.3, 0.1, 1]);
  const params = model === 'optic-flow' ? { dimensions: 3 } : {};
  const school = { model, params, centre: [0, 0, -0.06], start: fishAt(...rows), boundary: { kind: 'open' } };
  const highest = (keys, avoidance) => {
    const simulation = simulate({ ...keys, schools: [{ ...school, avoidance }] });
    expect(hasSolids(simulation.scenario)).toBe(false);
    return Math.max(
      ...range(150).flatMap(() => positionsOf(advance(simulation, 1).fish()).map(([, , z]) => z)),
    );
  };
  expect(highest({}, true)).toBeGreaterThan(0);
  expect(highest({ surface: 0 }, false)).toBeLessThan(0);
  expect(highest({ surface: 0 }, true)).toBeLessThan(0);
});

test('a rock comes to rest on the terrain, and a saved state goes on to the same bits', () => {
  const school = { model: 'vicsek', count: 80, centre: [-33, 16, -9.5] };
  const commands = [{ step: 0, kind: 'rock', position: [-32.1, 16, -9.5] }];
  const simulation = simulate({ ...sea, schools: [school], commands }, 150);
  const resumed = new Simulation(checkScenario(JSON.parse(JSON.stringify(simulation.save()))));
  expect(advance(resumed, 250).hash()).toBe(advance(simulation, 250).hash());
  const [{ position, radius }] = simulation.world.reef!.solids.balls;
  expect(Math.abs(gapAt(position.x, position.y, position.z) - 0.7 * radius)).toBeLessThan(0.3 * radius);
});

test('a description in place is the same ground as its file, and reads back as itself', () => {
  const { terrain } = JSON.parse(JSON.stringify(check({ terrain: file })));
  expect(terrain).toEqual(terrainOf('reef-edge'));
  expect(hasSolids(check({ terrain }))).toBe(true);
});

test('a fault in a terrain’s file names the file and the key', () => {
  expect(() =>
    readTerrainFile('lagoon.json', { ...file, reefs: [{ centre: [0, 0], sise: [4, 4] }] }),
  ).toThrow('lagoon.json: reefs.0 has an unknown key, "sise". Did you mean "size"?');
});

const ball = { kind: 'sphere', centre: [0, 0, -4], radius: 3 };

test.for([
  [{ terrain: 'reef-egde' }, {}, 'terrain "reef-egde" is unknown. Did you mean "reef-edge"?'],
  [{ terrain: { releif: 1 } }, {}, 'terrain has an unknown key, "releif". Did you mean "relief"?'],
  [
    { terrain: { version: 2, caves: [] } },
    {},
    'terrain.version is 2, but this Baitball reads terrains of version 1',
  ],
  [{ terrain: { kelp: [{ centre: [0, 0, 0], radius: 3 }] } }, {}, 'terrain.kelp.0.centre must be [x, y]'],
  [{ terrain: { drop: { edge: [0, 0], bottom: -2 } } }, {}, 'terrain.drop.bottom is -2, which is not below'],
  [{ ...sea, surface: -9 }, {}, 'surface is -9, but the ground rises to -6'],
  [{ surface: 0, obstacles: [{ kind: 'floor', height: 1 }] }, {}, 'surface is 0, but the ground rises to 1'],
  [sea, { centre: [0, 0, 2] }, 'schools.0.centre is [0,0,2], which is above the surface at 0'],
  [sea, { centre: [0, 0, -14] }, 'schools.0.centre is [0,0,-14], which is inside the terrain'],
  [sea, { centre: [46, 14, -30] }, "which is inside the terrain's pinnacles.0"],
  [
    sea,
    { count: 1, start: fishAt([0, 0, 50, 1, 0, 0]) },
    'schools.0.start.position has its middle at [0,0,11]',
  ],
  [{ obstacles: [ball] }, {}, 'schools.0.centre is [0,0,-4], which is inside obstacles.0, a sphere'],
  [{ obstacles: [{ kind: 'boulder', centre: [0, 0, -4], size: 8 }] }, {}, 'inside obstacles.0, a boulder'],
  [{ schools: undefined, model: 'vortex', surface: 0 }, {}, 'surface is in metres, so it needs "schools"'],
  [
    { schools: undefined, model: 'vortex', terrain: 'reef-edge' },
    {},
    'terrain is in metres, so it needs "schools"',
  ],
] as const)('%j with %j is refused', ([keys, school, message]) => {
  expect(() => check(keys, school)).toThrow(message);
});

test('a school may circle a spire or a post', () => {
  const post = { kind: 'capsule', from: [0, 0, -9], to: [0, 0, 0], radius: 0.1 } as const;
  expect(insideTestOf(post)([0, 0, -4])).toBe(true);
  expect(check({ obstacles: [post] }).obstacles).toHaveLength(1);
  expect(check(sea, { centre: [46, 14, -12] }).schools).toHaveLength(1);
});
