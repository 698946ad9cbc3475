// The visual rule in the plane, with each of its two distances, against a quadrature of the paper's equations 4 and 5.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { workspace } from '../../support/command.ts';
import {
  fishAt,
  hashOf,
  headingsOf,
  minus,
  plus,
  positionsOf,
  range,
  simulate,
  times,
  worst,
} from '../../support/simulate.ts';

const ROUND = 2 * Math.PI;
const RULES = { noise: 0, attraction: 1, alignment: 2, dt: 0.1 };
const around = (angle) => ((angle % ROUND) + ROUND) % ROUND;

/** The arc of each other fish on one fish's retina. Its edges' rates are finite differences. */
function arcsSeenBy(n, positions, headings) {
  const facing = Math.atan2(headings[n][1], headings[n][0]);
  return range(positions.length)
    .filter((other) => other !== n)
    .map((other) => {
      const edge = (side, time) => {
        const [x, y] = plus(
          minus(positions[other], positions[n]),
          times(minus(headings[other], headings[n]), time),
        );
        return Math.atan2(y, x) - facing + side * Math.asin(Math.min(1, 1 / Math.hypot(x, y)));
      };
      const rate = (side) => Math.sin(edge(side, 1e-7) - edge(side, -1e-7)) / 2e-7;
      return { start: edge(-1, 0), width: edge(1, 0) - edge(-1, 0), rates: [rate(-1), rate(1)] };
    });
}

/** A shade runs from a first edge that no arc covers to the next such last edge. */
function shadesOf(arcs) {
  const isBare = (own, angle) => arcs.every((arc) => arc === own || around(angle - arc.start) > arc.width);
  const lasts = arcs.filter((arc) => isBare(arc, arc.start + arc.width));
  return arcs
    .filter((arc) => isBare(arc, arc.start))
    .map(({ start, rates }) =>
      lasts
        .map((last) => ({
          start,
          width: around(last.start + last.width - start),
          rates: [rates[0], last.rates[1]],
        }))
        .reduce((nearest, next) => (next.width < nearest.width ? next : nearest)),
    );
}

function turnFor(shades, { blindness, clampDistance }) {
  const slices = 2000;
  let [attraction, attractionWeight, alignment, alignmentWeight] = [0, 0, 0, 0];
  for (const {
    start,
    width,
    rates: [first, last],
  } of shades) {
    const half = clampDistance ? Math.min(width, Math.PI) / 2 : width / 2;
    const distance = 1 / Math.max(Math.sin(half), 0.001);
    for (let n = 0.5; n < slices; n++) {
      const angle = start + (width * n) / slices;
      const weight = ((1 + blindness * Math.cos(angle)) * width) / slices;
      const flow = first + ((last - first) * n) / slices;
      attraction += distance ** 2 * weight * Math.sin(angle);
      attractionWeight += distance ** 2 * weight;
      alignment += weight * (flow * Math.cos(angle) - ((last - first) / width) * Math.sin(angle));
      alignmentWeight += weight / distance;
    }
  }
  if (shades.length === 0) return 0;
  return (
    RULES.dt *
    ((RULES.attraction * attraction) / attractionWeight + (RULES.alignment * alignment) / alignmentWeight)
  );
}

/** Checks one step of every fish, and returns the widths of all their shades. */
function expectStep(file, eye): number[] {
  const scenario = { model: 'optic-flow', ...file, params: { ...RULES, ...eye } };
  const school = simulate(scenario).fish();
  const [positions, headings] = [positionsOf(school), headingsOf(school)];
  const shades = headings.map((_, n) => shadesOf(arcsSeenBy(n, positions, headings)));
  const after = headingsOf(simulate(scenario, 1).fish());
  headings.forEach(([x, y], n) => {
    const turn = turnFor(shades[n], eye);
    const angle = Math.atan2(y, x) + turn;
    expect(worst(after[n], [Math.cos(angle), Math.sin(angle), 0])).toBeLessThan(
      1e-4 * Math.max(1, Math.abs(turn)),
    );
  });
  return shades.flat().map(({ width }) => width);
}

test.for([true, false])('with clampDistance %s, a crowd turns as the integrals say', (clampDistance) => {
  const widths: number[] = [];
  const property = fc.property(
    fc.nat(1e6),
    fc.constantFrom(0, 0.5, 1),
    fc.constantFrom(6, 10, 20),
    (seed, blindness, size) => {
      widths.push(...expectStep({ seed, count: 14, start: { size } }, { blindness, clampDistance }));
    },
  );
  fc.assert(property, { numRuns: 30, seed: 1 });
  // Only these shades tell the two distances apart.
  expect(widths.filter((width) => width > Math.PI).length).toBeGreaterThan(50);
});

test('a shade that all but closes round the eye looks 1,000 away, and no further', () => {
  // Six bodies at distance 2 would just close it. These leave a gap of 0.001, and move so that the flow counts.
  const ring = range(6).map((n) => 1 + n * (Math.PI / 3 - 0.0002));
  const start = fishAt(
    [0, 0, 0, 1, 0, 0],
    ...ring.map((angle) => [2 * Math.cos(angle), 2 * Math.sin(angle), 0, 0, 1, 0]),
  );
  const widths = expectStep({ start }, { blindness: 1, clampDistance: false });
  expect(widths[0]).toBeCloseTo(ROUND - 0.001, 4);
});

test.for([{ dimensions: 3 }, { perception: 'omniscient' }])(
  'with %o, clampDistance changes no bit',
  (params) => {
    const [clamped, free] = [true, false].map((clampDistance) =>
      hashOf(simulate({ model: 'optic-flow', start: { size: 9 }, params: { ...params, clampDistance } }, 20)),
    );
    expect(free).toBe(clamped);
  },
);

test('the command takes clampDistance, saves it, sweeps it, and refuses what is not true or false', () => {
  const { run, refusal, baitball, read } = workspace();
  const crowd = ['optic-flow', '--set=start.size=12'];
  const hash = (...args) => run(...crowd, '--steps=40', ...args).hash;
  const free = hash('--set=params.clampDistance=false');
  expect(hash('--set=params.clampDistance=true')).toBe(hash());
  expect(free).not.toBe(hash());

  run(...crowd, '--steps=15', '--set=params.clampDistance=false', '--save=half.json');
  expect(run('half.json', '--steps=25').hash).toBe(free);

  const sweep = ['--vary=params.clampDistance=true,false', '--runs=1', '--steps=40', '--out=sweep'];
  expect(baitball('sweep', ...crowd, ...sweep).status).toBe(0);
  expect(read('sweep/runs.csv')).toMatch(/\bfalse,[^]*\btrue,/);
  expect(refusal('run', ...crowd, '--set=params.clampDistance=0')).toMatch(
    /clampDistance must be true or false/,
  );
});
