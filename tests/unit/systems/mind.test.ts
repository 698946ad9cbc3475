// The inspector's neighbours give its arrows by the paper's rule, and its arrows give the step that was taken.
import { expect, test } from 'vitest';
import { MODEL_NAMES } from '../../../src/models/models.ts';
import { Role } from '../../../systems/core/inspection.ts';
import { cuesFromShades } from '../../../systems/sensing/vision/optic-flow.ts';
import {
  advance,
  cross,
  dot,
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

const NONE = [0, 0, 0];

/** The minds of some fish in one step, with the school before and after it. */
function minds(file) {
  const saved = simulate(file, 12).save();
  return range(25).map((id) => {
    const simulation = simulate(saved);
    const school = simulation.fish();
    const [positions, headings, velocities] = [positionsOf(school), headingsOf(school), velocitiesOf(school)];
    simulation.watch(id);
    const mind = advance(simulation, 1).mind()!;
    for (const other of mind.others)
      expect(worst([...other.offset], minus(positions[other.id], positions[id]))).toBeLessThan(1e-5);
    const pull = (name): number[] => [...(mind.pulls[name] ?? NONE)];
    return {
      mind,
      pull,
      headings,
      velocities,
      those: (role) =>
        mind.others
          .filter(({ roles }) => roles & role)
          .map((other) => ({ id: other.id, offset: [...other.offset] })),
      sum: total(Object.keys(mind.pulls).map(pull)),
      heading: headings[id],
      velocity: velocities[id],
      next: { heading: headingsOf(simulation.fish())[id], velocity: velocitiesOf(simulation.fish())[id] },
    };
  });
}

const meanOf = (vectors: number[][]) => times(total(vectors), 1 / Math.max(1, vectors.length));
const same = (actual, expected, within = 1e-4) => expect(worst(actual, expected)).toBeLessThan(within);
const someHave = (found, role) => expect(found.some(({ those }) => those(role).length > 0)).toBe(true);

test.for([false, true])('vicsek, occlusion %s', (occlusion) => {
  const params = { noise: 0.5, noiseInterval: 1, occlusionRadius: 0.3 };
  const found = minds({ model: 'vicsek', count: 150, params, occlusion, start: { kind: 'cube', size: 3 } });
  for (const { those, pull, headings, heading, sum, next } of found) {
    same(pull('alignment'), unit(total([heading, ...those(Role.aligns).map(({ id }) => headings[id])])));
    same(pull('attraction'), times(meanOf(those(Role.attracts).map(({ offset }) => offset)), 0.2));
    same(
      pull('repulsion'),
      total(those(Role.repels).map(({ offset }) => times(offset, -0.24 * (1 / norm(offset) - 2)))),
    );
    expect(norm(pull('noise'))).toBeCloseTo(0.5, 4);
    same(next.heading, unit(sum));
  }
  expect(found.some(({ those }) => those(Role.hidden).length > 0)).toBe(occlusion);
});

test.for([false, true])('three-zone, occlusion %s', (occlusion) => {
  const params = { maxTurnRate: 1800, noise: 10, occlusionRadius: 0.4 };
  const found = minds({
    model: 'three-zone',
    update: 'sync',
    params,
    occlusion,
    start: { kind: 'sphere', radius: 6 },
  });
  for (const { those, pull, headings, sum, next } of found) {
    const directions = (role) => total(those(role).map(({ offset }) => unit(offset)));
    const isFree = those(Role.repels).length === 0;
    same(pull('repulsion'), times(directions(Role.repels), -1));
    same(pull('alignment'), isFree ? total(those(Role.aligns).map(({ id }) => headings[id])) : NONE);
    same(pull('attraction'), isFree ? directions(Role.attracts) : NONE);
    same(next.heading, unit(sum));
  }
  someHave(found, Role.repels);
  // Those in the blind cone are in range, and play no part.
  const blind = found.flatMap(({ mind, heading }) =>
    mind.others
      .filter(({ roles }) => roles === Role.inRange)
      .map(({ offset }) => dot(unit([...offset]), heading)),
  );
  expect(Math.max(...blind)).toBeCloseTo(-Math.SQRT1_2, 1);
});

test.for([false, true])('vortex, occlusion %s', (occlusion) => {
  const dt = 1e-3;
  const params = { integrator: 'heun', dt, occlusionRadius: 0.4 };
  const predators = [{ position: [3, 0, 0], tactic: 'straight', speed: 0 }];
  const found = minds({
    model: 'vortex',
    count: 100,
    params,
    occlusion,
    predators,
    levelling: 0.5,
    start: { kind: 'sphere', radius: 2.2, headings: 'random' },
  });
  const weight = (offset) => Math.max(1, 2 / 3 / norm(offset));
  for (const { mind, those, pull, velocities, velocity, heading, sum, next } of found) {
    expect(those(Role.felt).length).toBeLessThanOrEqual(3);
    same(
      pull('repulsion'),
      meanOf(those(Role.felt).map(({ offset }) => times(plus(unit(offset), velocity), -weight(offset)))),
    );
    same(
      pull('alignment'),
      meanOf(
        those(Role.seen).map(({ id, offset }) => times(minus(velocities[id], velocity), weight(offset))),
      ),
    );
    const dash = meanOf(those(Role.attracts).map(({ offset }) => minus(times(unit(offset), 5), velocity)));
    same(pull('attraction'), mind.fastStart! > 0 && mind.startle === 0 ? times(dash, 7) : NONE);
    const acceleration = plus(sum, times(heading, 1 - norm(velocity)));
    same(times(minus(next.velocity, velocity), 1 / dt), acceleration, 0.02 * norm(acceleration) + 0.01);
  }
  someHave(found, Role.attracts);
  expect(found.some(({ pull }) => norm(pull('escape')) > 0)).toBe(true);
});

test.for([false, true])('voronoi, occlusion %s', (occlusion) => {
  const dt = 1e-3;
  const found = minds({
    model: 'voronoi',
    params: { dt, occlusionRadius: 1 },
    occlusion,
    start: { kind: 'cube', size: 8 },
  });
  for (const { those, pull, headings, heading, sum, next } of found) {
    const weights = those(Role.seen).map(({ offset }) => 1 + dot(heading, unit(offset)));
    const turn = (vectors: number[][]) =>
      times(
        cross(cross(heading, total(vectors.map((vector, n) => times(vector, weights[n])))), heading),
        1 / weights.reduce((a, b) => a + b),
      );
    same(pull('attraction'), turn(those(Role.seen).map(({ offset }) => offset)));
    same(pull('alignment'), times(turn(those(Role.seen).map(({ id }) => headings[id])), 0.6));
    // Repulsion acts once a step, and the rest are rates.
    same(
      next.heading,
      unit(total([heading, pull('repulsion'), times(minus(sum, pull('repulsion')), dt)])),
      3e-4,
    );
  }
  expect(found.some(({ those }) => those(Role.hidden).length > 0)).toBe(occlusion);
});

test('optic-flow in the plane', () => {
  for (const { mind, pull, heading, sum, next } of minds({ model: 'optic-flow', start: { size: 30 } })) {
    const cues = { attraction: NaN, alignment: NaN };
    cuesFromShades(mind.retina, mind.retina.length / 7, { blindness: 1, clampDistance: true }, cues);
    const left = [-heading[1], heading[0], 0];
    expect(mind.retina.length).toBeGreaterThan(0);
    same(pull('attraction'), times(left, 0.06 * cues.attraction));
    same(pull('alignment'), times(left, 0.1 * cues.alignment));
    expect(Math.asin(dot(next.heading, left))).toBeCloseTo(0.1 * dot(sum, left), 5);
  }
});

test('optic-flow in space has a cap for each fish that is not hidden', () => {
  const found = minds({ model: 'optic-flow', params: { dimensions: 3 }, start: { size: 15 } });
  for (const { mind, heading, sum, next } of found) {
    const inSight = mind.others
      .filter(({ roles }) => !(roles & Role.hidden))
      .map(({ offset }) => unit([...offset]));
    const caps = range(mind.retina.length / 8).map((n) => Array.from(mind.retina.subarray(8 * n, 8 * n + 3)));
    same(total(caps), total(inSight));
    same(next.heading, unit(plus(heading, times(minus(sum, times(heading, dot(sum, heading))), 0.1))));
  }
  someHave(found, Role.hidden);
});

test.for(MODEL_NAMES)('watching a fish of %s changes no bit, in either update order', (model) => {
  for (const update of model === 'vortex' ? ['sync'] : ['sync', 'async']) {
    const file = { model, update, count: 60, occlusion: true, predators: [{ position: [1, 0, 0] }] };
    const watched = simulate(file);
    for (const id of [3, 59, 1000, undefined, 0]) {
      watched.watch(id);
      expect(advance(watched, 8).mind()?.id).toBe(id === 1000 ? undefined : id);
    }
    expect(watched.hash()).toBe(simulate(file, 40).hash());
  }
});

test.for(['repulsion', 'alignment', 'attraction', 'noise'])('without %s, that rule pulls no more', (rule) => {
  const file = {
    model: 'vicsek',
    count: 150,
    params: { noise: 0.5, noiseInterval: 1 },
    start: { kind: 'cube', size: 2 },
  };
  const [on, off] = [[], [rule]].map((without) =>
    minds({ ...file, without }).some(({ mind }) => rule in mind.pulls),
  );
  expect([on, off]).toEqual([true, false]);
});
