// Faults that users of other flocking programs have met.
import { describe, expect, test } from 'vitest';
import { MODELS, MODEL_NAMES } from '../../../src/models/models.ts';
import { isChoice } from '../../../src/models/parameters.ts';
import {
  advance,
  fishAt,
  hashOf,
  headingsOf,
  minus,
  norm,
  plus,
  positionsOf,
  range,
  simulate,
  total,
  velocitiesOf,
  worst,
  wrapped,
} from '../../support/simulate.ts';

const AWKWARD = {
  'no fish': { count: 0, predators: [{}], anchor: 0.3 },
  'one fish': { count: 1 },
  'two fish': { count: 2 },
  'fish on one spot': { start: fishAt(...range(6).map(() => [1, 1, 0, 1, 0, 0])) },
  'fish a hair apart': { start: fishAt([0, 0, 0, 1, 0, 0], [1e-5, 0, 0, 1, 0, 0], [0, 1e-7, 0, 1, 0, 0]) },
  'opposed headings': { start: fishAt([0, 0, 0, 1, 0, 0], [0.3, 0, 0, -1, 0, 0]) },
  'fish at rest': { start: fishAt([0, 0, 0, 0, 0, 0], [0.5, 0, 0, 0, 0, 0]) },
  'fish on a line': { start: fishAt(...range(12).map((n) => [0.4 * n, 0, 0, 1, 0, 0])) },
  'fish on a plane': { start: fishAt(...range(16).map((n) => [0.5 * (n % 4), 0.5 * (n >> 2), 0, 0, 1, 0])) },
  'a predator on a fish': { start: fishAt([0, 0, 0, 1, 0, 0]), predators: [{ position: [0, 0, 0] }] },
};

describe.for(MODEL_NAMES)('%s', (model) => {
  const awkward = [false, true].flatMap((occlusion) =>
    Object.entries(AWKWARD).map(([name, file]) => ({ name, file, occlusion })),
  );

  test.for(awkward)('stays finite with $name, occlusion $occlusion', ({ file, occlusion }) => {
    const simulation = simulate({ model, occlusion, ...file }, 1000);
    const { position, heading, speed } = simulation.fish();
    const numbers = [
      ...position,
      ...heading,
      ...speed,
      ...simulation.predators().position,
      ...Object.values(simulation.measure().measures),
    ];
    expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
    for (const unit of headingsOf(simulation.fish())) expect(norm(unit)).toBeCloseTo(1, 5);
  });

  if (model !== 'voronoi')
    test('takes the same step when everyone is shifted by half a periodic box', () => {
      const { bodyLength, isPlanar } = simulate({ model, count: 0 }).scale;
      const size = (isPlanar ? 80 : 8) * bodyLength;
      const file = { model, boundary: { kind: 'periodic', size } };
      const school = simulate({
        ...file,
        count: 120,
        start: { kind: 'cube', size, headings: 'random' },
      }).fish();
      const [here, there] = [0, size / 2].map((shift) => {
        const position = positionsOf(school).map((at) => plus(at, [shift, shift, isPlanar ? 0 : shift]));
        const simulation = simulate(
          { ...file, start: { kind: 'fish', position, velocity: velocitiesOf(school) } },
          1,
        );
        const moves = positionsOf(simulation.fish()).map((at, n) => wrapped(minus(at, position[n]), size));
        return [
          ...moves,
          ...velocitiesOf(simulation.fish()),
          Object.values(simulation.measure().measures).slice(0, 4),
        ];
      });
      expect(worst(here, there)).toBeLessThan(1e-3);
    });

  if (model !== 'vortex')
    test('takes both update orders, and they differ', () => {
      const [sync, inTurn] = ['sync', 'async'].map((update) =>
        simulate({ model, count: 40, update, start: { kind: 'cube', size: 6 } }, 20),
      );
      expect(worst(positionsOf(sync.fish()), positionsOf(inTurn.fish()))).toBeGreaterThan(1e-4);
    });

  test('drifts toward no corner', () => {
    const headings = range(200).map((seed) =>
      total(headingsOf(simulate({ model, seed, count: 25 }, 30).fish())),
    );
    const spread = Math.sqrt(headings.reduce((sum, heading) => sum + norm(heading) ** 2, 0));
    // With no bias, the sum of the seeds is a random walk of about that length.
    expect(norm(total(headings))).toBeLessThan(2.2 * spread);
  });

  const busy = {
    model,
    count: 150,
    start: { kind: 'cube', size: 8 * simulate({ model, count: 0 }).scale.bodyLength },
    boundary: { kind: 'box', size: model === 'optic-flow' ? 90 : 9 },
  };
  // Visual fish have bodies of their own, so `occlusionRadius` is for omniscient ones.
  const occluding = {
    occlusion: true,
    perception: model === 'optic-flow' ? { perception: 'omniscient' } : {},
  };
  // Two of its parameters are about a fright, and what follows one.
  const frightened = model === 'pelagic' && { predators: [{ position: [8, 0, 0], until: 0.5 }] };
  const noisy = 'noise' in MODELS[model].parameters ? { noise: 0.3 } : {};

  test.for(Object.entries(MODELS[model].parameters))('is changed by %s', ([name, parameter]) => {
    const { occlusion = false, perception = {} } = name === 'occlusionRadius' ? occluding : {};
    const usual = simulate({ model, count: 0, params: { ...noisy, ...perception } }).scenario.params;
    const other = isChoice(parameter)
      ? parameter.choices.find((choice) => choice !== parameter.default)
      : parameter.whole
        ? Number(usual[name]) + 1
        : 0.6 * Number(usual[name]);
    const [before, after] = [usual, { ...usual, [name]: other }].map((params) =>
      positionsOf(simulate({ ...busy, ...frightened, params, occlusion }, 60).fish()),
    );
    expect(worst(before, after)).toBeGreaterThan(1e-4);
  });

  test.for(Object.entries(MODELS[model].parameters))(
    'takes a live change of %s as a saved state would',
    ([name, parameter]) => {
      const live = simulate({ ...busy, predators: [{ position: [0, 0, 0] }] }, 5);
      const params = {
        ...live.scenario.params,
        [name]: isChoice(parameter) ? parameter.choices.at(-1) : parameter.slider[1],
      };
      const reopened = simulate({ ...live.save(), params, occlusion: true }, 5);
      live.send({ kind: 'rules', params, occlusion: true });
      expect(hashOf(advance(live, 5))).toBe(hashOf(reopened));
    },
  );
});
