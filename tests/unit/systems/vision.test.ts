import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../../src/models/models.ts';
import { ROOT } from '../../support/command.ts';
import {
  dot,
  fishAt,
  hashOf,
  headingsOf,
  minus,
  norm,
  plus,
  positionsOf,
  range,
  simulate,
  times,
  total,
  unit,
  velocitiesOf,
  worst,
} from '../../support/simulate.ts';

const viewerAfter = (file, rows) =>
  velocitiesOf(simulate({ update: 'sync', ...file, start: fishAt(...rows) }, 1).fish())[0];

test.for([
  [{ model: 'three-zone', params: { maxTurnRate: 1800 } }, 2, 3],
  [{ model: 'three-zone', params: { maxTurnRate: 1800 } }, 3, 9],
  [{ model: 'vicsek' }, 0.55, 0.75],
  [{ model: 'vicsek' }, 0.9, 1.8],
  [{ model: 'vortex', params: { integrator: 'heun' } }, 1.5, 3],
  [{ model: 'optic-flow', params: { perception: 'omniscient', noise: 0 } }, 5, 20],
] as const)(
  'in %o, a fish at %d hides one straight behind it at %d, but only with occlusion on',
  ([file, near, far]) => {
    const pair = [
      [0, 0, 0, 1, 0, 0],
      [0, near, 0, 1, 0, 0],
      [near, -near, 0, 1, 0, 0],
    ];
    const effect = (occlusion) =>
      worst(
        viewerAfter({ ...file, occlusion }, pair),
        viewerAfter({ ...file, occlusion }, [...pair, [0, far, 0, 0, -1, 0]]),
      );
    expect(effect(true)).toBe(0);
    expect(effect(false)).toBeGreaterThan(1e-4);
  },
);

test('a hidden fish is still felt', () => {
  const rows = [
    [0, 0, 0, 1, 0, 0],
    [0, 0.4, 0, 1, 0, 0],
    [0, 0.8, 0, 1, 0, 0],
    [0, -0.5, 0.1, 1, 0, 0],
  ];
  const file = { model: 'three-zone', params: { maxTurnRate: 1800 } };
  expect(viewerAfter({ ...file, occlusion: true }, rows)).toEqual(viewerAfter(file, rows));
});

test.for(MODEL_NAMES)(
  'in %s a fish hides a shark, and with occlusion off its radius changes no bit',
  (model) => {
    const { bodyLength } = simulate({ model, count: 0 }).scale;
    const params = model === 'optic-flow' ? { perception: 'omniscient' } : {};
    const start = fishAt([0, 0, 0, 1, 0, 0], [0, bodyLength, 0, 1, 0, 0]);
    const predators = [{ position: [0, 2.5 * bodyLength, 0] }];
    const startled = (occlusion) =>
      Array.from(
        simulate(
          { model, params, start, predators, occlusion },
          1,
        ).schools[0].state.Startle.strength.subarray(1, 3),
      );
    expect([startled(false), startled(true)]).toEqual([
      [1, 1],
      [0, 1],
    ]);
    const [usual, wide] = [0.1, 2].map((occlusionRadius) =>
      hashOf(simulate({ model, count: 60, params: { ...params, occlusionRadius } }, 20)),
    );
    expect(wide).toBe(usual);
  },
);

/** For each fish, the others whose centres lie in no larger cap, by brute force. */
function inSight(positions: number[][], radius: number) {
  return positions.map((eye, n) => {
    const caps = positions
      .map((position, index) => ({ index, offset: minus(position, eye), d: norm(minus(position, eye)) }))
      .filter(({ index }) => index !== n)
      .map((cap) => ({ ...cap, way: unit(cap.offset), h: Math.asin(Math.min(1, radius / cap.d)) }));
    return caps.filter(
      (cap) =>
        !caps.some((other) => other.h > cap.h && Math.acos(Math.min(1, dot(cap.way, other.way))) < other.h),
    );
  });
}

/** A school before and after one step. */
function stepped(file) {
  const school = simulate(file).fish();
  return { positions: positionsOf(school), headings: headingsOf(school), after: simulate(file, 1) };
}

const seeded = (check) =>
  fc.assert(fc.property(fc.nat(1e6), fc.constantFrom(0.05, 0.2, 0.6), check), { numRuns: 12 });

function runOf(
  {
    schools: [
      {
        state: { Attention, FishList, Fish },
      },
    ],
  },
  n: number,
  which: string,
): number[] {
  const fish = FishList.fish[n];
  return range(Attention[`${which}Count`][fish]).map(
    (k) => Fish.id[Attention.link[Attention[`${which}Start`][fish] + k]],
  );
}

test('zones sum the fish in sight, as brute force does', () => {
  seeded((seed, occlusionRadius) => {
    const params = { occlusionRadius, fieldOfView: 360, attractionRadius: 6 };
    const { positions, after } = stepped({
      model: 'three-zone',
      seed,
      count: 60,
      update: 'sync',
      occlusion: true,
      params,
      start: { radius: 4 },
    });
    inSight(positions, occlusionRadius).forEach((caps, n) => {
      const ways = caps.filter(({ d }) => d >= 3.5 && d < 6).map(({ way }) => way);
      const { alignment, attraction } = after.schools[0].state.Attention;
      expect(alignment[4 * n + 7]).toBe(caps.filter(({ d }) => d < 3.5).length);
      expect(
        worst(Array.from(attraction.subarray(4 * n + 4, 4 * n + 8)), [...total(ways), ways.length]),
      ).toBeLessThan(1e-4);
    });
  });
});

test('the nearest are chosen among the fish in sight, and the felt ones among all', () => {
  seeded((seed, occlusionRadius) => {
    const params = { occlusionRadius, bodyLength: 1, capacity: 4, integrator: 'heun' };
    const file = { model: 'vortex', seed, count: 60, params, start: { radius: 1.2 } };
    const { positions, after } = stepped({ ...file, occlusion: true });
    const unoccluded = simulate(file, 1);
    inSight(positions, occlusionRadius).forEach((caps, n) => {
      const nearest = caps
        .filter(({ d }) => d <= 1)
        .toSorted((a, b) => a.d - b.d)
        .slice(0, 4);
      expect(runOf(after, n, 'seen')).toEqual(nearest.map(({ index }) => index));
      expect(runOf(after, n, 'link')).toEqual(runOf(unoccluded, n, 'link'));
    });
  });
});

test('any fish can hide a Voronoi neighbour', () => {
  seeded((seed, occlusionRadius) => {
    const { positions, after } = stepped({
      model: 'voronoi',
      seed,
      count: 60,
      occlusion: true,
      params: { occlusionRadius },
      start: { size: 5 },
    });
    inSight(positions, 0.6 * occlusionRadius).forEach((caps, n) => {
      expect(runOf(after, n, 'seen')).toEqual(
        runOf(after, n, 'link').filter((other) => caps.some(({ index }) => index === other)),
      );
    });
  });
});

test('in three dimensions, optic flow follows its equations', () => {
  seeded((seed, blindness) => {
    const params = { dimensions: 3, noise: 0, blindness, attraction: 1, alignment: 2 };
    const { positions, headings, after } = stepped({
      model: 'optic-flow',
      seed,
      count: 40,
      params,
      start: { size: 9 },
    });
    const expected = inSight(positions, 1).map((caps, n) => {
      const own = headings[n];
      const terms = caps.map(({ index, way, d }) => {
        const u = minus(headings[index], own);
        const drift = times(minus(u, times(way, dot(u, way))), 1 / d);
        return { way, b: 1 + blindness * dot(way, own), R: Math.max(d, 1), V: d > 1 ? u : drift };
      });
      const mean = (weight, of) =>
        times(
          total(terms.map((term) => times(of(term), weight(term)))),
          1 / terms.reduce((sum, term) => sum + weight(term), 0),
        );
      const W = plus(
        mean(
          ({ R, b }) => R * b,
          ({ way }) => way,
        ),
        times(
          mean(
            ({ R, b }) => b / R ** 2,
            ({ V }) => V,
          ),
          2,
        ),
      );
      return unit(plus(own, times(minus(W, times(own, dot(W, own))), 0.1)));
    });
    expect(worst(headingsOf(after.fish()), expected)).toBeLessThan(1e-5);
  });
});

test('opacity is the share of rays that meet a body', () => {
  const property = fc.property(
    fc.nat(1e6),
    fc.integer({ min: 1, max: 25 }),
    fc.constantFrom(2, 8, 40),
    (seed, count, size) => {
      const simulation = simulate({ model: 'optic-flow', seed, count, start: { size } });
      const positions = positionsOf(simulation.fish());
      const rays = range(1500).map((n) => [Math.cos((n * Math.PI) / 750), Math.sin((n * Math.PI) / 750)]);
      const hits = positions.flatMap(([x, y], n) => {
        const others = positions.toSpliced(n, 1).map((other) => [other[0] - x, other[1] - y]);
        return rays.filter(([c, s]) =>
          others.some(([u, v]) => u * c + v * s > 0 && Math.abs(u * s - v * c) < 1),
        );
      });
      expect(simulation.measure().measures.opacity).toBeCloseTo(hits.length / rays.length / count, 2.3);
    },
  );
  fc.assert(property, { numRuns: 40 });
});

test('in the plane, a fish inside another’s shade has no effect, and a full retina gives no turn', () => {
  const file = { model: 'optic-flow', params: { noise: 0 } };
  const pair = [
    [0, 0, 0, 1, 0, 0],
    [3, 4, 0, 0, 1, 0],
  ];
  expect(viewerAfter(file, [...pair, [9, 12.5, 0, -1, 0, 0]])).toEqual(viewerAfter(file, pair));
  expect(viewerAfter(file, pair)[1]).toBeGreaterThan(1e-3);
  const crowd = range(8).map((n) => [2 * Math.cos(0.8 * n), 2 * Math.sin(0.8 * n), 0, 0, 1, 0]);
  expect(viewerAfter(file, [pair[0], ...crowd])).toEqual([1, 0, 0]);
});

test('the visual rule can reach nothing but the retina', () => {
  const code = readFileSync(join(ROOT, 'systems/sensing/vision/optic-flow.ts'), 'utf8');
  expect(code.match(/^import .*/gm)).toEqual(["import type { Vector } from '../../core/vector.ts';"]);
});

test('a planar school and its shark stay in the plane, also when it is laid there in mid-run', () => {
  const simulation = simulate(
    {
      model: 'optic-flow',
      params: { dimensions: 3 },
      predators: [{ position: [0, 0, 5] }, { at: 3, heading: [1, 0, 1] }],
    },
    10,
  );
  simulation.send({ kind: 'rules', params: { dimensions: 2 } });
  for (let n = 0; n < 200; n++) simulation.step();
  const heights = [simulation.fish(), simulation.predators()]
    .flatMap((school) => [...positionsOf(school), ...headingsOf(school)])
    .map(([, , z]) => Math.abs(z));
  expect(heights).toEqual(range(104).map(() => 0));
});
