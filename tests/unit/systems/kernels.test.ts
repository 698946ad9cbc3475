// The kernels against brute force. Points lie on a lattice of 1/64, where float32 distances are exact.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SpatialMetrics } from '../../../src/analysis/measures/spatial-metrics.ts';
import { createSchedule, tick } from '../../../systems/core/schedule.ts';
import { nearestNeighbours } from '../../../systems/sensing/neighbourhood/nearest.ts';
import { metricZones } from '../../../systems/sensing/neighbourhood/zones.ts';
import {
  dot,
  headingsOf,
  minus,
  norm,
  positionsOf,
  range,
  simulate,
  times,
  total,
  unit,
  worst,
  wrapped,
} from '../../support/simulate.ts';

const sixtyFourths = (least, most) => fc.integer({ min: 64 * least, max: 64 * most }).map((n) => n / 64);
const point = (half) => fc.array(sixtyFourths(-half, half), { minLength: 3, maxLength: 3 });

/** Dense and sparse schools, open or periodic, some with a fish very far away. */
const schools = fc
  .record({
    half: fc.constantFrom(0.25, 1, 3, 12),
    isPeriodic: fc.boolean(),
    stray: fc.constantFrom(0, 0, 1e4, -1e12),
  })
  .chain(({ half, isPeriodic, stray }) =>
    fc.array(fc.tuple(point(half), point(1)), { maxLength: 90, size: 'max' }).map((fish) => {
      if (stray && !isPeriodic)
        fish.push([
          [stray, stray / 2, -stray],
          [1, 0, 0],
        ]);
      const simulation = simulate({
        model: 'vortex',
        params: { capacity: 12 },
        boundary: isPeriodic ? { kind: 'periodic', size: 2 * half } : { kind: 'open' },
        start: {
          kind: 'fish',
          position: fish.map(([at]) => at),
          velocity: fish.map(([, velocity]) => velocity),
        },
      });
      return { simulation, period: isPeriodic ? 2 * half : 0 };
    }),
  );

/** For each fish, all the others that are not at its own point. */
function othersOf({ simulation, period }) {
  const positions = positionsOf(simulation.fish());
  return positions.map((own) =>
    positions
      .map((position, index) => ({ index, offset: wrapped(minus(position, own), period) }))
      .map((other) => ({ ...other, d: Math.sqrt(dot(other.offset, other.offset)) }))
      .filter(({ d }) => d > 0),
  );
}

/** Half a box away, a fish lies in two directions at once. */
const isAmbiguous = (others, period) =>
  others.some(({ offset }) => period > 0 && offset.some((part) => 2 * Math.abs(part) === period));

const sense = (state, systems) => tick(state, createSchedule({ neighbourhood: systems }, 'sync'));

test('zone sums equal brute force', () => {
  const radii = fc.array(sixtyFourths(0, 7), { minLength: 3, maxLength: 3 });
  const property = fc.property(
    schools,
    radii,
    fc.constantFrom(97, 263, 360),
    (school, [near, middle, far], fieldOfView) => {
      const [{ state }] = school.simulation.schools;
      const headings = headingsOf(school.simulation.fish());
      const zones = { repulsion: { radius: near, fadesAt: 8 }, alignment: { radius: middle }, fieldOfView };
      sense(state, metricZones({ ...zones, attraction: { from: middle, radius: far, sum: 'offsets' } }));
      othersOf(school).forEach((others, n) => {
        if (isAmbiguous(others, school.period)) return;
        const seen = others.filter(
          ({ offset }) => dot(unit(offset), headings[n]) >= Math.cos((fieldOfView * Math.PI) / 360) - 1e-9,
        );
        const sums = {
          repulsion: others
            .filter(({ d }) => d < near)
            .map(({ offset, d }) => times(offset, (1 - d / 8) / d)),
          alignment: seen.filter(({ d }) => d < middle).map(({ index }) => headings[index]),
          attraction: seen.filter(({ d }) => d >= middle && d < far).map(({ offset }) => offset),
        };
        const row = 4 * state.FishList.fish[n];
        for (const [zone, terms] of Object.entries(sums)) {
          expect(
            worst([...state.Attention[zone].subarray(row, row + 4)], [...total(terms), terms.length]),
          ).toBeLessThan(1e-3);
        }
      });
    },
  );
  fc.assert(property, { numRuns: 150 });
});

test('the nearest neighbours equal brute force', () => {
  const property = fc.property(
    schools,
    fc.integer({ min: 1, max: 12 }),
    sixtyFourths(0, 7),
    (school, capacity, radius) => {
      const [{ state }] = school.simulation.schools;
      const { linkCount, link, linkOffset } = state.Attention;
      sense(state, nearestNeighbours({ capacity, radius }));
      othersOf(school).forEach((others, n) => {
        const fish = state.FishList.fish[n];
        const nearest = others
          .map(({ d }) => d)
          .filter((d) => d <= radius)
          .toSorted((a, b) => a - b)
          .slice(0, capacity);
        const links = range(linkCount[fish]).map((k) => capacity * fish + k);
        const linked = links.map((at) => others.find(({ index }) => index === state.Fish.id[link[at]]));
        expect(linked.map(({ d }) => d)).toEqual(nearest);
        expect(new Set(linked).size).toBe(nearest.length);
        expect(
          worst(
            links.map((at) => linkOffset[4 * at + 3]),
            nearest,
          ),
        ).toBeLessThan(1e-5);
      });
    },
  );
  fc.assert(property, { numRuns: 150 });
});

test('groups equal a flood fill', () => {
  const property = fc.property(
    schools,
    sixtyFourths(0, 5),
    sixtyFourths(0, 9),
    ({ simulation, period }, link, hint) => {
      const school = simulation.fish();
      const positions = positionsOf(school);
      const left = new Set(range(school.count));
      const sizes: number[] = [];
      for (const first of left) {
        const group = [first];
        left.delete(first);
        for (const fish of group) {
          for (const other of left) {
            if (norm(wrapped(minus(positions[other], positions[fish]), period)) > link + 1e-9) continue;
            left.delete(other);
            group.push(other);
          }
        }
        sizes.push(group.length);
      }
      const groups = new SpatialMetrics(school.count, period).groups(school, link, hint);
      expect([groups.count, groups.largest.length]).toEqual([sizes.length, Math.max(0, ...sizes)]);
    },
  );
  fc.assert(property, { numRuns: 150 });
});

test('memory follows the count, and not the bounds', () => {
  const [tight, wide] = [1, 1e9].map((size) =>
    simulate({ model: 'vortex', count: 500, start: { kind: 'cube', size } }, 2),
  );
  expect(wide.schools[0].state.Position.x.buffer.byteLength).toBe(
    tight.schools[0].state.Position.x.buffer.byteLength,
  );
  expect(wide.measure().measures.groups).toBe(500);
});
