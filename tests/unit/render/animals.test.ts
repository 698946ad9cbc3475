import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { expect, test } from 'vitest';
import sardine from '../../../assets/species/sardine.json';
import { LEVELS } from '../../../src/render/adaptive-quality.ts';
import { DETAILS, buildFish } from '../../../src/render/animals/fish-body.ts';
import { SKIN_SIZE, paintSkin } from '../../../src/render/animals/skin.ts';
import { lensOf } from '../../../src/render/displays/display.ts';
import { POSE, POSE_FLOATS } from '../../../src/render/frame.ts';
import { mayBeSeen } from '../../../src/render/school-meshes.ts';
import { InputError } from '../../../src/scenario/input-error.ts';
import { SPECIES, SPECIES_NAMES, readSpecies } from '../../../src/scenario/species.ts';
import { framesOf } from '../../support/frames.ts';
import { range } from '../../support/simulate.ts';

const along = (values: number[], axis: number) => values.filter((_, n) => n % 3 === axis);
const extentOf = (values: number[], axis: number) =>
  Math.max(...along(values, axis)) - Math.min(...along(values, axis));

test.for([
  [{ ...sardine, colour: 'red' }, /^assets\/species\/sprat.json: the file has an unknown key, "colour"/],
  [
    { ...sardine, stroke: { ...sardine.stroke, strid: 1 } },
    /sprat.json: stroke has an unknown key, "strid". Did you mean "stride"/,
  ],
  [{ ...sardine, version: 2 }, /sprat.json: version must be/],
  [{ ...sardine, length: undefined }, /sprat.json: length is missing/],
  [
    { ...sardine, skin: { ...sardine.skin, shades: [{ height: 0, colour: 'blue' }] } },
    /skin.shades.0.colour must be a colour/,
  ],
  [
    { ...sardine, shape: { fins: [], sections: sardine.shape.sections.toReversed() } },
    /shape.sections must have at least three, in order/,
  ],
  [
    { ...sardine, shape: { fins: [], sections: [[0.5, 0, 0]] } },
    /shape.sections.0 must be \[x, back, belly, half-width\]/,
  ],
] as const)('a faulty species is refused by file and key: %#', ([file, message]) => {
  expect(() => readSpecies(file, 'sprat')).toThrow(InputError);
  expect(() => readSpecies(file, 'sprat')).toThrow(message);
});

test.for(SPECIES_NAMES)('the meshes of %s get cheaper, and keep its outline', (name) => {
  const bodies = DETAILS.map((detail) => buildFish(SPECIES[name].shape, detail));
  const [near, middle, far] = bodies.map(({ indices }) => indices.length / 3);
  expect(near).toBeGreaterThan(4 * middle);
  expect(middle).toBeGreaterThan(2 * far);
  for (const { attributes } of bodies) {
    expect(Object.values(attributes).flat().every(Number.isFinite)).toBe(true);
    expect(extentOf(attributes.position, 0) / extentOf(bodies[0].attributes.position, 0)).toBeCloseTo(1, 1);
    expect(extentOf(attributes.position, 2) / extentOf(bodies[0].attributes.position, 2)).toBeGreaterThan(
      0.7,
    );
  }
});

test.for([
  ['low', 550_000],
  ['high', 1_700_000],
] as const)('30,000 sardines at %s take under %d triangles', ([quality, most]) => {
  const counts = [...LEVELS[quality].budgets, 30_000];
  const costs = DETAILS.map(
    (detail, n) => (counts[n] * buildFish(SPECIES.sardine.shape, detail).indices.length) / 3,
  );
  expect(costs.reduce((sum, cost) => sum + cost)).toBeLessThan(most);
});

test('a skin has its shades from back to belly, and its marks where they are put', () => {
  const shades = [
    { height: 1, colour: '#000000' },
    { height: 0, colour: '#ffffff', mirror: 1 },
  ];
  const marks = [{ path: [[0.2, -0.5, 0.02]], colour: '#ff0000', repeat: 2, step: [-0.4, 0, 0] }];
  const texels = paintSkin(readSpecies({ ...sardine, skin: { ...sardine.skin, shades, marks } }, 'sprat'));
  const { width, height } = SKIN_SIZE;
  const at = (x: number, level: number) =>
    Array.from(
      texels
        .subarray(4 * (width * Math.floor((height * (level + 1)) / 2) + Math.floor(width * (x + 0.5))))
        .slice(0, 4),
    );
  expect([0.2, 0, -0.2].map((x) => at(x, -0.5))).toEqual([
    [255, 0, 0, 255],
    [255, 255, 255, 255],
    [255, 0, 0, 255],
  ]);
  expect(at(0, 0.5)[0]).toBeCloseTo(127, -1);
});

test.for([
  ['sardine', 1],
  ['sardine', 4],
  ['bannerfish', 2],
] as const)('a %s at a speed of %d swims its stride for each beat of its tail', ([species, speed]) => {
  const school = { model: 'three-zone', species, count: 1, params: { speed, noise: 0, dt: 0.02 } };
  const poses = [...framesOf({ schools: [school] }, 50)].map((frame) => frame.poses.slice(0, POSE_FLOATS));
  const beats = poses
    .slice(1)
    .reduce((sum, pose, n) => sum + ((pose[POSE.phase] - poses[n][POSE.phase] + 1) % 1), 0);
  const distance = Math.hypot(...range(3).map((k) => poses[50][k] - poses[0][k]));
  const length = SPECIES[species].length * Math.hypot(...poses[0].subarray(POSE.turn, POSE.turn + 4));
  expect(distance / length / beats).toBeCloseTo({ sardine: 0.7, bannerfish: 0.5 }[species], 2);
});

test('with reduced motion, a startle rolls no fish', () => {
  const file = { model: 'three-zone', count: 1, params: { noise: 0 } };
  const [calm, usual] = [true, false].map((reducesMotion) => {
    let roll = 0;
    for (const { simulation, poses } of framesOf(file, 4, { reducesMotion })) {
      simulation.schools[0].state.Startle.strength.fill(1);
      const [x, y, z, w] = poses.subarray(POSE.turn);
      roll = Math.max(roll, Math.abs(2 * (y * z + x * w)));
    }
    return roll;
  });
  expect(calm).toBeLessThan(0.01);
  expect(usual).toBeGreaterThan(0.2);
});

test('a school is left out only behind a flat screen’s camera, or deep in the haze', () => {
  const axes = { ahead: new Vector3(1, 0, 0), right: new Vector3(0, -1, 0), up: new Vector3(0, 0, 1) };
  const all = { eye: Vector3.Zero(), lens: lensOf(axes, { across: 1, up: 0.5 }), visibility: 20 };
  const centres = [
    [30, 0, 0],
    [10, 15, 0],
    [-4, 0, 0],
    [-10, 0, 0],
    [0, 30, 0],
    [70, 0, 0],
  ] as const;
  const seen = (outlook) => centres.map((centre) => mayBeSeen({ centre, radius: 5 }, outlook));
  expect(seen({ ...all, ahead: axes.ahead })).toEqual([true, true, true, false, false, false]);
  expect(seen(all)).toEqual([true, true, true, true, true, false]);
});
