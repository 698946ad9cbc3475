import { expect, test } from 'vitest';
import type { FishArrays } from '../../../src/analysis/measures/fish-arrays.ts';
import { SEA_VISIBILITY, SUN_SLANT } from '../../../src/render/environment/optics.ts';
import { type Casters, SHADOW_TEXELS, ShadowMap } from '../../../src/render/environment/shadow-map.ts';
import { Lighting } from '../../../src/render/extract/lighting.ts';
import { POSE, POSE_FLOATS, PREDATOR_FLOATS, PREDATOR_POSE } from '../../../src/render/frame.ts';
import type { Triple } from '../../../systems/core/vector.ts';

const BODY_LENGTH = 0.2;
const [RADIUS, HEIGHT] = [10, -6];

/** Half a ring, 31 m long, 3 m wide and 2 m thick, that is filled evenly. */
function river(count: number, [x, y, z]: Triple = [0, 0, HEIGHT]): Lighting {
  const position = new Float32Array(3 * count);
  for (let n = 0; n < count; n++) {
    const [along, across, up] = [n / count, (n * Math.SQRT2) % 1, (n * Math.sqrt(3)) % 1];
    const [angle, radius] = [Math.PI * along, RADIUS + 3 * (across - 0.5)];
    position.set([x + radius * Math.cos(angle), y + radius * Math.sin(angle), z + 2 * up - 1], 3 * n);
  }
  const lighting = new Lighting();
  lighting.cast({ count, position } as FishArrays, { centre: [x, y + 6.4, z], radius: 7.3 }, BODY_LENGTH);
  return lighting;
}

function mapOf(schools: Lighting[], predators: Casters['predators'] = []): ShadowMap {
  const map = new ShadowMap();
  map.gather({ schools, predators }, [3, -12, -8], SEA_VISIBILITY);
  return map;
}

/** What the map holds for the ray of sun through a point. */
function shadeAt({ texels, window }: ShadowMap, [x, y, z]: Triple) {
  const side = window[3];
  const [column, row] = [x, y].map((part, k) =>
    Math.floor(((part - SUN_SLANT[k] * z - window[k]) / side) * SHADOW_TEXELS),
  );
  const [opacity, height, reach] = [0, 1, 2].map((k) => texels[4 * (column + SHADOW_TEXELS * row) + k] / 255);
  return { opacity, height: window[2] + side * height, reach: side * reach };
}

/** 26,000 fish over the river's area, each shading 0.22 body lengths squared. */
const DEPTH = (26_000 * 0.22 * BODY_LENGTH ** 2) / (3 * Math.PI * RADIUS);

test('a bent river casts its own shape, from its own height, and nothing at its centroid', () => {
  const map = mapOf([river(26_000)]);
  for (const angle of [0.4, 1.57, 2.7]) {
    const shade = shadeAt(map, [RADIUS * Math.cos(angle), RADIUS * Math.sin(angle), HEIGHT]);
    expect(shade.opacity).toBeCloseTo(1 - Math.exp(-DEPTH), 1);
    expect(Math.abs(shade.height - HEIGHT)).toBeLessThan(0.4);
    expect(Math.abs(shade.reach - 1)).toBeLessThan(0.4);
  }
  expect(shadeAt(map, [0, 6.4, HEIGHT]).opacity).toBe(0);
  expect(shadeAt(map, [0, -RADIUS, HEIGHT]).opacity).toBe(0);
});

test('a river is dark underneath and bright on top, out to its ends', () => {
  const lighting = river(26_000);
  const sunAt = (point: Triple) => {
    const pose = new Float32Array(POSE_FLOATS);
    pose.set([...point, 128]);
    pose[POSE.sun] = -1;
    lighting.light(pose, 0);
    return pose[POSE.sun];
  };
  for (const x of [-RADIUS, RADIUS]) {
    expect(sunAt([x, 1.5, HEIGHT + 0.95])).toBeGreaterThan(0.8);
    expect(sunAt([x, 1.5, HEIGHT - 0.95])).toBeLessThan(0.3);
  }
});

test('as a school creeps across the cells, no texel of its shadow jumps', () => {
  const maps = Array.from(
    { length: 12 },
    (_, n) => mapOf([river(3000, [0.03 * n, 0.02 * n, HEIGHT])]).texels,
  );
  const jumps = maps.slice(1).map((texels, n) => {
    let most = 0;
    for (let at = 0; at < texels.length; at += 4) most = Math.max(most, Math.abs(texels[at] - maps[n][at]));
    return most;
  });
  expect(Math.min(...jumps)).toBeGreaterThan(0);
  expect(Math.max(...jumps)).toBeLessThan(4);
});

test('one school over another deepens the shadow, and those that are empty or far off cast none', () => {
  const lower = river(13_000, [-4 * SUN_SLANT[0], -4 * SUN_SLANT[1], HEIGHT - 4]);
  const shade = shadeAt(mapOf([river(13_000), lower]), [0, RADIUS, HEIGHT]);
  expect(shade.opacity).toBeCloseTo(1 - Math.exp(-DEPTH), 1);
  expect(Math.abs(shade.height - (HEIGHT - 2))).toBeLessThan(0.4);
  expect(mapOf([river(0), river(500, [900, 0, HEIGHT])]).texels.some((level) => level > 0)).toBe(false);
});

test('a whale shades what is under its body, which trails behind its mouth', () => {
  const pose = new Float32Array(PREDATOR_FLOATS);
  pose.set([0, 7, HEIGHT]);
  pose.set([0, 0, Math.SQRT1_2, Math.SQRT1_2], POSE.turn);
  pose[PREDATOR_POSE.presence] = 1;
  const map = mapOf([], [{ pose, length: 14, pivot: 0.5, isAirborne: false }]);
  for (const y of [-3, 0, 3]) expect(shadeAt(map, [0, y, HEIGHT]).opacity).toBeGreaterThan(0.8);
  expect(shadeAt(map, [0, 0, HEIGHT]).height).toBeLessThan(HEIGHT - 1);
  expect([shadeAt(map, [3, 0, HEIGHT]).opacity, shadeAt(map, [0, 10, HEIGHT]).opacity]).toEqual([0, 0]);
});
