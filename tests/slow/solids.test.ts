import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import reef from '../../assets/presets/reef.json';
import { preset, runFor } from '../../scripts/hunt-trials.ts';
import { MODEL_NAMES } from '../../src/models/models.ts';
import { type Triple, Vector } from '../../systems/core/vector.ts';
import { kindOf } from '../../systems/predation/prey.ts';
import { closeSurface } from '../../systems/solids/closing.ts';
import { surfaceOf } from '../../systems/solids/colliders.ts';
import { pushOut, slide } from '../../systems/solids/contact.ts';
import { DistanceField } from '../../systems/solids/field.ts';
import { Gap, Solids } from '../../systems/solids/solids.ts';
import {
  advance,
  cross,
  dot,
  fishAt,
  minus,
  norm,
  plus,
  positionsOf,
  range,
  simulate,
  times,
  vectorsOf,
  withRapier,
} from '../support/simulate.ts';

const rapier = await withRapier();
const live = { model: 'vortex', params: { integrator: 'heun', dt: 0.02 } };
const SMALL = preset('sailfish-hunt', { predators: [], count: 1000 });

/** The points with |x| + |y| + |z| up to 3. Its triangles face both ways. */
const OCTAHEDRON = {
  kind: 'mesh',
  vertices: [
    [3, 0, 0],
    [-3, 0, 0],
    [0, 3, 0],
    [0, -3, 0],
    [0, 0, 3],
    [0, 0, -3],
  ] as Triple[],
  triangles: [0, 1].flatMap((x) => [2, 3].flatMap((y) => [4, 5].map((z): Triple => [x, y, z]))),
} as const;

/** Each solid, with its signed distance by formula. The octahedron's is right in its sign alone. */
const KNOWN = {
  sphere: [{ kind: 'sphere', centre: [1, 0, 0], radius: 2 }, (p) => norm(minus(p, [1, 0, 0])) - 2],
  box: [
    { kind: 'box', centre: [0, 1, 0], size: [2, 4, 6] },
    ([x, y, z]) => {
      const past = [Math.abs(x) - 1, Math.abs(y - 1) - 2, Math.abs(z) - 3];
      return norm(past.map((part) => Math.max(part, 0))) + Math.min(0, Math.max(...past));
    },
  ],
  capsule: [
    { kind: 'capsule', from: [2, 1, -2], to: [-2, -1, 2], radius: 1 },
    (p) => norm(minus(p, times([2, 1, -2], Math.max(-1, Math.min(1, dot(p, [2, 1, -2]) / 9))))) - 1,
  ],
  floor: [{ kind: 'floor', height: -1 }, (p) => p[2] + 1],
  mesh: [OCTAHEDRON, (p) => Math.abs(p[0]) + Math.abs(p[1]) + Math.abs(p[2]) - 3],
} as const;

const coordinate = fc.integer({ min: -7000, max: 7000 }).map((n) => n / 1000 + 1e-4);
const points = fc.tuple(coordinate, coordinate, coordinate);
const vectorOf = (parts) => new Vector().set(parts[0], parts[1], parts[2]);
const partsOf = ({ x, y, z }) => [x, y, z];

test.for(Object.entries(KNOWN))(
  'distances to a %s are the formula’s, and the field is within its error',
  ([name, [obstacle, formula]]) => {
    const solids = new Solids(rapier, [obstacle]);
    const field = new DistanceField(solids, 0.5, 3);
    const gap = new Gap();
    const property = fc.property(points, (point) => {
      const exact = solids.measure(vectorOf(point), 99, gap).distance;
      if (name === 'mesh') expect(Math.sign(exact)).toBe(Math.sign(formula(point)));
      else expect(exact).toBeCloseTo(formula(point), 4);
      field.sample(vectorOf(point), gap);
      expect(Math.abs(Math.min(gap.distance, 3) - Math.min(exact, 3))).toBeLessThanOrEqual(field.error);
    });
    fc.assert(property, { numRuns: 400 });
  },
);

test('from anywhere among overlapping solids a ball is pushed out, and no slide takes it back in', () => {
  const solids = new Solids(
    rapier,
    Object.values(KNOWN).map(([obstacle]) => obstacle),
  );
  const isOutside = (point) => Object.values(KNOWN).every(([, formula]) => formula(partsOf(point)) > 0);
  const property = fc.property(fc.oneof(points, fc.constant([1, 0, 0])), points, (start, travel) => {
    const point = vectorOf(start);
    pushOut(solids, point, { radius: 0.3 });
    expect(isOutside(point)).toBe(true);
    slide(solids, point, vectorOf(times(travel, 3)), { radius: 0.3 });
    expect(isOutside(point)).toBe(true);
  });
  fc.assert(property, { numRuns: 400 });
});

const SHEET = { kind: 'box', centre: [0, 0, 0], size: [0.01, 4000, 4000] } as const;

test('a ball slides along a thin wall, and never passes it', () => {
  const point = vectorOf([-5, 0, 0]);
  slide(new Solids(rapier, [SHEET]), point, vectorOf([30, 10, 0]), { radius: 0.5 });
  expect(partsOf(point)).toEqual([expect.closeTo(-0.5, 1), expect.closeTo(10, 1), expect.closeTo(0, 1)]);
});

test.for(MODEL_NAMES)('in %s, neither a dashing predator nor a very fast one passes a thin wall', (model) => {
  const headOn = { position: [-9, 0, 0], heading: [1, 0, 0], until: 1e9 };
  const predators = [
    { ...headOn, tactic: 'straight', speed: 900 },
    { ...headOn, kind: 'sailfish' },
  ];
  const simulation = simulate({
    model,
    count: 0,
    obstacles: [SHEET],
    predators,
    commands: [{ kind: 'play' }],
  });
  const reached = range(1200).flatMap(() => {
    simulation.send({ kind: 'dash' });
    return positionsOf(advance(simulation, 1).predators()).map(([x]) => x);
  });
  expect(Math.max(...reached)).toBeLessThan(0);
  const { world } = simulation;
  const radii = world.predators().map((entity) => kindOf(world, entity).girth * simulation.scale.bodyLength);
  expect(Math.min(...reached.slice(-2).map((x, n) => x / radii[n]))).toBeGreaterThan(-1.25);
});

test('in 10,000 steps with solids in its path no fish ends one inside, and steering does the work', () => {
  const vertices = OCTAHEDRON.vertices.map((corner) => plus([...corner], [-5, 0, 0]));
  const obstacles = [
    { kind: 'sphere', centre: [5, 0, 0], radius: 2 },
    { ...OCTAHEDRON, vertices },
  ];
  const pushes = (avoidance, steps) => {
    const simulation = simulate({ ...SMALL, avoidance, obstacles });
    let deepest = Infinity;
    for (let n = 0; n <= steps; n++, simulation.step()) {
      const { position, count } = simulation.fish();
      for (let at = 0; at < 3 * count; at += 3) {
        const [x, y, z] = [position[at], position[at + 1], position[at + 2]];
        deepest = Math.min(
          deepest,
          Math.sqrt((x - 5) ** 2 + y * y + z * z) - 2,
          Math.abs(x + 5) + Math.abs(y) + Math.abs(z) - 3,
        );
      }
    }
    expect(deepest).toBeGreaterThan(0);
    return simulation.world.reef!.pushes;
  };
  expect(pushes(false, 1000)).toBeGreaterThan(10 * Math.max(pushes(true, 10_000), 10));
});

test.for(MODEL_NAMES)(
  'fish of %s steer round a rock in their way, and those that start in it are moved out',
  (model) => {
    const { bodyLength, cruiseSpeed } = simulate({ model, count: 0 }).scale;
    const radius = 4 * bodyLength;
    const fish = range(9).map((n) => [-9 * bodyLength, (n - 4) * 0.8 * bodyLength, 0, cruiseSpeed, 0, 0]);
    const file = {
      model,
      ...(model === 'vortex' && { params: { repulsionSpeed: 0, attraction: 0 } }),
      boundary: { kind: 'open' },
      obstacles: [{ kind: 'sphere', radius }],
    };
    const [steering, blind] = [true, false].map((avoidance) =>
      runFor(simulate({ ...file, avoidance, start: fishAt(...fish) }), 8),
    );
    expect(blind.world.reef!.pushes).toBeGreaterThan(10 * Math.max(1, steering.world.reef!.pushes));

    const buried = simulate({
      ...file,
      start: fishAt([0, 0, 0, 1, 0, 0], [0.1, 0, 0, 1, 0, 0]),
      predators: [{ position: [0, 0, 0] }],
    });
    for (const place of [...positionsOf(buried.fish()), ...positionsOf(buried.predators())])
      expect(norm(place)).toBeGreaterThan(radius);
  },
);

/** Whether a ray from the point crosses the surface an odd number of times. */
function isWithin(point, faces) {
  const ray = [0.31, 0.17, 0.93];
  const crossed = faces.filter((corners) => {
    const [a, b, c] = corners.map((corner) => minus(corner, point));
    const sides = [cross(a, b), cross(b, c), cross(c, a)].map((normal) => Math.sign(dot(normal, ray)));
    return sides.every((side) => side === Math.sign(dot(cross(a, b), c)));
  });
  return crossed.length % 2 === 1;
}

test.for(reef.obstacles.slice(1, 4))(
  'the reef’s $kind is closed, and solid just where it is drawn',
  (obstacle) => {
    const { vertices, triangles } = surfaceOf(Object(obstacle));
    const [corners, indices] = [
      vectorsOf(vertices, vertices.length / 3),
      vectorsOf(triangles, triangles.length / 3),
    ];
    expect(closeSurface(Object(corners), Object(indices))).toEqual({ surface: { vertices, triangles } });
    const faces = indices.map((face) => face.map((corner) => corners[corner]));
    const solids = new Solids(rapier, [Object(obstacle)]);
    const property = fc.property(fc.constantFrom(...corners), points, (corner, offset) => {
      const point = plus(corner, times(offset, 0.2));
      expect(solids.measure(vectorOf(point), 99, new Gap()).distance < 0).toBe(isWithin(point, faces));
    });
    fc.assert(property, { numRuns: 150 });
  },
);

test('a mesh reads the same however its triangles are wound, and with its corners listed apart', () => {
  const property = fc.property(fc.array(fc.boolean(), { minLength: 8, maxLength: 8 }), (flips) => {
    const vertices = OCTAHEDRON.triangles.flatMap((face, n) =>
      (flips[n] ? face.toReversed() : face).map((k) => OCTAHEDRON.vertices[k]),
    );
    const { surface } = Object(
      closeSurface(vertices, [...range(8).map((n): Triple => [3 * n, 3 * n + 1, 3 * n + 2]), [0, 0, 1]]),
    );
    for (const [a, b, c] of vectorsOf(surface.triangles, 8).map((face) =>
      face.map((k) => [...vertices[k]]),
    )) {
      expect(dot(cross(a, b), c)).toBe(27);
    }
  });
  fc.assert(property);
});

test('a rock sinks through the school, parts it, and comes to rest on the floor', () => {
  const commands = [{ step: 100, kind: 'rock', position: [3, 0, 8] }];
  const simulation = simulate({ ...SMALL, obstacles: [{ kind: 'floor', height: -9 }], commands }, 100);
  const { rockfall } = simulation.world.reef!;
  const rock = simulation.world.Rock[simulation.world.rocks()[0]];
  const passing: number[] = [];
  runFor(simulation, 20, () => {
    const gaps = positionsOf(simulation.fish()).map(
      (fish) => norm(minus(fish, partsOf(rock.position))) - rock.radius,
    );
    expect(Math.min(...gaps)).toBeGreaterThan(0);
    if (Math.abs(rock.position.z) < 1) passing.push(Math.min(...gaps));
  });
  expect(Math.min(...passing)).toBeGreaterThan(0.3);
  expect(Math.max(...passing)).toBeLessThan(2);
  expect(rockfall.isSettled).toBe(true);
  expect(rock.position.z + 9).toBeGreaterThan(0.5 * rock.radius);
  expect(rock.position.z + 9).toBeLessThan(1.01 * rock.radius);
  expect(runFor(simulation, 3).schools[0].state.Fear.isCalm[0]).toBe(1);
});

test('the ninth rock takes the place of the first, and the rest lie where they fell', () => {
  const commands = range(9).map((n) => ({ step: 50 * n, kind: 'rock', position: [0, 0, 5] }));
  const simulation = simulate(
    { ...live, count: 5, obstacles: [{ kind: 'floor', height: -3 }], commands },
    2000,
  );
  const rocks = simulation.world.rocks().map((rock) => simulation.world.Rock[rock]);
  expect(rocks.map(({ id }) => id)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  for (const { position } of rocks) expect(position.z).toBeGreaterThan(-3);
});

test('predators and rocks that go in mid-contact, and 200 resets, leave a world that still works', () => {
  const pressing = { position: [-2, 0, 0], heading: [1, 0, 0], tactic: 'straight', until: 0.3 };
  const commands = range(10).map((n) => ({ step: n, kind: 'rock', position: [9, 0, 0] }));
  const file = {
    ...live,
    count: 5,
    obstacles: [SHEET, { kind: 'floor', height: -3 }],
    predators: [pressing],
    commands,
  };
  const hashes = range(200).map(() => {
    const simulation = simulate(file, 20);
    simulation.dispose();
    return simulation.hash();
  });
  expect(new Set(hashes).size).toBe(1);
});
