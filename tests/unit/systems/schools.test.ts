import * as fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { MODELS } from '../../../src/models/models.ts';
import { withValues } from '../../../src/scenario/override.ts';
import { FishIds } from '../../../src/simulation/fish-ids.ts';
import { isPlayed } from '../../../systems/predation/spawn.ts';
import {
  advance,
  fishAt,
  norm,
  plus,
  positionsOf,
  range,
  simulate,
  times,
  velocitiesOf,
  withRapier,
  worst,
} from '../../support/simulate.ts';
import { BUSY_WORLD, FIVE_SCHOOLS, seconds } from '../../support/worlds.ts';

beforeAll(withRapier);

const copyOf = (value) => JSON.parse(JSON.stringify(value));

test.for(Object.keys(MODELS))(
  'with giveWay off, a %s school moves as it does alone, scaled and shifted',
  (model) => {
    const keys = { model, count: 40, seed: 9, params: model === 'vortex' ? {} : { noise: 0.1 } };
    const centre = [30, -7, 2];
    const world = seconds(
      simulate({
        giveWay: false,
        schools: [
          { ...FIVE_SCHOOLS[2], centre },
          { ...keys, bodyLength: 0.35, centre },
        ],
      }),
      3,
    );
    const alone = simulate(keys);
    const { dt, timePerSecond, bodyLength } = alone.scale;
    advance(alone, Math.round((3 * timePerSecond) / dt));
    expect(world.save().schools[1].start.fish).toEqual(alone.save().start.fish);

    const [metres, placed] = [0.35 / bodyLength, world.schools[1].fish()];
    const expected = positionsOf(alone.fish()).map((position) => plus(times(position, metres), centre));
    expect(worst(positionsOf(placed), expected)).toBeLessThan(1e-5);
    const velocities = velocitiesOf(alone.fish()).map((velocity) => times(velocity, metres * timePerSecond));
    expect(worst(velocitiesOf(placed), velocities)).toBeLessThan(1e-6);
    const [own, converted] = [alone.measure(), world.schools[1].measure()];
    expect(converted.pattern).toBe(own.pattern);
    expect(converted.measures.radius).toBeCloseTo(own.measures.radius * metres, 9);
    expect(converted.measures.speed).toBeCloseTo(own.measures.speed * metres * timePerSecond, 9);
  },
);

test('schools with no seed of their own differ from each other, and follow the world’s seed', () => {
  const fishOf = (seed) =>
    simulate({
      seed,
      schools: [
        { model: 'vortex', count: 5 },
        { model: 'vortex', count: 5 },
      ],
    }).schools.map((school) => positionsOf(school.fish()).join());
  expect(new Set([...fishOf(1), ...fishOf(2), ...fishOf(1)]).size).toBe(4);
});

test('each school takes the steps that have fallen due, and none early', () => {
  const world = seconds(simulate({ schools: FIVE_SCHOOLS.map((school) => ({ ...school, count: 0 })) }), 36);
  expect(world.schools.map(({ clock }) => clock.step)).toEqual([2160, 360, 1800, 3600, 1440]);
  expect(advance(world, 4).schools.map(({ clock }) => clock.step)).toEqual([2164, 360, 1804, 3608, 1443]);
});

describe('predators', () => {
  const few = (name, centre, keys = {}) => ({
    name,
    model: 'three-zone',
    count: 3,
    start: { radius: 2 },
    boundary: { kind: 'tether', radius: 3 },
    centre,
    ...keys,
  });
  const schools = [few('near', [0, 0, 0]), few('far', [12, 0, 0], { species: 'jack' })];
  const hungry = { kind: 'sailfish', position: [-3, 0, 0], until: 1e6 };
  const counts = (world) => world.schools.map(({ state }) => state.count);

  test('one that is sent hunts that school alone, and the rest run on when it is eaten', () => {
    const world = seconds(simulate({ schools, predators: [{ ...hungry, school: 'Far' }] }), 300);
    expect(counts(world)).toEqual([3, 0]);
    expect(world.tally.caught).toBe(3);
    const numbers = world.schools.flatMap((school) => Object.values(school.measure().measures));
    expect([...numbers, ...world.fish().position, ...world.predators().position].every(Number.isFinite)).toBe(
      true,
    );
    expect(advance(simulate(copyOf(world.save())), 50).hash()).toBe(advance(world, 50).hash());
  });

  test('one that is not sent chooses the nearest school, and the next when that is eaten', () => {
    const world = simulate({ schools, predators: [hungry] });
    while (world.schools[0].state.count > 0) world.step();
    expect(counts(world)).toEqual([0, 3]);
    expect(counts(seconds(world, 600))).toEqual([0, 0]);
  });

  test('with no position either, they spread over the schools', () => {
    const { world } = simulate({ schools, predators: range(12).map(() => ({})) });
    expect(new Set(world.predators().map((predator) => world.Predator.school[predator]))).toEqual(
      new Set([0, 1]),
    );
  });

  test('every school flees it from its own sight in metres, and not through the faces of a periodic box', () => {
    const lone = (centre, keys) => ({
      model: 'three-zone',
      params: { fieldOfView: 360 },
      start: fishAt([0, 0, 0, 0, 0, 1]),
      centre,
      ...keys,
    });
    const watchers = [
      lone([1, 0, 0]),
      lone([2, 0, 0]),
      lone([2, 0, 0], { species: 'jack' }),
      lone([4, 0, 0], { boundary: { kind: 'periodic', size: 20 } }),
    ];
    const predators = [{ position: [0, 0, 0], speed: 0, tactic: 'straight' }];
    const world = simulate({ schools: watchers, predators, giveWay: false }, 5);
    expect(world.schools.map(({ state }) => state.Startle.strength[1])).toEqual([1, 0, 1, 0]);
  });

  test.for([
    [{ schools }, 32],
    [{ model: 'vortex', count: 3 }, 8],
    [{ model: 'vortex', count: 3, maxPredators: 20 }, 20],
    [{ schools, maxPredators: 2 }, 2],
  ])('case %#: only the newest maxPredators stay, and are saved', ([file, most]) => {
    const world = simulate({ ...file, predators: range(40).map(() => ({})) }, 3);
    const { id, count } = world.predators();
    expect([...id.subarray(0, count)]).toEqual(range(most).map((n) => 40 - most + n));
    expect(simulate(copyOf(world.save())).hash()).toBe(world.hash());
  });
});

describe('players', () => {
  const calm = { schools: [{ model: 'three-zone', count: 5, centre: [0, 0, 50] }] };
  const release = (player?) => ({
    kind: 'release',
    player,
    predator: { kind: 'shark', position: [0, 10 * (player ?? 0), 0], heading: [1, 0, 0] },
  });
  const played = ({ world }) =>
    world.predators().map((predator) => (isPlayed(world, predator) ? world.Predator.owner[predator] : null));

  test('each steers, dashes and dismisses their own predator, and no other', () => {
    const commands = [
      release(),
      release(1),
      { kind: 'play' },
      { kind: 'play', player: 1 },
      { kind: 'steer', turn: 1 },
      { kind: 'steer', player: 1, turn: -0.5 },
      { kind: 'dash', player: 1 },
    ];
    const world = simulate({ ...calm, commands }, 25);
    const { heading, speed } = world.predators();
    expect(played(world)).toEqual([0, 1]);
    expect([Math.sign(heading[1]), Math.sign(heading[4])]).toEqual([1, -1]);
    expect(speed[1]).toBeGreaterThan(1.5 * speed[0]);
    world.send({ kind: 'dismiss' });
    expect(played(seconds(world, 5))).toEqual([1]);
    expect(world.world.players()).toHaveLength(1);
  });

  test('a player takes a free predator, but never another player’s, and a played one never has to leave', () => {
    const commands = [release(), { kind: 'play' }, { kind: 'play', player: 7 }];
    const world = simulate({ ...calm, maxPredators: 2, commands });
    expect(played(world)).toEqual([0]);
    for (const command of [release(), { kind: 'play', player: 7 }, release()]) world.send(command);
    expect(played(world)).toEqual([0, 7]);
  });
});

test('all the schools keep out of the same solids, which are in metres', () => {
  const obstacles = [{ kind: 'sphere', centre: [0, 0, 0], radius: 2 }];
  const tethered = { boundary: { kind: 'tether', radius: 1 } };
  const world = simulate({
    obstacles,
    giveWay: false,
    schools: FIVE_SCHOOLS.map((school) => ({ ...school, ...tethered, centre: [2, 0, 0.5] })),
  });
  const gaps = range(100).map(() =>
    advance(world, 5).schools.map((school) => Math.min(...positionsOf(school.fish()).map(norm)) - 2),
  );
  for (const place of range(5)) {
    const least = Math.min(...gaps.map((each) => each[place]));
    expect(least).toBeGreaterThan(0);
    expect(least).toBeLessThan(3 * world.schools[place].scale.bodyLength);
  }
});

test('a busy world repeats to the bit from a save at any step, from its recording, and while a fish is watched', () => {
  const whole = simulate(BUSY_WORLD, 520);
  expect(whole.world.players()).toHaveLength(2);
  expect(whole.tally.attacks).toBeGreaterThan(3);
  let resumed = simulate(BUSY_WORLD);
  for (const steps of [43, 48, 212, 217]) resumed = simulate(copyOf(advance(resumed, steps).save()));
  expect(resumed.hash()).toBe(whole.hash());

  const live = simulate({ ...BUSY_WORLD, commands: [] });
  live.watch(110);
  for (const { step, ...command } of whole.record().scenario.commands)
    advance(live, step - live.world.clock.step).send(command);
  const { scenario, steps, hash } = copyOf(advance(live, 520 - live.world.clock.step).record());
  expect([hash, simulate(scenario, steps).hash()]).toEqual([whole.hash(), whole.hash()]);
  const { id, others } = live.mind();
  expect([id, others.length > 0, others.every((other) => live.schools[2].has(other.id))]).toEqual([
    110,
    true,
    true,
  ]);
});

test('a school whose step is shortened between two of its steps resumes as it runs on', () => {
  const commands = [{ step: 9, kind: 'rules', params: { dt: 0.01 } }];
  const live = simulate({ schools: [FIVE_SCHOOLS[1]], commands }, 9);
  expect(simulate(copyOf(live.save()), 5).hash()).toBe(advance(live, 5).hash());
});

test.for(['start', 'schools.0.start'])('a damaged clock in %s is refused', (path) => {
  const saved = copyOf(simulate({ schools: [FIVE_SCHOOLS[1]] }, 9).save());
  expect(() => simulate(withValues(saved, { [`${path}.clock.time`]: 1e9 }))).toThrow(
    `${path}.clock is damaged`,
  );
});

test('a school that was saved from one world goes on in a new one', () => {
  const [saved] = copyOf(simulate({ schools: [FIVE_SCHOOLS[1]] }, 500).save()).schools;
  const [school] = simulate({ schools: [saved] }, 50).schools;
  expect(school.clock).toEqual({ step: 110, time: 1 });
});

test('ids are unique across the world, rise within a school, and lead back to their fish', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(6), { minLength: 1, maxLength: 5 }), (stocks) => {
      const ids = new FishIds(stocks);
      const bySchool = stocks.map((_, place) => range(12).map((id) => ids.inWorld(place, id)));
      expect(new Set(bySchool.flat()).size).toBe(12 * stocks.length);
      bySchool.forEach((own, place) => {
        expect(own).toEqual(own.toSorted((a, b) => a - b));
        expect(own.map((id) => ids.inSchool(id))).toEqual(range(12).map((id) => ({ place, id })));
      });
    }),
  );
});
