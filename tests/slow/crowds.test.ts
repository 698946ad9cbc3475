// The k-d tree, which takes over from the grid in a crowd. Lattice points give many ties, and fish at one point.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSchedule, tick } from '../../systems/core/schedule.ts';
import { nearestNeighbours } from '../../systems/sensing/neighbourhood/nearest.ts';
import { workspace } from '../support/command.ts';
import {
  dot,
  fishAt,
  headingsOf,
  mean,
  minus,
  norm,
  positionsOf,
  range,
  simulate,
  wrapped,
} from '../support/simulate.ts';

const triple = (most, step) =>
  fc.array(
    fc.integer({ min: -most, max: most }).map((n) => n * step),
    { minLength: 3, maxLength: 3 },
  );
const fish = (most, step) => fc.tuple(triple(most, step), triple(9, 1)).map((parts) => parts.flat());

/** Up to `crowd` fish close to a corner of the box, so that they lie across its faces, and a few anywhere. */
const schools = (crowd) =>
  fc.tuple(fc.constantFrom(0, 1, 6), fc.constantFrom(0, 8)).chain(([spread, period]) =>
    fc
      .tuple(
        fc.array(fish(spread, 1 / 64), { ...crowd, size: 'max' }),
        fc.array(fish(period ? 250 : 1e5, 1 / 64), { maxLength: 30 }),
      )
      .map(([close, others]) => {
        const rows = [
          ...close.map(([x, y, z, ...rest]) => [x + 4, y + 0.125, z + 0.125, ...rest]),
          ...others,
        ];
        const boundary = period ? { kind: 'periodic', size: period } : { kind: 'open' };
        const inside = rows.map((row) => [...wrapped(row.slice(0, 3), period), ...row.slice(3)]);
        return {
          period,
          simulation: simulate({
            model: 'vortex',
            params: { capacity: 12 },
            boundary,
            start: fishAt(...inside),
          }),
        };
      }),
  );

/** For each fish, all the others, nearest first and then by `rank`. */
function ranked({ simulation, period }, rank = (index) => index) {
  const positions = positionsOf(simulation.fish());
  return positions.map((own, n) =>
    positions
      .map((position, index) => ({ index, d: norm(wrapped(minus(position, own), period)) }))
      .map(({ index, d }) => ({ index, d: Math.sqrt(Math.round(4096 * d * d)) / 64 }))
      .filter(({ index }) => index !== n)
      .toSorted((a, b) => a.d - b.d || rank(a.index) - rank(b.index)),
  );
}

test('in a crowd, the nearest neighbours equal brute force, with ties going to the first slot', () => {
  const property = fc.property(
    schools({ minLength: 520, maxLength: 600 }),
    fc.integer({ min: 1, max: 12 }),
    (school, capacity) => {
      const [{ state }] = school.simulation.schools;
      tick(state, createSchedule({ neighbourhood: nearestNeighbours({ capacity, radius: 2 }) }, 'sync'));
      const { Attention, FishList, Grid } = state;
      const linked = range(state.count).map((n) => {
        const start = Attention.linkStart[FishList.fish[n]];
        return [...Attention.link.subarray(start, start + Attention.linkCount[FishList.fish[n]])];
      });
      expect(linked).toEqual(
        ranked(school, (index) => Grid.slot[FishList.fish[index]]).map((others) =>
          others
            .filter(({ d }) => d > 0 && d <= 2)
            .slice(0, capacity)
            .map(({ index }) => FishList.fish[index]),
        ),
      );
    },
  );
  fc.assert(property, { numRuns: 15 });
});

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return mean([sorted[(values.length - 1) >> 1], sorted[values.length >> 1]]);
}

test('the measures of appearance equal brute force', () => {
  const property = fc.property(schools({ minLength: 2, maxLength: 90 }), (school) => {
    const { simulation } = school;
    const nearest = ranked(school).map(([first]) => first);
    const headings = headingsOf(simulation.fish()).map((heading) =>
      heading.map((part) => part / norm(heading)),
    );
    const degrees = (radians) => (180 * radians) / Math.PI;
    const angles = nearest.map(({ index }, n) =>
      degrees(Math.acos(Math.max(-1, Math.min(1, dot(headings[n], headings[index]))))),
    );
    expect(simulation.measure().measures).toMatchObject({
      speed: expect.closeTo(mean([...simulation.fish().speed]), 9),
      neighbourDistance: expect.closeTo(median(nearest.map(({ d }) => d)), 6),
      neighbourAngle: expect.closeTo(median(angles), 1),
      steep: expect.closeTo(mean(headings.map(([, , z]) => Number(Math.abs(degrees(Math.asin(z))) > 30))), 9),
    });
  });
  fc.assert(property, { numRuns: 150 });
});

// With the grid alone, a step of these would take a quarter of an hour.
test('200,000 fish on one point can be stepped and measured', () => {
  const { run, write } = workspace();
  const start = {
    kind: 'fish',
    position: range(200_000).map(() => [0, 0, 0]),
    velocity: range(200_000).map(() => [1, 0, 0]),
  };
  expect(run(write('point.json', { version: 1, model: 'vortex', start }), '--steps=2').metrics).toMatchObject(
    {
      polarization: 1,
      groups: 1,
      neighbourDistance: 0,
      neighbourAngle: 0,
    },
  );
});
