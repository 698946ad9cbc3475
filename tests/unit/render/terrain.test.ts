import { NullEngine } from '@babylonjs/core/Engines/nullEngine';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { Mesh } from '@babylonjs/core/Meshes/mesh';
import { Scene } from '@babylonjs/core/scene';
import { expect, test } from 'vitest';
import { solidHeight } from '../../../src/render/environment/ground-height.ts';
import { TerrainView } from '../../../src/render/environment/terrain/terrain-view.ts';
import { Water } from '../../../src/render/environment/water.ts';
import { terrainOf } from '../../../src/scenario/terrain-schema.ts';
import { Vector } from '../../../systems/core/vector.ts';
import { Ground } from '../../../systems/solids/terrain/ground.ts';
import { pinnacleSurfaces } from '../../../systems/solids/terrain/pinnacle.ts';
import { range } from '../../support/simulate.ts';

const terrain = terrainOf('reef-edge')!;
const scene = new Scene(new NullEngine());
const water = new Water(scene);
const texturesBefore = scene.textures.length;
const view = new TerrainView(terrain, water);
const lookFrom = (x, y, z, quality) => view.update({ eye: new Vector3(x, y, z), visibility: 20, quality });

test.for([
  ['high', 1_000_000],
  ['low', 330_000],
] as const)('low over the reef, %s quality draws at most %i triangles in 8 calls', ([quality, most]) => {
  lookFrom(-12, -6, -7, quality);
  const meshes = scene.meshes.filter((mesh): mesh is Mesh => mesh instanceof Mesh && mesh.isEnabled());
  const triangles = meshes.reduce(
    (sum, mesh) => sum + (mesh.getTotalIndices() / 3) * (mesh.forcedInstanceCount || 1),
    0,
  );
  expect(meshes.length).toBeLessThanOrEqual(8);
  expect(triangles).toBeLessThanOrEqual(most);
  expect(triangles).toBeGreaterThan(most / 2);
});

test('near the eye, the ground that is drawn is the ground that is solid', () => {
  lookFrom(-12, -6, -7, 'low');
  const mesh = scene.getMeshByName('ground')!;
  const [position, fine] = ['position', 'fine'].map((name) => mesh.getVerticesData(name)!);
  const corners = mesh.getIndices()!;
  const ground = new Ground(terrain);
  const errors = range(corners.length / 3).flatMap((triangle) => {
    const middle = (values, size, k) =>
      range(3).reduce((sum, n) => sum + values[size * corners[3 * triangle + n] + k] / 3, 0);
    const [x, y] = [middle(position, 3, 0), middle(position, 3, 1)];
    return Math.hypot(x + 12, y + 6) < 3.5 ? [Math.abs(middle(fine, 4, 3) - ground.heightAt(x, y))] : [];
  });
  expect(errors.length).toBeGreaterThan(1000);
  expect(Math.max(...errors)).toBeLessThan(1e-4);
});

test('the height that cameras keep above holds the pinnacle', () => {
  const [{ vertices }] = pinnacleSurfaces(terrain);
  const points = range(vertices.length / 3).map((n) => new Vector().unpack(vertices, n));
  expect(points.filter(({ x, y, z }) => z > solidHeight(terrain, x, y))).toEqual([]);
});

test('a terrain that goes leaves no mesh or texture behind', () => {
  view.dispose();
  expect([scene.meshes.length, scene.textures.length]).toEqual([0, texturesBefore]);
});
