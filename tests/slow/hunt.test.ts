import { describe, expect, test } from 'vitest';
import {
  SCHOOLS,
  attack,
  crossCentre,
  crossVortex,
  preset,
  runFor,
  settled,
  timeToMill,
} from '../../scripts/hunt-trials.ts';
import { MODEL_NAMES } from '../../src/models/models.ts';
import { FISH_SIZED_KINDS, KIND_NAMES, Phase } from '../../systems/predation/kinds.ts';
import {
  advance,
  dot,
  fishAt,
  headingsOf,
  mean,
  minus,
  norm,
  positionsOf,
  range,
  simulate,
  withRapier,
} from '../support/simulate.ts';

await withRapier();
const live = { model: 'vortex', params: { integrator: 'heun', dt: 0.02 } };
/** Fish that stay where they are put. */
const frozen = {
  ...live,
  params: { ...live.params, speed: 0, repulsionSpeed: 0, attraction: 0 },
  escape: false,
};
const SMALL = preset('sailfish-hunt', { predators: [], restock: false });

test('a shark crosses the giant vortex in clear water, and the vortex heals', () => {
  const { clearWater, simulation } = crossVortex(settled(preset('giant-vortex'), 5), 1);
  expect(clearWater).toBeGreaterThan(1.5);
  expect(timeToMill(simulation, 60)).toBeLessThanOrEqual(60);
});

test('a vortex that three predators have hunted mills again', () => {
  const predators = KIND_NAMES.map((kind) => ({ kind, until: 60 }));
  const simulation = runFor(simulate({ ...SMALL, predators }), 60);
  expect(simulation.tally.attacks).toBeGreaterThan(5);
  expect(timeToMill(simulation, 120)).toBeLessThanOrEqual(120);
});

test('when a predator has gone, the tether joins two halves that would circle each other for good', () => {
  const half = (side) =>
    range(200).map((n) => [
      side * (6 + 0.6 * (n % 6)),
      0.6 * ((n >> 3) % 5),
      0.6 * Math.floor(n / 40) + 0.1 * (n % 8),
      0,
      side * 0.5,
      0,
    ]);
  const [calm, frightened] = [[], [{ position: [90, 0, 0], until: 0.1 }]].map((predators) => {
    const file = { ...SMALL, count: undefined, start: fishAt(...half(1), ...half(-1)), predators };
    return runFor(simulate(file), 50).measure().measures.largestGroup;
  });
  expect(calm).toBeLessThan(0.6);
  expect(frightened).toBeGreaterThan(0.95);
});

test.for(MODEL_NAMES)(
  'in %s, escape makes half as much room again round a shark that crosses the centre',
  (model) => {
    const [file, seconds] = SCHOOLS[model];
    const schools = [1, 2].map((seed) => settled({ ...file, seed }, seconds));
    const [on, off] = [true, false].map((escape) =>
      schools.map((school, n) => crossCentre(school, n, escape)),
    );
    expect(mean(on.map((run) => run.clearWater))).toBeGreaterThan(
      1.5 * mean(off.map((run) => run.clearWater)),
    );
    expect(off.flatMap((run) => run.escapes)).toEqual([]);
  },
);

test.for([
  ['nearest', 0],
  ['isolated', 1],
  ['centre', 4],
] as const)('the tactic %s goes for fish %d', ([tactic, id]) => {
  const places = [
    [-10, 0],
    [4, 9],
    [-9.5, 0],
    [0, 1],
    [0.5, 0],
    [7, -4],
    [7.5, -4],
  ];
  const start = fishAt(...places.map(([x, y]) => [x, y, 0, 0, 0, 0]));
  const { world } = simulate({ ...frozen, start, predators: [{ tactic, position: [-40, 0, 0] }] }, 1);
  expect(world.Predator.target[world.predators()[0]]).toBe(id);
});

test.for(KIND_NAMES.slice(0, FISH_SIZED_KINDS.length))(
  'a %s approaches, strikes and rests long, within its limits',
  (name) => {
    const kind = FISH_SIZED_KINDS[KIND_NAMES.indexOf(name)];
    const simulation = simulate({ ...SMALL, count: 500, predators: [{ kind: name, until: 1e9 }] });
    const { world } = simulation;
    const track = range(3500).map(() => {
      const predators = advance(simulation, 1).predators();
      return {
        phase: world.Predator.phase[world.predators()[0]],
        heading: headingsOf(predators)[0],
        speed: predators.speed[0],
      };
    });
    const phases = track.map(({ phase }) => phase).filter((phase, n, all) => phase !== all[n - 1]);
    const cycle = [...(name === 'pack' ? [Phase.herd] : []), Phase.approach, Phase.strike, Phase.rest];
    expect(phases.slice(0, cycle.length + 1)).toEqual([...cycle, cycle[0]]);
    const stepsIn = (phase) => track.filter((step) => step.phase === phase).length;
    expect(stepsIn(Phase.rest)).toBeGreaterThan(10 * stepsIn(Phase.strike));
    track.slice(1).forEach(({ heading, speed }, n) => {
      expect(Math.abs(speed - track[n].speed)).toBeLessThan(1.001 * kind.acceleration * kind.cruise * 0.02);
      expect(norm(minus(heading, track[n].heading))).toBeLessThan(
        1.001 * 0.02 * Math.max(0.8, (1.5 * speed) / kind.turn),
      );
    });
  },
);

test('a pack is three, who spread round the school and stay outside it while they herd', () => {
  const simulation = runFor(simulate({ ...SMALL, predators: [{ kind: 'pack' }] }), 13.5);
  const places = positionsOf(simulation.predators());
  expect(places).toHaveLength(3);
  for (const place of places)
    expect(norm(place)).toBeGreaterThan(0.8 * simulation.measure().measures.outerRadius);
  expect(norm(range(3).map((k) => mean(places.map((place) => place[k]))))).toBeLessThan(
    0.5 * norm(places[0]),
  );
});

test.for([1, 2, 4])('a bite at %d fish close together catches one time in that many', (count) => {
  const start = fishAt(...range(count).map((n) => [0, 0.1 * n, 0, 0, 0, 0]));
  const caught = range(300).map((seed) => attack({ ...frozen, seed, start }, 'sailfish', 1).caught);
  expect(Math.abs(mean(caught) - 1 / count)).toBeLessThan(0.09);
});

test('a lone fish is caught far more often than one in the school', () => {
  const school = settled(SMALL, 5);
  const [alone, together] = [{ ...SMALL, count: 1 }, school].map((file) =>
    mean(range(30).map((seed) => attack({ ...file, seed }, 'sailfish', 1).caught)),
  );
  expect(alone).toBeGreaterThan(0.8);
  expect(together).toBeGreaterThan(0.05);
  expect(together).toBeLessThan(0.5);
});

test('a predator in the blind cone is not seen, until it is near enough to be felt', () => {
  const startled = (x, fieldOfView) => {
    const predators = [{ position: [x, 0, 0], speed: 0, tactic: 'straight' }];
    const file = {
      model: 'three-zone',
      params: { fieldOfView },
      start: fishAt([0, 0, 0, 1, 0, 0]),
      predators,
    };
    return simulate(file, 1).schools[0].state.Startle.strength[1];
  };
  expect([startled(-4, 270), startled(4, 270), startled(-4, 360), startled(-1, 270)]).toEqual([0, 1, 1, 1]);
});

describe.for(MODEL_NAMES)('%s', (model) => {
  const file = { model, ...(model === 'vortex' && live), count: 3 };
  const hungry = [
    { kind: 'sailfish', until: 1e9 },
    { kind: 'sailfish', until: 1e9 },
  ];
  const until = (simulation, isDone) => {
    for (let seconds = 0; seconds < 600 && !isDone(simulation.schools[0].state); seconds++)
      runFor(simulation, 1);
    return simulation;
  };

  test('every fish can be eaten, and the measures are still numbers', () => {
    const simulation = runFor(
      until(simulate({ ...file, predators: hungry }), ({ count }) => count === 0),
      20,
    );
    expect([simulation.count, simulation.tally.caught]).toEqual([0, 3]);
    const numbers = [...Object.values(simulation.measure().measures), ...simulation.predators().position];
    expect(numbers.every(Number.isFinite)).toBe(true);
  });

  test('a new fish has a new id and a blank row, and swims in from far away', () => {
    const simulation = until(simulate({ ...file, predators: hungry }), ({ count }) => count < 3);
    simulation.send({ kind: 'dismiss' });
    simulation.send({ kind: 'rules', restock: true });
    const [{ state }] = simulation.schools;
    while (state.nextId === 3) simulation.step();
    const fish = state.FishList.fish[state.count - 1];
    expect([state.Fish.id[fish], state.Startle.stepsLeft[fish]]).toEqual([3, 0]);
    const [first, ...rest] = positionsOf(simulation.fish()).toReversed();
    // In a box, it comes in by the wall.
    if (model !== 'vicsek')
      for (const other of rest)
        expect(norm(minus(first, other))).toBeGreaterThan(30 * simulation.scale.bodyLength);
    until(simulation, ({ Restock }) => Restock.haveAllJoined[0]);
    expect([
      state.count,
      !state.Restock.haveAllJoined[0],
      state.Speed.value[fish] < 1.6 * state.Speed.cruise[fish],
    ]).toEqual([3, false, true]);
  });

  test('a hunt with catches, restocking, rocks and a diver replays, and goes on from any saved step, to the bit', () => {
    const { bodyLength, dt, timePerSecond } = simulate({ model, count: 0 }).scale;
    const obstacles = [
      { kind: 'floor', height: -14 * bodyLength },
      { kind: 'boulder', size: 5 * bodyLength },
    ];
    const params = { ...file.params, ...(model === 'voronoi' && { refreshEvery: 7 }) };
    const start = { kind: 'cube', size: 30 * bodyLength };
    const simulation = simulate({
      ...file,
      params,
      start,
      count: 12,
      restock: true,
      obstacles,
      predators: [...hungry, { kind: 'pack' }],
    });
    const toSend = [
      { kind: 'rock' },
      { kind: 'diver', position: [bodyLength, 4 * bodyLength, 0] },
      { kind: 'play' },
      { kind: 'steer', turn: 0.5, climb: -1, pace: 1 },
      { kind: 'rock' },
      { kind: 'dash' },
      { kind: 'rules', occlusion: true, params: model === 'vortex' ? { capacity: 5 } : {} },
      { kind: 'release', predator: { kind: 'shark' } },
      { kind: 'diver' },
    ] as const;
    const saves = toSend.map((command) => {
      runFor(simulation, 2.3).send(command);
      return JSON.parse(JSON.stringify(runFor(simulation, 1.1 + dt / timePerSecond).save()));
    });
    expect(simulation.tally.caught).toBeGreaterThan(0);
    const { scenario, steps, hash } = JSON.parse(JSON.stringify(simulation.record()));
    expect(simulate(scenario, steps).hash()).toBe(hash);
    for (const saved of saves) {
      const from = saved.start.clock.step;
      const commands = scenario.commands.filter(({ step }) => step > from);
      expect(simulate({ ...saved, commands }, steps - from).hash()).toBe(hash);
    }
  });
});

test('a steered predator turns, climbs and dashes as it is told, outlasts newer ones, and leaves when sent', () => {
  const simulation = simulate({
    ...live,
    count: 0,
    predators: [{ position: [0, 0, 0], heading: [1, 0, 0], until: 1 }],
  });
  const after = (command, seconds) => {
    simulation.send(command);
    const predators = runFor(simulation, seconds).predators();
    return {
      heading: headingsOf(predators)[0],
      speed: predators.speed[0],
      ids: [...predators.id.subarray(0, predators.count)],
    };
  };
  expect(after({ kind: 'play' }, 3)).toMatchObject({ heading: [1, 0, 0], speed: 3 });
  expect(dot(after({ kind: 'steer', turn: 1, climb: 0, pace: 0 }, 2).heading, [0, 1, 0])).toBeGreaterThan(
    0.95,
  );
  expect(after({ kind: 'steer', turn: 0, climb: 1, pace: 0 }, 2).heading[2]).toBeGreaterThan(0.6);
  expect(after({ kind: 'dash' }, 1).speed).toBeCloseTo(6, 3);
  for (let n = 0; n < 8; n++) simulation.send({ kind: 'release', predator: { kind: 'shark' } });
  expect(after({ kind: 'dash' }, 0.1).ids).toEqual([0, 2, 3, 4, 5, 6, 7, 8]);
  expect(after({ kind: 'dismiss' }, 4.1).ids).toEqual([]);
});

test('fish keep clear of a diver', () => {
  const position = [4, 0, 0];
  const [avoided, ignored] = [[{ kind: 'diver', position }], []].map((commands) => {
    const simulation = runFor(simulate({ ...SMALL, commands }), 6);
    return Math.min(...positionsOf(simulation.fish()).map((fish) => norm(minus(fish, position))));
  });
  expect(avoided).toBeGreaterThan(1.3);
  expect(ignored).toBeLessThan(0.8);
});
