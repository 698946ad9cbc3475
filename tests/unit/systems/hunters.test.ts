// Lifelike hunters: their sizes, their tactics, and the ocean's recovery from them.
import { describe, expect, test } from 'vitest';
import { Phase } from '../../../systems/predation/kinds.ts';
import { isAirborne, lengthOf } from '../../../systems/predation/prey.ts';
import { advance, fishAt, minus, norm, positionsOf, range, simulate } from '../../support/simulate.ts';
import { seconds } from '../../support/worlds.ts';

const KINDS = ['shark', 'sailfish', 'pack', 'gannet', 'whale'];
const copyOf = (value) => JSON.parse(JSON.stringify(value));
const sea = (count, predators, keys = {}) =>
  simulate({ surface: 0, schools: [{ model: 'pelagic', count, centre: [0, 0, -6], ...keys }], predators });
const staying = (kind, keys = {}) => ({ kind, until: 1e6, ...keys });

/** Calls `look` after each step. */
function watch(simulation, duration, look) {
  for (let n = 0; n < 50 * duration; n++) look(advance(simulation, 1).world);
  return simulation;
}

test('hunters have their true size among schools and in pelagic, and the three first kinds keep theirs elsewhere', () => {
  const lengths = (file) =>
    KINDS.map((kind) => {
      const { world } = simulate({ ...file, predators: [{ kind }] });
      return Number(lengthOf(world, world.predators()[0]).toFixed(2));
    });
  expect(lengths({ schools: [{ model: 'vortex', count: 5, species: 'jack' }] })).toEqual([
    3.2, 2.6, 2.3, 0.95, 14,
  ]);
  expect(lengths({ model: 'pelagic', count: 5 })).toEqual([16, 13, 11.5, 4.75, 70]);
  expect(lengths({ model: 'three-zone', count: 5 })).toEqual([8, 9, 6.5, 4.75, 70]);
});

describe('a gannet', () => {
  test('comes from the air, plunges to the school, and flies again at its height', () => {
    const heights: number[] = [];
    const simulation = watch(sea(200, [staying('gannet')]), 25, ({ Position, predators }) =>
      heights.push(Position.z[predators()[0]]),
    );
    const deepest = heights.indexOf(Math.min(...heights.slice(0, 500)));
    expect(heights[0]).toBeCloseTo(8, 0);
    expect(heights[deepest]).toBeLessThan(-4);
    expect(Math.max(...heights.slice(deepest))).toBeGreaterThan(7);
    expect(Math.max(...heights)).toBeLessThan(10);
    expect(simulation.tally.attacks).toBeGreaterThanOrEqual(2);
  });

  test('that is played stays in the air until a dash, and then dives', () => {
    const simulation = sea(0, [{ kind: 'gannet' }]);
    const flies = () => isAirborne(simulation.world, simulation.world.predators()[0]);
    simulation.send({ kind: 'play' });
    watch(simulation, 5, () => expect(flies()).toBe(true));
    simulation.send({ kind: 'dash' });
    expect([seconds(simulation, 2) && flies(), seconds(simulation, 12) && flies()]).toEqual([false, true]);
  });
});

describe('a whale', () => {
  test('startles no fish in front of it until its jaws open', () => {
    const simulation = simulate({
      model: 'pelagic',
      params: { noise: 0, travel: 0, speed: 0 },
      start: fishAt([0, 0, 0, 0, 0.001, 0]),
      predators: [{ kind: 'whale', position: [-75, 0, 0], speed: 4 }],
    });
    const fear = () => simulation.schools[0].state.Startle.strength[1];
    simulation.send({ kind: 'play' });
    while (simulation.predators().position[0] < -6.5) simulation.step();
    expect([fear(), simulation.schools[0].state.Alarm.level[1]]).toEqual([0, 0]);
    simulation.send({ kind: 'dash' });
    advance(simulation, 1);
    expect(fear()).toBe(1);
  });

  test('takes part of a school in one lunge, and never over 60%', () => {
    const simulation = sea(300, [staying('whale')], { escape: false });
    while (simulation.tally.attacks === 0) simulation.step();
    expect(seconds(simulation, 4).tally).toEqual({ attacks: 1, caught: 180 });
  });

  test('on the last ten fish leaves a school that recovers', () => {
    const simulation = sea(10, [{ kind: 'whale', until: 70 }], { restock: true, escape: false });
    expect(seconds(simulation, 70).tally.caught).toBeGreaterThan(5);
    expect(seconds(simulation, 150).measure()).toMatchObject({ count: 10, pattern: 'school' });
  });
});

test('sailfish attack one at a time, and the fish that they injure are slower until they heal', () => {
  let [most, hurt] = [0, 0];
  const simulation = sea(
    400,
    range(3).map(() => ({ kind: 'sailfish', until: 45 })),
  );
  const { Injury, Speed, Individual, Alarm } = simulation.schools[0].state;
  watch(simulation, 40, ({ predators, Predator }) => {
    most = Math.max(most, predators().filter((one) => Predator.phase[one] <= Phase.strike).length);
    hurt ||= Math.max(
      0,
      Injury.lag.findIndex((lag) => lag > 0),
    );
  });
  expect([most, simulation.tally.attacks > 3, hurt > 0]).toEqual([1, true, true]);
  const usual = 1.6 * Individual.size[hurt] * (1 + 0.45 * Alarm.level[hurt]);
  expect(Speed.cruise[hurt] / usual).toBeLessThan(0.85);
  expect(Math.max(...seconds(simulation, 130).schools[0].state.Injury.lag)).toBe(0);
});

test('herding dolphins pass under the school as well as round it', () => {
  const [under, round] = [new Set(), new Set()];
  watch(sea(300, [staying('pack')]), 60, ({ predators, Predator, Position, SchoolEstimate: centre }) => {
    for (const one of predators().filter((each) => Predator.phase[each] === Phase.herd)) {
      const across = Math.hypot(Position.x[one] - centre.x[one], Position.y[one] - centre.y[one]);
      const below = centre.z[one] - Position.z[one];
      if (below > 1.3 && across < 1) under.add(one);
      if (Math.abs(below) < 0.5 && across > 2) round.add(one);
    }
  });
  expect([under.size > 0, round.size]).toEqual([true, 3]);
});

test('twenty hunters at once stay in the water, resume to the bit, and leave a school that recovers', () => {
  const hunters = range(20).map((n) => ({ kind: KINDS[n % 5], until: 40 }));
  const simulation = watch(sea(400, hunters, { restock: true }), 20, ({ predators, Predator, Position }) => {
    const swimmers = predators().filter((one) => KINDS[Predator.kind[one]] !== 'gannet');
    expect(Math.max(...swimmers.map((one) => Position.z[one]))).toBeLessThan(0);
  });
  const resumed = simulate(copyOf(simulation.save()));
  expect(seconds(resumed, 3).hash()).toBe(seconds(simulation, 3).hash());
  expect(seconds(simulation, 180).tally.caught).toBeGreaterThan(20);
  expect(simulation.measure()).toMatchObject({ count: 400, pattern: 'school' });
});

test('in a large school, new fish appear among the others', () => {
  const saved = copyOf(simulate({ model: 'pelagic', count: 600, restock: true }, 24).save());
  saved.start.hunt = { stock: 700, attacks: 1, caught: 100 };
  const fish = positionsOf(simulate(saved, 2).fish());
  expect(fish).toHaveLength(605);
  for (const added of fish.slice(600))
    expect(fish.filter((other) => norm(minus(other, added)) < 3).length).toBeGreaterThan(40);
});

test('a predator with `every` comes again, for as long each time, and a saved state keeps that', () => {
  let simulation = simulate({ model: 'three-zone', count: 3, predators: [{ at: 1, until: 3, every: 5 }] }, 5);
  const present = range(12).map(() => {
    simulation = simulate(copyOf(simulation.save()), 10);
    return simulation.predators().count;
  });
  expect(present).toEqual([1, 1, 0, 0, 0, 1, 1, 0, 0, 0, 1, 1]);
});

test.for(['gannet', 'whale'])('a %s hunts in a plane and in a periodic box', (kind) => {
  for (const file of [
    { model: 'optic-flow', count: 20 },
    { model: 'three-zone', count: 20, boundary: { kind: 'periodic' } },
  ]) {
    const simulation = simulate({ ...file, predators: [staying(kind)] }, 3000);
    expect([...simulation.fish().position, ...simulation.predators().position].every(Number.isFinite)).toBe(
      true,
    );
    expect(simulation.tally.attacks).toBeGreaterThan(0);
  }
});
